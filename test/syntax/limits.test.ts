import test from 'ava';
import { MAX_CHAIN, MAX_NESTING, MAX_SOURCE_LENGTH, MAX_TOKENS } from '../../src/syntax/limits.ts';
import { parse } from './support.ts';

const codesOf = (text) => parse(text).diagnostics.map(({ code }) => code);
const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);

const SHAPES = {
  parentheses: (depth) => nested('(', 'a', ')', depth),
  calls: (depth) => nested('f(', '', ')', depth),
  indices: (depth) => `${nested('a[', 'i', ']', depth)} = 1`,
  blocks: (depth) => nested('{', '', '}', depth),
  types: (depth) => `${nested('List<', 'i32', '>', depth)} a`,
  strings: (depth) => nested('$"{', 'a', '}"', depth),
  loops: (depth) => nested('for (a, b) {', '', '}', depth),
  'blocks in headers': (depth) => nested('for (a, b, c[{', 'd', '}]) {}', depth),
  'bodies without braces': (depth) => `${'if (a) '.repeat(depth)}b++`,
  arms: (depth) => nested('match a { B => ', 'c', ' }', depth),
  'named arguments': (depth) => nested('A(b = ', 'c', ')', depth),
  members: (depth) => `a${'.b'.repeat(depth)}`,
  prefixes: (depth) => `${'!'.repeat(depth)}a`,
  fallbacks: (depth) => `a${' ?: b'.repeat(depth)}`,
};

for (const [name, make] of Object.entries(SHAPES)) {
  test(`${name} nest 90 deep, and too deep a nest is a limit error`, (t) => {
    t.deepEqual(codesOf(make(90)), []);
    for (const depth of [MAX_NESTING + 1, 990, 3000]) t.deepEqual(codesOf(make(depth)), ['limit']);
  });
}

test('nesting just within the limit is accepted', (t) => {
  t.deepEqual(codesOf(SHAPES.calls(MAX_NESTING - 3)), []);
  t.deepEqual(codesOf(SHAPES.strings(MAX_NESTING - 3)), []);
  t.deepEqual(codesOf(`a = 1${' + 1'.repeat(MAX_CHAIN - 10)}`), []);
});

test('enormous texts are refused', (t) => {
  for (const bracket of '([{') t.deepEqual(codesOf(bracket.repeat(100_000)), ['limit']);
  t.deepEqual(codesOf(`a = 1${' + b * 2'.repeat(1_000_000)}`), ['limit']);
  t.deepEqual(codesOf('a\n'.repeat(MAX_TOKENS / 2 + 1)), ['limit']);
  t.deepEqual(codesOf(' '.repeat(MAX_SOURCE_LENGTH + 1)), ['limit']);
});

test('what is long but shallow is accepted', (t) => {
  t.deepEqual(codesOf(`a = [${'1 + 2, '.repeat(10_000)}]`), []);
  t.deepEqual(codesOf(`if a { }${' else if b { }'.repeat(5000)}`), []);
  t.deepEqual(codesOf(`a = 1${` + 2${' * 3'.repeat(40)}`.repeat(400)}`), []);
  t.deepEqual(codesOf('- a\n{ } - b\n'.repeat(5000)), []);
  t.deepEqual(codesOf(`if a { }\n${'// ((( + + +\n'.repeat(20_000)}else { }`), []);
  t.deepEqual(codesOf(`a = 1 ${'/* */ '.repeat(50_000)}+ 2`), []);
});

test('a mistake deep in a nest is found', (t) => {
  t.deepEqual(codesOf(nested('for {\n', 'a = = 1\n', '}\n', 200)), ['syntax']);
});

test('a mistake far into a long list is explained like any other', (t) => {
  const [{ message }] = parse(`a = [${'(1, 2), '.repeat(500)}3 4]`).diagnostics;
  t.is(message, 'expected `,` or `]` after `3`, found `4`');
});

test('lines that each run on into all the others are not all read again for each', (t) => {
  const { diagnostics, structureIsSound } = parse('val a =\n'.repeat(4000));
  t.true(diagnostics.length > 1 && diagnostics.length < 10);
  t.false(structureIsSound);
});

test('after a hundred errors the rest is left unread', (t) => {
  const { diagnostics, structureIsSound } = parse('a = )\n'.repeat(5000));
  t.deepEqual([diagnostics.length, structureIsSound], [100, false]);
  t.deepEqual(codesOf(`if a {\n${'@'.repeat(1_000_000)}\n}`), ['syntax']);
});
