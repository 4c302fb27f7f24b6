import assert from 'node:assert/strict';
import test from 'ava';
import { emptyArray, PackedArray, ReferenceArray } from '../../src/runtime/arrays.ts';
import { ArrayIterator } from '../../src/runtime/iterators.ts';
import { stableOrder } from '../../src/runtime/sorting.ts';
import {
  array,
  BOOL,
  charged,
  codeOf,
  counted,
  elements,
  F32,
  F64,
  I32,
  I64,
  memory,
  panicOf,
  pollsIn,
  seeded,
  stoppedAfter,
  STRING,
  times,
} from './support.ts';

const KINDS = [
  [I32, (n) => n - 500],
  [I64, (n) => (n % 2 ? n * 2 ** 33 : BigInt(n + 1) * -(2n ** 53n))],
  [F64, (n) => n / 4],
  [BOOL, (n) => n % 3 === 0],
  [STRING, (n) => `s${n}`],
];
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** A list whose loops are told of each edit at once. */
class Model {
  values = [];
  loops = [];

  splice(index, count, ...added) {
    this.values.splice(index, count, ...added);
    for (const loop of this.loops.filter(Boolean)) {
      for (let removed = 0; removed < count; removed++) if (index < loop.next) loop.next--;
      if (index < loop.next) loop.next += added.length;
    }
  }

  next(loop) {
    if (loop.left === 0 || loop.next >= this.values.length) return void (loop.left = 0);
    loop.left--;
    return this.values[loop.next++];
  }
}

for (const [type, valueOf] of KINDS) {
  test(`an array of ${type.kind} and its loops follow a plain list`, (t) => {
    const random = seeded(7);
    const [ours, model] = [array(type, []), new Model()];
    // It shares a slab with these.
    const neighbours = [];
    const loops = [];
    const startLoop = (at) => {
      const first = random(model.values.length + 1);
      const view = random(2) ? { first, count: random(model.values.length - first + 1), step: 1 } : undefined;
      loops[at] = new ArrayIterator(ours, view);
      model.loops[at] = { next: view?.first ?? 0, left: view?.count ?? Infinity };
    };
    for (let turn = 0; turn < 4000; turn++) {
      const { length } = model.values;
      const value = valueOf(random(1000));
      const index = Math.min(length, random.pick([0, 0, 1, 2, length, random(length + 1), Math.max(0, length - 1)]));
      const grows = random(10) < (turn % 800 < 450 ? 8 : 2);
      const roll = random(40);
      if (turn % 1000 === 999) {
        ours.clear(memory);
        model.splice(0, length);
      } else if (roll === 0) {
        ours.reverse();
        model.values.reverse();
      } else if (roll === 1) {
        ours.sort(ascending);
        model.values.sort(ascending);
      } else if (roll === 2 && length < 60) {
        const other = random(2) ? ours : array(type, times(random(40), valueOf));
        model.values.push(...elements(other));
        ours.extend(other, memory);
      } else if (roll < 6 && index < length) {
        ours.set(index, value, memory);
        model.values[index] = value;
      } else if (grows) {
        if (roll % 3 === 0) ours.push(value, memory);
        else ours.insert(index, value, memory);
        model.splice(roll % 3 === 0 ? length : index, 0, value);
      } else if (roll % 3 === 0 && length > 0) {
        assert.equal(ours.pop(memory), model.values.at(-1));
        model.splice(length - 1, 1);
      } else {
        const count = Math.min(random(4), length - index);
        ours.remove(index, count, memory);
        model.splice(index, count);
      }
      assert.deepEqual(elements(ours), model.values);
      if (turn % 1000 < 20) neighbours.push(array(type, times(3, valueOf)));
      const at = random(8);
      if (at > 2) continue;
      if (!loops[at] || random(25) === 0) startLoop(at);
      const loop = model.loops[at];
      if (random(2)) assert.equal(loops[at].hasNext(), loop.left > 0 && loop.next < model.values.length);
      const expected = model.next(loop);
      assert.equal(loops[at].next(), expected);
      if (expected !== undefined) assert.equal(loops[at].index, loop.next - 1);
    }
    t.deepEqual(
      neighbours.map(elements),
      times(80, () => times(3, valueOf)),
    );
  });

  test(`a copy of an array of ${type.kind} takes any run of its elements`, (t) => {
    const values = times(100, valueOf);
    const source = array(type, [values[9], ...values]);
    source.remove(0, 1, memory);
    for (const [first, count, step] of [
      [0, 0, 1],
      [3, 5, 1],
      [2, 32, 1],
      [5, 90, 1],
      [1, 33, 3],
      [99, 100, -1],
      [50, 4, -7],
    ]) {
      const copy = source.copy(first, count, step, memory);
      t.deepEqual(
        elements(copy),
        times(count, (at) => values[first + at * step]),
      );
      copy.insert(0, values[1], memory);
      copy.push(values[2], memory);
      t.deepEqual([copy.get(0), copy.get(count + 1)], [values[1], values[2]]);
    }
    t.deepEqual(elements(source), values);
  });
}

