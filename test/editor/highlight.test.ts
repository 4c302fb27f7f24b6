import test from 'ava';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCALAR_TYPES } from '../../src/check/annotations.ts';
import { LABEL_VARIABLES } from '../../src/check/names/labels.ts';
import { loadHighlighter } from '../../src/cli/commands/highlight.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { FUNCTIONS } from '../../src/runtime/library/index.ts';
import { Source } from '../../src/syntax/source.ts';
import { RESERVED } from '../../src/syntax/vocabulary.ts';
import { ROOT } from '../support/command.ts';
import { assertionsIn, programsIn } from '../support/highlight.ts';

const highlighter = await loadHighlighter();

function captureAt(text, offset) {
  return highlighter.highlight(text).find(({ start, end }) => start <= offset && offset < end)?.capture;
}

/** What is neither space nor highlighted. */
function leftOut(text) {
  let done = 0;
  let rest = '';
  for (const { start, end } of highlighter.highlight(text)) {
    if (start < done || end <= start) throw new Error(`the highlight at ${start} overlaps or is empty in:\n${text}`);
    rest += text.slice(done, start);
    done = end;
  }
  return (rest + text.slice(done)).replace(/\s/g, '');
}

for (const { name, text } of programsIn('test/highlight')) {
  test(`the assertions of test/highlight/${name} hold`, (t) => {
    const { lineStarts } = new Source(name, text);
    for (const { row, column, capture } of assertionsIn(text)) {
      t.is(captureAt(text, lineStarts[row] + column), capture, `${row + 1}:${column + 1}`);
    }
  });
}

test('the query names every kind of token in the grammar', (t) => {
  const query = readFileSync(join(ROOT, 'queries/highlights.scm'), 'utf8');
  const kinds = JSON.parse(readFileSync(join(ROOT, 'src/node-types.json'), 'utf8'));
  const tokens = kinds.filter(
    ({ subtypes, children, fields = {} }) => !subtypes && !children && !Object.keys(fields)[0],
  );
  const isWithinLiteral = ({ type }) => /^(true|false|null|[if]\d\d)$/i.test(type);
  const spellings = tokens
    .filter((token) => !isWithinLiteral(token))
    .map(({ type, named }) => (named ? `(${type})` : JSON.stringify(type)));
  t.true(spellings.length > 60);
  t.deepEqual(
    spellings.filter((spelling) => !query.includes(spelling)),
    [],
  );
});

test('every token of every valid program has a capture', async (t) => {
  const parser = await loadNodeParser();
  for (const { name, text } of [...programsIn('examples'), ...programsIn('test/programs')]) {
    if (parser.parse(new Source(name, text)).diagnostics.length === 0) t.is(leftOut(text), '', name);
  }
});

test('highlights are ordered and apart wherever a program is cut', (t) => {
  const text = readFileSync(join(ROOT, 'examples/tour.loopi'), 'utf8');
  for (let cut = 0; cut < text.length; cut += 13) t.notThrows(() => leftOut(text.slice(0, cut) + text.slice(cut + 5)));
});

test('the query knows the words that the language does', (t) => {
  for (const name of FUNCTIONS.keys()) t.is(captureAt(`${name}(x)`, 0), 'function.builtin', name);
  for (const name of SCALAR_TYPES.keys()) t.is(captureAt(`${name}(x)`, 0), 'type.builtin', name);
  for (const name of SCALAR_TYPES.keys()) t.is(captureAt(`${name} x`, 0), 'type.builtin', name);
  for (const name of LABEL_VARIABLES) t.is(captureAt(`log L.${name}`, 6), 'variable.builtin', name);
  for (const word of RESERVED) t.regex(captureAt(`log ${word}`, 4), /^(keyword|boolean|constant|type)/, word);
});

test("a field is not taken for a label's variable", (t) => {
  const text = 'struct P { count : i32 }\nrows: for { log rows.count, p.count }';
  const captures = ['rows.', 'count,', 'p.', 'count }'].map((word) => captureAt(text, text.lastIndexOf(word)));
  t.deepEqual(captures, ['label', 'variable.builtin', 'variable', 'variable.member']);
});

test('offsets count UTF-16 units', (t) => {
  t.deepEqual(highlighter.highlight('log "😀", größe').at(-1), { start: 10, end: 15, capture: 'variable' });
});

test('the depths of an enormous expression stay plain, and what follows does not', (t) => {
  const highlights = highlighter.highlight(`log 1${' + 1'.repeat(70_000)}\nfor {}`);
  t.true(highlights.length < 50_000);
  t.is(highlights.at(-3).capture, 'keyword.repeat');
});
