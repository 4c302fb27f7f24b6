import test from 'ava';
import { allocate, Memory, weigh } from '../../src/runtime/memory.ts';
import { Range } from '../../src/runtime/ranges.ts';
import { textOf } from '../../src/runtime/text.ts';
import { array, arrayOf, codeOf, counted, I32, memory, panicOf, STRING } from './support.ts';

const row = array(I32, [1]);
const ROW_BYTES = 260;

test('a place weighs what it holds, unless that is counted by itself', (t) => {
  const cases = [
    ...[1, 2n ** 60n, true, null, row, textOf('a'.repeat(65), memory)].map((value) => [value, 16]),
    ['', 32],
    ['abc', 35],
    [[1, ['a', row]], 64 + 16 + 64 + 33 + 16],
    [new Range(0, 1, 1, false), 80],
    [textOf('😀', memory), 80],
    [{ source: row, type: arrayOf(I32) }, 80],
    [{ source: 'abc', type: STRING }, 99],
  ];
  for (const [value, bytes] of cases) t.is(weigh(value), bytes);
});

test('a census finds a value through whatever holds it, once', (t) => {
  t.is(counted(1, 'abc', null, undefined, new Range(0, 1, 1, false), [1, 2]), 0);
  for (const holder of [row, [1, [row]], { source: row }]) t.is(counted(holder, holder), ROW_BYTES);
  t.is(counted(textOf('😀', memory)), 256 + 8);
});

/** A memory whose roots weigh `live.bytes`, and which counts its censuses. */
function watched(limit, inherited) {
  const [own, live] = [new Memory(limit, inherited), { bytes: 0, censuses: 0 }];
  own.addRoots = (census) => {
    live.censuses++;
    census.addBytes(live.bytes);
  };
  return [own, live];
}

test('a census is taken only once the limit may have been passed', (t) => {
  const [own, live] = watched(800);
  own.charge(800);
  t.is(live.censuses, 0);
  live.bytes = 300;
  own.charge(1);
  t.deepEqual([live.censuses, own.allowance], [1, 499]);
  own.charge(500);
  t.deepEqual([live.censuses, own.allowance], [2, 100]);
  t.is(
    codeOf(() => own.charge(501)),
    'memory-limit',
  );
  live.bytes = 0;
  t.is(
    codeOf(() => own.charge(501)),
    'no panic',
  );
});

test('what an earlier run left is found within an eighth of the limit', (t) => {
  const [own, live] = watched(2 ** 20, true);
  live.bytes = 2 ** 20;
  own.charge(2 ** 17);
  t.is(
    panicOf(() => own.charge(1)),
    'memory-limit: the program needs more than the memory limit of 1 MB | look for a value that grows without end, or raise the limit with `--max-memory`',
  );
});

test('a value counts while it is being built, however that ends', (t) => {
  const own = new Memory(600);
  const charge = (bytes) => {
    own.allowance = 0;
    return codeOf(() => own.charge(bytes));
  };
  const built = own.building(row, () => {
    t.throws(() =>
      own.building(array(I32, [2]), () => {
        t.deepEqual([charge(80), charge(81)], ['no panic', 'memory-limit']);
        throw new Error('left');
      }),
    );
    t.deepEqual([charge(340), charge(341)], ['no panic', 'memory-limit']);
  });
  t.deepEqual([built, charge(600)], [row, 'no panic']);
});

test('the host may have less to give than the limit', (t) => {
  t.is(
    panicOf(() => allocate(Float64Array, 2 ** 60)),
    'memory-limit: the system has no more memory to give',
  );
});
