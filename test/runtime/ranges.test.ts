import assert from 'node:assert/strict';
import test from 'ava';
import { equal } from '../../src/runtime/compare.ts';
import { iterate } from '../../src/runtime/iterators.ts';
import { countOf, FloatSteps, Range, rangeContains, select } from '../../src/runtime/ranges.ts';
import { codeOf, counted, F32, F64, I32, I64, panicOf, rangeOf, runtime, times } from './support.ts';

const span = (low, high) => times(high - low + 1, (at) => low + at);
const every = (...choices) =>
  choices.reduce((rows, choice) => rows.flatMap((row) => choice.map((one) => [...row, one])), [[]]);

function valuesOf(range, type, most = Infinity) {
  const [loop, values] = [iterate(range, rangeOf(type)), []];
  while (values.length < most && loop.hasNext()) values.push(loop.next());
  if (most === Infinity) assert.equal(loop.next(), undefined);
  return values;
}

function naive(from, to, step, inclusive) {
  const values = [];
  for (let at = from; (step > 0 ? at < to : at > to) || (inclusive && at === to); at += step) values.push(at);
  return values;
}

const SMALL = every([-2, 0, 3], span(-4, 4), [null, 1, 2, 3, -1, -2], [true, false]);

test('a range has the values that counting gives, wherever it lies', (t) => {
  for (const [from, to, step, inclusive] of SMALL) {
    const model = naive(from, to, step ?? 1, inclusive);
    for (const [type, moved] of [
      [I32, (n) => n],
      [I64, (n) => 2n ** 60n + BigInt(n)],
      [F64, (n) => n / 4],
    ]) {
      const range = new Range(moved(from), moved(to), type === F64 ? (step ?? 1) / 4 : step, inclusive);
      assert.deepEqual(valuesOf(range, type), model.map(moved));
      assert.equal(countOf(range, type), model.length);
      assert.deepEqual(
        span(-6, 6).filter((n) => rangeContains(range, moved(n), type)),
        model.toSorted((a, b) => a - b),
      );
    }
  }
  t.is(SMALL.length, 324);
});

test('ranges are equal if they give the same values', (t) => {
  const some = SMALL.filter((_, at) => at % 5 < 2);
  for (const [a, b] of every(some, some)) {
    const same = `${naive(a[0], a[1], a[2] ?? 1, a[3])}` === `${naive(b[0], b[1], b[2] ?? 1, b[3])}`;
    assert.equal(equal(new Range(...a), new Range(...b), rangeOf(I32), runtime), same);
  }
  const same = (a, b, type = I32) => equal(new Range(...a), new Range(...b), rangeOf(type), runtime);
  t.true(same([null, 3, null, false], [null, 3, 1, false]));
  for (const other of [
    [0, 3, 1, false],
    [null, 4, 1, false],
    [null, 3, 2, false],
    [null, 3, 1, true],
  ]) {
    t.deepEqual([same([null, 3, 1, false], other), same(other, [null, 3, 1, false])], [false, false]);
  }
  t.deepEqual(
    [same([0, null, 1, false], [0, null, null, true]), same([0, null, 1, false], [0, null, 2, false])],
    [true, false],
  );
  t.deepEqual(
    [same([0, 0.6, 0.2, true], [0, 0.7, 0.2, false], F64), same([0, 0.5, 0.2, true], [0, 0.6, 0.2, false], F64)],
    [false, true],
  );
});

test('a long range is counted exactly', (t) => {
  t.deepEqual(
    [new Range(0, 2n ** 60n, null, false), new Range(2n ** 60n, 0, -1, false)].map((range) => countOf(range, I64)),
    [2n ** 60n, 2n ** 60n],
  );
  t.is(countOf(new Range(-(2 ** 53) + 1, 2 ** 53 - 1, null, true), I64), 2n ** 54n - 1n);
  t.is(countOf(new Range(-1, 2 ** 53 - 1, 2, true), I64), 2 ** 52 + 1);
  t.is(countOf(new Range(2 ** 53 - 1, -2, -3, true), I64), Number((2n ** 53n + 1n) / 3n) + 1);
  t.is(countOf(new Range(0, 5, 2n ** 60n, false), I64), 1);
  t.deepEqual(valuesOf(new Range(2 ** 31 - 2, 2 ** 31 - 1, null, true), I32), [2 ** 31 - 2, 2 ** 31 - 1]);
});

