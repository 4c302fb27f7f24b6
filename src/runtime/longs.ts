// Between an `Integer` and an element of a `BigInt64Array`, by way of its two words: `Number(bigint)` and
// `BigInt(number)` each take ten times as long.
import type { Integer } from './values.ts';

const ONE_LONG = new BigInt64Array([1n]);
const WORDS = new Int32Array(ONE_LONG.buffer);

/** Which of a long's two words comes first on this machine. */
export const LOW_WORD = WORDS[0] === 1 ? 0 : 1;
export const HIGH_WORD = 1 - LOW_WORD;

export function readLong(longs: BigInt64Array, index: number): Integer {
  ONE_LONG[0] = longs[index];
  const low = WORDS[LOW_WORD];
  const high = WORDS[HIGH_WORD];
  if (high === low >> 31) return low;
  const rounded = high * 2 ** 32 + (low >>> 0);
  return Number.isSafeInteger(rounded) ? rounded : longs[index];
}

export function writeLong(longs: BigInt64Array, index: number, value: Integer): void {
  if (typeof value === 'bigint') {
    longs[index] = value;
  } else if ((value | 0) === value) {
    longs[index] = BigInt(value | 0);
  } else {
    WORDS[LOW_WORD] = value;
    WORDS[HIGH_WORD] = Math.floor(value / 2 ** 32);
    longs[index] = ONE_LONG[0];
  }
}

/** Word 0 or 1 of a long, whichever comes first on this machine. */
export function wordOf(long: bigint, word: number): number {
  ONE_LONG[0] = long;
  return WORDS[word];
}
