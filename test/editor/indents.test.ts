// queries/indents.scm must indent as the Neovim plugin does, which is as these programs are written.
import test from 'ava';
import { programsIn } from '../support/highlight.ts';
import { indenter, withTree } from './nvim-treesitter.ts';

const columnAt = (text, row) => withTree(text, (root) => indenter(root, text)(row));

for (const { name, text } of [...programsIn('test/editor'), ...programsIn('examples')]) {
  test(`${name} gets its indentation back`, (t) => {
    const flat = text.replace(/^ +/gm, '');
    const indented = withTree(flat, (root) => {
      const columnOf = indenter(root, flat);
      return flat.split('\n').map((line, row) => line && ' '.repeat(columnOf(row)) + line);
    });
    t.is(indented.join('\n'), text);
  });
}

// The `‸` is where the cursor must be in the new line.
for (const marked of [
  'for (int i = 0; i < 3; i++)\n    ‸',
  'for (val x : xs) // each\n    ‸',
  'for (x in xs)\n    ‸',
  'foreach (auto x : xs)\n    ‸',
  'while (a)\n    ‸',
  'if (a)\n    ‸',
  'if (a)\n    b()\nelse\n    ‸',
  'do\n    ‸',
  'for (;;)\n    ‸\n    a()',
  'for (;;)\n    a();\n‸',
  'do {\n} while (a)\n‸',
  'func f() {\n    for (int i = 0; i < 3; i++)\n        ‸\n}',
  'func f() {\n    while (a)\n        ‸',
  'val xs = [\n    ‸',
  'val xs = [\n    ‸\n]',
  'val xs = [\n    1,\n    ‸',
  'val xs = [\n    1,\n]\n‸',
  'func f() {\n    val xs = [\n        ‸',
  'func f() {\n    val xs = [\n        ‸\n}',
  'print(\n    ‸',
  'func f(\n    a : i32,\n    ‸',
  'val a = 1 +\n    ‸',
  'val a = 1 +\n    2\n‸',
  'val a = if b {\n    -> 1\n} else {\n    ‸\n}',
  'for x in xs {\n    ‸',
  'func f() {\n    val a = g(1)\n    ‸',
  'func f() {\n    if a {\n        b()\n    }\n    ‸',
  'struct P {\n    x : i32,\n    ‸',
  'enum E {\n    A\n    ‸\n}',
  'match a {\n    A => b(),\n    ‸',
  'match a {\n    A =>\n        ‸\n}',
]) {
  test(`a new line in ${JSON.stringify(marked)}`, (t) => {
    const above = marked.slice(0, marked.indexOf('‸')).split('\n');
    t.is(columnAt(`${marked.replace(/ *‸/, '')}\n`, above.length - 1), above.at(-1).length);
  });
}
