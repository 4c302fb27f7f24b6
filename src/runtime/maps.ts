import { Counted, tooLong, weigh, type Census, type Memory } from './memory.ts';
import { stringOf, textOf, type Text } from './text.ts';
import type { Integer, Value } from './values.ts';

/** A key as the host compares it: a long string is a JavaScript string too. */
export type StoredKey = Integer | boolean | string;

const OVERHEAD = 256;
export const ENTRY_BYTES = 32;
/** The limit of the host's own maps is a little higher. */
const MAX_ENTRIES = 16_000_000;

const NONE = -1;
const FIRST_TABLE_BITS = 3;

// Shared by all maps, until they need their own.
const NO_CELLS = new Int32Array(4);
const NO_OTHERS = new Map<StoredKey, number>();
const NO_SERIALS: readonly number[] = [];

/**
 * Entries lie in slots, in the order of their insertion. A removed entry leaves a hole, until the holes outnumber the
 * entries. Numbers find their slot in an open hash table, which is quicker than the host map that serves other keys.
 */
export class LoopiMap extends Counted {
  length = 0;
  /** By slot; `undefined` in a hole. */
  readonly keys: (StoredKey | undefined)[] = emptyOfAnything();
  readonly values: Value[] = emptyOfAnything();
  /** Each cell is two ints: the low word of a key, and its slot plus one. A removed key keeps its cell, and its hole. */
  cells = NO_CELLS;
  tableBits = 1;
  /** Until a key needs more than its low word, finding a cell need not look at `keys`. */
  hasWideKeys = false;
  others = NO_OTHERS;
  /** The slot that was read last, as a program often goes on to write that entry. */
  recent = 0;
  holesClosed = 0;
  /** For the VM: a number may take a slot below this with no check of the table's size or the map's. */
  room = 0;
  /** The serials of the slots that were there when holes were last closed. */
  #serials: readonly number[] = NO_SERIALS;

  constructor(memory: Memory) {
    super();
    memory.charge(OVERHEAD);
  }

  /** As they are now. */
  get entries(): [StoredKey, Value][] {
    const entries: [StoredKey, Value][] = [];
    this.forEach((key, value) => entries.push([key, value]));
    return entries;
  }

  forEach(visit: (key: StoredKey, value: Value) => void): void {
    const { keys, values } = this;
    for (let slot = 0; slot < keys.length; slot++) {
      const key = keys[slot];
      if (key !== undefined) visit(key, values[slot]);
    }
  }

  /** `undefined` if the key is missing. */
  get(key: Value): Value {
    const slot = typeof key === 'number' ? this.#findNumber(key) : this.#findOther(storedKey(key));
    return slot === NONE ? undefined : this.values[(this.recent = slot)];
  }

  set(key: Value, value: Value, memory: Memory): void {
    const stored = storedKey(key);
    const slot = this.#find(stored);
    if (slot === NONE && this.length === MAX_ENTRIES) throw tooLong('a map', MAX_ENTRIES);
    memory.charge(ENTRY_BYTES + weigh(stored) + weigh(value));
    if (slot === NONE) this.#insert(stored, value);
    else this.values[slot] = value;
  }

  remove(key: Value): void {
    const stored = storedKey(key);
    const slot = this.#find(stored);
    if (slot === NONE) return;
    this.others.delete(stored);
    this.keys[slot] = this.values[slot] = undefined;
    if (2 * --this.length + 8 < this.keys.length) this.#closeHoles();
  }

  /** How many entries were ever inserted before this one. By it an iterator finds its place after holes have closed. */
  serialOf(slot: number): number {
    return slot < this.#serials.length ? this.#serials[slot] : slot + this.holesClosed;
  }

  /** The first slot whose serial is at least this. */
  slotFrom(serial: number): number {
    let [low, high] = [0, this.keys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.serialOf(middle) < serial) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  measure(census: Census): number {
    let bytes = OVERHEAD;
    this.forEach((key, value) => {
      bytes += ENTRY_BYTES + weigh(key) + weigh(value);
      census.add(value);
    });
    return bytes;
  }

  #find(key: StoredKey): number {
    if (typeof key === 'number') {
      const slot = this.#findNumber(key);
      return slot === NONE || this.values[slot] === undefined ? NONE : slot;
    }
    return this.recent < this.keys.length && this.keys[this.recent] === key ? this.recent : this.#findOther(key);
  }

