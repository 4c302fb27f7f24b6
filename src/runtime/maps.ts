// Maps and sets. Entries lie in slots, in the order of their insertion. A removed entry leaves a hole, until the holes
// outnumber the entries. A key finds its slot in one of three ways:
//
// - While the keys are consecutive integers, by subtraction. They are not even stored.
// - While there are few slots, by looking at each.
// - Else through an open hash table. The host's own maps will not do: they cannot be stopped while they grow, know no
//   tuples, and slow down when one key is removed and added again and again.
import { hashOf, sameKey } from './keys.ts';
import type { LengthCheck } from './lengths.ts';
import { allocate, Counted, extraBytes, PLACE_BYTES, tooLong, type Census, type Memory } from './memory.ts';
import type { Value } from './values.ts';
import { work } from './work.ts';

const MAP_BYTES = 256;
export const ENTRY_BYTES = 32;
const MAX_ENTRIES = 16_000_000;
const FEW_SLOTS = 8;

export const NO_SLOT = -1;
export const UNDECIDED = -2;
const NO_SERIALS: readonly number[] = [];

export class LoopiMap extends Counted {
  mark = 0;
  length = 0;
  /** By slot; `undefined` in a hole. */
  values = emptyOfAnything();
  /** How many slots have ever been dropped. While it stays the same, no entry has moved. */
  holesClosed = 0;
  lengthCheck: LengthCheck | null = null;
  /** By slot, or `null` while the key of each slot is `#firstKey + slot`. */
  #keys: Value[] | null = null;
  #firstKey = 0;
  /** Each cell is two ints: the hash of a key, and its slot plus one. A removed key keeps its cell. */
  #cells: Int32Array | null = null;
  #tableBits = 0;
  /** While every key is an `i32`, which is its own hash, a search need not look at `#keys`. */
  #hasOnlyInts = true;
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
    if (typeof key === 'number' && (key | 0) === key) return this.slotOfInt(key);
    const keys = this.#keys;
    if (keys === null) return NO_SLOT;
    if (this.#recent < keys.length && keys[this.#recent] === key) return this.#recent;
    const slot = this.#cells === null ? this.#scan(key) : this.#search(key, hashOf(key));
    if (slot !== NO_SLOT) this.#recent = slot;
    return slot;
  }

  slotOfInt(key: number): number {
    const slot = this.peekInt(key);
    return slot === UNDECIDED ? this.#search(key, key) : slot;
  }

