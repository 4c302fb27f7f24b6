// Numbers and bools are unboxed, in typed arrays. There are only two classes, so that V8 tells them apart quickly.
// In both, element `i` is `data[start + i]`, so that an array grows and shrinks at either end in constant time, amortised.
// Fields are declared and then set by the constructors: V8 makes an object three times as slowly if a base class has
// a constructor, initialisers or `#` members.
import type { Type } from '../program/types.ts';
import { Edit, EDIT_BYTES } from './edits.ts';
import { forgetLengthChecks, type LengthCheck } from './lengths.ts';
import { readLong, writeLong } from './longs.ts';
import { Counted, extraBytes, tooLong, weigh, type Census, type Memory } from './memory.ts';
import { copyNumbers, SUPPLIES, type Numbers, type Packing } from './packed-storage.ts';
import { outOfBounds, Panic } from './panic.ts';
import { sortNumbers, stableOrder } from './sorting.ts';
import { emptyOfAnything, type Integer, type Value } from './values.ts';
import { inPieces, work } from './work.ts';

const ARRAY_BYTES = 256;
const MAX_NUMBERS = 2 ** 31 - 1;
/** The host aborts on a much longer array of references. */
const MAX_REFERENCES = 100_000_000;
/** What an empty array of numbers has room for. */
const SMALL_CAPACITY = 8;

export abstract class LoopiArray extends Counted {
  declare mark: number;
  declare length: number;
  declare start: number;
  /** `null` until something walks the array. Appending is no edit, as it moves nothing. */
  declare newestEdit: Edit | null;
  /** Whether a `LengthCheck` may rest on the length staying as it is. */
  declare lengthIsChecked: boolean;
  abstract data: Numbers | Value[];

  /** No check of bounds. */
  abstract get(index: number): Value;
  /** No check of bounds. */
  abstract set(index: number, value: Value, memory: Memory): void;
  abstract push(value: Value, memory: Memory): void;
  /** Appends the elements that `other`, which may be the array itself, has now. */
  abstract extend(other: LoopiArray, memory: Memory): void;
  /** A new array of `count` elements, from `first` on by `step`, all of which must exist. */
  abstract copy(first: number, count: number, step: number, memory: Memory): LoopiArray;
  /** Stable. Numbers and bools need no `compare`. */
  abstract sort(compare: (a: Value, b: Value) => number): void;
  protected abstract put(index: number, value: Value, memory: Memory): void;
  /** These move the elements. The caller then changes the length. */
  protected abstract cut(index: number, count: number): void;
  protected abstract cutOff(count: number): void;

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
    if (this.newestEdit !== null) this.recordCut(this.length - 1, 1, memory);
    this.cutOff(1);
    this.resize(-1);
    return last;
  }

  insert(index: number, value: Value, memory: Memory): void {
    if (index === this.length) return this.push(value, memory);
    work(this.isNearFront(index) ? index : this.length - index);
    const edit = this.newEdit(index, 1, memory);
    this.put(index, value, memory);
    this.resize(1);
    this.record(edit);
  }

  remove(index: number, count: number, memory: Memory): void {
    if (count === 0) return;
    work(this.isNearFront(index) ? index + count : this.length - index);
    this.recordCut(index, count, memory);
    if (index + count === this.length) this.cutOff(count);
    else this.cut(index, count);
    this.resize(-count);
  }

  clear(memory: Memory): void {
    this.remove(0, this.length, memory);
  }

  reverse(): void {
    const { data, start, length } = this;
    inPieces(length >> 1, (from, to) => {
      for (let at = from; at < to; at++) swap(data, start + at, start + length - 1 - at);
    });
  }

  /** Element `i` becomes the one that was at `order[i]`. It swaps, so no element is lost if it is stopped. */
  reorder(order: ArrayLike<number>): void {
    const { data, start, length } = this;
    const isPlaced = new Uint8Array(length);
    for (let first = 0; first < length; first++) {
      for (let at = first; !isPlaced[at]; at = order[at]) {
        work(1);
        isPlaced[at] = 1;
        if (order[at] !== first) swap(data, start + at, start + order[at]);
      }
    }
  }

  /** Each constructor begins with this. */
  protected beginEmpty(): void {
    this.mark = this.length = this.start = 0;
    this.newestEdit = null;
    this.lengthIsChecked = false;
  }

  /** Whether an edit here moves the elements before it, rather than those after it. */
  protected isNearFront(index: number): boolean {
    return 8 * index < this.length;
  }

  protected resize(change: number): void {
    this.length += change;
    if (!this.lengthIsChecked) return;
    this.lengthIsChecked = false;
    forgetLengthChecks();
  }

  private recordCut(index: number, count: number, memory: Memory): void {
    const newest = this.newestEdit;
    const cutsOff = index + count === this.length;
    // Merging cuts keeps the chain short when the array is used as a stack.
    if (cutsOff && newest?.change === -Infinity && !newest.seen) newest.index = Math.min(newest.index, index);
    else this.record(this.newEdit(index, cutsOff ? -Infinity : -count, memory));
  }

  private newEdit(index: number, change: number, memory: Memory): Edit | null {
    if (this.newestEdit === null) return null;
    memory.charge(EDIT_BYTES);
    return new Edit(index, change);
  }

  private record(edit: Edit | null): void {
    if (this.newestEdit !== null) this.newestEdit = this.newestEdit.next = edit;
  }
}

