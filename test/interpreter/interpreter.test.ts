// What the suite of programs cannot see of the interpreter.
import test from 'ava';
import { check } from '../../src/check/check.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { walk } from '../../src/program/children.ts';
import { Runtime } from '../../src/runtime/runtime.ts';
import { MAX_CHAIN } from '../../src/syntax/limits.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();

function programOf(text) {
  const source = new Source('test', text);
  const { program, diagnostics } = check(source, parser.parse(source));
  if (!program) throw new Error(diagnostics[0].message);
  return program;
}

function run(program, options) {
  let output = '';
  const host = { args: [], write: (text) => (output += text), readLine: () => null };
  return { ...interpret(program, new Runtime(host), options), output };
}

test('it writes nothing into the tree, which it shares with the VM', (t) => {
  const program = programOf('func f(n : i32) : i32 { return n * 2 }; print(for i in 0..3 { -> f(i) + 1 })');
  for (const { body } of [program.script, ...program.functions]) walk(body, Object.freeze);
  t.is(run(program).output, '[1, 3, 5]\n');
});

test('a loop variable has its length checked', (t) => {
  const { output, panic } = run(
    programOf('val rows : [_][_]i32 = [[1, 2], [3, 4, 5]]\nfor r : [2]i32 in rows { print(r) }'),
  );
  t.like({ output, panic }, { output: '[1, 2]\n', panic: { code: 'length-mismatch' } });
});

test('the longest chain of operators fits the stack, with a call at its far end too', (t) => {
  const terms = MAX_CHAIN - 20;
  for (const first of ['n', 'one()']) {
    const source = `func one() : i32 { return 1 }; mut n = 1; print(${first}${' + n'.repeat(terms)})`;
    t.is(run(programOf(source)).output, `${terms + 1}\n`);
  }
});

test('onValue is shown each expression once, with or without a call in it', (t) => {
  const program = programOf('func f() : i32 { return 2 }; mut n : i32 = 1; n += f() * n; n++');
  const seen = [];
  run(program, { onValue: ({ kind }, value) => seen.push(`${kind} ${value}`) });
  t.deepEqual(seen, [
    'constant 1',
    'read 1',
    'constant 2',
    'call 2',
    'read 1',
    'arithmetic 2',
    'read 3',
    'increment 3',
  ]);
});
