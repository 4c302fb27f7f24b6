import { readFileSync } from 'node:fs';
import test from 'ava';
import { disassemble, list } from '../../src/vm/disassemble.ts';
import { listTranslation } from '../../src/vm/translator/listing.ts';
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

test('a field is a slot, and a match is jumps that halve its cases', (t) => {
  const [, field] = list(compiled('struct P { x : f64, y : f64 }\nfunc f(p : P) : f64 { return p.y }'));
  t.deepEqual([field.instructions[0].name, ...field.instructions[0].operands.slice(1)], ['getFieldFloat', 'p', '1']);
  const arms = Array.from({ length: 64 }, (_, n) => `${n} => print(${n})`).join(', ');
  const instructions = instructionsOf(`mut n : i32 = 63\nmatch n { ${arms}, _ => print() }`);
  const tests = instructions.slice(
    0,
    instructions.findIndex(({ name }) => name === 'jump'),
  );
  t.is(tests.filter(({ name }) => name === 'jumpIfLessInt').length, 7);
});

test('the translation is listed as JavaScript, with loops, calls and the source lines', (t) => {
  const listing = listTranslation(compiled(`func greet() = { print("hi") } // \u001b[2J\n${LOOP}\ngreet()`));
  t.regex(listing, /\/\/ 3: if i == 2 \{ continue \}\n +if \(i\d+ !== 2\) \{/);
  t.regex(listing, /loop\d+: for \(;;\) \{/);
  t.regex(listing, /\/\/ func greet\nfunction function0\(sp\)/);
  t.false(listing.includes('\u001b'));
  // oxlint-disable-next-line no-new-func
  t.notThrows(() => new Function(listing));
});

test('bytecode.md shows the listings and the definition as they are', (t) => {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  const blocks = [...read('docs/bytecode.md').matchAll(/^```(?:loopi|text|ts)\n(.*?)^```$/gms)].map(([, text]) => text);
  const [program, bottom, top, translation, definition] = blocks;
  t.is(blocks.length, 5);
  t.true(disassemble(compiled(program, 'bottom')).includes(bottom));
  t.true(disassemble(compiled(program, 'top')).includes(top));
  const unindented = (text) => text.replaceAll(/^ +/gm, '');
  t.true(unindented(listTranslation(compiled(program))).includes(unindented(translation)));
  t.true(read('src/vm/instructions/ints.ts').includes(definition));
});
