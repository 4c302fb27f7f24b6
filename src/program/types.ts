import type { Source, Span } from '../syntax/source.ts';

export type Type =
  Scalar | FlexInt | ArrayType | SetType | PairType | TupleType | SequenceType | MaybeType | StructType | EnumType;

/**
 * `never` is the element of `[]` and the content of `null`, until a context replaces it.
 * `unknown` follows an error, and fits everywhere so that one mistake is reported once.
 */
export interface Scalar {
  readonly kind: 'i32' | 'i64' | 'f32' | 'f64' | 'flexFloat' | 'bool' | 'string' | 'void' | 'never' | 'unknown';
}

/** An integer that has no width yet. It computes as an `i64`, and always lies within `min..=max`. */
export interface FlexInt {
  readonly kind: 'flexInt';
  readonly min: bigint;
  readonly max: bigint;
  /** Made of literals and of `val`s bound to them, so `min` is its value and computing it has no effect. */
  readonly constant: boolean;
  /** Derived from a constant that needs 64 bits, so that with no demand it is an `i64`. */
  readonly wide: boolean;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  /** Checked when a value is bound to the type; the array may be resized afterwards. */
  readonly length: number | null;
}

export interface SetType {
  readonly kind: 'set';
  readonly element: Type;
}

export interface PairType {
  readonly kind: 'map' | 'entry';
  readonly key: Type;
  readonly value: Type;
}

export interface TupleType {
  readonly kind: 'tuple';
  readonly elements: readonly Type[];
}

export interface SequenceType {
  readonly kind: 'range' | 'iterator' | 'iterable';
  readonly element: Type;
}

/** `conditional` is the type of a call alone: no variable has it. */
export interface MaybeType {
  readonly kind: 'optional' | 'conditional';
  readonly inner: Type;
}

/** Two are the same type only if they have the same definition. */
export interface StructType {
  readonly kind: 'struct';
  readonly definition: StructDefinition;
}

export interface EnumType {
  readonly kind: 'enum';
  readonly definition: EnumDefinition;
}

interface Named {
  readonly name: string;
  /** Of the name where it is declared. */
  readonly span: Span;
}

export interface StructDefinition extends Named {
  /** `null` for one that the host declares. */
  readonly source: Source | null;
  /** By position. */
  readonly fields: FieldDefinition[];
}

export interface FieldDefinition extends Named {
  /** Its lengths are checked when a value is stored in the field, and at no other time. */
  readonly type: Type;
}

export interface EnumDefinition extends Named {
  readonly source: Source | null;
  /** By index. There is at least one. */
  readonly variants: Variant[];
  /** Whether no variant has fields. */
  readonly isPlain: boolean;
}

export interface Variant extends Named {
  readonly index: number;
  /** By position. */
  readonly fields: FieldDefinition[];
}

export const I32: Type = { kind: 'i32' };
export const I64: Type = { kind: 'i64' };
export const F32: Type = { kind: 'f32' };
export const F64: Type = { kind: 'f64' };
export const FLEX_FLOAT: Type = { kind: 'flexFloat' };
export const BOOL: Type = { kind: 'bool' };
export const STRING: Type = { kind: 'string' };
export const VOID: Type = { kind: 'void' };
export const NEVER: Type = { kind: 'never' };
export const UNKNOWN: Type = { kind: 'unknown' };
export const NULL: Type = { kind: 'optional', inner: NEVER };

export const I32_MIN = -(2n ** 31n);
export const I32_MAX = 2n ** 31n - 1n;
export const I64_MIN = -(2n ** 63n);
export const I64_MAX = 2n ** 63n - 1n;

export function arrayOf(element: Type, length: number | null = null): ArrayType {
  return { kind: 'array', element, length };
}

export function setOf(element: Type): SetType {
  return { kind: 'set', element };
}

export function optionalOf(inner: Type): Type {
  return inner.kind === 'optional' || inner.kind === 'unknown' ? inner : { kind: 'optional', inner };
}

export function conditionalOf(inner: Type): Type {
  return { kind: 'conditional', inner };
}

export function entryOf({ key, value }: PairType): PairType {
  return { kind: 'entry', key, value };
}

export function withoutOptional(type: Type): Type {
  return type.kind === 'optional' ? type.inner : type;
}

export function isInteger({ kind }: Type): boolean {
  return kind === 'i32' || kind === 'i64' || kind === 'flexInt';
}

export function isFloat({ kind }: Type): boolean {
  return kind === 'f64' || kind === 'f32' || kind === 'flexFloat';
}

export function isNumber(type: Type): boolean {
  return isInteger(type) || isFloat(type);
}

