// Maps and sets. Entries lie in slots, in the order of their insertion. A removed entry leaves a hole, until the holes
// outnumber the entries. A key finds its slot in one of three ways:
//
// - While the keys are consecutive integers, by subtraction. They are not even stored.
// - While there are few slots, by looking at each.
// - Else through an open hash table, of which keys that fit in 64 bits have their own. The host's own maps will not
//   do: they cannot be stopped while they grow, know no tuples, and slow down when one key is removed and added often.
//
// A large map of `i32` values packs them in a typed array, until an entry is removed.
//
// Members are `private` and not `#`, whose checks would make these methods too large for V8 to inline.
import { HashTable, NO_SLOT } from './hash-table.ts';
import { joined, split, words } from './key-words.ts';
import { sameKey } from './keys.ts';
import type { LengthCheck } from './lengths.ts';
import { Counted, extraBytes, PLACE_BYTES, tooLong, type Census, type Memory } from './memory.ts';
import { copyNumbers, SUPPLIES } from './packed-storage.ts';
import { emptyOfAnything, type Value } from './values.ts';
import { UNDECIDED, WordTable } from './word-table.ts';
import { work } from './work.ts';

const MAP_BYTES = 256;
export const ENTRY_BYTES = 32;
const MAX_ENTRIES = 16_000_000;
const FEW_SLOTS = 8;
/** A packed array takes far fewer new pages as it grows. A loop gets this far before V8 compiles it, and not after. */
const MANY_SLOTS = 1 << 9;
const NEVER = -1;
/** No short string has a surrogate. */
const NO_KEY = '\ud800';

export { NO_SLOT, UNDECIDED };

const NO_SERIALS: readonly number[] = [];

export class LoopiMap extends Counted {
  mark = 0;
  length = 0;
  slotCount = 0;
  /** By slot; `undefined` in a hole. Packed ones have room at their end. */
  values: Value[] | Int32Array = emptyOfAnything();
  /** How many slots have ever been dropped. While it stays the same, no entry has moved. */
  holesClosed = 0;
  lengthCheck: LengthCheck | null = null;
  /** By slot, unless `wordTable` has them. While both are `null`, the key of each slot is `firstKey + slot`. */
  private keys: Value[] | null = null;
  private wordTable: WordTable | null = null;
  private firstKey = 0;
  private hashTable: HashTable | null = null;
  /** The short string that was sought last, and its slot or `NO_SLOT`, as a program often goes on to use that entry. */
  private recentKey = NO_KEY;
  private recentSlot = NO_SLOT;
  /** All slots before it are holes, so that to take the oldest entry again and again is not quadratic. */
  private firstSlot = 0;
  /** The serials of the slots that were there when holes were last closed. */
  private serials = NO_SERIALS;
  /** The `slotCount` at which the values move to a packed array of twice that length. */
  private packingCount = NEVER;

  /** `holdsInts` promises that each value will be an `i32`. */
  constructor(memory: Memory, holdsInts = false) {
    super();
    memory.charge(MAP_BYTES);
    if (holdsInts) this.packingCount = MANY_SLOTS;
  }

  keyAt(slot: number): Value {
    if (this.wordTable !== null) return this.wordTable.keyAt(slot);
    return this.keys === null ? this.firstKey + slot : this.keys[slot];
  }

