// Numbers and bools are unboxed, in typed arrays. There are only two classes, so that V8 tells them apart quickly.
import type { Type } from '../program/types.ts';
import { Edit, EDIT_BYTES } from './edits.ts';
import { readLong, writeLong } from './longs.ts';
import { Counted, tooLong, weigh, type Census, type Memory } from './memory.ts';
import { outOfBounds, Panic } from './panic.ts';
import type { Integer, Value } from './values.ts';

const OVERHEAD = 256;
const MAX_NUMBERS = 2 ** 31 - 1;
/** The host aborts on a much longer array of references. */
const MAX_REFERENCES = 100_000_000;

export abstract class LoopiArray extends Counted {
  length = 0;
  /** `null` until something walks the array. Appending is no edit, as it moves nothing. */
  newestEdit: Edit | null = null;

  /** No check of bounds. */
  abstract get(index: number): Value;
  /** No check of bounds. */
  abstract set(index: number, value: Value, memory: Memory): void;
  abstract push(value: Value, memory: Memory): void;
  /** A new array of `count` elements, from `first` on by `step`, all of which must exist. */
  abstract copy(first: number, count: number, step: number, memory: Memory): LoopiArray;
  abstract reverse(): void;
  /** Numbers and bools need no `compare`. */
  abstract sort(compare: (a: Value, b: Value) => number): void;
  /** Moves the last element to the index, and those from there on up by one. */
  protected abstract moveLastTo(index: number): void;
  protected abstract cut(index: number, count: number): void;

  checkIndex(index: Integer): number {
    if (index < 0 || index >= this.length) throw outOfBounds(index, this.length);
    return index as number;
  }

  /** The link from which a walker follows later edits. */
  watch(): Edit {
    const edit = (this.newestEdit ??= new Edit(0, 0));
    edit.seen = true;
    return edit;
  }

  pop(memory: Memory): Value {
    if (this.length === 0) throw new Panic('out-of-bounds', 'cannot `pop` from an empty array');
    const last = this.get(this.length - 1);
    this.remove(this.length - 1, 1, memory);
    return last;
  }

  insert(index: number, value: Value, memory: Memory): void {
    this.push(value, memory);
    if (index === this.length - 1) return;
    this.moveLastTo(index);
    this.#record(index, 1, memory);
  }

  remove(index: number, count: number, memory: Memory): void {
    if (count === 0) return;
    this.cut(index, count);
    this.length -= count;
    this.#record(index, index === this.length ? -Infinity : -count, memory);
  }

  #record(index: number, change: number, memory: Memory): void {
    const newest = this.newestEdit;
    if (newest === null) return;
    // Merging cuts keeps the chain short when the array is used as a stack.
    if (!newest.seen && newest.change === -Infinity && change === -Infinity) {
      newest.index = Math.min(newest.index, index);
      return;
    }
    memory.charge(EDIT_BYTES);
    this.newestEdit = newest.next = new Edit(index, change);
  }
}

type Numbers = Int32Array | Float64Array | BigInt64Array | Uint8Array;

/** `f32` is stored as `f64`, as each is also a double. */
type Packing = 'i32' | 'i64' | 'f64' | 'bool';

const STORAGE = { i32: Int32Array, i64: BigInt64Array, f64: Float64Array, bool: Uint8Array } as const;

/** `data` is longer than the array: the rest is room to grow. */
export class PackedArray<Data extends Numbers = Numbers> extends LoopiArray {
  data: Data;
  readonly #packing: Packing;

  constructor(packing: Packing, capacity: number, memory: Memory) {
    super();
    const make = STORAGE[packing];
    this.data = memory.allocate<Numbers>(make, capacity, OVERHEAD + capacity * make.BYTES_PER_ELEMENT) as Data;
    this.#packing = packing;
  }

  // Each packing has an access of its own, so that each access sees one kind of typed array.
  get(index: number): Value {
    switch (this.#packing) {
      case 'i32':
        return this.data[index];
      case 'f64':
        return this.data[index];
      case 'bool':
        return this.data[index] !== 0;
      case 'i64':
        return readLong(this.data as BigInt64Array, index);
    }
  }

