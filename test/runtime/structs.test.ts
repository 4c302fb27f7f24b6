import test from 'ava';
import { copier } from '../../src/runtime/copy.ts';
import { iterate } from '../../src/runtime/iterators.ts';
import { Memory } from '../../src/runtime/memory.ts';
import { Range } from '../../src/runtime/ranges.ts';
import { fieldPath, makeStruct, structClass } from '../../src/runtime/structs.ts';
import { textOf } from '../../src/runtime/text.ts';
import { makeVariant } from '../../src/runtime/variants.ts';
import {
  array,
  arrayOf,
  charged,
  codeOf,
  counted,
  elements,
  I32,
  map,
  memory,
  STRING,
  structOf,
  times,
} from './support.ts';

const struct = (fields, own = memory) => makeStruct(structOf(() => fields).definition, fields, own);
const fieldsOf = (value) => times(value.size, (position) => value.get(position));

test('a struct of any size keeps each field apart, and its copy apart from it', (t) => {
  for (const size of [0, 1, 8, 9, 12]) {
    const original = struct(times(size, (at) => at));
    const copy = original.copy(memory);
    times(size, (at) => original.set(at, 100 + at, memory));
    t.deepEqual([fieldsOf(original), fieldsOf(copy)], [times(size, (at) => 100 + at), times(size, (at) => at)]);
    t.deepEqual(
      times(size, (at) =>
        fieldPath(at)
          .match(/\w+/g)
          .reduce((part, name) => part[name], copy),
      ),
      fieldsOf(copy),
    );
  }
});

test('each definition has one class', (t) => {
  const [a, b] = times(2, () => structOf(() => [I32]).definition);
  t.is(makeStruct(a, [1], memory).constructor, structClass(a));
  t.not(structClass(a), structClass(b));
});

test('a struct or a variant counts its fields, and once however it is shared', (t) => {
  const row = array(I32, [1]);
  t.is(
    charged((own) => struct([1, 'abc', row], own)),
    32 + 48 + 19,
  );
  const holder = struct([1, 'abc', row]);
  t.is(counted(holder, holder), 32 + 48 + 19 + 260);
  t.deepEqual(
    [2.5, row, 'ab'].map((value) => charged((own) => holder.set(0, value, own))),
    [0, 0, 18],
  );
  t.is(
    charged((own) => makeVariant(1, ['abc', row], own)),
    96 + 32 + 19,
  );
  const variant = makeVariant(1, ['abc', row], memory);
  t.is(counted(variant, variant), 96 + 32 + 19 + 260);
});

test('a variant without fields is a constant', (t) => {
  t.is(makeVariant(3, [], memory), makeVariant(3, [], memory));
  t.deepEqual(
    [charged((own) => makeVariant(4, [], own)), counted(makeVariant(4, [], memory)), makeVariant(4, [], memory).index],
    [0, 0, 4],
  );
});

test('a deep copy shares what cannot change, and iterators', (t) => {
  const long = textOf('😀'.repeat(70), memory);
  const fixed = [
    1,
    null,
    'a',
    long,
    new Range(0, 1, 1, false),
    [1, [2, long]],
    makeVariant(1, [1, [2, 3]], memory),
    iterate(array(I32, []), arrayOf(I32)),
    { source: 'ab', type: STRING },
  ];
  for (const value of fixed) t.is(copier(value)(memory), value);
  const copy = copier(array(STRING, fixed))(memory);
  t.true(elements(copy).every((value, at) => value === fixed[at]));
});

test('a deep copy has the sharing and the cycles of its original, and nothing of it', (t) => {
  const row = array(I32, [1, 2]);
  const entries = map([
    ['gone', null],
    ['a', null],
    ['b', row],
  ]);
  entries.remove('gone');
  const rows = array(STRING, [null, null, row]);
  rows.remove(0, 1, memory);
  const wrapped = makeVariant(1, [makeVariant(2, [0, row], memory)], memory);
  const original = struct([
    rows,
    entries,
    [0, [row]],
    wrapped,
    { source: row, type: arrayOf(I32), entries: false },
    null,
  ]);
  original.set(5, original, memory);
  const reached = (root) => {
    const [first, second, tuple, variant, iterable, self] = fieldsOf(root);
    t.deepEqual(
      [self === root, first.get(0), second.get('a'), variant.index, variant.get(0).index, iterable.type],
      [true, null, null, 1, 2, arrayOf(I32)],
    );
    return [first.get(1), second.get('b'), tuple[1][0], variant.get(0).get(1), iterable.source];
  };
  const copy = copier(original);
  const found = [copy(memory), copy(memory), original].map(reached);
  t.deepEqual(
    found.map((list) => new Set(list).size),
    [1, 1, 1],
  );
  t.is(new Set(found.flat()).size, 3);
  t.deepEqual(elements(found[0][0]), [1, 2]);
  t.is(charged(copy), counted(original));
});

test('neither a deep copy nor a census uses the stack of the host', (t) => {
  const { definition } = structOf((self) => [self]);
  const list = times(50_000, () => 0).reduce((next) => makeStruct(definition, [next], memory), null);
  t.is(counted(copier(list)(memory), list), 100_000 * 48);
  const chain = times(50_000, () => 0).reduce((next) => makeVariant(1, [next], memory), array(I32, [1]));
  t.is(counted(copier(chain)(memory), chain), 2 * (50_000 * 112 + 260));
});

test('a deep copy counts while it is made', (t) => {
  const copy = copier(
    array(
      STRING,
      times(20, () => array(I32, [1])),
    ),
  );
  t.is(
    codeOf(() => copy(new Memory(4000))),
    'memory-limit',
  );
});
