import assert from 'node:assert/strict';
import test from 'ava';
import { integerOf } from '../../src/program/exact.ts';
import { iterate, MapIterator } from '../../src/runtime/iterators.ts';
import { joined, split, words } from '../../src/runtime/key-words.ts';
import { hashOf, sameKey } from '../../src/runtime/keys.ts';
import { LoopiMap, UNDECIDED } from '../../src/runtime/maps.ts';
import { concat, stringOf, textOf } from '../../src/runtime/text.ts';
import {
  array,
  charged,
  counted,
  entriesOf,
  I32,
  map,
  memory,
  panicOf,
  pollsIn,
  seeded,
  stoppedAfter,
  times,
} from './support.ts';

const long = (string) => textOf(string.padStart(70, '.'), memory);

/** Each makes its key afresh, so that equal keys are not the same object. */
const KEYS = {
  'small integers': (n) => n - 50,
  'multiples of a power of two': (n) => n << 20,
  'integers that share a low word': (n) => (n % 3) + Math.floor(n / 3 - 9) * 2 ** 32,
  'integers of every size': (n) => integerOf(BigInt(n - 50) ** BigInt(1 + (n % 9))),
  // Each wide key has the hash of a narrow one.
  'integers that share a hash': (n) => (n % 2 ? n * 2 ** 33 : hashOf((n + 1) * 2 ** 33)),
  points: (n) => [(n % 11) - 5, Math.floor(n / 11) - 5],
  'points at the edges of a packed hash': (n) =>
    [n % 6, Math.floor(n / 6) % 6].map((at) => [0, 1, -32_768, 32_767, 32_768, 65_536][at]),
  'four small fields': (n) => times(4, (at) => [0, -128, 127][Math.floor(n / 3 ** at) % 3]),
  'points of which some do not fit in two words': (n) => [n % 7, n % 40 === 39 ? n * 2 ** 32 : n],
  bools: (n) => n % 2 === 0,
  strings: (n) => `key ${n}`,
  'long strings': (n) => (n % 2 ? long(`${n}`) : textOf(`😀${n}`, memory)),
  tuples: (n) => [n % 5, [n % 2 === 0, `${n >> 3}`, long(`${n % 3}`)]],
};

function spelled(key) {
  if (Array.isArray(key)) return `(${key.map(spelled)})`;
  return typeof key === 'object' ? stringOf(key) : `${key}`;
}

/** The host's map has the same rules for its loops. */
function follow(turns, choose) {
  const random = seeded(1);
  let ours = new LoopiMap(memory);
  const model = new Map();
  const start = () => ({ ours: new MapIterator(ours, true), theirs: model.entries() });
  let loops = times(3, start);
  for (let turn = 0; turn < turns; turn++) {
    const { key, adds, probe } = choose(turn, random);
    if (turn % 1700 === 1699) {
      ours.clear();
      model.clear();
    } else if (turn % 1100 === 1099) {
      ours = ours.copy(memory);
      loops = times(3, start);
    } else if (adds) {
      if (typeof key !== 'object' && split(key) && turn % 2) ours.setPlain(words.low, words.high, turn, memory);
      else ours.set(key, turn, memory);
      model.set(spelled(key), turn);
    } else assert.equal(ours.remove(key), model.delete(spelled(key)));
    assert.deepEqual([ours.length, ours.get(probe)], [model.size, model.get(spelled(probe))]);
    if (typeof probe !== 'object' && split(probe)) {
      const { low, high } = words;
      for (const slot of [ours.recall(low, high), ours.peek(low, high), ours.recall(low, high)])
        assert(slot === UNDECIDED || ours.values[slot] === ours.get(probe));
    }
    assert(ours.slotCount <= 2 * ours.length + 8);
    const at = random(9);
    if (at > 2) continue;
    const entry = loops[at].ours.next();
    assert.deepEqual(entry && [spelled(entry[0]), entry[1]], loops[at].theirs.next().value);
    if (random(30) === 0) loops[at] = start();
  }
  return [entriesOf(ours).map(([key, value]) => [spelled(key), value]), [...model]];
}

