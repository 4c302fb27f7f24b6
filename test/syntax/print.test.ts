import test from 'ava';
import { printTree } from '../../src/syntax/print.ts';
import { Source } from '../../src/syntax/source.ts';
import { CORNERS } from '../reference/corners.ts';
import { parser } from './support.ts';

function outlineOf(text) {
  const source = new Source('test', text);
  return printTree(parser.parse(source).program, source);
}

test('only the values that have a format show one, in quotes', (t) => {
  t.deepEqual(outlineOf('$"{a}{b: >5}"').slice(2), [
    '    interpolation ["","",""]  1:1-1:14',
    '      values: name a  1:4-1:5',
    '      values: name b  1:7-1:8',
    '      formats: format " >5"  1:9-1:12',
  ]);
});

test('every corner of the syntax prints as lines that each give a node and its place', (t) => {
  const lines = Object.values(CORNERS).flatMap(({ accepted }) => accepted.flatMap(outlineOf));
  t.true(lines.length > 3000);
  t.deepEqual(
    lines.filter((line) => !/^ *(?:\w+: )?\w+.* {2}\d+:\d+-\d+:\d+$/.test(line) || line.includes('[object')),
    [],
  );
});