/** The types written within a type. A struct or an enum has none, so no walk over these meets a cycle: see `fieldsOf`. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'array':
    case 'set':
    case 'range':
    case 'iterator':
    case 'iterable':
      return [type.element];
    case 'optional':
    case 'conditional':
      return [type.inner];
    case 'map':
    case 'entry':
      return [type.key, type.value];
    case 'tuple':
      return type.elements;
    case 'struct':
    case 'enum':
    case 'i32':
    case 'i64':
    case 'f32':
    case 'f64':
    case 'flexInt':
    case 'flexFloat':
    case 'bool':
    case 'string':
    case 'void':
    case 'never':
    case 'unknown':
      return [];
  }
}

/** The type with other parts, given in the order of `partsOf`. */
export function withParts(type: Type, parts: readonly Type[]): Type {
  switch (type.kind) {
    case 'array':
    case 'set':
    case 'range':
    case 'iterator':
    case 'iterable':
      return { ...type, element: parts[0] };
    case 'optional':
    case 'conditional':
      return { ...type, inner: parts[0] };
    case 'map':
    case 'entry':
      return { ...type, key: parts[0], value: parts[1] };
    case 'tuple':
      return { ...type, elements: parts };
    case 'struct':
    case 'enum':
    case 'i32':
    case 'i64':
    case 'f32':
    case 'f64':
    case 'flexInt':
    case 'flexFloat':
    case 'bool':
    case 'string':
    case 'void':
    case 'never':
    case 'unknown':
      return type;
  }
}

export function mapParts(type: Type, change: (part: Type) => Type): Type {
  return withParts(
    type,
    partsOf(type).map((part) => change(part)),
  );
}

/** The fields of a struct, or of all the variants of an enum. Their types may lead back to it. */
export function fieldsOf(type: StructType | EnumType): readonly FieldDefinition[] {
  return type.kind === 'struct' ? type.definition.fields : type.definition.variants.flatMap(({ fields }) => fields);
}

/** Whether it is an enum with no fields anywhere, whose values are the indexes of its variants. */
export function isPlainEnum(type: Type): boolean {
  return type.kind === 'enum' && type.definition.isPlain;
}

/** Whether the type or any type within it passes the test. */
export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => mentions(part, test));
}

export function hasFixedLength(type: Type): boolean {
  return mentions(type, (part) => part.kind === 'array' && part.length !== null);
}

/** Whether the two have one shape and their parts, pair by pair, pass the test. */
export function partsMatch(a: Type, b: Type, test: (a: Type, b: Type) => boolean): boolean {
  if (a.kind !== b.kind) return false;
  if ('definition' in a && 'definition' in b) return a.definition === b.definition;
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  return ours.length === theirs.length && ours.every((part, at) => test(part, theirs[at]));
}

/** Lengths and the bounds of flexible integers make no difference. */
export function sameType(a: Type, b: Type): boolean {
  return a === b || a.kind === 'unknown' || b.kind === 'unknown' || partsMatch(a, b, sameType);
}

/** What a loop over the type gives to a single for-each variable, if it can be looped over. */
export function elementOf(type: Type): Type | undefined {
  switch (type.kind) {
    case 'array':
    case 'set':
    case 'range':
    case 'iterator':
    case 'iterable':
      return type.element;
    case 'map':
      return type.key;
    case 'string':
    case 'unknown':
      return type;
    case 'entry':
    case 'tuple':
    case 'optional':
    case 'conditional':
    case 'struct':
    case 'enum':
    case 'i32':
    case 'i64':
    case 'f32':
    case 'f64':
    case 'flexInt':
    case 'flexFloat':
    case 'bool':
    case 'void':
    case 'never':
      return undefined;
  }
}

/** The type in the house style. A flexible number shows as what it is with no demand. */
export function typeName(type: Type): string {
  switch (type.kind) {
    case 'flexInt':
      return type.wide ? 'i64' : 'i32';
    case 'flexFloat':
      return 'f64';
    case 'never':
    case 'unknown':
      return '_';
    case 'array':
      return `[${type.length ?? '_'}]${typeName(type.element)}`;
    case 'range':
      return `range[${typeName(type.element)}]`;
    case 'optional':
      if (type.inner.kind === 'never') return 'null';
      return type.inner.kind === 'array' ? `Array<${typeName(type.inner.element)}>?` : `${typeName(type.inner)}?`;
    case 'conditional':
      return `conditional ${typeName(type.inner)}`;
    case 'struct':
    case 'enum':
      return type.definition.name;
    case 'set':
    case 'map':
    case 'entry':
    case 'tuple':
    case 'iterator':
    case 'iterable':
      return `${type.kind[0].toUpperCase()}${type.kind.slice(1)}<${partsOf(type).map(typeName).join(', ')}>`;
    case 'i32':
    case 'i64':
    case 'f32':
    case 'f64':
    case 'bool':
    case 'string':
    case 'void':
      return type.kind;
  }
}
