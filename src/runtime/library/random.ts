// `random` gives what Python's `random.Random(seed)` does, so that anyone can reproduce it and a test can check it.
import { integerOf } from '../../program/exact.ts';
import { isInteger } from '../../program/types.ts';
import type { Host } from '../engine.ts';
import { Panic } from '../panic.ts';
import { countOf, type Range } from '../ranges.ts';
import type { Integer } from '../values.ts';
import { same, type Builtins } from './builtin.ts';
import { MersenneTwister } from './mersenne-twister.ts';

export const RANDOM = {
  random: {
    generic: 'range',
    takes: { 'range?': (element) => ({ kind: 'range', element }) },
    gives: same,
    effect: 'draws-random',
    summary: 'A random float from 0 up to but not including 1, or a random value of a range of integers.',
    run([range]: readonly Range[], { type }, { host }) {
      const generator = generatorOf(host);
      if (!isInteger(type)) return generator.fraction();
      const count = countOf(range, type);
      if (count === Infinity) throw new Panic('overflow', '`random` cannot pick from a range without an end');
      if (count === 0) throw new Panic('out-of-bounds', '`random` cannot pick from an empty range');
      return valueAt(range, generator.below(count));
    },
  },
} satisfies Builtins;

function generatorOf(host: Host): MersenneTwister {
  return (host.random ??= new MersenneTwister(BigInt(host.seed ?? anySeed())));
}

/** For whoever runs several engines that must draw the same numbers. */
export function anySeed(): number {
  return Math.floor(Math.random() * 2 ** 53);
}

function valueAt({ first, step }: Range, position: Integer): Integer {
  const offset = Number(position) * Number(step ?? 1);
  const value = Number(first) + offset;
  if (typeof first === 'number' && Number.isSafeInteger(offset) && Number.isSafeInteger(value)) return value;
  return integerOf(BigInt(first) + BigInt(position) * BigInt(step ?? 1));
}
