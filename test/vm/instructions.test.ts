import { readFileSync } from 'node:fs';
import test from 'ava';
import { generatedFiles } from '../../scripts/instructions/outputs.ts';
import { failureOf } from '../../src/vm/machine/failures.ts';
import { OP_NAMES } from '../../src/vm/opcodes.ts';
import { templates } from '../../src/vm/translator/templates.generated.ts';
import { compiled, printed } from './programs.ts';

test('the generated files are what `npm run generate:vm` makes', (t) => {
  const files = Object.entries(generatedFiles());
  t.is(files.length, 3);
  for (const [path, text] of files)
    t.true(readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8') === text, path);
});

test('each instruction that can fail has a way to say why', (t) => {
  const failing = OP_NAMES.filter((_, code) => templates()[code].includes('$fail'));
  t.true(failing.length > 40);
  t.deepEqual(
    failing.filter((name) => !failureOf(name)),
    [],
  );
});

test('no instruction writes an operand and then fails, as it is then run again', (t) => {
  const late = OP_NAMES.filter((_, code) => /^\$[a-e](\{\w+\})? = [^]*\$fail/m.test(templates()[code]));
  t.deepEqual(late, []);
});

// The VM computes these in machine words, and the expected values here are computed with bigints.
const LONGS = [
  0n,
  1n,
  -1n,
  3n,
  2n ** 31n,
  -(2n ** 31n),
  2n ** 32n - 1n,
  2n ** 53n + 1n,
  -(2n ** 62n),
  2n ** 63n - 1n,
  -(2n ** 63n),
];
const COUNTS = [0n, 1n, 31n, 32n, 33n, 62n, 63n];
const wrapped = (exact) => BigInt.asIntN(64, exact);
const OPERATIONS = [
  ['a + b', LONGS, (a, b) => a + b],
  ['a - b', LONGS, (a, b) => a - b],
  ['a * b', LONGS, (a, b) => a * b],
  ['a / b', LONGS.slice(1), (a, b) => a / b],
  ['a % b', LONGS.slice(1), (a, b) => a % b],
  [
    'min(a, b) ^ max(-a, abs(b))',
    LONGS.slice(0, -1),
    (a, b) => (a === LONGS.at(-1) ? -a : (a < b ? a : b) ^ [-a, b, -b].reduce((x, y) => (x > y ? x : y))),
  ],
  ['a << b', COUNTS, (a, b) => a << b],
  ['a >> b', COUNTS, (a, b) => a >> b],
  ['a >>> b', COUNTS, (a, b) => wrapped(BigInt.asUintN(64, a) >> b)],
  ['wrapping_shl(a, b)', COUNTS, (a, b) => wrapped(a << b)],
  ['wrapping_mul(a, b)', LONGS, (a, b) => wrapped(a * b)],
  ['wrapping_sub(wrapping_add(a, a), b)', LONGS, (a, b) => wrapped(a + a - b)],
  ['(a, b)[0]', [0n], (a) => a],
];

for (const [expression, rights, compute] of OPERATIONS) {
  test(`${expression} is exact for i64, or overflows`, (t) => {
    const bytecode = compiled(`val a = i64(args()[0])\nval b = i64(args()[1])\nprint(${expression})`);
    for (const [a, b] of LONGS.flatMap((left) => rights.map((right) => [left, right]))) {
      const exact = compute(a, b);
      for (const jit of ['off', 'always'])
        t.deepEqual(
          printed(bytecode, { args: [`${a}`, `${b}`] }, {}, { jit }),
          [wrapped(exact) === exact ? `${exact}` : 'overflow'],
          `${a}, ${b}`,
        );
    }
  });
}
