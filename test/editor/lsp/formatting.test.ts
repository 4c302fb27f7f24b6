import test from 'ava';
import { loadNodeParser } from '../../../src/cli/sources/load-parser.ts';
import { layoutEdits } from '../../../src/editor/layout-edits.ts';
import { format } from '../../../src/formatter/format.ts';
import { programsIn } from '../../support/highlight.ts';
import { sharedServer } from './client.ts';

const parser = await loadNodeParser();
const server = await sharedServer(test);

const editsOf = (file) => file.ask('formatting', { options: { tabSize: 8, insertSpaces: false } });

test('the edits give what the formatter does, and touch no word', async (t) => {
  const programs = programsIn('examples');
  t.true(programs.length > 5);
  for (const { name, text } of programs) {
    const untidy = text.replace(/^ +/gm, '\t').replaceAll('\n\n', '\n\n\n');
    const file = server.open(untidy);
    const edits = await editsOf(file);
    t.is(file.edited(edits), format(untidy, parser).text, name);
    t.notRegex(edits.map(({ newText }) => newText).join(''), /\w/, name);
  }
});

test('a file keeps its line ends and its byte-order mark', async (t) => {
  const file = server.open('\uFEFFval  a = "😀"\r\n\r\n\r\n\r\nif true {\r\nprint( a )\r\n}');
  t.is(file.edited(await editsOf(file)), '\uFEFFval a = "😀"\r\n\r\nif true {\r\n    print(a)\r\n}\r\n');
});

test('a tidy file and one with a syntax error get no edits, but a type error is no obstacle', async (t) => {
  t.deepEqual(await editsOf(server.open('print(1)\n')), []);
  t.is(await editsOf(server.open('print(  1 +\n')), null);
  t.is((await editsOf(server.open('print( nope)\n'))).length, 1);
});

test('the edits are right even if more than layout differs', (t) => {
  for (const [old, now] of [
    ['a  b c', 'a b d e'],
    ['😀', '😁'],
    ['a', ''],
    ['', 'a\n'],
    ['a b', 'a'],
  ]) {
    const edits = layoutEdits(old, now);
    const apply = (text, { span, text: put }) => text.slice(0, span.start) + put + text.slice(span.end);
    t.is(edits.reduceRight(apply, old), now);
    t.true(edits.every(({ text }) => text.isWellFormed()));
  }
});