for (const [title, keyFor] of Object.entries(KEYS)) {
  test(`a map with ${title} as keys behaves as the host's does, under running loops too`, (t) => {
    const choose = (turn, random) => {
      const some = () => keyFor(random(turn < 3000 ? 120 : 12));
      return { key: some(), adds: random(20) < (turn % 1000 < 400 ? 16 : 1), probe: some() };
    };
    t.deepEqual(...follow(3600, choose));
  });
}

for (const first of [-3, 2 ** 31 - 40]) {
  test(`so does one whose keys count up from ${first}`, (t) => {
    let next = first;
    const choose = (turn, random) => {
      const some = () => first - 2 + random(next - first + 5);
      const isNew = random(4) > 0;
      return { key: isNew ? next++ : some(), adds: isNew || (turn > 1000 && random(30) === 0), probe: some() };
    };
    t.deepEqual(...follow(3600, choose));
  });
}

test('a run of keys may have holes, and a key that comes back goes last', (t) => {
  const numbers = map(times(40, (at) => [at + 5, at]));
  numbers.set(6, 'written', memory);
  t.deepEqual(
    [numbers.remove(7), numbers.remove(7), numbers.get(7), numbers.get(2 ** 40)],
    [true, false, undefined, undefined],
  );
  numbers.set(7, 'back', memory);
  t.deepEqual(
    [numbers.get(7), entriesOf(numbers).at(-1), entriesOf(numbers).slice(0, 3)],
    [
      'back',
      [7, 'back'],
      [
        [5, 0],
        [6, 'written'],
        [8, 3],
      ],
    ],
  );
});

test('a glance finds most integer keys', (t) => {
  for (const keys of [times(1000, (at) => at), [5, 3, 9], times(1000, (at) => at * 31)]) {
    const numbers = map(keys.map((key) => [key, 0]));
    t.true(keys.filter((key, slot) => numbers.peek(key, 0) === slot).length > 0.9 * keys.length);
    t.true(keys.filter((key) => numbers.peek(-1 - key, -1) === -1).length > 0.7 * keys.length);
  }
});

test('an integer fits in two words, and so do up to four fields that share their bits', (t) => {
  const edges = (bits) =>
    [0, -1, 1].flatMap((by) => [by, 2 ** (bits / 2 - 1) + by, 2 ** (bits - 1) - 2 + by, 1 - 2 ** (bits - 1) + by]);
  const tuples = [
    ...edges(32).flatMap((x) => edges(32).map((y) => [x, y])),
    ...edges(20).flatMap((x) => edges(20).map((y) => [x, y, -1 - x])),
    ...edges(16).flatMap((x) => edges(16).map((y) => [y, x, y, x])),
  ];
  const fitting = [-(2 ** 31), 2 ** 31, 2 ** 53 - 1, -(2n ** 63n), ...tuples];
  t.deepEqual(
    fitting.map((key) => split(key) && joined(words.low, words.high, key.length ?? 0)),
    fitting,
  );
  const others = [
    [2 ** 31, 0],
    [0, -(2 ** 19) - 1, 0],
    [0, 0, 0, 2 ** 15],
    [0, 0, 0, 0, 0],
    [1],
    [0, true],
    ['1', 0],
    'a',
    long('a'),
  ];
  t.deepEqual(others.filter(split), []);
});

test('a tuple that does not fit is taken for none that does, and the others outlast its coming', (t) => {
  const points = map(times(20, (at) => [[0, at], at]));
  const wide = [0, 2 ** 32 + 5];
  t.is(points.get(wide), undefined);
  points.remove([0, 3]);
  points.set(wide, 'wide', memory);
  t.deepEqual([points.get(wide), points.get([0, 5]), points.get([0, 3]), points.length], ['wide', 5, undefined, 20]);
});

/** Integers that share a hash. */
const alike = times(80, (high) => high * 2 ** 32 + ((5 - Math.imul(high, 0x85ebca6b)) >>> 0));

test('integers that share a hash are told apart, whether or not the map has wide keys', (t) => {
  const narrow = map(times(20, (at) => [5 - at, at]));
  const wide = map(alike.map((key, at) => [key, at]));
  t.deepEqual(
    alike.map((key) => narrow.get(key)),
    [0, ...times(79, () => undefined)],
  );
  t.deepEqual([alike.map((key) => wide.get(key)), entriesOf(wide).map(([key]) => key)], [times(80, (at) => at), alike]);
});