test('a range without an end goes on until it overflows', (t) => {
  const endless = new Range(2 ** 31 - 3, null, 2, false);
  t.deepEqual(valuesOf(endless, I32, 2), [2 ** 31 - 3, 2 ** 31 - 1]);
  t.is(
    codeOf(() => valuesOf(endless, I32, 3)),
    'overflow',
  );
  t.deepEqual(valuesOf(new Range(1, null, -0.5, false), F64, 3), [1, 0.5, 0]);
  for (const type of [I32, F64]) {
    t.is(countOf(endless, type), Infinity);
    t.deepEqual(
      [endless, new Range(0, 1, 1, false)].map((range) => iterate(range, rangeOf(type)).endless),
      [true, false],
    );
    t.deepEqual(
      [-2, 0, 1, 4].map((n) => rangeContains(new Range(0, null, 2, false), n, type)),
      [false, true, false, true],
    );
    t.deepEqual(
      [-9, 2, 3].map((n) => rangeContains(new Range(null, 2, 2, true), n, type)),
      [true, true, false],
    );
  }
  t.is(counted(iterate(endless, rangeOf(I32))), 128);
});

test('a range needs a step that moves, and a start to be counted', (t) => {
  t.is(
    codeOf(() => new Range(0, 1, 0, false)),
    'zero-step',
  );
  t.is(
    codeOf(() => countOf(new Range(null, 1, 1, false), I32)),
    'range-without-start',
  );
});

test('a range of floats lands on an end that it misses only by rounding', (t) => {
  for (const [first, steps, tenths] of every([0, -7, 1000, 123_456], span(1, 12), [1, 3, -7])) {
    for (const [type, round] of [
      [F64, (x) => x],
      [F32, Math.fround],
    ]) {
      const [from, to, step] = [first, first + steps * tenths, tenths].map((n) => round(n / 10));
      const values = valuesOf(new Range(from, to, step, true), type);
      assert.deepEqual(values, [...times(steps, (at) => round(from + at * step)), to]);
      assert.deepEqual(valuesOf(new Range(from, to, step, false), type), values.slice(0, -1));
      assert(values.every((value) => rangeContains(new Range(from, to, step, true), value, type)));
    }
  }
  const count = (from, to, step, inclusive, type = F64) => countOf(new Range(from, to, step, inclusive), type);
  t.deepEqual(
    [2 ** -51, 2 ** -50].map((off) => count(0, 1 + off - 2 ** -52, 1, false)),
    [1, 2],
  );
  t.deepEqual(
    [2 ** -23, 3 * 2 ** -23].map((off) => count(0, 1 + off, 1, false, F32)),
    [1, 2],
  );
  t.deepEqual(
    [0.25, 0.375].map((off) => count(2 ** 49, 2 ** 49 + 1 + off, 1, false)),
    [1, 2],
  );
  t.deepEqual(
    [count(-1e308, 1e308, 1e308, true), count(0, NaN, 1, true), count(0, Infinity, 1, false)],
    [3, 0, Infinity],
  );
  t.deepEqual(
    [
      count(0, 1, Infinity, false),
      count(1, 0, Infinity, true),
      count(1, 0, -Infinity, false),
      count(0, 1, -Infinity, true),
    ],
    [1, 0, 1, 0],
  );
  t.deepEqual(valuesOf(new Range(-0, 1, Infinity, true), F64), [-0]);
  t.deepEqual(
    [F64, F32].map((type) => new FloatSteps(new Range(0, 2, 0.5, true), type).plainCount),
    [4, 0],
  );
});

test('a slice takes the indices that counting gives, or is out of bounds', (t) => {
  const bounds = [null, ...span(-2, 5)];
  for (const [length, from, to, step, inclusive] of every([0, 3], bounds, bounds, [null, 2, -1, -2], [true, false])) {
    const isUp = (step ?? 1) > 0;
    const first = from ?? (isUp ? 0 : length - 1);
    const end = to === null ? (isUp ? length : -1) : to + (inclusive ? (isUp ? 1 : -1) : 0);
    const fits = isUp
      ? span(0, length).includes(first) && span(0, length).includes(end)
      : span(-1, length - 1).includes(first) && span(-1, length).includes(end);
    const take = () => select(new Range(from, to, step, inclusive), length, false);
    if (!fits) assert.equal(codeOf(take), 'out-of-bounds');
    else
      assert.deepEqual(
        times(take().count, (at) => take().first + at * take().step),
        naive(first, end, step ?? 1, false),
      );
  }
  t.deepEqual(select(new Range(1, 2n ** 60n, null, false), 3, true), { first: 1, count: 2, step: 1 });
  t.deepEqual(select(new Range(9, null, null, false), 3, true), { first: 3, count: 0, step: 1 });
  const refusal = (clamped, ...parts) => panicOf(() => select(new Range(...parts), 3, clamped));
  const note = '`xs[a..b]` must lie within `xs`; `xs[a:b]` stops at its end';
  t.is(
    refusal(true, -1, null, null, false),
    'out-of-bounds: the slice -1: is out of bounds for length 3 | a slice has no negative bounds',
  );
  t.is(refusal(false, null, 3, 2, true), `out-of-bounds: the slice ..=3:2 is out of bounds for length 3 | ${note}`);
  t.is(refusal(false, 0, 4, null, false), `out-of-bounds: the slice 0..4 is out of bounds for length 3 | ${note}`);
});