function swap(data: Numbers | Value[], a: number, b: number): void {
  const first = data[a];
  data[a] = data[b];
  data[b] = first;
}

/** It owns the places `base..end` of `data`, which other arrays may share. Those round its elements are room to grow. */
export class PackedArray<Data extends Numbers = Numbers> extends LoopiArray {
  declare data: Data;
  declare end: number;
  declare private base: number;
  declare private readonly packing: Packing;

  constructor(packing: Packing, capacity: number, memory: Memory) {
    super();
    this.beginEmpty();
    const supply = SUPPLIES[packing];
    memory.charge(ARRAY_BYTES + capacity * supply.elementBytes);
    this.data = supply.take(capacity) as Data;
    this.start = this.base = supply.offset;
    this.end = this.start + capacity;
    this.packing = packing;
  }

  // Each packing has an access of its own, so that each access sees one kind of typed array.
  get(index: number): Value {
    work(1);
    const at = this.start + index;
    switch (this.packing) {
      case 'i32':
        return this.data[at];
      case 'f64':
        return this.data[at];
      case 'bool':
        return this.data[at] !== 0;
      case 'i64':
        return readLong(this.data as BigInt64Array, at);
    }
  }

  set(index: number, value: Value): void {
    work(1);
    this.store(index, value);
  }

  push(value: Value, memory: Memory): void {
    if (this.start + this.length === this.end) this.makeRoom(1, false, memory);
    this.set(this.length, value);
    this.resize(1);
  }

  extend(other: PackedArray, memory: Memory): void {
    const { length } = other;
    if (this.start + this.length + length > this.end) this.makeRoom(length, false, memory);
    copyNumbers(other.data, other.start, length, this.data, this.start + this.length);
    this.resize(length);
  }

  copy(first: number, count: number, step: number, memory: Memory): LoopiArray {
    const result = new PackedArray(this.packing, count, memory);
    const { data, start } = result;
    if (step === 1) copyNumbers(this.data, this.start + first, count, data, start);
    else {
      inPieces(count, (from, to) => {
        for (let at = from; at < to; at++) data[start + at] = this.data[this.start + first + at * step];
      });
    }
    result.length = count;
    return result;
  }

  sort(): void {
    sortNumbers(this.data.subarray(this.start, this.start + this.length));
  }

