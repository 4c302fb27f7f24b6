// From a key that is two words (see key-words.ts) to its slot in a map, by open addressing. It keeps the keys too.
// Members are `private` and not `#`, whose checks would make these methods too large for V8 to inline.
import { emptyCells, firstCell, NO_SLOT } from './hash-table.ts';
import { joined } from './key-words.ts';
import { allocate } from './memory.ts';
import type { Value } from './values.ts';
import { inPieces, work } from './work.ts';

/** What a search gives that was allowed too few tries. */
export const UNDECIDED = -2;
/** So many that ordinary keys never need more: V8 compiles a loop again when it first meets `UNDECIDED`. */
const GLANCE = 32;
const FIRST_TRIES = 12;

/** A removed key stays here, and leads to a hole in the map. */
export class WordTable {
  /** Each cell is two ints: the hash of a key, and its slot plus one. At most half of them are taken. */
  private cells: Int32Array;
  /** By slot: the low word and the high one. */
  private keys: Int32Array;
  private count = 0;
  /** Until a key needs its high word, each is its own hash, and a search need not fetch a key to compare it. */
  private hasWideKeys = false;
  /** The cell at which the last search ended, as a program often goes on to write that entry. */
  private recent = 0;
  private readonly fieldCount: number;

  /** It has room for more than `expected` slots. */
  constructor(expected: number, fieldCount: number) {
    const places = 1 << (32 - Math.clz32(expected));
    this.cells = allocate(Int32Array, 4 * places);
    this.keys = allocate(Int32Array, 2 * places);
    this.fieldCount = fieldCount;
  }

  keyAt(slot: number): Value {
    return joined(this.keys[2 * slot], this.keys[2 * slot + 1], this.fieldCount);
  }

  /** The slot of the key, or `NO_SLOT`. It never polls, and so may give `UNDECIDED`. */
  peek(low: number, high: number, tries = GLANCE): number {
    const { cells } = this;
    const hash = hashOfWords(low, high);
    for (let cell = firstCell(hash, cells); tries > 0; cell = nextCell(cell, hash, cells), tries--) {
      const slot = (cells[cell + 1] - 1) | 0;
      if (slot === NO_SLOT || (cells[cell] === hash && this.isKeyAt(slot, low, high))) {
        this.recent = cell;
        return slot;
      }
    }
    return UNDECIDED;
  }

  /** As `peek`, if the last search found this key. Else `UNDECIDED`. */
  recall(low: number, high: number): number {
    const { cells, recent } = this;
    const slot = (cells[recent + 1] - 1) | 0;
    return slot >= 0 && cells[recent] === hashOfWords(low, high) && this.isKeyAt(slot, low, high) ? slot : UNDECIDED;
  }

  find(low: number, high: number): number {
    let slot = UNDECIDED;
    for (let tries = FIRST_TRIES; slot === UNDECIDED; tries *= 2) {
      work(tries);
      slot = this.peek(low, high, tries);
    }
    return slot;
  }

  /** For a key that is not in the map, and is about to take the next slot. */
  add(low: number, high: number): void {
    const slot = this.count;
    if (2 * slot === this.keys.length) this.double();
    this.find(low, high);
    this.keys[2 * slot] = low;
    this.keys[2 * slot + 1] = high;
    if (high !== low >> 31) this.hasWideKeys = true;
    this.cells[this.recent] = hashOfWords(low, high);
    this.cells[this.recent + 1] = ++this.count;
  }

  /** For the first slots, which the constructor has made room for. */
  addHole(): void {
    this.count++;
  }

  /** For a slot whose key has the same hash. */
  private isKeyAt(slot: number, low: number, high: number): boolean {
    return this.hasWideKeys ? this.keys[2 * slot + 1] === high && this.keys[2 * slot] === low : high === low >> 31;
  }

  /** It builds aside, so that the table stays whole if it is stopped. */
  private double(): void {
    const old = this.cells;
    const cells = emptyCells(2 * old.length);
    const keys = allocate(Int32Array, 2 * this.keys.length);
    inPieces(this.keys.length, (from, to) => keys.set(this.keys.subarray(from, to), from));
    for (let taken = 0; taken < old.length; taken += 2) {
      if (old[taken + 1] === 0) continue;
      let cell = firstCell(old[taken], cells);
      for (work(1); cells[cell + 1] !== 0; work(1)) cell = nextCell(cell, old[taken], cells);
      cells[cell] = old[taken];
      cells[cell + 1] = old[taken + 1];
    }
    this.cells = cells;
    this.keys = keys;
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
