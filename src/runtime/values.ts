// Values carry no types: whatever needs one, such as printing, is given the static type.
import type { Type } from '../program/types.ts';
import type { LoopiArray } from './arrays.ts';
import type { LoopiIterator } from './iterators.ts';
import type { LoopiMap } from './maps.ts';
import type { Range } from './ranges.ts';
import type { Struct } from './structs.ts';
import type { Text } from './text.ts';
import type { VariantValue } from './variants.ts';

/** Of any width. A `bigint` only beyond the safe range of a `number`, and never -0, so that `===` compares them. */
export type Integer = number | bigint;

/** Also an entry, as a pair. */
export type Tuple = readonly Value[];

/**
 * An optional is its content or `null`. `undefined` is `void`, and the failure of a conditional call.
 * A set is a map whose values are `true`. A value of an enum with no fields anywhere is the index of its variant.
 */
export type Value =
  | Integer
  | boolean
  | null
  | undefined
  | Text
  | Tuple
  | LoopiArray
  | LoopiMap
  | Struct
  | VariantValue
  | Range
  | LoopiIterator
  | IterableValue;

/** An `Iterable<T>`: any iterable, with the type that its holder no longer knows. */
export interface IterableValue {
  readonly source: Value;
  readonly type: Type;
  /** For a map: whether it gives its entries, not its keys. */
  readonly entries: boolean;
}

/** V8 would store an empty array as one of small integers at first, and code that meets both kinds is slower. */
export function emptyOfAnything(): Value[] {
  const array = [undefined];
  array.pop();
  return array;
}
