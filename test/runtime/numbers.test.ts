import assert from 'node:assert/strict';
import test from 'ava';
import { arithmetic, complement, convertNumber, negate } from '../../src/runtime/arithmetic.ts';
import { readLong, writeLong } from '../../src/runtime/longs.ts';
import { codeOf, F32, F64, I32, I64, panicOf } from './support.ts';

const FLEXIBLE = { kind: 'flexInt' };
const asValue = (exact) => (exact >= -(2n ** 53n - 1n) && exact < 2n ** 53n ? Number(exact) : exact);

function edges(bits) {
  const powers = [0n, 2n, 5n, 6n, 16n, 30n, 31n, 32n, 52n, 53n, 62n, 63n].map((power) => 2n ** power);
  const near = powers.flatMap((power) => [-1n, 0n, 1n].flatMap((off) => [power + off, -power - off]));
  return [...new Set([30n, ...near])].filter((exact) => BigInt.asIntN(bits, exact) === exact);
}

function expected(operator, a, b, bits) {
  if ('/%'.includes(operator) && b === 0n) return 'division-by-zero';
  if (/[<>]/.test(operator) && (b < 0n || b >= bits)) return 'overflow';
  const unsigned = (a + 2n ** BigInt(bits)) % 2n ** BigInt(bits);
  const exact = {
    '+': () => a + b,
    '-': () => a - b,
    '*': () => a * b,
    '/': () => a / b,
    '%': () => a - (a / b) * b,
    '&': () => a & b,
    '|': () => a | b,
    '^': () => a ^ b,
    '<<': () => a * 2n ** b,
    '>>': () => a >> b,
    '>>>': () => (b === 0n ? a : unsigned / 2n ** b),
  }[operator]();
  return BigInt.asIntN(bits, exact) === exact ? asValue(exact) : 'overflow';
}

function outcome(compute) {
  let value;
  const code = codeOf(() => (value = compute()));
  return value ?? code;
}

for (const [type, bits] of [
  [I32, 32],
  [I64, 64],
  [FLEXIBLE, 64],
]) {
  test(`arithmetic on ${type.kind} is exact or panics`, (t) => {
    for (const operator of ['+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>', '>>>']) {
      const rights = edges(/[<>]/.test(operator) ? 64 : bits);
      for (const a of edges(bits)) {
        for (const b of rights) {
          const [found, wanted] = [
            outcome(() => arithmetic(operator, asValue(a), asValue(b), type)),
            expected(operator, a, b, bits),
          ];
          if (!Object.is(found, wanted)) assert.fail(`${a} ${operator} ${b} gave ${found}, not ${wanted}`);
        }
      }
    }
    for (const a of edges(bits)) {
      t.is(
        outcome(() => negate(asValue(a), type)),
        expected('-', 0n, a, bits),
      );
      t.is(complement(asValue(a)), asValue(-a - 1n));
    }
  });
}

test('a panic of arithmetic says what was computed', (t) => {
  const first = (act) => panicOf(act).split(' | ')[0];
  t.is(
    first(() => arithmetic('+', 2 ** 31 - 1, 1, I32)),
    'overflow: 2147483647 + 1 does not fit in `i32`',
  );
  t.is(
    first(() => arithmetic('*', 2 ** 40, 2 ** 40, FLEXIBLE)),
    'overflow: 1099511627776 * 1099511627776 does not fit in `i64`',
  );
  t.is(
    first(() => arithmetic('>>>', 1, 32, I32)),
    'overflow: cannot shift an `i32` by 32',
  );
  t.is(
    first(() => arithmetic('<<', 1, -1, I64)),
    'overflow: cannot shift an `i64` by -1',
  );
  t.is(
    first(() => negate(-(2 ** 31), I32)),
    'overflow: -(-2147483648) does not fit in `i32`',
  );
  t.is(
    first(() => convertNumber(2 ** 31, I64, I32)),
    'overflow: 2147483648 does not fit in `i32`',
  );
  t.is(
    first(() => convertNumber(2n ** 60n, I64, I32)),
    'overflow: 1152921504606846976 does not fit in `i32`',
  );
  t.is(
    first(() => convertNumber(2 ** 31, F64, I32)),
    'overflow: 2147483648.0 does not fit in `i32`',
  );
  t.is(
    first(() => convertNumber(2 ** 31, F32, I32)),
    'overflow: 2147483600.0 does not fit in `i32`',
  );
  t.is(
    first(() => convertNumber(NaN, F64, I64)),
    'overflow: nan does not fit in `i64`',
  );
  t.is(
    first(() => convertNumber(1.00000001e39, F64, F32)),
    'overflow: 1.00000001e39 does not fit in `f32`',
  );
});

