// An immutable set of small integers. A set shares most of its nodes with the one that it was made from, so the flow
// analysis can keep one for every point of a program, and combine two in time that depends on how they differ.
import { memoisedForPairs } from '../../program/memo.ts';

const WORD = 30;

/** It holds the first `WORD` numbers itself. The further words go to its two parts by turns. */
export interface BitSet {
  readonly bits: number;
  readonly odd: BitSet;
  readonly even: BitSet;
}

export const NO_BITS: BitSet = {
  bits: 0,
  get odd() {
    return NO_BITS;
  },
  get even() {
    return NO_BITS;
  },
};

export function has(set: BitSet, index: number): boolean {
  let part = set;
  for (let word = Math.floor(index / WORD); word > 0; word = (word - 1) >> 1)
    part = word % 2 === 1 ? part.odd : part.even;
  return (part.bits & (1 << (index % WORD))) !== 0;
}

/** The set with the number or without it. */
export function withBit(set: BitSet, index: number, isIn: boolean): BitSet {
  const mask = 1 << (index % WORD);
  const change = (part: BitSet, word: number): BitSet => {
    const { bits, odd, even } = part;
    if (word === 0) return setOf(isIn ? bits | mask : bits & ~mask, odd, even, part);
    const rest = (word - 1) >> 1;
    return word % 2 === 1 ? setOf(bits, change(odd, rest), even, part) : setOf(bits, odd, change(even, rest), part);
  };
  return change(set, Math.floor(index / WORD));
}

export function union(a: BitSet, b: BitSet): BitSet {
  return a === b || b === NO_BITS ? a : a === NO_BITS ? b : unionOfParts(a, b);
}

export function intersection(a: BitSet, b: BitSet): BitSet {
  return a === b || a === NO_BITS ? a : b === NO_BITS ? b : intersectionOfParts(a, b);
}

// Each `break` of a loop joins much the same two sets, so the results are kept.
const unionOfParts = memoisedForPairs((a: BitSet, b: BitSet) =>
  setOf(a.bits | b.bits, union(a.odd, b.odd), union(a.even, b.even), a, b),
);
const intersectionOfParts = memoisedForPairs((a: BitSet, b: BitSet) =>
  setOf(a.bits & b.bits, intersection(a.odd, b.odd), intersection(a.even, b.even), a, b),
);

/** One of the existing sets, if it has these contents. */
function setOf(bits: number, odd: BitSet, even: BitSet, ...existing: BitSet[]): BitSet {
  return (
    [NO_BITS, ...existing].find((set) => set.bits === bits && set.odd === odd && set.even === even) ?? {
      bits,
      odd,
      even,
    }
  );
}
