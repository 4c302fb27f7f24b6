import assert from 'node:assert/strict';
import test from 'ava';
import { convert } from '../../src/runtime/convert.ts';
import { iterate } from '../../src/runtime/iterators.ts';
import { Range } from '../../src/runtime/ranges.ts';
import {
  array,
  arrayOf,
  codeOf,
  elements,
  entriesOf,
  F32,
  F64,
  I32,
  I64,
  iterableOf,
  map,
  mapOf,
  memory,
  optionalOf,
  panicOf,
  pollsIn,
  rangeOf,
  seeded,
  STRING,
  times,
  tupleOf,
} from './support.ts';

const ROW = arrayOf(I32);
const PAIR = arrayOf(I32, 2);
const row = (length) =>
  array(
    I32,
    times(length, () => 0),
  );
const rows = (...lengths) => array(ROW, lengths.map(row));
const conditionalOf = (inner) => ({ kind: 'conditional', inner });
const entryOf = (key, value) => ({ kind: 'entry', key, value });

test('a number is converted within an optional, a conditional or a range', (t) => {
  t.is(convert(2.9, F64, I32), 2);
  t.is(convert(2n ** 60n, I64, optionalOf(F64)), 2 ** 60);
  t.is(convert(0.1, conditionalOf(optionalOf(F64)), conditionalOf(optionalOf(F32))), Math.fround(0.1));
  t.deepEqual(
    [convert(null, optionalOf(I32), optionalOf(F64)), convert(undefined, conditionalOf(ROW), conditionalOf(PAIR))],
    [null, undefined],
  );
  t.deepEqual(
    convert(new Range(0.1, null, 0.2, true), rangeOf(F64), rangeOf(F32)),
    new Range(Math.fround(0.1), null, Math.fround(0.2), true),
  );
  t.is(
    codeOf(() => convert(new Range(0, 2 ** 31, null, false), rangeOf(I64), rangeOf(I32))),
    'overflow',
  );
});

test('a collection becomes an iterable once, at any depth of optionals and tuples', (t) => {
  const first = (iterable) => iterate(iterable, iterableOf(I32)).next(memory);
  const wrapped = convert(array(I32, [7]), optionalOf(ROW), optionalOf(iterableOf(I32)));
  t.is(first(wrapped), 7);
  t.is(convert(wrapped, iterableOf(I32), iterableOf(I64)), wrapped);
  const [number, [, letters]] = convert(
    [1, [2, 'ab']],
    tupleOf(I32, entryOf(I32, STRING)),
    tupleOf(I64, entryOf(I32, iterableOf(STRING))),
  );
  t.deepEqual([number, first(letters)], [1, 'a']);
  const pair = [1, 2];
  t.is(convert(pair, tupleOf(I32, I32), tupleOf(I64, I64)), pair);
  const ages = map([['a', 1]]);
  t.deepEqual(
    [STRING, entryOf(STRING, I32)].map((element) => first(convert(ages, mapOf(STRING, I32), iterableOf(element)))),
    ['a', ['a', 1]],
  );
  const loop = iterate('ab', STRING);
  t.is(iterate(convert(loop, { kind: 'iterator', element: STRING }, iterableOf(STRING)), iterableOf(STRING)), loop);
});

