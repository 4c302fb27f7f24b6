import test from 'ava';
import { disassemble, list } from '../../src/vm/disassemble.ts';
import { compiled } from './programs.ts';

const LOOP = 'for (int i = 0; i < 9; i++) {\n  if i == 2 { continue }\n  if i == 5 { break }\n  print(i)\n}';

const instructionsOf = (text, layout) => list(compiled(text, layout))[0].instructions;

test('with the test at the top, continue goes to the update and the loop ends in a plain jump', (t) => {
  const instructions = instructionsOf(LOOP, 'top');
  const [test, toContinue, toBreak, back] = instructions.filter(({ target }) => target !== null);
  t.deepEqual([back.name, back.target], ['jump', test.pc]);
  t.deepEqual(instructions[toContinue.target].operands, ['i', 'i', '1']);
  t.deepEqual([test.target, toBreak.target], [back.pc + 1, back.pc + 1]);
});

test('with the test at the bottom, one instruction updates, tests and jumps back', (t) => {
  const backward = instructionsOf(LOOP, 'bottom').filter(({ pc, target }) => target !== null && target <= pc);
  t.deepEqual(
    backward.map(({ name, operands }) => [name, ...operands.slice(1)]),
    [['addLoopIfLessInt', 'i', '9', '1']],
  );
});

test('a label costs nothing unless its variables are read', (t) => {
  const names = (text) => instructionsOf(text).map(({ name }) => name);
  t.deepEqual(names('L: for x in [1] { print(x) }'), names('for x in [1] { print(x) }'));
  t.true(names('L: for x in [1] { print(L.count) }').includes('addLong'));
});

test('the listing has labels, functions and source lines, and no raw control character', (t) => {
  const listing = disassemble(compiled(`func greet() = { print("hi") } // \u001b[2J\n${LOOP}\ngreet()`));
  t.regex(listing, /^script:\n/);
  t.regex(listing, /L1: +jumpIfEqualInt +L2, i, 2 +; 3: if i == 2 \{ continue \}\n/);
  t.regex(listing, /call +greet/);
  t.regex(listing, /\nfunc greet:\n.*print\("hi"\).*\\u\{1b\}/);
});