  set(index: number, value: Value): void {
    const packing = this.#packing;
    if (packing === 'i32') this.data[index] = value as number;
    else if (packing === 'f64') this.data[index] = value as number;
    else if (packing === 'bool') this.data[index] = value ? 1 : 0;
    else writeLong(this.data as BigInt64Array, index, value as Integer);
  }

  push(value: Value, memory: Memory): void {
    if (this.length === this.data.length) this.#grow(memory);
    this.set(this.length++, value);
  }

  #grow(memory: Memory): void {
    const old = this.data;
    if (old.length === MAX_NUMBERS) throw tooLong('an array', MAX_NUMBERS);
    const capacity = Math.min(Math.max(8, old.length * 2), MAX_NUMBERS);
    const make = STORAGE[this.#packing];
    this.data = memory.allocate<Numbers>(make, capacity, (capacity - old.length) * make.BYTES_PER_ELEMENT) as Data;
    this.data.set(old as never);
  }

  copy(first: number, count: number, step: number, memory: Memory): LoopiArray {
    const result = new PackedArray(this.#packing, count, memory);
    if (step === 1 && count > 16) result.data.set(this.data.subarray(first, first + count) as never);
    else for (let at = 0; at < count; at++) result.data[at] = this.data[first + at * step];
    result.length = count;
    return result;
  }

  reverse(): void {
    this.data.subarray(0, this.length).reverse();
  }

  sort(): void {
    this.data.subarray(0, this.length).sort();
  }

  protected moveLastTo(index: number): void {
    const last = this.data[this.length - 1];
    this.data.copyWithin(index + 1, index, this.length - 1);
    this.data[index] = last;
  }

  protected cut(index: number, count: number): void {
    if (index + count < this.length) this.data.copyWithin(index, index + count, this.length);
  }

  measure(): number {
    return OVERHEAD + this.data.byteLength;
  }
}

/** Of everything else, optional numbers included. */
export class ReferenceArray extends LoopiArray {
  readonly data: Value[];

  /** Takes the elements over. */
  constructor(elements: Value[], memory: Memory) {
    super();
    this.data = elements;
    this.length = elements.length;
    let bytes = OVERHEAD;
    for (const element of elements) bytes += weigh(element);
    memory.charge(bytes);
  }

  get(index: number): Value {
    return this.data[index];
  }

  set(index: number, value: Value, memory: Memory): void {
    memory.charge(weigh(value));
    this.data[index] = value;
  }

  push(value: Value, memory: Memory): void {
    if (this.length === MAX_REFERENCES) throw tooLong('an array', MAX_REFERENCES);
    memory.charge(weigh(value));
    this.length = this.data.push(value);
  }

  copy(first: number, count: number, step: number, memory: Memory): LoopiArray {
    const elements: Value[] = [];
    for (let at = 0; at < count; at++) elements.push(this.data[first + at * step]);
    return new ReferenceArray(elements, memory);
  }

  reverse(): void {
    this.data.reverse();
  }

  sort(compare: (a: Value, b: Value) => number): void {
    this.data.sort(compare);
  }

  protected moveLastTo(index: number): void {
    this.data.splice(index, 0, this.data.pop());
  }

  protected cut(index: number, count: number): void {
    if (count === 1 && index === this.length - 1) this.data.pop();
    else if (count === 1 && index === 0) this.data.shift();
    else this.data.splice(index, count);
  }

  measure(census: Census): number {
    let bytes = OVERHEAD;
    for (const element of this.data) {
      bytes += weigh(element);
      census.add(element);
    }
    return bytes;
  }
}

/** An array that fits its first elements without growing. */
const SMALL_CAPACITY = 8;

export function makeArray(element: Type, values: readonly Value[], memory: Memory): LoopiArray {
  const packing = element.kind === 'f32' ? 'f64' : element.kind;
  if (packing !== 'i32' && packing !== 'f64' && packing !== 'i64' && packing !== 'bool') {
    return new ReferenceArray(values.slice(), memory);
  }
  const array = new PackedArray(packing, values.length || SMALL_CAPACITY, memory);
  for (const value of values) array.push(value, memory);
  return array;
}