test('an overflow names the function that wraps, where there is one', (t) => {
  const help = (...operands) => panicOf(() => arithmetic(...operands)).split(' | ')[1];
  t.is(
    help('<<', 2 ** 30, 1, I32),
    'use `i64` for larger values, or `wrapping_shl(a, b)` to drop the bits that do not fit',
  );
  for (const [operator, name, b] of [
    ['+', 'add', 2n ** 62n],
    ['-', 'sub', -(2n ** 62n)],
    ['*', 'mul', 2],
  ]) {
    t.is(help(operator, 2n ** 62n, b, I64), `use \`wrapping_${name}(a, b)\` to drop the bits that do not fit`);
  }
  t.is(help('/', -(2 ** 31), -1, I32), 'use `i64` for larger values');
});

test('floats follow IEEE 754, and an f32 is rounded after each operation', (t) => {
  t.deepEqual(
    ['+', '-', '*', '/', '%'].map((operator) => arithmetic(operator, -7.5, 2, F64)),
    [-5.5, -9.5, -15, -3.75, -1.5],
  );
  t.deepEqual([arithmetic('/', 1, 3, F32), arithmetic('/', 1, 3, F64)], [0.3333333432674408, 1 / 3]);
  t.deepEqual(
    [arithmetic('*', 3e38, 2, F32), arithmetic('/', 0, 0, F64), negate(0, F64), negate(1.5, F32)],
    [Infinity, NaN, -0, -1.5],
  );
});

test('a conversion truncates, rounds once, or panics', (t) => {
  const largest = 2 ** 128 - 2 ** 104;
  const cases = [
    [-0.9, F64, I32, 0],
    [-0.9, F64, I64, 0],
    [-2147483648.9, F64, I32, -(2 ** 31)],
    [-2147483649, F64, I32, 'overflow'],
    [2147483647.9, F64, I32, 2 ** 31 - 1],
    [2 ** 53, F64, I64, 2n ** 53n],
    [-(2 ** 63), F64, I64, -(2n ** 63n)],
    [2 ** 63, F64, I64, 'overflow'],
    [Infinity, F64, I64, 'overflow'],
    [2n ** 53n + 1n, I64, I64, 2n ** 53n + 1n],
    [2n ** 53n + 1n, I64, F64, 2 ** 53],
    [0.1, F32, F64, 0.1],
    [2 ** 24 + 1, I32, F32, 2 ** 24],
    [2n ** 60n + 2n ** 36n, I64, F32, 2 ** 60],
    ...[1n, 2n ** 7n, 2n ** 10n, 2n ** 11n].map((extra) => [
      2n ** 60n + 2n ** 36n + extra,
      I64,
      F32,
      2 ** 60 + 2 ** 37,
    ]),
    [2n ** 60n + 3n * 2n ** 36n - 1n, I64, F32, 2 ** 60 + 2 ** 37],
    [-(2n ** 60n) - 2n ** 36n - 1n, I64, F32, -(2 ** 60) - 2 ** 37],
    [largest + 2 ** 102, F64, F32, largest],
    [largest + 2 ** 103, F64, F32, 'overflow'],
    [-1e39, F64, F32, 'overflow'],
    [-Infinity, F64, F32, -Infinity],
    [NaN, F64, F32, NaN],
  ];
  for (const [value, from, to, wanted] of cases)
    t.is(
      outcome(() => convertNumber(value, from, to)),
      wanted,
      `${value} to ${to.kind}`,
    );
});

test('a long keeps its value and its one form', (t) => {
  const longs = new BigInt64Array(2);
  for (const exact of edges(64)) {
    writeLong(longs, 1, asValue(exact));
    t.deepEqual([...longs, readLong(longs, 1)], [0n, exact, asValue(exact)]);
  }
});