  /** It also gives up its places. */
  override clear(memory: Memory): void {
    super.clear(memory);
    this.data = SUPPLIES[this.packing].take(0) as Data;
    this.start = this.base = this.end = 0;
  }

  measure(): number {
    return ARRAY_BYTES + (this.end - this.base) * this.data.BYTES_PER_ELEMENT;
  }

  protected put(index: number, value: Value, memory: Memory): void {
    const atFront = this.isNearFront(index);
    if (atFront ? this.start === this.base : this.start + this.length === this.end) this.makeRoom(1, atFront, memory);
    if (atFront) this.move(0, index, -1);
    else this.move(index, this.length, 1);
    if (atFront) this.start--;
    this.store(index, value);
  }

  protected cut(index: number, count: number): void {
    if (!this.isNearFront(index)) return this.move(index + count, this.length, -count);
    this.move(0, index, count);
    this.start += count;
  }

  protected cutOff(): void {}

  private store(index: number, value: Value): void {
    const at = this.start + index;
    const packing = this.packing;
    if (packing === 'i32') this.data[at] = value as number;
    else if (packing === 'f64') this.data[at] = value as number;
    else if (packing === 'bool') this.data[at] = value ? 1 : 0;
    else writeLong(this.data as BigInt64Array, at, value as Integer);
  }

  private move(from: number, to: number, distance: number): void {
    if (from < to) this.data.copyWithin(this.start + from + distance, this.start + from, this.start + to);
  }

  /** The elements move within their places if an eighth of those stay free. Else the places double. */
  private makeRoom(count: number, atFront: boolean, memory: Memory): void {
    const { length } = this;
    if (length + count > MAX_NUMBERS) throw tooLong('an array', MAX_NUMBERS);
    const capacity = this.end - this.base;
    const grown = Math.min(Math.max(SMALL_CAPACITY, 2 * capacity, length + count), MAX_NUMBERS);
    const places = length + count <= capacity - (capacity >> 3) ? capacity : grown;
    const gap = atFront ? (places - length + 1) >>> 1 : 0;
    if (places === capacity) {
      work(length);
      this.move(0, length, this.base + gap - this.start);
    } else {
      const supply = SUPPLIES[this.packing];
      memory.charge((places - capacity) * supply.elementBytes);
      const data = supply.takeUsed(places) as Data;
      const base = supply.offset;
      copyNumbers(this.data, this.start, length, data, base + gap);
      supply.giveBack(this.data, capacity);
      this.data = data;
      this.base = base;
      this.end = base + places;
    }
    this.start = this.base + gap;
  }
}

/** Of everything else, optional numbers included. `data` ends with the last element. */
export class ReferenceArray extends LoopiArray {
  declare data: Value[];
  declare lengthCheck: LengthCheck | null;
  /** The longest that `data` was when it was cut. The host keeps room for that many. */
  declare private longest: number;

  /** Takes the elements over. */
  constructor(elements: Value[], memory: Memory) {
    super();
    this.beginEmpty();
    memory.charge(ARRAY_BYTES + weighAll(elements, 0));
    this.data = elements;
    this.length = elements.length;
    this.lengthCheck = null;
    this.longest = 0;
  }

  get(index: number): Value {
    work(1);
    return this.data[this.start + index];
  }

  set(index: number, value: Value, memory: Memory): void {
    memory.charge(extraBytes(value));
    this.lengthCheck?.admit(value);
    this.data[this.start + index] = value;
  }

  push(value: Value, memory: Memory): void {
    this.admit(value, memory);
    this.data.push(value);
    this.resize(1);
  }

  extend(other: ReferenceArray, memory: Memory): void {
    if (this.length + other.length > MAX_REFERENCES) throw tooLong('an array', MAX_REFERENCES);
    const { length } = other;
    memory.charge(weighAll(other.data, other.start));
    for (let at = 0; at < length; at++) {
      const element = other.get(at);
      this.lengthCheck?.admit(element);
      this.data.push(element);
      this.resize(1);
    }
  }