  /** `slotOfInt` for a caller that must not be polled. It looks at one group of cells, and may give `UNDECIDED`. */
  peekInt(key: number): number {
    const keys = this.#keys;
    if (keys === null) {
      const slot = key - this.#firstKey;
      return slot >= 0 && slot < this.values.length && this.values[slot] !== undefined ? slot : NO_SLOT;
    }
    const cells = this.#cells;
    if (cells === null) return keys.indexOf(key);
    if (!this.#hasOnlyInts) return UNDECIDED;
    for (let cell = firstCell(key, this.#tableBits), tries = 0; tries < 4; cell = nextInGroup(cell), tries++) {
      const slot = cells[cell + 1] - 1;
      if (slot === NO_SLOT) return NO_SLOT;
      if (cells[cell] === key) return this.values[slot] === undefined ? NO_SLOT : slot;
    }
    return UNDECIDED;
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

  setInt(key: number, value: Value, memory: Memory): void {
    this.#setAt(this.slotOfInt(key), key, value, memory);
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
    this.#keys = this.#cells = null;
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
    if (this.#keys !== null || !this.#continuesRun(key)) this.#addKey(key);
    this.values.push(value);
    this.length++;
  }

  #continuesRun(key: Value): boolean {
    if (typeof key !== 'number' || (key | 0) !== key) return false;
    if (this.values.length === 0) this.#firstKey = key | 0;
    return key === this.#firstKey + this.values.length;
  }

  #addKey(key: Value): void {
    const slot = this.values.length;
    const keys = this.#keys ?? this.#listKeys();
    // The table is rebuilt when it is two thirds full.
    if (this.#cells === null ? slot >= FEW_SLOTS : 3 * slot >= this.#cells.length) this.#buildTable(keys);
    this.#keys = keys;
    if (this.#cells !== null) enter(this.#cells, this.#tableBits, hashOf(key), slot, keys);
    if (typeof key !== 'number' || (key | 0) !== key) this.#hasOnlyInts = false;
    keys.push(key);
  }

  #listKeys(): Value[] {
    const keys = emptyOfAnything();
    for (let slot = 0; slot < this.values.length; slot++) {
      work(1);
      keys.push(this.values[slot] === undefined ? undefined : this.keyAt(slot));
    }
    return keys;
  }

  #scan(key: Value): number {
    const keys = this.#keys as Value[];
    for (let slot = 0; slot < keys.length; slot++) if (sameKey(keys[slot], key)) return slot;
    return NO_SLOT;
  }

  #search(key: Value, hash: number): number {
    const cells = this.#cells as Int32Array;
    for (let cell = firstCell(hash, this.#tableBits), tries = 1; ; cell = nextCell(cell, hash, tries++, cells)) {
      const slot = cells[cell + 1] - 1;
      if (slot === NO_SLOT) return NO_SLOT;
      if (cells[cell] === hash && sameKey((this.#keys as Value[])[slot], key)) return slot;
    }
  }

  /** The table is left at most half full. */
  #buildTable(keys: readonly Value[]): void {
    const bits = 33 - Math.clz32(keys.length);
    const cells = allocate(Int32Array, 2 << bits);
    for (let slot = 0; slot < keys.length; slot++) {
      work(1);
      if (keys[slot] !== undefined) enter(cells, bits, hashOf(keys[slot]), slot, keys);
    }
    this.#cells = cells;
    this.#tableBits = bits;
  }

  #closeHoles(): void {
    const [keys, values] = [emptyOfAnything(), emptyOfAnything()];
    const serials: number[] = [];
    for (let slot = this.nextSlot(0); slot !== NO_SLOT; slot = this.nextSlot(slot + 1)) {
      keys.push(this.keyAt(slot));
      values.push(this.values[slot]);
      serials.push(this.serialOf(slot));
    }
    if (keys.length > FEW_SLOTS) this.#buildTable(keys);
    else this.#cells = null;
    this.holesClosed += this.values.length - values.length;
    this.#keys = keys;
    this.values = values;
    this.#serials = serials;
    this.#firstSlot = 0;
  }
}

/** For a key that is not in the table. It may take the cell of a removed key, so that one key never leaves many. */
function enter(cells: Int32Array, tableBits: number, hash: number, slot: number, keys: readonly Value[]): void {
  let cell = firstCell(hash, tableBits);
  for (let tries = 1; cells[cell + 1] !== 0; cell = nextCell(cell, hash, tries++, cells)) {
    if (cells[cell] === hash && keys[cells[cell + 1] - 1] === undefined) break;
  }
  cells[cell] = hash;
  cells[cell + 1] = slot + 1;
}

/** Where the search for a hash starts. Close integers start in close cells, to stay in the cache. */
function firstCell(hash: number, tableBits: number): number {
  return ((hash + (Math.imul(hash >>> tableBits, 0x9e3779b1) >>> (32 - tableBits))) << 1) & ((2 << tableBits) - 1);
}

/** Cells are tried in groups of four, which lie together. An odd stride reaches every group. */
function nextCell(cell: number, hash: number, tries: number, cells: Int32Array): number {
  if ((tries & 3) !== 0) return nextInGroup(cell);
  work(4);
  return (cell + (((Math.imul(hash, 0x2c1b3c6d) >>> 7) | 1) << 3)) & (cells.length - 1);
}

function nextInGroup(cell: number): number {
  return (cell & ~7) | ((cell + 2) & 7);
}

/** V8 would store an empty array as one of small integers at first, and code that meets both kinds is slower. */
function emptyOfAnything(): Value[] {
  const array = [undefined];
  array.pop();
  return array;
}
