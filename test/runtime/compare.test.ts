import assert from 'node:assert/strict';
import test from 'ava';
import { compare, equal, sortOrder } from '../../src/runtime/compare.ts';
import { Memory } from '../../src/runtime/memory.ts';
import { makeStruct } from '../../src/runtime/structs.ts';
import { textOf } from '../../src/runtime/text.ts';
import { makeVariant } from '../../src/runtime/variants.ts';
import {
  array,
  arrayOf,
  BOOL,
  codeOf,
  enumOf,
  F64,
  I32,
  I64,
  map,
  mapOf,
  memory,
  optionalOf,
  panicOf,
  pollsIn,
  runtime,
  seeded,
  STRING,
  structOf,
  times,
  tupleOf,
} from './support.ts';

const OPERATORS = ['<', '<=', '==', '!=', '>=', '>'];
const holding = (a, b, type) => OPERATORS.filter((operator) => compare(operator, a, b, type, runtime)).join(' ');
const [LESS, SAME, MORE, UNORDERED] = ['< <= !=', '<= == >=', '!= >= >', '!='];
const text = (string) => textOf(string, memory);

test('numbers, strings and tuples are ordered', (t) => {
  const ascending = [
    [I64, () => [-(2n ** 60n), -1, 0, 2 ** 40, 2n ** 60n]],
    [F64, () => [-Infinity, -0.5, 0, Infinity]],
    [STRING, () => ['', 'a', 'a'.repeat(70), 'b', '\uffff', '😀'].map(text)],
    [
      tupleOf(BOOL, tupleOf(STRING, I32)),
      () => [
        [false, ['b', 2]],
        [true, ['a', 1]],
        [true, ['a', 2]],
        [true, [text('😀'), 0]],
      ],
    ],
  ];
  for (const [type, make] of ascending) {
    for (const [at, a] of make().entries()) {
      t.deepEqual(
        make().map((b) => holding(a, b, type)),
        make().map((_, other) => (at < other ? LESS : at > other ? MORE : SAME)),
      );
      t.deepEqual(
        make().map((b) => Math.sign(sortOrder(a, b, type))),
        make().map((_, other) => Math.sign(at - other)),
      );
    }
  }
});

test('nan is unordered where it decides, and is sorted last', (t) => {
  const pair = tupleOf(F64, F64);
  t.deepEqual([holding(NaN, 1, F64), holding(NaN, NaN, F64), holding(-0, 0, F64)], [UNORDERED, UNORDERED, SAME]);
  t.deepEqual([holding([NaN, 1], [NaN, 2], pair), holding([1, NaN], [2, NaN], pair)], [UNORDERED, LESS]);
  t.deepEqual(
    [sortOrder(NaN, Infinity, F64), sortOrder(1, NaN, F64), sortOrder([NaN, 1], [NaN, 2], pair)],
    [1, -1, -1],
  );
});

/** Each type comes with a way to draw a value of it, and a spelling that is the same just for equal values. */
function typesUpTo(depth, random) {
  const scalars = [
    [I32, () => ((n) => [n, n])(random(2))],
    [STRING, () => ((string) => [text(string), string])(random.pick(['a', '😀', '😁']))],
  ];
  if (depth === 0) return scalars;
  return typesUpTo(depth - 1, random).flatMap(([type, draw]) => {
    const several = (count, make) => {
      const parts = times(count, draw);
      return [make(parts.map(([value]) => value)), `(${parts.map(([, spelling]) => spelling)})`];
    };
    const keyed = (value) => {
      const entries = random.pick([[], [1], [2], [1, 2], [2, 1]]).map((key) => [key, ...value()]);
      return [map(entries), `{${entries.map(([key, , spelling]) => `${key}=${spelling}`).sort()}}`];
    };
    const struct = structOf(() => [type, type]);
    const variant = (index) =>
      ((drawn) => [drawn[0], `${index}${drawn[1]}`])(
        several(Math.min(index, 1), (fields) => makeVariant(index, fields, memory)),
      );
    return [
      [arrayOf(type), () => several(random(3), (values) => array(type, values))],
      [tupleOf(type, type), () => several(2, (values) => values)],
      [{ kind: 'entry', key: type, value: type }, () => several(2, (values) => values)],
      [optionalOf(type), () => (random(3) ? draw() : [null, 'null'])],
      [mapOf(I32, type), () => keyed(draw)],
      [{ kind: 'set', element: I32 }, () => keyed(() => [true, ''])],
      [struct, () => several(2, (values) => makeStruct(struct.definition, values, memory))],
      [enumOf(() => [[], [type], [type]]), () => variant(random(3))],
    ];
  });
}

test('values of every type are equal just if their contents are', (t) => {
  const verdicts = { true: 0, false: 0 };
  for (const [type, draw] of [1, 2].flatMap((depth) => typesUpTo(depth, seeded(2)))) {
    for (let turn = 0; turn < 60; turn++) {
      const [[a, ours], [b, theirs]] = [draw(), draw()];
      assert.equal(equal(a, b, type, runtime), ours === theirs, `${ours} and ${theirs}`);
      verdicts[ours === theirs]++;
    }
  }
  t.true(verdicts.true > 1000 && verdicts.false > 1000);
});