  copy(first: number, count: number, step: number, memory: Memory): LoopiArray {
    const elements = emptyOfAnything();
    for (let at = 0; at < count; at++) elements.push(this.get(first + at * step));
    return new ReferenceArray(elements, memory);
  }

  sort(compare: (a: Value, b: Value) => number): void {
    const { data, start } = this;
    this.reorder(stableOrder(this.length, (a, b) => compare(data[start + a], data[start + b])));
  }

  forEachValue(visit: (value: Value) => void): void {
    for (let at = 0; at < this.length; at++) visit(this.get(at));
  }

  measure(census: Census): number {
    for (let at = this.start; at < this.data.length; at++) census.addPlace(this.data[at]);
    return ARRAY_BYTES;
  }

  protected put(index: number, value: Value, memory: Memory): void {
    this.admit(value, memory);
    if (!this.isNearFront(index)) return void this.data.splice(this.start + index, 0, value);
    if (this.start === 0) this.makeRoomAtFront();
    const { data } = this;
    const start = --this.start;
    for (let at = start; at < start + index; at++) data[at] = data[at + 1];
    data[start + index] = value;
  }

  protected cut(index: number, count: number): void {
    const { data, start } = this;
    this.longest = Math.max(this.longest, data.length);
    if (this.isNearFront(index)) {
      for (let at = start + index - 1; at >= start; at--) data[at + count] = data[at];
      for (let at = start; at < start + count; at++) data[at] = undefined;
      this.start += count;
    } else data.splice(start + index, count);
    this.shrink();
  }

  protected cutOff(count: number): void {
    const { data } = this;
    this.longest = Math.max(this.longest, data.length);
    if (count === 1) data.pop();
    else data.length -= count;
    this.shrink();
  }

  private shrink(): void {
    if (this.longest > 4 * (this.data.length - this.start) + 32) this.replaceData(this.data.slice(this.start), 0);
  }

  private admit(value: Value, memory: Memory): void {
    if (this.length === MAX_REFERENCES) throw tooLong('an array', MAX_REFERENCES);
    memory.charge(weigh(value));
    this.lengthCheck?.admit(value);
  }

  private makeRoomAtFront(): void {
    const gap: Value[] = [];
    inPieces(1 + (this.length >> 2), (_, to) => {
      while (gap.length < to) gap.push(undefined);
    });
    this.replaceData(gap.concat(this.data), gap.length);
  }

  private replaceData(data: Value[], start: number): void {
    this.data = data;
    this.start = start;
    this.longest = 0;
  }
}

function weighAll(elements: readonly Value[], start: number): number {
  let bytes = 0;
  for (let at = start; at < elements.length; at++) {
    work(1);
    bytes += weigh(elements[at]);
  }
  return bytes;
}

/** How an array keeps elements of this type, or `null` for a `ReferenceArray`. */
export function packingOf({ kind }: Type): Packing | null {
  if (kind === 'f32') return 'f64';
  return kind === 'i32' || kind === 'f64' || kind === 'i64' || kind === 'bool' ? kind : null;
}

/** An array of numbers or bools is charged at once for `capacity` elements. */
export function emptyArray(element: Type, capacity: number, memory: Memory): LoopiArray {
  const packing = packingOf(element);
  const most = packing === null ? MAX_REFERENCES : MAX_NUMBERS;
  if (capacity > most) throw tooLong('an array', most);
  return packing === null
    ? new ReferenceArray(emptyOfAnything(), memory)
    : new PackedArray(packing, capacity || SMALL_CAPACITY, memory);
}

export function makeArray(element: Type, values: readonly Value[], memory: Memory): LoopiArray {
  if (packingOf(element) === null) return new ReferenceArray(values.slice(), memory);
  const array = emptyArray(element, values.length, memory);
  for (let at = 0; at < values.length; at++) array.push(values[at], memory);
  return array;
}
