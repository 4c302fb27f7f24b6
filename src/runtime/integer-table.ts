// From an integer of any width to its slot in a map, by open addressing. It keeps the keys too, unboxed.
import { firstCell, NO_SLOT } from './hash-table.ts';
import { HIGH_WORD, LOW_WORD, readLong, writeLong } from './longs.ts';
import { allocate } from './memory.ts';
import type { Integer } from './values.ts';
import { inPieces, work } from './work.ts';

/** What a search gives that was allowed too few tries. */
export const UNDECIDED = -2;
const GLANCE = 12;

const SCRATCH = new BigInt64Array(1);
const SCRATCH_WORDS = new Int32Array(SCRATCH.buffer);

/** A removed key stays here, and leads to a hole in the map. */
export class IntegerTable {
  /** Each cell is two ints: the hash of a key, and its slot plus one. At most half of them are taken. */
  #cells: Int32Array;
  /** By slot, and the same as pairs of words. */
  #keys: BigInt64Array;
  #words: Int32Array;
  #count = 0;
  /** Until a key needs its high word, each is its own hash, and a search need not fetch a key to compare it. */
  #hasWideKeys = false;

  /** A hole is `undefined`. */
  constructor(keys: readonly (Integer | undefined)[]) {
    const places = 1 << (32 - Math.clz32(keys.length));
    this.#cells = allocate(Int32Array, 4 * places);
    this.#keys = allocate(BigInt64Array, places);
    this.#words = new Int32Array(this.#keys.buffer);
    for (const key of keys) {
      if (key === undefined) this.#count++;
      else this.add(key);
    }
  }

  keyAt(slot: number): Integer {
    return this.#hasWideKeys ? readLong(this.#keys, slot) : this.#words[2 * slot + LOW_WORD];
  }

  /** The slot of the key with these words, or `NO_SLOT`. It never polls, and so may give `UNDECIDED`. */
  peek(low: number, high: number): number {
    const cell = this.#cellOf(low, high, GLANCE);
    return cell < 0 ? UNDECIDED : this.#cells[cell + 1] - 1;
  }

  find(key: Integer): number {
    writeLong(SCRATCH, 0, key);
    return this.#cells[this.#search(SCRATCH_WORDS[LOW_WORD], SCRATCH_WORDS[HIGH_WORD]) + 1] - 1;
  }

  /** For a key that is not in the map, and is about to take the next slot. */
  add(key: Integer): void {
    const slot = this.#count;
    if (slot === this.#keys.length) this.#double();
    writeLong(this.#keys, slot, key);
    const low = this.#words[2 * slot + LOW_WORD];
    const high = this.#words[2 * slot + HIGH_WORD];
    if (high !== low >> 31) this.#hasWideKeys = true;
    const cell = this.#search(low, high);
    this.#cells[cell] = hashOfWords(low, high);
    this.#cells[cell + 1] = ++this.#count;
  }

  #search(low: number, high: number): number {
    for (let tries = GLANCE; ; tries *= 2) {
      work(tries);
      const cell = this.#cellOf(low, high, tries);
      if (cell >= 0) return cell;
    }
  }

  /** The key's cell, or the free one that it would take, or -1 after so many tries. */
  #cellOf(low: number, high: number, tries: number): number {
    const cells = this.#cells;
    const hash = hashOfWords(low, high);
    for (let cell = firstCell(hash, cells); tries > 0; cell = nextCell(cell, hash, cells), tries--) {
      const slot = cells[cell + 1] - 1;
      if (slot === NO_SLOT) return cell;
      if (cells[cell] !== hash) continue;
      if (this.#hasWideKeys ? this.#isKeyAt(slot, low, high) : high === low >> 31) return cell;
    }
    return -1;
  }

  #isKeyAt(slot: number, low: number, high: number): boolean {
    return this.#words[2 * slot + HIGH_WORD] === high && this.#words[2 * slot + LOW_WORD] === low;
  }

  /** It builds aside, so that the table stays whole if it is stopped. */
  #double(): void {
    const old = this.#cells;
    const cells = allocate(Int32Array, 2 * old.length);
    const keys = allocate(BigInt64Array, 2 * this.#count);
    inPieces(this.#count, (from, to) => keys.set(this.#keys.subarray(from, to), from));
    for (let taken = 0; taken < old.length; taken += 2) {
      if (old[taken + 1] === 0) continue;
      let cell = firstCell(old[taken], cells);
      for (work(1); cells[cell + 1] !== 0; work(1)) cell = nextCell(cell, old[taken], cells);
      cells[cell] = old[taken];
      cells[cell + 1] = old[taken + 1];
    }
    this.#cells = cells;
    this.#keys = keys;
    this.#words = new Int32Array(keys.buffer);
  }
}

/** That of an `i32` is itself, and keys that differ by little in their low word stay close. */
function hashOfWords(low: number, high: number): number {
  return (low + Math.imul(high - (low >> 31), 0x85ebca6b)) | 0;
}

/** Neighbours that collide move on together, by an odd number of cells, which reaches every one. */
function nextCell(cell: number, hash: number, cells: Int32Array): number {
  return (cell + (((Math.imul(hash >>> 3, 0x2c1b3c6d) >>> 7) | 1) << 1)) & (cells.length - 1);
}
