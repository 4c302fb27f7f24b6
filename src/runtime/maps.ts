import { Counted, tooLong, weigh, type Census, type Memory } from './memory.ts';
import { stringOf, textOf, type Text } from './text.ts';
import type { Integer, Value } from './values.ts';

/** A key as the host compares it: a long string is a JavaScript string too. */
export type StoredKey = Integer | boolean | string;

const OVERHEAD = 256;
const ENTRY_BYTES = 32;
/** The limit of the host's own maps is a little higher. */
const MAX_ENTRIES = 16_000_000;

const NONE = -1;
const FIRST_BUCKET_BITS = 3;

/**
 * Entries lie in slots, in the order of their insertion. A removed entry leaves a hole, until the holes outnumber the
 * entries. Numbers find their slot by chained hashing, several times faster than a host map, which serves other keys.
 */
export class LoopiMap extends Counted {
  length = 0;
  /** By slot; `undefined` in a hole. */
  readonly keys: (StoredKey | undefined)[] = [];
  readonly values: Value[] = [];
  /** By slot: how many entries were ever inserted before it. This lets an iterator find its place once holes close. */
  readonly serials: number[] = [];
  #inserted = 0;
  /** By bucket: its first slot. */
  #buckets: Int32Array | null = null;
  #bucketBits = 0;
  /** By slot: the next in its bucket. */
  readonly #links: number[] = [];
  #others: Map<StoredKey, number> | null = null;
  /** The slot that a key other than a number found last, as a program often writes the entry that it has just read. */
  #recent = 0;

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
    this.keys.forEach((key, slot) => key !== undefined && visit(key, this.values[slot]));
  }

  /** `undefined` if the key is missing. */
  get(key: Value): Value {
    const slot = typeof key === 'number' ? this.#findNumber(key) : this.#findOther(storedKey(key));
    return slot === NONE ? undefined : this.values[slot];
  }

  set(key: Value, value: Value, memory: Memory): void {
    const stored = storedKey(key);
    const slot = typeof stored === 'number' ? this.#findNumber(stored) : this.#findOther(stored);
    if (slot === NONE && this.length === MAX_ENTRIES) throw tooLong('a map', MAX_ENTRIES);
    memory.charge(ENTRY_BYTES + weigh(stored) + weigh(value));
    if (slot === NONE) this.#insert(stored, value);
    else this.values[slot] = value;
  }

  remove(key: Value): void {
    const stored = storedKey(key);
    const slot = typeof stored === 'number' ? this.#findNumber(stored) : this.#findOther(stored);
    if (slot === NONE) return;
    if (typeof stored === 'number') this.#unlink(stored, slot);
    else this.#others?.delete(stored);
    this.keys[slot] = this.values[slot] = undefined;
    if (2 * --this.length + 8 < this.keys.length) this.#closeHoles();
  }

  /** The first slot whose serial is at least this. */
  slotFrom(serial: number): number {
    let [low, high] = [0, this.serials.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.serials[middle] < serial) low = middle + 1;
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

  /** Keys that are close together stay so, which keeps them in the cache. The higher bits are scattered. */
  #bucketOf(key: number): number {
    const low = key | 0;
    const higher = (low >>> this.#bucketBits) ^ (low === key ? 0 : Math.imul(key / 2 ** 32, 0x85ebca6b));
    return (low + (Math.imul(higher, 0x9e3779b1) >>> (32 - this.#bucketBits))) & ((1 << this.#bucketBits) - 1);
  }

  #findNumber(key: number): number {
    if (this.#buckets === null) return NONE;
    let slot = this.#buckets[this.#bucketOf(key)];
    while (slot !== NONE && this.keys[slot] !== key) slot = this.#links[slot];
    return slot;
  }

  #findOther(key: StoredKey): number {
    if (this.#recent < this.keys.length && this.keys[this.#recent] === key) return this.#recent;
    const slot = this.#others?.get(key);
    return slot === undefined ? NONE : (this.#recent = slot);
  }

  #insert(key: StoredKey, value: Value): void {
    const slot = this.keys.length;
    if (typeof key !== 'number') this.#index(key, slot);
    this.keys.push(key);
    this.values.push(value);
    this.serials.push(this.#inserted++);
    this.#links.push(NONE);
    this.length++;
    if (typeof key !== 'number') return;
    if (this.#buckets === null || this.length > this.#buckets.length) this.#rehash();
    else this.#link(key, slot);
  }

  #index(key: StoredKey, slot: number): void {
    try {
      (this.#others ??= new Map()).set(key, slot);
    } catch {
      // Removed entries take room too, until the host's table is rebuilt.
      throw tooLong('a map', this.length);
    }
  }

  #link(key: number, slot: number): void {
    const buckets = this.#buckets as Int32Array;
    const bucket = this.#bucketOf(key);
    this.#links[slot] = buckets[bucket];
    buckets[bucket] = slot;
  }

  #unlink(key: number, slot: number): void {
    const buckets = this.#buckets as Int32Array;
    const bucket = this.#bucketOf(key);
    let before = buckets[bucket];
    if (before === slot) {
      buckets[bucket] = this.#links[slot];
      return;
    }
    while (this.#links[before] !== slot) before = this.#links[before];
    this.#links[before] = this.#links[slot];
  }

  #rehash(): void {
    this.#bucketBits = Math.max(FIRST_BUCKET_BITS, 33 - Math.clz32(this.length));
    this.#buckets = new Int32Array(1 << this.#bucketBits).fill(NONE);
    this.keys.forEach((key, slot) => typeof key === 'number' && this.#link(key, slot));
  }

  #closeHoles(): void {
    const { keys, values, serials } = this;
    let filled = 0;
    keys.forEach((key, slot) => {
      if (key === undefined) return;
      if (typeof key !== 'number') this.#index(key, filled);
      keys[filled] = key;
      values[filled] = values[slot];
      serials[filled++] = serials[slot];
    });
    keys.length = values.length = serials.length = this.#links.length = filled;
    if (this.#buckets !== null) this.#rehash();
  }
}

function storedKey(key: Value): StoredKey {
  return typeof key === 'object' ? stringOf(key as Text) : (key as StoredKey);
}

export function keyValue(stored: StoredKey, memory: Memory): Value {
  return typeof stored === 'string' ? textOf(stored, memory) : stored;
}
