// All runs take turns on one core, and none may notice another.
import test from 'ava';
import { I32 } from '../../src/program/types.ts';
import { compile } from '../../src/vm/compile.ts';
import { checked, compiled, modes, printed } from './programs.ts';

const HOST = { hostFunctions: [{ name: 'ask', parameters: [I32], result: I32 }] };

const ASKING = compiled(
  `func sum(n : i32) : i64 = {
     val text = $"<{n}>"
     val half = n / 2.0
     if n == 0 { return 0 }
     val answer = ask(n) + sum(n - 1)
     print(text, half, answer)
     return answer
   }
   sum(2)`,
  'bottom',
  HOST,
);

const ANSWERS = ['<1> 0.5 10', '<2> 1.0 30'];

test('a host function may run the same program, or another', (t) => {
  const other = compiled('mut s = ""\nmut x = 0.25\nfor (Int i = 0; i < 3; i++) { s += i; x *= 2 }\nprint(s, x)');
  for (const mode of modes()) {
    const call = (_, [n]) => {
      t.deepEqual(printed(ASKING, { call: () => 0 }, {}, mode), ['<1> 0.5 0', '<2> 1.0 0']);
      t.deepEqual(printed(other, {}, {}, mode), ['012 2.0']);
      return 10 * n;
    };
    t.deepEqual(printed(ASKING, { call }, {}, mode), ANSWERS);
  }
});

test('an exception passes through a run, and harms neither the run around it nor the next', (t) => {
  const failing = () => {
    throw new RangeError('from the host');
  };
  for (const mode of modes()) {
    const call = (_, [n]) => {
      t.throws(() => printed(ASKING, { call: failing }, {}, mode), { message: 'from the host' });
      return 10 * n;
    };
    t.deepEqual(printed(ASKING, { call }, {}, mode), ANSWERS);
    t.deepEqual(printed(ASKING, { call }, {}, mode), ANSWERS);
  }
});

test('a run does not see the globals of the one before', (t) => {
  const bytecode = compiled(
    'func early() = { print(late) }\nif args().length > 0 { early() }\nval late = [1]\nearly()',
  );
  t.deepEqual(printed(bytecode), ['[1]']);
  t.deepEqual(printed(bytecode, { args: ['now'] }), ['unassigned']);
});

test('inputs are taken from the host, and assigned globals are kept, even after a panic', (t) => {
  const program = checked('mut i : i64 = given\nfor ; i < 99; i++ { }\nval never = 1.5', {
    inputs: [{ name: 'given', type: I32 }],
  });
  const globals = new Map([[program.globals[0], 5]]);
  t.deepEqual(printed(compile(program), { globals, keepsGlobals: true }, { maxSteps: 3 }), ['step-limit']);
  t.deepEqual(
    [...globals].map(([{ name }, value]) => [name, value]),
    [
      ['given', 5],
      ['i', 8],
    ],
  );
});