  /** The first slot at or after this one that holds an entry, or `NO_SLOT`. */
  nextSlot(from: number): number {
    const { values, firstSlot, slotCount } = this;
    for (let slot = from > firstSlot ? from : firstSlot; slot < slotCount; slot++) {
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
    return typeof key === 'string' && key === this.recentKey ? this.recentSlot : this.search(key);
  }

  private search(key: Value): number {
    if (this.keys !== null) return this.slotOfListed(key, this.keys);
    if (!split(key)) return NO_SLOT;
    const { low, high } = words;
    let slot = NO_SLOT;
    if (this.wordTable !== null) slot = this.wordTable.find(low, high);
    else if (typeof key === 'number') slot = this.slotInRun(low, high);
    const mayBeHole = slot !== NO_SLOT && this.length !== this.slotCount;
    return mayBeHole && this.values[slot] === undefined ? NO_SLOT : slot;
  }

  private slotOfListed(key: Value, keys: readonly Value[]): number {
    const slot = this.hashTable === null ? slotAmong(keys, key) : this.hashTable.find(key, keys);
    if (typeof key === 'string') {
      this.recentKey = key;
      this.recentSlot = slot;
    }
    return slot;
  }

  /** `slotOf` an integer, by its two words, for a caller that must not be polled. It may give `UNDECIDED` or a hole. */
  peek(low: number, high: number): number {
    return this.wordTable === null ? this.peekWithoutTable(low, high) : this.wordTable.peek(low, high);
  }

  /** As `peek`, but a table looks only where it has just been. */
  recall(low: number, high: number): number {
    return this.wordTable === null ? this.peekWithoutTable(low, high) : this.wordTable.recall(low, high);
  }

  private peekWithoutTable(low: number, high: number): number {
    if (this.keys === null) return this.slotInRun(low, high);
    return high === low >> 31 ? this.keys.indexOf(low) : UNDECIDED;
  }

  private slotInRun(low: number, high: number): number {
    const slot = low - this.firstKey;
    return high === low >> 31 && slot < this.slotCount && slot >= 0 ? slot : NO_SLOT;
  }

  /** `undefined` if the key is missing. */
  get(key: Value): Value {
    work(1);
    const slot = this.slotOf(key);
    return slot === NO_SLOT ? undefined : this.values[slot];
  }

  set(key: Value, value: Value, memory: Memory): void {
    this.setAt(this.slotOf(key), key, value, memory);
  }

  /** `set` of an integer, by its two words, to a number or a bool. */
  setPlain(low: number, high: number, value: Value, memory: Memory): void {
    const table = this.wordTable;
    if (table === null) {
      const isNext = this.keys === null && low === this.firstKey + this.slotCount && high === low >> 31;
      if (!isNext) return this.set(joined(low, high, 0), value, memory);
      this.admit(0, memory);
    } else {
      const slot = table.find(low, high);
      if (slot !== NO_SLOT && this.values[slot] !== undefined) return void (this.values[slot] = value);
      this.admit(0, memory);
      table.add(low, high);
    }
    this.fillNextSlot(value);
  }

  /** For a set. It says whether the key was new. */
  add(key: Value, memory: Memory): boolean {
    work(1);
    if (this.slotOf(key) !== NO_SLOT) return false;
    this.append(key, true, memory);
    return true;
  }

  /** It says whether the key was there. */
  remove(key: Value): boolean {
    const slot = this.slotOf(key);
    if (slot === NO_SLOT) return false;
    if (this.isPacked) this.unpack();
    this.packingCount = NEVER;
    this.values[slot] = undefined;
    this.recentKey = NO_KEY;
    if (this.keys !== null) this.keys[slot] = undefined;
    if (--this.length === 0) this.clear();
    else if (2 * this.length + FEW_SLOTS < this.slotCount) this.closeHoles();
    else this.firstSlot = this.nextSlot(0);
    return true;
  }

  clear(): void {
    this.holesClosed += this.slotCount;
    this.values = emptyOfAnything();
    this.length = this.slotCount = this.firstSlot = 0;
    if (this.isPacked) this.packingCount = MANY_SLOTS;
    this.recentKey = NO_KEY;
    this.keys = this.hashTable = this.wordTable = null;
    this.serials = NO_SERIALS;
  }

  copy(memory: Memory): LoopiMap {
    const copy = new LoopiMap(memory);
    return memory.building(copy, () => this.forEach((key, value) => copy.append(key, value, memory)));
  }

  /** How many entries were ever inserted before this one. By it an iterator finds its place after holes have closed. */
  serialOf(slot: number): number {
    return slot < this.serials.length ? this.serials[slot] : slot + this.holesClosed;
  }

  /** The first slot with a higher serial. */
  slotAfter(serial: number): number {
    let [low, high] = [0, this.slotCount];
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

  private setAt(slot: number, key: Value, value: Value, memory: Memory): void {
    if (slot === NO_SLOT) return this.append(key, value, memory);
    memory.charge(extraBytes(value));
    this.lengthCheck?.admit(value);
    this.values[slot] = value;
  }

  private append(key: Value, value: Value, memory: Memory): void {
    this.admit(extraBytes(key) + extraBytes(value), memory);
    this.lengthCheck?.admit(value);
    if (this.wordTable !== null && split(key)) this.wordTable.add(words.low, words.high);
    else if (!this.continuesRun(key)) this.addKey(key);
    this.fillNextSlot(value);
  }

  /** For one more entry, whose key and value have these `extraBytes`. */
  private admit(extra: number, memory: Memory): void {
    if (this.length === MAX_ENTRIES) throw tooLong('a map', MAX_ENTRIES);
    memory.charge(ENTRY_BYTES + 2 * PLACE_BYTES + extra);
    if (this.slotCount === this.packingCount) this.pack();
  }

  private get isPacked(): boolean {
    return this.packingCount > MANY_SLOTS;
  }

  /** One store for both kinds of array would be many times slower. */
  private fillNextSlot(value: Value): void {
    if (this.isPacked) this.values[this.slotCount] = value;
    else (this.values as Value[]).push(value);
    this.slotCount++;
    this.length++;
  }

  private pack(): void {
    const { values, slotCount } = this;
    const packed = SUPPLIES.i32.takeUsed(2 * slotCount) as Int32Array;
    if (this.isPacked) {
      copyNumbers(values as Int32Array, 0, slotCount, packed, 0);
      SUPPLIES.i32.giveBack(values as Int32Array, slotCount);
    } else packed.set(values as number[]);
    this.values = packed;
    this.packingCount = packed.length;
  }

  /** A packed array can have no holes. */
  private unpack(): void {
    const values = emptyOfAnything();
    this.forEachValue((value) => values.push(value));
    this.values = values;
  }

  private continuesRun(key: Value): boolean {
    if (this.keys !== null || typeof key !== 'number' || (key | 0) !== key) return false;
    if (this.slotCount === 0) this.firstKey = key | 0;
    return key === this.firstKey + this.slotCount;
  }

  private addKey(key: Value): void {
    if (this.keys === null || (this.hashTable === null && this.keys.length === FEW_SLOTS))
      this.index(this.keys ?? this.listKeys(), key);
    if (this.wordTable !== null && split(key)) this.wordTable.add(words.low, words.high);
    this.hashTable?.add(key, this.keys as Value[]);
    this.keys?.push(key);
    this.recentKey = NO_KEY;
  }

  /** Takes the keys over, and gives them a table unless they are few. It must suit `other`, a key of their type, too. */
  private index(keys: Value[], other: Value, expected = keys.length): void {
    const isLarge = keys.length >= FEW_SLOTS;
    const wordTable =
      isLarge && split(other) ? wordTableOf(keys, expected, Array.isArray(other) ? other.length : 0) : null;
    this.hashTable = isLarge && wordTable === null ? new HashTable(keys) : null;
    this.wordTable = wordTable;
    this.keys = wordTable === null ? keys : null;
  }

  private listKeys(): Value[] {
    const keys = emptyOfAnything();
    for (let slot = 0; slot < this.slotCount; slot++) {
      work(1);
      keys.push(this.values[slot] === undefined ? undefined : this.keyAt(slot));
    }
    return keys;
  }

  private closeHoles(): void {
    const [keys, values] = [emptyOfAnything(), emptyOfAnything()];
    const serials: number[] = [];
    for (let slot = this.nextSlot(0); slot !== NO_SLOT; slot = this.nextSlot(slot + 1)) {
      keys.push(this.keyAt(slot));
      values.push(this.values[slot]);
      serials.push(this.serialOf(slot));
    }
    // Where keys come and go, the slots will be as many again.
    this.index(keys, keys[0], this.slotCount);
    this.holesClosed += this.slotCount - values.length;
    this.values = values;
    this.slotCount = values.length;
    this.serials = serials;
    this.firstSlot = 0;
  }
}

/** `null` if a key does not fit in two words. A hole is `undefined`. */
function wordTableOf(keys: readonly Value[], expected: number, fieldCount: number): WordTable | null {
  const table = new WordTable(expected, fieldCount);
  for (const key of keys) {
    if (key === undefined) table.addHole();
    else if (split(key)) table.add(words.low, words.high);
    else return null;
  }
  return table;
}

function slotAmong(keys: readonly Value[], key: Value): number {
  for (let slot = 0; slot < keys.length; slot++) if (sameKey(keys[slot], key)) return slot;
  return NO_SLOT;
}
