export type Type = Scalar | FlexInt | ArrayType | PairType | TupleType | SequenceType | MaybeType;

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

export function partsOf(type: Type): readonly Type[] {
  if ('element' in type) return [type.element];
  if ('inner' in type) return [type.inner];
  if ('key' in type) return [type.key, type.value];
  return type.kind === 'tuple' ? type.elements : [];
}

export function mapParts(type: Type, change: (part: Type) => Type): Type {
  if ('element' in type) return { ...type, element: change(type.element) };
  if ('inner' in type) return { ...type, inner: change(type.inner) };
  if ('key' in type) return { ...type, key: change(type.key), value: change(type.value) };
  return type.kind === 'tuple' ? { ...type, elements: type.elements.map(change) } : type;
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
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  return ours.length === theirs.length && ours.every((part, at) => test(part, theirs[at]));
}

/** Lengths and the bounds of flexible integers make no difference. */
export function sameType(a: Type, b: Type): boolean {
  return a === b || a.kind === 'unknown' || b.kind === 'unknown' || partsMatch(a, b, sameType);
}

/** What a loop over the type gives to a single for-each variable, if it can be looped over. */
export function elementOf(type: Type): Type | undefined {
  if ('element' in type) return type.element;
  if (type.kind === 'map') return type.key;
  return type.kind === 'string' || type.kind === 'unknown' ? type : undefined;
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
    case 'map':
    case 'entry':
    case 'tuple':
    case 'iterator':
    case 'iterable':
      return `${type.kind[0].toUpperCase()}${type.kind.slice(1)}<${partsOf(type).map(typeName).join(', ')}>`;
    default:
      return type.kind;
  }
}