test('maps of different lengths differ', (t) => {
  const [one, two] = [
    map([[1, 1]]),
    map([
      [1, 1],
      [2, 2],
    ]),
  ];
  t.deepEqual([equal(one, two, mapOf(I32, I32), runtime), equal(two, one, mapOf(I32, I32), runtime)], [false, false]);
});

const NODE = structOf((self) => [F64, optionalOf(self), optionalOf(self)]);

function graph(rows) {
  const nodes = rows.map(([value]) => makeStruct(NODE.definition, [value, null, null], memory));
  rows.forEach(([, ...links], at) =>
    links.forEach((link, side) => nodes[at].set(1 + side, nodes[link] ?? null, memory)),
  );
  return nodes[0];
}

/** A long way in uses up the pairs that are not remembered. */
const far = (rows) =>
  graph([
    ...times(300, (at) => [0, at + 1]),
    ...rows.map(([value, ...links]) => [value, ...links.map((link) => (rows[link] ? link + 300 : -1))]),
  ]);

test('values with cycles are equal if no path through them finds a difference', (t) => {
  const random = seeded(9);
  const verdicts = { true: 0, false: 0 };
  for (let turn = 0; turn < 300; turn++) {
    const size = 1 + random(6);
    const a = times(size, () => [random(40) ? 0 : NaN, random(size), random(size + 1)]);
    const b = times(3 * size, (at) =>
      a[at % size].map((part, side) => (side > 0 ? (part === size ? -1 : part + size * random(3)) : part)),
    );
    if (random(2)) random.pick(b)[0] = 1;
    const pairs = new Map([['0 0', [a[0], b[0]]]]);
    for (const [ours, theirs] of pairs.values()) {
      for (const side of ours && theirs ? [1, 2] : [])
        pairs.set(`${ours[side]} ${theirs[side]}`, [a[ours[side]], b[theirs[side]]]);
    }
    const same = [...pairs.values()].every(([ours, theirs]) => ours?.[0] === theirs?.[0]);
    assert.deepEqual([equal(graph(a), graph(b), NODE, runtime), equal(far(a), far(b), NODE, runtime)], [same, same]);
    verdicts[same]++;
  }
  t.true(verdicts.true > 50 && verdicts.false > 50);
});

test('two values that have each met another are still compared when they meet', (t) => {
  const endingIn = (leaf) => far([[0, 1, leaf], [0, 2, 3], [1], [2]]);
  t.deepEqual(
    [2, 3].map((leaf) => equal(endingIn(2), endingIn(leaf), NODE, runtime)),
    [true, false],
  );
});

test('a value that holds nan is unequal to itself, however deep that lies', (t) => {
  const list = graph(times(1000, (at) => [at === 900 ? NaN : 0, at + 1]));
  t.false(equal(list, list, NODE, runtime));
});

test('two cycles take the sum of their lengths', (t) => {
  const ring = (size) => graph(times(size, (at) => [0, (at + 1) % size, (at + 2) % size]));
  const [a, b] = [ring(3001), ring(3011)];
  t.is(
    pollsIn(() => t.true(equal(a, b, NODE, runtime))),
    0,
  );
});

test('depth does not use the stack of the host', (t) => {
  const list = (last) => graph(times(50_000, (at) => [at === 49_999 ? last : 0, at + 1]));
  t.deepEqual([equal(list(1), list(1), NODE, runtime), equal(list(1), list(2), NODE, runtime)], [true, false]);
  const chain = enumOf((self) => [[], [arrayOf(self)]]);
  const nested = () =>
    times(50_000, () => 0).reduce(
      (inner) => makeVariant(1, [array(chain, [inner])], memory),
      makeVariant(0, [], memory),
    );
  t.true(equal(nested(), nested(), chain, runtime));
});

test('a comparison may visit as much as the limit has bytes', (t) => {
  const within = (limit, value, type) => codeOf(() => equal(value, value, type, { memory: new Memory(limit) }));
  const row = array(I32, [1, 2, 3]);
  const cases = [
    [array(arrayOf(I32), [row, row]), arrayOf(arrayOf(I32)), 18 + 2 * 19],
    [
      map([
        [1, 1],
        [2, 2],
      ]),
      mapOf(I32, I32),
      16 + 32,
    ],
    [[1, text('a'.repeat(70))], tupleOf(I32, STRING), 18 + 86],
    [graph([[0]]), NODE, 19],
  ];
  for (const [value, type, visits] of cases)
    t.deepEqual([within(visits, value, type), within(visits - 1, value, type)], ['no panic', 'memory-limit']);
  const small = { memory: new Memory(2 ** 19) };
  const [long, longer] = [2 ** 19, 2 ** 19 + 1].map((length) => text('a'.repeat(length)));
  t.false(equal(long, longer, STRING, small));
  t.regex(
    panicOf(() => equal(long, long, STRING, small)),
    /^memory-limit: the value is too large to compare within the memory limit of 0.5 MB/,
  );
});
