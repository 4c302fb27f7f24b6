import test from 'ava';
import { has, intersection, NO_BITS, union, withBit } from '../../src/check/flow/bit-set.ts';

const SIZE = 500;
const NUMBERS = Array.from({ length: SIZE }, (_, at) => at);

test('it agrees with a Set through a seeded run of changes', (t) => {
  let seed = 7;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const sets = [[NO_BITS, new Set()]];
  for (let step = 0; step < 600; step++) {
    const [[a, modelOfA], [b, modelOfB]] = [sets.at(-1), sets[below(sets.length)]];
    const number = modelOfA.size > 0 && below(2) ? [...modelOfA][below(modelOfA.size)] : below(SIZE);
    const changes = [
      [union(a, b), (at) => modelOfA.has(at) || modelOfB.has(at)],
      [union(b, a), (at) => modelOfA.has(at) || modelOfB.has(at)],
      [intersection(a, b), (at) => modelOfA.has(at) && modelOfB.has(at)],
      [intersection(b, a), (at) => modelOfA.has(at) && modelOfB.has(at)],
      [withBit(a, number, false), (at) => modelOfA.has(at) && at !== number],
      [withBit(a, number, true), (at) => modelOfA.has(at) || at === number],
    ];
    const [set, holds] = changes[Math.min(below(16), 5)];
    t.true(NUMBERS.every((at) => has(set, at) === holds(at)));
    sets.push([set, new Set(NUMBERS.filter(holds))]);
  }
});

test('what changes nothing gives the same set, so that later work on it is short', (t) => {
  const small = withBit(withBit(NO_BITS, 3, true), 100, true);
  const large = withBit(small, 400, true);
  t.is(withBit(small, 100, true), small);
  t.is(union(large, small), large);
  t.is(union(small, large), large);
  t.is(intersection(large, small), small);
  t.is(withBit(withBit(small, 3, false), 100, false), NO_BITS);
});

test('a set is not looked into to combine it with itself or with the empty set', (t) => {
  const set = {
    get bits() {
      throw new Error('it was looked into');
    },
  };
  for (const result of [union(set, set), union(set, NO_BITS), union(NO_BITS, set), intersection(set, set)])
    t.is(result, set);
  for (const result of [intersection(set, NO_BITS), intersection(NO_BITS, set)]) t.is(result, NO_BITS);
  t.false(has(NO_BITS, 0));
});
