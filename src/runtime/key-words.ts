// Keys that fit in 64 bits, as two words: any integer, and a tuple of two to four integers that are small enough, such
// as a point on a grid. A map keeps only those words, so the garbage collector has no tuples to copy.
import { HIGH_WORD, LOW_WORD, readLong, writeLong } from './longs.ts';
import type { Tuple, Value } from './values.ts';

const LONG = new BigInt64Array(1);
const LONG_WORDS = new Int32Array(LONG.buffer);
const MOST_FIELDS = 4;

/** Of the key that was split last. */
export const words = { low: 0, high: 0 };

/** Says whether the key fits. If so, `words` has it. */
export function split(key: Value): boolean {
  if (typeof key === 'object') return Array.isArray(key) && splitTuple(key);
  if (typeof key !== 'number' && typeof key !== 'bigint') return false;
  writeLong(LONG, 0, key);
  words.low = LONG_WORDS[LOW_WORD];
  words.high = LONG_WORDS[HIGH_WORD];
  return true;
}

/** Each field has a share of each word. While all fit their share of the low one, the high one is only its sign. */
function splitTuple(key: Tuple): boolean {
  if (key.length < 2 || key.length > MOST_FIELDS) return false;
  const share = (32 / key.length) | 0;
  const mask = (1 << share) - 1;
  let low = 0;
  let rest = 0;
  for (let at = 0; at < key.length; at++) {
    const field = key[at];
    if (typeof field !== 'number' || signed(field, 2 * share) !== field) return false;
    low = (low << share) | (field & mask);
    rest = (rest << share) | (((field - signed(field, share)) >> share) & mask);
  }
  words.low = low;
  words.high = rest ^ (low >> 31);
  return true;
}

/** The key that has these words. `fieldCount` is 0 for an integer. */
export function joined(low: number, high: number, fieldCount: number): Value {
  if (fieldCount === 0) {
    if (high === low >> 31) return low;
    LONG_WORDS[LOW_WORD] = low;
    LONG_WORDS[HIGH_WORD] = high;
    return readLong(LONG, 0);
  }
  const share = (32 / fieldCount) | 0;
  const rest = high ^ (low >> 31);
  const fields: number[] = [];
  for (let shift = share * (fieldCount - 1); shift >= 0; shift -= share)
    fields.push(signed(signed(low >> shift, share) + ((rest >> shift) << share), 2 * share));
  return fields;
}

/** The lowest bits, as a number with a sign. */
function signed(value: number, bits: number): number {
  return (value << (32 - bits)) >> (32 - bits);
}