  /** It may find a hole. */
  #findNumber(key: number): number {
    return this.cells[this.#cellOf(key, this.cells) + 1] - 1;
  }

  #findOther(key: StoredKey): number {
    return this.others.get(key) ?? NONE;
  }

  /** The key's cell, or the free one that it would take. Cells are tried in groups of four, which lie together. */
  #cellOf(key: number, cells: Int32Array): number {
    const low = key | 0;
    const bits = this.tableBits;
    const high = low === key ? 0 : Math.imul(key / 2 ** 32, 0x85ebca6b);
    const isExact = low === key && !this.hasWideKeys;
    for (let first = firstCell(low ^ high, bits); ;) {
      for (let turn = 0; turn < 8; turn += 2) {
        const cell = first ^ turn;
        const taken = cells[cell + 1];
        if (taken === 0 || (cells[cell] === low && (isExact || this.keys[taken - 1] === key))) return cell;
      }
      // An odd stride reaches every group.
      first = (first + (((Math.imul(low ^ high, 0x2c1b3c6d) >>> (32 - bits)) | 1) << 3)) & (cells.length - 1);
    }
  }

  #insert(key: StoredKey, value: Value): void {
    const slot = this.keys.length;
    if (typeof key !== 'number') this.#index(key, slot);
    this.keys.push(key);
    this.values.push(value);
    this.length++;
    if (typeof key !== 'number') return;
    if ((key | 0) !== key) this.hasWideKeys = true;
    if (3 * slot + 4 >= this.cells.length) this.#rehash();
    else this.#enter(key, slot, this.cells);
  }

  #index(key: StoredKey, slot: number): void {
    try {
      if (this.others === NO_OTHERS) this.others = new Map();
      this.others.set(key, slot);
    } catch {
      // Removed entries take room too, until the host's table is rebuilt.
      throw tooLong('a map', this.length);
    }
  }

  #enter(key: number, slot: number, cells: Int32Array): void {
    const cell = this.#cellOf(key, cells);
    cells[cell] = key;
    cells[cell + 1] = slot + 1;
  }

  /** The table is left at most half full, and is rebuilt at two thirds. */
  #rehash(): void {
    const { keys } = this;
    this.tableBits = Math.max(FIRST_TABLE_BITS, 33 - Math.clz32(keys.length));
    const cells = (this.cells = new Int32Array(2 << this.tableBits));
    this.room = Math.min(Math.floor((cells.length - 4) / 3), MAX_ENTRIES);
    for (let slot = 0; slot < keys.length; slot++) {
      const key = keys[slot];
      if (typeof key === 'number') this.#enter(key, slot, cells);
    }
  }

  #closeHoles(): void {
    const { keys, values } = this;
    const serials: number[] = [];
    let filled = 0;
    keys.forEach((key, slot) => {
      if (key === undefined) return;
      if (typeof key !== 'number') this.#index(key, filled);
      keys[filled] = key;
      values[filled] = values[slot];
      serials[filled++] = this.serialOf(slot);
    });
    this.#serials = serials;
    this.holesClosed += keys.length - filled;
    keys.length = values.length = filled;
    if (this.cells !== NO_CELLS) this.#rehash();
  }
}

/** Where the search for a key starts. Close keys start in close cells, to stay in the cache. The VM has a copy. */
function firstCell(key: number, tableBits: number): number {
  return ((key + (Math.imul(key >>> tableBits, 0x9e3779b1) >>> (32 - tableBits))) << 1) & ((2 << tableBits) - 1);
}

/** V8 would store an empty array as one of small integers at first, and code that meets both kinds is slower. */
function emptyOfAnything(): undefined[] {
  const array = [undefined];
  array.pop();
  return array;
}

function storedKey(key: Value): StoredKey {
  return typeof key === 'object' ? stringOf(key as Text) : (key as StoredKey);
}

export function keyValue(stored: StoredKey, memory: Memory): Value {
  return typeof stored === 'string' ? textOf(stored, memory) : stored;
}
