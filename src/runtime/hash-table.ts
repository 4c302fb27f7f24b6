// From a string or a tuple to its slot in a map, by open addressing. The map keeps the keys, with `undefined` where one was removed.
import { hashOf, sameKey } from './keys.ts';
import { allocate } from './memory.ts';
import type { Value } from './values.ts';
import { inPieces, PIECE, work } from './work.ts';

export const NO_SLOT = -1;

/** Cells are tried in groups of four, which lie together. */
const GROUP = 4;

export class HashTable {
  /** Each cell is two ints: the hash of a key, and its slot plus one. A removed key keeps its cell. */
  private cells: Int32Array;

  constructor(keys: readonly Value[]) {
    this.cells = allocate(Int32Array, 4 << (32 - Math.clz32(keys.length)));
    for (let slot = 0; slot < keys.length; slot++) {
      work(1);
      if (keys[slot] !== undefined) enter(this.cells, hashOf(keys[slot]), slot, keys);
    }
  }

  /** The slot of the key, or `NO_SLOT`. */
  find(key: Value, keys: readonly Value[]): number {
    const { cells } = this;
    const hash = hashOf(key);
    for (let cell = firstCell(hash, cells), tries = 1; ; cell = nextCell(cell, hash, tries++, cells)) {
      const slot = cells[cell + 1] - 1;
      if (slot === NO_SLOT || (cells[cell] === hash && sameKey(keys[slot], key))) return slot;
    }
  }

  /** For a key that is not in the table, and is about to take the next slot. The table is at most half full. */
  add(key: Value, keys: readonly Value[]): void {
    if (4 * keys.length >= this.cells.length) this.cells = doubled(this.cells, keys);
    enter(this.cells, hashOf(key), keys.length, keys);
  }
}

/** A page that is read before it is written costs the system two faults, so it writes them all. */
export function emptyCells(length: number): Int32Array {
  const cells = allocate(Int32Array, length);
  if (length > PIECE) inPieces(length, (from, to) => cells.fill(0, from, to));
  return cells;
}

function doubled(old: Int32Array, keys: readonly Value[]): Int32Array {
  const cells = emptyCells(2 * old.length);
  for (let cell = 0; cell < old.length; cell += 2) {
    work(1);
    if (old[cell + 1] !== 0) enter(cells, old[cell], old[cell + 1] - 1, keys);
  }
  return cells;
}

/** It takes the cell of a removed key with the same hash, so that to remove and add one key never leaves many. */
function enter(cells: Int32Array, hash: number, slot: number, keys: readonly Value[]): void {
  let cell = firstCell(hash, cells);
  for (let tries = 1; cells[cell + 1] !== 0; cell = nextCell(cell, hash, tries++, cells)) {
    if (cells[cell] === hash && keys[cells[cell + 1] - 1] === undefined) break;
  }
  cells[cell] = hash;
  cells[cell + 1] = slot + 1;
}

/** Fibonacci hashing, by which cells keep their order when the table doubles. Neighbouring hashes share a cache line. */
export function firstCell(hash: number, cells: Int32Array): number {
  return ((Math.imul(hash >>> 3, 0x9e3779b1) >>> (Math.clz32(cells.length) + 2)) ^ (hash & 7)) << 1;
}

/** An odd stride reaches every group. */
function nextCell(cell: number, hash: number, tries: number, cells: Int32Array): number {
  if (tries % GROUP !== 0) return (cell & ~7) | ((cell + 2) & 7);
  work(GROUP);
  return (cell + (((Math.imul(hash >>> 3, 0x2c1b3c6d) >>> 7) | 1) << 3)) & (cells.length - 1);
}