test('a set says what was new, and its loop gives the elements', (t) => {
  const set = new LoopiMap(memory);
  t.deepEqual(
    [
      [1, 2],
      [2, 1],
      [1, 2],
    ].map((pair) => set.add(pair, memory)),
    [true, true, false],
  );
  const loop = iterate(set, { kind: 'set' }, true);
  t.deepEqual(
    times(3, () => loop.next()),
    [[1, 2], [2, 1], undefined],
  );
  set.add([3, 3], memory);
  t.deepEqual([loop.next(), set.get([3, 3])], [undefined, true]);
});

test('a long string is one key however it was made', (t) => {
  const built = concat(textOf('é'.repeat(200), memory), textOf('é'.repeat(200), memory), memory);
  const strings = map(times(20, (at) => [`${at}`, at]));
  strings.set(built, 'found', memory);
  t.is(strings.get(textOf('é'.repeat(400), memory)), 'found');
  t.false(sameKey(long('a'), long('b')));
  t.false(sameKey(undefined, [1, 2]));
  t.false(sameKey(long('a'), 'a'));
});

test('a map counts its entries, and is charged for what a store can add', (t) => {
  t.is(
    charged((own) => new LoopiMap(own)),
    256,
  );
  const entries = map([
    ['gone', 1],
    ['a', 1],
  ]);
  entries.remove('gone');
  t.is(counted(entries), 256 + 32 + 33 + 16);
  t.is(
    charged((own) => entries.set('a', 2, own)),
    0,
  );
  t.is(
    charged((own) => entries.set('a', 'xy', own)),
    18,
  );
  t.is(
    charged((own) => entries.set('bc', 'x', own)),
    32 + 34 + 33,
  );
  t.is(
    charged((own) => entries.copy(own)),
    counted(entries),
  );
  t.is(counted(map([[long(''), array(I32, [1])]])), 256 + 64 + 134 + 260);
});

test('a loop keeps its map, but not the value that it gave', (t) => {
  const rows = map([
    [0, array(I32, [1])],
    [1, null],
  ]);
  const loop = new MapIterator(rows, false);
  t.deepEqual([loop.next(), loop.value.length], [0, 1]);
  rows.remove(0);
  t.deepEqual([loop.value, counted(loop)], [undefined, 128 + 256 + 64]);
});

test('a map has a greatest length', (t) => {
  const full = Object.assign(map([[1, 1]]), { length: 15_999_999 });
  full.set(2, 2, memory);
  full.set(1, 3, memory);
  t.is(
    panicOf(() => full.set(3, 3, memory)),
    'memory-limit: a map cannot be longer than 16000000',
  );
});

const SPREAD = {
  'consecutive integers': (n) => n,
  'integers going down': (n) => -n,
  'multiples of 1024': (n) => n << 10,
  'multiples of 2^32': (n) => n * 2 ** 32,
  'wide neighbours': (n) => 2 ** 40 + n,
  'bigints that differ in the low word': (n) => 2n ** 60n + BigInt(n),
  'bigints that differ in the high word': (n) => 2n ** 60n + BigInt(n) * 2n ** 32n,
  strings: (n) => `k${n}`,
  points: (n) => [n % 100, Math.floor(n / 100)],
  'tuples of bools': (n) => times(15, (bit) => (n >> bit) % 2 === 1),
  'long strings': (n) => long(`${n}`),
};

for (const [title, keyFor] of Object.entries(SPREAD)) {
  test(`${title} take a bounded amount of work each, however they are added and removed`, (t) => {
    const keys = times(10_000, keyFor);
    t.true(new Set(keys.map(hashOf)).size > 9990);
    const entries = new LoopiMap(memory);
    const polls = pollsIn(() => {
      for (const key of keys) entries.set(key, 1, memory);
      for (const _ of keys) {
        entries.remove(keys[7]);
        entries.set(keys[7], 1, memory);
      }
      for (const _ of keys) entries.remove(new MapIterator(entries, false).next());
    });
    t.is(entries.length, 0);
    t.true(polls < 40, `${polls} polls`);
  });
}