test('copies and growth are right across pieces', (t) => {
  const values = times(70_000, (at) => at);
  const source = array(I32, [-1, ...values]);
  source.remove(0, 1, memory);
  assert.deepEqual(elements(source.copy(1, 69_999, 1, memory)), values.slice(1));
  assert.deepEqual(elements(source.copy(69_999, 70_000, -1, memory)), values.toReversed());
  source.extend(source, memory);
  source.reverse();
  assert.deepEqual(elements(source), [...values, ...values].reverse());
  t.pass();
});

test('a pop is not merged into an edit that a loop has seen', (t) => {
  const xs = array(I32, [1, 2, 3]);
  xs.watch();
  xs.pop(memory);
  const loop = new ArrayIterator(xs);
  t.deepEqual([loop.next(), loop.next()], [1, 2]);
  xs.pop(memory);
  xs.push(9, memory);
  t.is(loop.next(), 9);
});

test('a loop that lags counts each edit, but a run of pops as one', (t) => {
  const xs = array(
    I32,
    times(20, (at) => at),
  );
  t.is(
    charged((own) => xs.remove(3, 1, own)),
    0,
  );
  const loop = new ArrayIterator(xs);
  const before = counted(loop);
  t.is(before, 128 + 256 + 80);
  t.is(
    charged((own) => times(5, () => xs.pop(own))),
    64,
  );
  t.is(
    charged((own) => (xs.remove(2, 0, own), xs.insert(xs.length, 1, own))),
    0,
  );
  t.is(
    charged((own) => (xs.remove(2, 1, own), xs.insert(2, 1, own), xs.pop(own))),
    192,
  );
  t.is(counted(loop), before + 256);
  loop.next();
  t.is(counted(loop), before);
});

test('a loop over a stepped slice panics after any insertion or removal', (t) => {
  const edits = [(xs) => xs.push(0, memory), (xs) => xs.pop(memory), (xs) => (xs.pop(memory), xs.push(0, memory))];
  for (const edit of edits) {
    const xs = array(I32, [0, 1, 2, 3, 4]);
    const loop = new ArrayIterator(xs, { first: 4, count: 2, step: -2 });
    t.deepEqual(
      [loop.next(), loop.hasNext(), loop.next(), loop.index, loop.hasNext(), loop.next()],
      [4, true, 2, 2, false, undefined],
    );
    edit(xs);
    t.is(
      panicOf(() => loop.next()),
      'modified-during-iteration: the array was resized during a loop over a stepped slice of it | bind the slice to a ' +
        'variable first, which copies it, and loop over that | only a slice with step 1 can follow insertions and removals',
    );
  }
  const xs = array(I32, [0, 1, 2]);
  const loop = new ArrayIterator(xs, { first: 2, count: 2, step: -2 });
  xs.clear(memory);
  t.true(loop.hasNext());
});

test('an index is checked against both ends', (t) => {
  const xs = array(I32, [5, 6]);
  t.deepEqual([xs.checkIndex(0), xs.checkIndex(1)], [0, 1]);
  t.is(
    panicOf(() => xs.checkIndex(2)),
    'out-of-bounds: index 2 is out of bounds for length 2 | its indices are 0..=1',
  );
  t.is(
    panicOf(() => xs.checkIndex(-2)),
    'out-of-bounds: index -2 is out of bounds for length 2 | its indices are 0..=1',
  );
  t.is(
    panicOf(() => array(I32, [5]).checkIndex(-1)),
    'out-of-bounds: index -1 is out of bounds for length 1 | no index counts from the end; the last is `xs[xs.length - 1]` | its indices are 0..=0',
  );
  t.is(
    panicOf(() => array(I32, []).checkIndex(-1)),
    'out-of-bounds: index -1 is out of bounds for length 0 | it is empty',
  );
  t.is(
    codeOf(() => xs.checkIndex(2n ** 60n)),
    'out-of-bounds',
  );
  t.is(
    panicOf(() => array(STRING, []).pop(memory)),
    'out-of-bounds: cannot `pop` from an empty array',
  );
});

