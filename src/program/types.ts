import type { Source, Span } from '../syntax/source.ts';
import { walkOfType, walkOfTypes } from './memo.ts';
import type { Expression } from './tree.ts';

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

export type DefinedType = StructType | EnumType;

interface Named {
  readonly name: string;
  /** Of the name where it is declared. */
  readonly span: Span;
}

interface Definition extends Named {
  /** `null` for one that the host declares. */
  readonly source: Source | null;
  /** Whether an iterator or an iterable can be reached from its fields, so that `==` does not apply to it. */
  holdsIterator?: boolean;
}

export interface StructDefinition extends Definition {
  /** By position. */
  readonly fields: FieldDefinition[];
}

export interface FieldDefinition extends Named {
  /** Its lengths are checked when a value is stored in the field, and at no other time. */
  readonly type: Type;
  /** A literal. The checker puts a copy of it wherever a struct is made without this field. */
  defaultValue?: Expression;
}

export interface EnumDefinition extends Definition {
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

/** The span of what the host declares. */
export const NOWHERE: Span = { start: 0, end: 0 };

/** The caller adds the fields, which may refer to the struct itself. */
export function hostStruct(name: string): StructType {
  return { kind: 'struct', definition: { name, span: NOWHERE, source: null, fields: [] } };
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
function withParts(type: Type, parts: readonly Type[]): Type {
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

/** It gives the same object if no part changes, which keeps what is remembered of a large type in use. */
export function mapParts(type: Type, change: (part: Type, at: number) => Type): Type {
  const parts = partsOf(type);
  const changed = parts.map((part, at) => change(part, at));
  return changed.every((part, at) => part === parts[at]) ? type : withParts(type, changed);
}

/** The fields of a struct, or of all the variants of an enum. Their types may lead back to it. */
export function fieldsOf(type: DefinedType): readonly FieldDefinition[] {
  return type.kind === 'struct' ? type.definition.fields : type.definition.variants.flatMap(({ fields }) => fields);
}

/** Whether it is an enum with no fields anywhere, whose values are the indexes of its variants. */
export function isPlainEnum(type: Type): boolean {
  return type.kind === 'enum' && type.definition.isPlain;
}

/** Makes a function that tells whether a type, or any type written within it, passes the test. */
export function mentioning(test: (part: Type) => boolean): (type: Type) => boolean {
  const passes: (type: Type) => boolean = walkOfType((type) => test(type) || partsOf(type).some(passes));
  return passes;
}

export const hasFixedLength = mentioning((part) => part.kind === 'array' && part.length !== null);

/** Whether the two have one shape and their parts, pair by pair, pass the test. */
export function partsMatch(a: Type, b: Type, test: (a: Type, b: Type) => boolean): boolean {
  if (a.kind !== b.kind) return false;
  if ('definition' in a && 'definition' in b) return a.definition === b.definition;
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  return ours.length === theirs.length && ours.every((part, at) => test(part, theirs[at]));
}

/** Lengths and the bounds of flexible integers make no difference. */
export const sameType: (a: Type, b: Type) => boolean = walkOfTypes(
  (a, b) => a === b || a.kind === 'unknown' || b.kind === 'unknown' || partsMatch(a, b, sameType),
);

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
  return spell(type, { parts: Infinity, letters: Infinity });
}

/** For messages: the end of a large type, or of a long name, is left out. */
export function briefTypeName(type: Type): string {
  return spell(type, { parts: 24, letters: 100 });
}

function spell(type: Type, room: { parts: number; readonly letters: number }): string {
  if (room.parts-- <= 0) return '…';
  switch (type.kind) {
    case 'flexInt':
      return type.wide ? 'i64' : 'i32';
    case 'flexFloat':
      return 'f64';
    case 'never':
    case 'unknown':
      return '_';
    case 'array':
      return `[${type.length ?? '_'}]${spell(type.element, room)}`;
    case 'range':
      return `range[${spell(type.element, room)}]`;
    case 'optional':
      if (type.inner.kind === 'never') return 'null';
      return type.inner.kind === 'array' ? `Array<${spell(type.inner.element, room)}>?` : `${spell(type.inner, room)}?`;
    case 'conditional':
      return `conditional ${spell(type.inner, room)}`;
    case 'struct':
    case 'enum': {
      const { name } = type.definition;
      return name.length > room.letters ? `${name.slice(0, room.letters).toWellFormed()}…` : name;
    }
    case 'set':
    case 'map':
    case 'entry':
    case 'tuple':
    case 'iterator':
    case 'iterable': {
      const parts: string[] = [];
      for (const part of partsOf(type)) {
        parts.push(spell(part, room));
        if (room.parts < 0) break;
      }
      return `${type.kind[0].toUpperCase()}${type.kind.slice(1)}<${parts.join(', ')}>`;
    }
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
