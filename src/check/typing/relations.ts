// How types relate: which converts to which, and which two have a common one.
import {
  F32,
  F64,
  I32,
  I64,
  isFloat,
  isNumber,
  mapParts,
  mentions,
  optionalOf,
  partsMatch,
  partsOf,
} from '../../program/types.ts';
import { sameType, UNKNOWN, withoutOptional, type Type } from '../../program/types.ts';
import { flexJoin } from './flexible.ts';

export function isFlexible({ kind }: Type): boolean {
  return kind === 'flexInt' || kind === 'flexFloat';
}

/** Whether every value of `from` is already one of `to`. Arrays and maps can be written to, so they never widen. */
export function widens(from: Type, to: Type): boolean {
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
    case 'array':
    case 'map':
      return false;
    default:
      return partsMatch(from, to, widens);
  }
}

/** The type that values of both can take, if there is one. */
export function join(a: Type, b: Type): Type | undefined {
  if (a.kind === 'unknown' || b.kind === 'unknown') return UNKNOWN;
  if (a.kind === 'never' || b.kind === 'never') return a.kind === 'never' ? b : a;
  if (isNumber(a) && isNumber(b)) return joinNumbers(a, b);
  if (a.kind === 'optional' || b.kind === 'optional') {
    const inner = join(withoutOptional(a), withoutOptional(b));
    return inner && optionalOf(inner);
  }
  if (isEmptyLiteral(a) && b.kind === 'map') return b;
  if (isEmptyLiteral(b) && a.kind === 'map') return a;
  if (!partsMatch(a, b, () => true)) return undefined;
  const theirs = partsOf(b);
  const parts = partsOf(a).map((part, at) => join(part, theirs[at]));
  if (!parts.every((part) => part !== undefined)) return undefined;
  let next = 0;
  return mapParts(a, () => parts[next++]);
}

function isEmptyLiteral(type: Type): boolean {
  return type.kind === 'array' && type.element.kind === 'never';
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
export function concrete(type: Type): Type {
  switch (type.kind) {
    case 'flexInt':
      return type.wide ? I64 : I32;
    case 'flexFloat':
      return F64;
    case 'never':
      return I32;
    case 'array':
      return { kind: 'array', element: concrete(type.element), length: null };
    default:
      return mapParts(type, concrete);
  }
}

export function withoutLengths(type: Type): Type {
  const stripped = mapParts(type, withoutLengths);
  return stripped.kind === 'array' ? { ...stripped, length: null } : stripped;
}

export function dimensionsOf(type: Type): number {
  const inner = withoutOptional(type);
  return inner.kind === 'array' ? 1 + dimensionsOf(inner.element) : 0;
}

export function hasEquality(type: Type): boolean {
  return !mentions(type, ({ kind }) => kind === 'iterator' || kind === 'iterable');
}

export function isSortable(type: Type): boolean {
  if (type.kind === 'tuple') return type.elements.every(isSortable);
  return isNumber(type) || type.kind === 'string' || type.kind === 'bool' || type.kind === 'unknown';
}

/** The float type in which a function such as `sqrt` takes a number of this type. */
export function floatFor(type: Type): Type {
  return type.kind === 'f32' ? F32 : F64;
}
