// Both engines share these, so comparing the engines cannot check them.
import test from 'ava';
import { integerOf } from '../../src/program/exact.ts';
import { I64 } from '../../src/program/types.ts';
import { MapIterator } from '../../src/runtime/iterators.ts';
import { readLong, writeLong } from '../../src/runtime/longs.ts';
import { LoopiMap } from '../../src/runtime/maps.ts';
import { Memory } from '../../src/runtime/memory.ts';
import { countOf, Range } from '../../src/runtime/ranges.ts';
import { compiled, printed } from './programs.ts';

const KEYS = {
  'small integers': (n) => n - 50,
  'multiples of a power of two': (n) => n << 20,
  'integers that share a low word': (n) => (n % 3) + Math.floor(n / 3 - 9) * 2 ** 32,
  'integers of every size': (n) => integerOf(BigInt(n - 50) ** BigInt(1 + (n % 9))),
  strings: (n) => `key ${n}`,
};

for (const [title, keyFor] of Object.entries(KEYS)) {
  test(`a map with ${title} as keys behaves as the host's does, under running iterators too`, (t) => {
    let seed = 1;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const memory = new Memory(2 ** 30);
    const [map, model] = [new LoopiMap(memory), new Map()];
    const start = () => ({ ours: new MapIterator(map, true), theirs: model.entries() });
    const walkers = [start(), start(), start()];
    const [found, expected] = [[], []];
    for (let turn = 0; turn < 6000; turn++) {
      const key = keyFor(random(120));
      const isGrowing = turn % 1000 < 500;
      if (random(20) < (isGrowing ? 16 : 1)) {
        map.set(key, turn, memory);
        model.set(key, turn);
      } else {
        map.remove(key);
        model.delete(key);
      }
      const [probe, at] = [keyFor(random(120)), random(12)];
      found.push(map.length, map.get(probe), walkers[at]?.ours.next(memory));
      expected.push(model.size, model.get(probe), walkers[at]?.theirs.next().value);
      if (walkers[at] && random(40) === 0) walkers[at] = start();
    }
    t.deepEqual([found, map.entries], [expected, [...model]]);
  });
}

test('a long keeps its value and its one form', (t) => {
  const longs = new BigInt64Array(1);
  for (const power of [0n, 31n, 32n, 53n, 62n]) {
    for (const exact of [-1n, 0n, 1n].flatMap((near) => [2n ** power + near, -(2n ** power) + near])) {
      writeLong(longs, 0, integerOf(exact));
      t.deepEqual([longs[0], readLong(longs, 0)], [exact, integerOf(exact)]);
    }
  }
});

test('a range has as many values as a loop over it finds', (t) => {
  for (const [to, step, inclusive] of [-7, -6, 0, 6, 7].flatMap((to) =>
    [-3, -1, 1, 3].flatMap((step) => [
      [to, step, true],
      [to, step, false],
    ]),
  )) {
    let count = 0;
    for (let at = 0; (step > 0 ? at < to : at > to) || (inclusive && at === to); at += step) count++;
    t.is(countOf(new Range(0, to, step, inclusive), I64), count);
  }
});

test('a whole power of a whole number is exact', (t) => {
  const lines = printed(compiled('for base in -40..=40 { for n in 1..=9 { print(pow(base, n):i64) } }'));
  const exact = Array.from({ length: 81 * 9 }, (_, at) => `${BigInt(Math.floor(at / 9) - 40) ** BigInt((at % 9) + 1)}`);
  t.deepEqual(lines, exact);
});

test("the VM's own reads and writes of a map agree with the host's map", (t) => {
  const program = `val m : Map<i64, i32> = []
    mut seed : i64 = 1
    for turn in 0..20000 {
      seed = seed * 48271 % 2147483647
      val key = (seed % 3000 - 500) << turn / 7000 * 10
      if turn > 4000 && seed % 7 < 3 { m.remove(key) } else { m[key] = (m.get(key) ?: turn) + 1 }
      if turn % 3999 == 0 { for k, v in m { print(k, v) } }
    }`;
  const [model, expected] = [new Map(), []];
  for (let turn = 0, seed = 1; turn < 20_000; turn++) {
    seed = (seed * 48271) % 2147483647;
    const key = ((seed % 3000) - 500) * 2 ** (Math.floor(turn / 7000) * 10);
    if (turn > 4000 && seed % 7 < 3) model.delete(key);
    else model.set(key, (model.get(key) ?? turn) + 1);
    if (turn % 3999 === 0) expected.push(...Array.from(model, (entry) => entry.join(' ')));
  }
  t.is(printed(compiled(program)).join(), expected.join());
});