test('a map that is stopped while it grows or shrinks stays whole', (t) => {
  for (const keyFor of [(n) => (n === 30 ? -1 : n), (n) => [n, 0]]) {
    const [entries, model] = [new LoopiMap(memory), new Map()];
    for (let turn = 0; turn < 100; turn++) {
      const n = turn % 50;
      const edit = () => (turn < 50 ? entries.set(keyFor(n), n, memory) : entries.remove(keyFor(n)));
      for (let units = 1; stoppedAfter(units, edit); units += 3) {
        for (const [other, value] of model) if (other !== n) assert.equal(entries.get(keyFor(other)), value);
      }
      if (turn < 50) model.set(n, n);
      else model.delete(n);
      assert.deepEqual(
        entriesOf(entries),
        Array.from(model, ([key, value]) => [keyFor(key), value]),
      );
    }
  }
  t.pass();
});

for (const [title, keyFor] of Object.entries({ consecutive: (n) => n - 5, scattered: (n) => n * 7, text: String })) {
  test(`a large map of ints with ${title} keys packs its values until one is removed`, (t) => {
    const [ints, model] = [new LoopiMap(memory, true), new Map()];
    const fill = (count) => {
      for (let n = 0; n < count; n++) {
        const [key, value] = [keyFor(n), n % 3 === 0 ? 0 : count - 2 ** 31 + n];
        if (typeof key === 'number' && n % 2 === 0) ints.setPlain(key, key >> 31, value, memory);
        else ints.set(key, value, memory);
        model.set(key, value);
      }
      assert.deepEqual([entriesOf(ints), ints.get(keyFor(count))], [[...model], undefined]);
      return ints.values.constructor;
    };
    t.deepEqual([fill(512), fill(513), fill(40_000)], [Array, Int32Array, Int32Array]);
    const loop = new MapIterator(ints, true);
    assert.deepEqual(
      times(40_001, () => loop.next()),
      [...model, undefined],
    );
    for (const each of [ints, model]) each.clear();
    t.deepEqual([fill(10), fill(9000)], [Array, Int32Array]);

    t.true(stoppedAfter(4000, () => ints.remove(keyFor(3))));
    t.is(fill(9001), Int32Array);
    t.deepEqual([ints.remove(keyFor(3)), model.delete(keyFor(3)), ints.get(keyFor(3))], [true, true, undefined]);
    t.is(fill(20_000), Array);
  });
}

test('to recall a key never gives the slot of the one that was sought before', (t) => {
  const numbers = map(times(40, (at) => [at * 31, at]));
  t.deepEqual(
    [numbers.peek(62, 0), numbers.recall(62, 0), numbers.recall(93, 0), numbers.recall(62, 1)],
    [2, 2, UNDECIDED, UNDECIDED],
  );
});

test('a loop goes on to what is added after its map of one entry was cleared', (t) => {
  const entries = map([['a', 1]]);
  const loop = new MapIterator(entries, false);
  t.is(loop.next(), 'a');
  entries.clear();
  for (const key of ['b', 'c']) entries.set(key, 1, memory);
  t.deepEqual(
    times(3, () => loop.next()),
    ['b', 'c', undefined],
  );
});

test('a glance gives up among keys that share a hash', (t) => {
  const wide = map(alike.map((key, at) => [key, at]));
  const far = alike.findIndex((key) => split(key) && wide.peek(words.low, words.high) === UNDECIDED);
  t.true(far >= 0);
  t.is(wide.get(alike[far]), far);
});

test('the string that was sought last is found afresh after each change', (t) => {
  for (const others of [1, 20]) {
    const entries = map(times(others, (at) => [`other${at}`, at]));
    const after = (change) => {
      entries.get('a');
      change();
      return entries.get('a');
    };
    const set = (value) => () => entries.set('a', value, memory);
    t.deepEqual(
      [() => {}, set(1), set(2), () => entries.remove('a'), set(3), () => entries.clear(), set(4)].map(after),
      [undefined, 1, 2, undefined, 3, undefined, 4],
    );
  }
});

test('a set takes a key again once it has been removed', (t) => {
  for (const keyFor of [(n) => n, (n) => 7 * n, (n) => [n, 1], (n) => `${n}`]) {
    const set = map(times(30, (n) => [keyFor(n), true]));
    const adds = () => set.add(keyFor(5), memory);
    t.deepEqual([adds(), set.remove(keyFor(5)), adds(), adds(), set.length], [false, true, true, false, 30]);
  }
});
