// How types relate: which converts to which, which two have a common one, and what each allows.
import { walkOfType, walkOfTypes } from '../../program/memo.ts';
import {
  arrayOf,
  elementOf,
  entryOf,
  F64,
  I32,
  I64,
  isFloat,
  isNumber,
  isPlainEnum,
  mapParts,
  mentioning,
  optionalOf,
  partsMatch,
  partsOf,
  sameType,
  UNKNOWN,
  withoutOptional,
  type Type,
} from '../../program/types.ts';
import { flexJoin } from './flexible.ts';

type Relation = (from: Type, to: Type) => boolean;

export function isFlexible({ kind }: Type): boolean {
  return kind === 'flexInt' || kind === 'flexFloat';
}

/** Whether it is a flexible number or a range of them, which is what a `val` can keep flexible. */
export function staysFlexible(type: Type): boolean {
  return isFlexible(type.kind === 'range' ? type.element : type);
}

/** Whether every value of `from` is already one of `to`. What can be written to never widens. */
export const widens: Relation = walkOfTypes((from, to) => {
  if (sameType(from, to) || from.kind === 'never') return true;
  switch (to.kind) {
    case 'i64':
      return from.kind === 'i32';
    case 'f64':
      return from.kind === 'i32' || from.kind === 'f32';
    case 'optional':
      return widens(withoutOptional(from), to.inner);
    case 'range':
      return from.kind === 'range' && from.element.kind === 'i32' && to.element.kind === 'i64';
    case 'tuple':
    case 'entry':
    case 'iterator':
    case 'iterable':
    case 'conditional':
      return partsMatch(from, to, widens);
    case 'array':
    case 'set':
    case 'map':
    case 'struct':
    case 'enum':
    case 'i32':
    case 'f32':
    case 'flexInt':
    case 'flexFloat':
    case 'bool':
    case 'string':
    case 'void':
    case 'never':
    case 'unknown':
      return false;
  }
});

/** Whether a `Convert` leads from one to the other: by widening, or by taking a collection as an iterable. */
export const converts: Relation = walkOfTypes((from, to) => {
  if (widens(from, to)) return true;
  if (to.kind === 'optional') return converts(withoutOptional(from), to.inner);
  if (to.kind !== 'iterable')
    return ['tuple', 'entry', 'conditional'].includes(to.kind) && partsMatch(from, to, converts);
  const given = from.kind === 'map' && to.element.kind === 'entry' ? entryOf(from) : elementOf(from);
  return given !== undefined && widens(given, to.element);
});

/** The type that values of both can take, if there is one. */
export const join: (a: Type, b: Type) => Type | undefined = walkOfTypes((a, b) => {
  if (a.kind === 'unknown' || b.kind === 'unknown') return UNKNOWN;
  if (a.kind === 'never' || b.kind === 'never') return a.kind === 'never' ? b : a;
  if (isNumber(a) && isNumber(b)) return joinNumbers(a, b);
  if (a.kind === 'optional' || b.kind === 'optional') {
    const inner = join(withoutOptional(a), withoutOptional(b));
    return inner && optionalOf(inner);
  }
  if (mayBeLiteralOf(a, b)) return b;
  if (mayBeLiteralOf(b, a)) return a;
  const theirs = partsOf(b);
  if (!partsMatch(a, b, () => true)) return undefined;
  const parts = partsOf(a).map((part, at) => join(part, theirs[at]));
  return parts.every((part) => part !== undefined) ? mapParts(a, (_, at) => parts[at]) : undefined;
});

/** An array literal also writes a set, and an empty one a map. */
function mayBeLiteralOf(literal: Type, collection: Type): boolean {
  if (literal.kind !== 'array') return false;
  return collection.kind === 'set' || (collection.kind === 'map' && literal.element.kind === 'never');
}

function joinNumbers(a: Type, b: Type): Type | undefined {
  if (a.kind === 'flexInt' && b.kind === 'flexInt') return flexJoin(a, b);
  if (a.kind === 'flexInt') return a.wide && b.kind === 'i32' ? I64 : b;
  if (b.kind === 'flexInt') return joinNumbers(b, a);
  if (a.kind === 'flexFloat') return isFloat(b) ? b : b.kind === 'i32' ? F64 : undefined;
  if (b.kind === 'flexFloat') return joinNumbers(b, a);
  return widens(a, b) ? b : widens(b, a) ? a : undefined;
}

/** What the type is with no demand. It checks no lengths. */
export const concrete: (type: Type) => Type = walkOfType((type) => {
  if (type.kind === 'flexInt') return type.wide ? I64 : I32;
  if (type.kind === 'flexFloat') return F64;
  return type.kind === 'never' ? I32 : ofAnyLength(mapParts(type, concrete));
});

export const withoutLengths: (type: Type) => Type = walkOfType((type) => ofAnyLength(mapParts(type, withoutLengths)));

function ofAnyLength(type: Type): Type {
  return type.kind === 'array' && type.length !== null ? arrayOf(type.element) : type;
}

export function dimensionsOf(type: Type): number {
  const inner = withoutOptional(type);
  return inner.kind === 'array' ? 1 + dimensionsOf(inner.element) : 0;
}

/** Whether a part of it is still that of a bare `[]` or `null`. */
export const isIncomplete = mentioning(({ kind }) => kind === 'never');

export const holdsError = mentioning(({ kind }) => kind === 'unknown');

export const lacksEquality = mentioning(
  (part) =>
    part.kind === 'iterator' || part.kind === 'iterable' || ('definition' in part && !!part.definition.holdsIterator),
);

/** Whether a value of it may print differently at a later time. */
export const mayChange = mentioning(
  (part) =>
    ['array', 'set', 'map', 'iterable', 'struct'].includes(part.kind) || (part.kind === 'enum' && !isPlainEnum(part)),
);

/** For `sort`. `<` takes the same, but for a `bool` outside a tuple. */
export const isSortable: (type: Type) => boolean = walkOfType((type) =>
  type.kind === 'tuple'
    ? type.elements.every(isSortable)
    : isNumber(type) || isPlainEnum(type) || type.kind === 'string' || type.kind === 'bool',
);

export const SORTABLE =
  'numbers, strings and enums without fields have an order, and so do tuples of those and of bools';
