import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { EXAMPLES_FOLDER, readExamples } from '../../playground/scripts/examples.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { examine } from '../../src/conformance/examine.ts';
import { childrenOf } from '../../src/syntax/ast.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();

for (const name of readdirSync(EXAMPLES_FOLDER)) {
  test(`${name} prints what it expects`, (t) => {
    const text = readFileSync(join(EXAMPLES_FOLDER, name), 'utf8');
    t.regex(text, /^\/\/ expect: /m);
    t.falsy(examine(parser, new Source(name, text)).failure);
  });
}

test('every kind of loop has an example, and the page shows no expectations', (t) => {
  const headersIn = (node) => [
    ...(node.kind === 'loop' ? [node.header.kind] : []),
    ...childrenOf(node).flatMap(headersIn),
  ];
  const examples = readExamples();
  const headers = examples.flatMap(({ title, text }) => headersIn(parser.parse(new Source(title, text)).program));
  t.deepEqual([...new Set(headers)].sort(), [
    'counted',
    'doWhile',
    'forEach',
    'forIn',
    'implicit',
    'threePart',
    'while',
  ]);
  t.false(examples.some(({ text }) => text.includes('expect:')));
});