test('an array of numbers counts its places, which double', (t) => {
  for (const [type, bytes] of [
    [I32, 4],
    [I64, 8],
    [F32, 8],
    [F64, 8],
    [BOOL, 1],
  ]) {
    t.is(counted(array(type, [])), 256 + 8 * bytes);
    t.is(
      charged((own) => emptyArray(type, 100, own)),
      256 + 100 * bytes,
    );
  }
  const xs = array(I32, [1, 2, 3]);
  const growth = times(30, (at) => [xs.length, charged((own) => xs.push(at, own))]).filter(([, bytes]) => bytes > 0);
  t.deepEqual(growth, [
    [3, 20],
    [8, 32],
    [16, 64],
    [32, 128],
  ]);
  t.is(counted(xs), 256 + 64 * 4);
  t.is(
    charged((own) => xs.extend(xs.copy(0, 31, 1, memory), own)),
    0,
  );
  t.is(
    charged((own) =>
      xs.extend(
        array(
          I32,
          times(200, () => 0),
        ),
        own,
      ),
    ),
    200 * 4,
  );
  xs.clear(memory);
  t.is(counted(xs), 256);
  t.is(
    charged((own) => xs.push(1, own)),
    32,
  );
});

test('a queue of numbers reuses its places while an eighth of them are free', (t) => {
  for (const [length, places] of [
    [55, 64],
    [56, 128],
  ]) {
    for (const turn of [
      (xs) => (xs.push(1, memory), xs.remove(0, 1, memory)),
      (xs) => (xs.insert(0, 1, memory), xs.pop(memory)),
    ]) {
      const xs = emptyArray(I32, 64, memory);
      times(length, () => xs.push(0, memory));
      times(500, () => turn(xs));
      t.is(counted(xs), 256 + 4 * places);
    }
  }
});

test('any other array counts its elements, and is charged for what a store can add', (t) => {
  t.is(
    charged((own) => new ReferenceArray(['ab', null], own)),
    256 + 34 + 16,
  );
  const xs = array(STRING, ['gone', 'ab', 'c']);
  xs.remove(0, 1, memory);
  t.is(counted(xs), 256 + 34 + 33);
  t.is(
    charged((own) => xs.set(0, 'abc', own)),
    19,
  );
  t.is(
    charged((own) => xs.push('', own)),
    32,
  );
  t.is(
    charged((own) => xs.insert(1, '', own)),
    32,
  );
  t.is(
    charged((own) => xs.extend(xs, own)),
    35 + 32 + 33 + 32,
  );
  t.is(counted(array(STRING, [xs, xs])), 256 + 32 + counted(xs));
});

test('an array lets go of what is removed, and of the room for it', (t) => {
  for (const remove of [
    (xs) => xs.remove(0, 1, memory),
    (xs) => xs.pop(memory),
    (xs) => xs.remove(xs.length >> 1, 1, memory),
  ]) {
    const xs = array(STRING, times(1000, String));
    let moves = 0;
    while (xs.length > 1) {
      const { data } = xs;
      remove(xs);
      if (xs.data !== data) moves++;
      assert.equal(xs.data.filter((value) => value !== undefined).length, xs.length);
    }
    t.is(moves, 3);
    t.true(xs.data.length < 40);
  }
});

test('room at the front of an array is made for a quarter of its length at a time', (t) => {
  const xs = array(STRING, times(40, String));
  const stores = new Set(times(24, () => (xs.insert(0, 'new', memory), xs.data)));
  t.deepEqual([stores.size, xs.start], [2, 0]);
});

test('only small arrays share a slab', (t) => {
  const slabs = (places) => new Set(times(64, () => new PackedArray('i32', places, memory).data));
  t.true([8, 9].includes(slabs(32).size));
  t.is(slabs(33).size, 64);
  t.is(new PackedArray('f64', 16, memory).data.byteLength, 1024);
});

