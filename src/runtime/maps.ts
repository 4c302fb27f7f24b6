// Maps and sets. Entries lie in slots, in the order of their insertion. A removed entry leaves a hole, until the holes
// outnumber the entries. A key finds its slot in one of three ways:
//
// - While the keys are consecutive integers, by subtraction. They are not even stored.
// - While there are few slots, by looking at each.
// - Else through an open hash table, of which integers have their own. The host's own maps will not do: they cannot be
//   stopped while they grow, know no tuples, and slow down when one key is removed and added again and again.
import { HashTable, NO_SLOT } from './hash-table.ts';
import { IntegerTable, UNDECIDED } from './integer-table.ts';
import { sameKey } from './keys.ts';
import type { LengthCheck } from './lengths.ts';
import { Counted, extraBytes, PLACE_BYTES, tooLong, type Census, type Memory } from './memory.ts';
import type { Integer, Value } from './values.ts';
import { work } from './work.ts';

const MAP_BYTES = 256;
export const ENTRY_BYTES = 32;
const MAX_ENTRIES = 16_000_000;
const FEW_SLOTS = 8;

export { NO_SLOT, UNDECIDED };

const NO_SERIALS: readonly number[] = [];

export class LoopiMap extends Counted {
  mark = 0;
  length = 0;
  /** By slot; `undefined` in a hole. */
  values = emptyOfAnything();
  /** How many slots have ever been dropped. While it stays the same, no entry has moved. */
  holesClosed = 0;
  lengthCheck: LengthCheck | null = null;
  /** By slot, unless `#integers` has them. While both are `null`, the key of each slot is `#firstKey + slot`. */
  #keys: Value[] | null = null;
  #integers: IntegerTable | null = null;
  #firstKey = 0;
  #table: HashTable | null = null;
  /** The slot that was found last, as a program often goes on to write that entry. */
  #recent = 0;
  /** All slots before it are holes, so that to take the oldest entry again and again is not quadratic. */
  #firstSlot = 0;
  /** The serials of the slots that were there when holes were last closed. */
  #serials = NO_SERIALS;

  constructor(memory: Memory) {
    super();
    memory.charge(MAP_BYTES);
  }

  get slotCount(): number {
    return this.values.length;
  }

  /** As they are now. */
  get entries(): [Value, Value][] {
    const entries: [Value, Value][] = [];
    this.forEach((key, value) => entries.push([key, value]));
    return entries;
  }