test('a length is checked wherever its type stands', (t) => {
  const places = [
    (length) => [row(length), ROW, PAIR],
    (length) => [row(length), ROW, optionalOf(PAIR)],
    (length) => [rows(2, length, 2), arrayOf(ROW), arrayOf(PAIR)],
    (length) => [array(ROW, [null, row(length)]), arrayOf(optionalOf(ROW)), arrayOf(optionalOf(PAIR))],
    (length) => [[1, row(2), row(length)], tupleOf(I32, ROW, ROW), tupleOf(I32, PAIR, PAIR)],
    (length) => [map([[1, row(length)]]), mapOf(I32, ROW), mapOf(I32, PAIR)],
    (length) => [rows(2, length), arrayOf(ROW), iterableOf(PAIR)],
    (length) => [{ source: rows(length), type: arrayOf(ROW) }, iterableOf(ROW), iterableOf(PAIR)],
    (length) => [map([[1, row(length)]]), mapOf(I32, ROW), iterableOf(entryOf(I32, PAIR))],
  ];
  for (const place of places) {
    t.deepEqual(
      [1, 2, 3].map((length) => codeOf(() => convert(...place(length)))),
      ['length-mismatch', 'no panic', 'length-mismatch'],
    );
  }
  t.regex(
    panicOf(() => convert(row(3), ROW, PAIR)),
    /expected an array of length 2, found one of length 3/,
  );
  const loop = iterate(rows(3), arrayOf(ROW));
  for (const kind of ['iterator', 'iterable'])
    t.is(
      codeOf(() => convert(loop, { kind: 'iterator', element: ROW }, { kind, element: PAIR })),
      'no panic',
    );
});

test('a check that is kept never hides a wrong length, however the value is changed', (t) => {
  const random = seeded(4);
  const verdicts = { true: 0, false: 0 };
  for (let round = 0; round < 400; round++) {
    const leaves = times(3, () => (random(2) ? row(2) : array(STRING, ['a', 'b'])));
    const middles = times(2, () => array(ROW, [random.pick(leaves), random.pick(leaves)]));
    const top = random(2) ? array(ROW, [middles[0]]) : map([[0, middles[0]]]);
    const wrap = (middle) => ('slotCount' in top ? mapOf(I32, middle) : arrayOf(middle));
    for (let turn = 0; turn < 12; turn++) {
      const [leaf, middle] = [random.pick(leaves), random.pick(middles)];
      const given = random(4) ? leaf : row(3);
      random.pick([
        () => leaf.push(0, memory),
        () => leaf.length > 0 && leaf.pop(memory),
        () => middle.set(0, given, memory),
        () => middle.push(given, memory),
        () => middle.insert(0, given, memory),
        () => middle.extend(array(ROW, [given]), memory),
        () => middle.length > 1 && middle.remove(0, 1, memory),
        () => top.set(0, middle, memory),
        () => ('slotCount' in top ? top.set(turn, middle, memory) : top.push(middle, memory)),
        () => codeOf(() => convert(middle, arrayOf(ROW), arrayOf(arrayOf(I32, 2 + random(2))))),
        () => {},
      ])();
      const [outer, inner] = random.pick([
        [null, 2],
        [null, 2],
        [null, 2],
        [2, null],
        [2, 2],
        [null, 3],
      ]);
      const held = 'slotCount' in top ? entriesOf(top).map(([, value]) => value) : elements(top);
      const fits = held.every(
        (one) =>
          one.length === (outer ?? one.length) && elements(one).every(({ length }) => length === (inner ?? length)),
      );
      const code = codeOf(() => convert(top, wrap(arrayOf(ROW)), wrap(arrayOf(arrayOf(I32, inner), outer))));
      assert.equal(code, fits ? 'no panic' : 'length-mismatch');
      verdicts[fits]++;
    }
  }
  t.true(verdicts.true > 1000 && verdicts.false > 1000);
});

test('passing a grid again and again is linear, while it grows too', (t) => {
  const [grid, named, table, other] = [rows(), rows(), map([]), row(2)];
  const polls = pollsIn(() => {
    for (let turn = 0; turn < 3000; turn++) {
      grid.push(row(2), memory);
      table.set(turn, row(2), memory);
      convert(other, ROW, PAIR).push(0, memory);
      other.pop(memory);
      convert(grid, arrayOf(ROW), arrayOf(arrayOf(I32, 2)));
      convert(grid, arrayOf(ROW), iterableOf(PAIR));
      convert(table, mapOf(I32, ROW), mapOf(I32, PAIR));
      named.push([turn, row(2)], memory);
      convert(named, arrayOf(tupleOf(I32, ROW)), arrayOf(tupleOf(I32, PAIR)));
    }
  });
  t.true(polls < 3);
});
