import test from 'ava';
import { MAX_CHAIN, MAX_NESTING } from '../../src/syntax/limits.ts';
import { load } from '../../src/vm/machine/program.ts';
import { verify } from '../../src/vm/verify.ts';
import { compiled, modes, printed } from './programs.ts';

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');

test('calls nest a million deep', (t) => {
  const bytecode = compiled(`func depth(n : i64, x : f64, s : string) : i64 = {
    if n == 0 { return 0 }
    return depth(n - 1, x, s) + (x:i64) + s.length - 1
  }
  print(depth(999999, 1.0, "a"))`);
  t.deepEqual(printed(bytecode, {}, { maxDepth: 1_000_000 }), ['999999']);
  t.deepEqual(printed(bytecode, {}, { maxDepth: 1_000_000 }, { jit: 'auto' }), ['999999']);
  t.deepEqual(printed(bytecode, {}, { maxDepth: 999_999 }), ['depth-limit']);
});

test('frames that outweigh the stack end in a panic, whatever the limit', (t) => {
  t.deepEqual(printed(compiled('func f() = { f() }\nf()'), {}, { maxDepth: Infinity }), ['depth-limit']);
});

test('a program may outgrow the shared core, which later programs still get', (t) => {
  const { core } = load(compiled('print(1)'));
  const count = 12_000;
  const body = lines(count, (n) => `mut v${n + 1} : i32 = v${n} + 2 - 1; if v${n} == ${-n - 1} { break }`);
  const bytecode = compiled(`for round in 0..2 {\nval v0 : i32 = round\n${body}\nprint(v${count})\n}`);
  t.true(bytecode.origins.length > 2 ** 15);
  t.deepEqual(verify(bytecode), []);
  for (const mode of modes()) t.deepEqual(printed(bytecode, {}, {}, mode), [`${count}`, `${count + 1}`]);
  t.not(load(bytecode).core, core);
  t.is(load(compiled('print(2)')).core, core);
});

test('the longest chains of operators compile', (t) => {
  const links = MAX_CHAIN - 30;
  const chains = [
    [`x${' + x'.repeat(links)}`, `${links + 1}`],
    [`x > 0${' && x > 0'.repeat(links)}`, 'true'],
    [`(""${' + x'.repeat(links)}).length`, `${links}`],
    [`x${' + 1'.repeat(links / 2)}${' + 0.5'.repeat(links / 2)}`, `${1 + links * 0.75}`],
  ];
  for (const [chain, value] of chains) t.deepEqual(printed(compiled(`mut x : i32 = 1\nprint(${chain})`)), [value]);
});

test('the deepest nesting compiles', (t) => {
  const levels = MAX_NESTING - 10;
  const nest = (count, before, after, inner = 'x') => `${before.repeat(count)}${inner}${after.repeat(count)}`;
  const programs = [
    `print(${nest(levels, 'same(', ')')})`,
    `print(${nest(levels, 'abs(', ')')})`,
    `print(${nest(levels, 'xs[', ']')})`,
    `print(${nest(levels / 5, '{ -> ', ' }')})`,
    nest(levels / 5, 'for i in 0..1 { ', ' }', 'print(x)'),
  ];
  const start = 'func same(n : i32) : i32 = { return n }\nval xs = [1, 1]\nmut x : i32 = 1\n';
  for (const program of programs) t.deepEqual(printed(compiled(start + program)), ['1']);
});