  keyAt(slot: number): Value {
    if (this.#integers !== null) return this.#integers.keyAt(slot);
    return this.#keys === null ? this.#firstKey + slot : this.#keys[slot];
  }

  /** The first slot at or after this one that holds an entry, or `NO_SLOT`. */
  nextSlot(from: number): number {
    const { values } = this;
    for (let slot = Math.max(from, this.#firstSlot); slot < values.length; slot++) {
      work(1);
      if (values[slot] !== undefined) return slot;
    }
    return NO_SLOT;
  }

  forEach(visit: (key: Value, value: Value) => void): void {
    for (let slot = this.nextSlot(0); slot !== NO_SLOT; slot = this.nextSlot(slot + 1)) {
      visit(this.keyAt(slot), this.values[slot]);
    }
  }

  forEachValue(visit: (value: Value) => void): void {
    this.forEach((_, value) => visit(value));
  }

  /** The slot of the key, or `NO_SLOT`. */
  slotOf(key: Value): number {
    const keys = this.#keys;
    if (keys === null) {
      if (this.#integers !== null) return this.#ifTaken(this.#integers.find(key as Integer));
      return typeof key === 'number' && (key | 0) === key ? this.#slotInRun(key) : NO_SLOT;
    }
    if (this.#recent < keys.length && keys[this.#recent] === key) return this.#recent;
    const slot = this.#table === null ? slotAmong(keys, key) : this.#table.find(key, keys);
    if (slot !== NO_SLOT) this.#recent = slot;
    return slot;
  }

  /** `slotOf` an integer, by its two words, for a caller that must not be polled. It may give `UNDECIDED`. */
  peek(low: number, high: number): number {
    if (this.#integers !== null) return this.#ifTaken(this.#integers.peek(low, high));
    if (high !== low >> 31) return UNDECIDED;
    return this.#keys === null ? this.#slotInRun(low) : this.#keys.indexOf(low);
  }

  #slotInRun(key: number): number {
    const slot = key - this.#firstKey;
    return slot >= 0 && slot < this.values.length ? this.#ifTaken(slot) : NO_SLOT;
  }

  #ifTaken(slot: number): number {
    return slot >= 0 && this.values[slot] === undefined ? NO_SLOT : slot;
  }

  /** `undefined` if the key is missing. */
  get(key: Value): Value {
    work(1);
    const slot = this.slotOf(key);
    return slot === NO_SLOT ? undefined : this.values[slot];
  }

  set(key: Value, value: Value, memory: Memory): void {
    this.#setAt(this.slotOf(key), key, value, memory);
  }

  /** `set`, in few instructions where a run of keys goes on with a number or a bool. */
  setInt(key: number, value: Value, memory: Memory): void {
    const { values } = this;
    const bytes = ENTRY_BYTES + 2 * PLACE_BYTES;
    const isNext = this.#isRun && key === this.#firstKey + values.length && this.length < MAX_ENTRIES;
    if (!isNext || typeof value === 'object' || typeof value === 'string' || memory.allowance < bytes) {
      return this.#setAt(this.slotOf(key), key, value, memory);
    }
    memory.allowance -= bytes;
    values.push(value);
    this.length++;
  }

  /** For a set. It says whether the key was new. */
  add(key: Value, memory: Memory): boolean {
    const slot = this.slotOf(key);
    this.#setAt(slot, key, true, memory);
    return slot === NO_SLOT;
  }

  /** It says whether the key was there. */
  remove(key: Value): boolean {
    const slot = this.slotOf(key);
    if (slot === NO_SLOT) return false;
    this.values[slot] = undefined;
    if (this.#keys !== null) this.#keys[slot] = undefined;
    if (--this.length === 0) this.clear();
    else if (2 * this.length + FEW_SLOTS < this.values.length) this.#closeHoles();
    else this.#firstSlot = this.nextSlot(0);
    return true;
  }

  clear(): void {
    this.holesClosed += this.values.length;
    this.values = emptyOfAnything();
    this.length = this.#firstSlot = 0;
    this.#keys = this.#table = this.#integers = null;
    this.#serials = NO_SERIALS;
  }

  copy(memory: Memory): LoopiMap {
    const copy = new LoopiMap(memory);
    return memory.building(copy, () => this.forEach((key, value) => copy.#append(key, value, memory)));
  }

  /** How many entries were ever inserted before this one. By it an iterator finds its place after holes have closed. */
  serialOf(slot: number): number {
    return slot < this.#serials.length ? this.#serials[slot] : slot + this.holesClosed;
  }

  /** The first slot with a higher serial. */
  slotAfter(serial: number): number {
    let [low, high] = [0, this.values.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.serialOf(middle) <= serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  measure(census: Census): number {
    this.forEach((key, value) => {
      census.addPlace(key);
      census.addPlace(value);
    });
    return MAP_BYTES + ENTRY_BYTES * this.length;
  }

  #setAt(slot: number, key: Value, value: Value, memory: Memory): void {
    if (slot === NO_SLOT) return this.#append(key, value, memory);
    memory.charge(extraBytes(value));
    this.lengthCheck?.admit(value);
    this.values[slot] = value;
  }

  #append(key: Value, value: Value, memory: Memory): void {
    if (this.length === MAX_ENTRIES) throw tooLong('a map', MAX_ENTRIES);
    memory.charge(ENTRY_BYTES + 2 * PLACE_BYTES + extraBytes(key) + extraBytes(value));
    this.lengthCheck?.admit(value);
    if (!this.#isRun || !this.#continuesRun(key)) this.#addKey(key);
    this.values.push(value);
    this.length++;
  }

  get #isRun(): boolean {
    return this.#keys === null && this.#integers === null;
  }

  #continuesRun(key: Value): boolean {
    if (typeof key !== 'number' || (key | 0) !== key) return false;
    if (this.values.length === 0) this.#firstKey = key | 0;
    return key === this.#firstKey + this.values.length;
  }

  #addKey(key: Value): void {
    if (this.#isRun || (this.#table === null && this.#keys?.length === FEW_SLOTS))
      this.#index(this.#keys ?? this.#listKeys(), key);
    this.#integers?.add(key as Integer);
    this.#table?.add(key, this.#keys as Value[]);
    this.#keys?.push(key);
  }

  /** Takes the keys over, and gives them a table unless they are few. `sample` is of their type. */
  #index(keys: Value[], sample: Value): void {
    const isLarge = keys.length >= FEW_SLOTS;
    const isInteger = typeof sample === 'number' || typeof sample === 'bigint';
    const integers = isLarge && isInteger ? new IntegerTable(keys as Integer[]) : null;
    this.#table = isLarge && !isInteger ? new HashTable(keys) : null;
    this.#integers = integers;
    this.#keys = integers === null ? keys : null;
  }

  #listKeys(): Value[] {
    const keys = emptyOfAnything();
    for (let slot = 0; slot < this.values.length; slot++) {
      work(1);
      keys.push(this.values[slot] === undefined ? undefined : this.keyAt(slot));
    }
    return keys;
  }

  #closeHoles(): void {
    const [keys, values] = [emptyOfAnything(), emptyOfAnything()];
    const serials: number[] = [];
    for (let slot = this.nextSlot(0); slot !== NO_SLOT; slot = this.nextSlot(slot + 1)) {
      keys.push(this.keyAt(slot));
      values.push(this.values[slot]);
      serials.push(this.serialOf(slot));
    }
    this.#index(keys, keys[0]);
    this.holesClosed += this.values.length - values.length;
    this.values = values;
    this.#serials = serials;
    this.#firstSlot = 0;
  }
}

function slotAmong(keys: readonly Value[], key: Value): number {
  for (let slot = 0; slot < keys.length; slot++) if (sameKey(keys[slot], key)) return slot;
  return NO_SLOT;
}

/** V8 would store an empty array as one of small integers at first, and code that meets both kinds is slower. */
function emptyOfAnything(): Value[] {
  const array = [undefined];
  array.pop();
  return array;
}
