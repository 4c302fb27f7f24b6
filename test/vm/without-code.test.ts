// In a process of its own, as a host that forbids code from strings does so for good.
import test from 'ava';
import { compiled, printed } from './programs.ts';

test('where the host forbids code from strings, the dispatch loop runs, and asks only once', (t) => {
  const bytecode = compiled('mut sum : i64 = 0\nfor i in 0..50000 { sum += i }\nprint(sum)');
  const original = globalThis.Function;
  let attempts = 0;
  globalThis.Function = function () {
    attempts++;
    throw new EvalError('Code generation from strings disallowed for this context');
  };
  const results = ['auto', 'always'].map((jit) => printed(bytecode, {}, {}, { jit }));
  globalThis.Function = original;
  t.deepEqual([results, attempts], [[['1249975000'], ['1249975000']], 1]);
});