test('an array that grows takes over what another has outgrown, and neither sees the other', (t) => {
  const [first, second] = times(2, () => new PackedArray('i64', 8, memory));
  const grow = (array, length, sign) => times(length - array.length, () => array.push(sign * array.length + 1, memory));
  grow(first, 64, 1);
  const outgrown = first.data;
  grow(first, 65, 1);
  grow(second, 33, -1);
  t.is(second.data, outgrown);
  const third = new PackedArray('i64', 8, memory);
  grow(third, 33, 2);
  t.deepEqual([first, second, third].map(elements), [
    times(65, (at) => at + 1),
    times(33, (at) => 1 - at),
    times(33, (at) => 2 * at + 1),
  ]);
});

test('an array cannot outgrow what the host can hold', (t) => {
  const [numbers, references] = ['2147483647', '100000000'].map(
    (most) => `memory-limit: an array cannot be longer than ${most}`,
  );
  t.is(
    panicOf(() => emptyArray(I32, 2 ** 31, memory)),
    numbers,
  );
  t.is(
    panicOf(() => emptyArray(STRING, 100_000_001, memory)),
    references,
  );
  t.is(emptyArray(STRING, 100_000_000, memory).length, 0);
  t.is(
    panicOf(() => array(I32, [1]).extend({ length: 2 ** 31 - 1 }, memory)),
    numbers,
  );
  const full = Object.assign(array(STRING, []), { length: 99_999_999 });
  t.is(
    panicOf(() => full.extend(array(STRING, ['a', 'b']), memory)),
    references,
  );
  full.extend(array(STRING, ['a']), memory);
  t.is(
    panicOf(() => full.push('a', memory)),
    references,
  );
  t.is(
    panicOf(() => full.insert(0, 'a', memory)),
    references,
  );
});

test('long arrays of numbers sort as the host sorts them', (t) => {
  const random = seeded(3);
  const odd = [NaN, -0, 0, Infinity, -Infinity];
  const shapes = [
    () => random.pick(odd),
    () => (random(9) ? random(1e6) - 5e5 : random.pick(odd)),
    (at) => -at,
    () => 1,
    () => random.pick([0, -0]),
  ];
  for (const shape of shapes) {
    const values = times(100_000, shape);
    const xs = array(F64, values);
    xs.sort();
    t.is(
      Array.from(Float64Array.from(values).sort()).findIndex((value, at) => !Object.is(value, xs.get(at))),
      -1,
    );
  }
});

test('an order is stable, and takes few comparisons where there is little to do', (t) => {
  const random = seeded(5);
  for (const count of [0, 1, 2, 3, 7, 64, 1001]) {
    const keys = times(count, () => random(9));
    const compare = (a, b) => keys[a] - keys[b];
    t.deepEqual([...stableOrder(count, compare)], times(count, (at) => at).sort(compare));
  }
  let comparisons = 0;
  stableOrder(1000, () => (comparisons++, 0));
  t.is(comparisons, 999);
});

test('an operation that is stopped loses no element', (t) => {
  const values = times(300, (at) => `${(at * 37) % 300}`);
  const operations = [
    (xs) => xs.sort(ascending),
    (xs) => xs.reverse(),
    (xs) => xs.insert(1, 'new', memory),
    (xs) => xs.remove(1, 1, memory),
  ];
  for (const operation of operations) {
    for (let units = 1; ; units += 1 + (units >> 2)) {
      const xs = array(STRING, values);
      if (!stoppedAfter(units, () => operation(xs))) break;
      t.deepEqual(elements(xs).sort(), values.toSorted());
    }
  }
});

test('edits at either end count little work, and those in the middle count what they move', (t) => {
  for (const [type, value] of [
    [I32, 1],
    [STRING, 'a'],
  ]) {
    const xs = array(
      type,
      times(100_000, () => value),
    );
    const edit = (index) => () => times(100, () => (xs.insert(index, value, memory), xs.remove(index, 1, memory)));
    t.true(pollsIn(edit(0)) <= 2);
    t.is(pollsIn(edit(1)), 0);
    t.is(pollsIn(edit(99_999)), 0);
    t.true(pollsIn(() => times(100, () => xs.insert(30_000, value, memory))) >= 100);
    t.true(pollsIn(() => times(100, () => xs.remove(30_000, 1, memory))) >= 100);
    t.true(pollsIn(edit(10_000)) >= 25);
  }
});
