import test from 'ava';
import { tokenise } from '../../src/reference/lexer.ts';
import { parseWithReference } from '../../src/reference/parser.ts';
import { MAX_SOURCE_LENGTH } from '../../src/syntax/limits.ts';
import { Source } from '../../src/syntax/source.ts';

const parse = (text) => parseWithReference(new Source('test', text));
const expressionOf = (text) => parse(text).program.statements[0].expression;

test('a node spans from its first token to its last', (t) => {
  const name = (text, start) => ({ kind: 'name', start, end: start + text.length, text });
  const body = { kind: 'block', start: 16, end: 18, statements: [] };
  const value = { kind: 'loopVariable', start: 8, end: 9, name: name('x', 8), type: null };
  const header = { kind: 'forIn', start: 4, end: 15, key: null, value, iterable: name('xs', 13) };
  const loop = { kind: 'loop', start: 1, end: 18, label: name('L', 1), header, body, otherwise: null };
  t.deepEqual(parse(' L: for x in xs {};\n').program, { kind: 'program', start: 0, end: 20, statements: [loop] });
});

test('literals are decoded', (t) => {
  t.is(expressionOf('0XfF_ff').value, 65_535n);
  t.is(expressionOf('0b1_01').value, 5n);
  t.is(expressionOf('010').value, 10n);
  t.is(expressionOf('18446744073709551617').value, 2n ** 64n + 1n);
  t.is(expressionOf('1_0.2_5E-1').value, 1.025);
  t.is(expressionOf(String.raw`"\n\t\r\0\\n\"\'\{\}\$\u{1F600}"`).value, '\n\t\r\0\\n"\'{}$😀');
  t.deepEqual(expressionOf(String.raw`$"{a}\u{41}}{b}{"c"}\\u{d}"`).texts, ['', 'A}', '', '\\u', '']);
});

for (const [text, found, message] of [
  ['val = 1', '=', 'expected a name or `(`, found `=`'],
  ['x = 1 +', '', 'expected an expression, found the end of the text'],
  ['f(1 two)', 'two', 'expected an operator, `)` or `,`, found `two`'],
  ['for x in\nxs {}', '\n', 'expected an expression, found a line end'],
  ['var x : 3', '3', 'expected a type, found an integer'],
  ['if (a) (b, c) = d', '(', 'expected something other than `(` here'],
  ['x = "a\nb"', '"', 'expected the string to end on its line'],
  ['x = 12ab', '12ab', 'expected a number such as `1_000`, `0xff`, `0b101` or `1.5e3`'],
  ['x = "\\q"', '"\\q"', 'expected an escape such as `\\n` or `\\u{e9}`, found `\\q`'],
  ['x /* y', '/*', 'expected `*/` to end this comment'],
  ['x = \u001B', '\u001B', 'expected a token, found U+001B'],
]) {
  test(`${JSON.stringify(text)} is rejected with what was expected, and where`, (t) => {
    const { diagnostic } = parse(text);
    t.like(diagnostic, { code: 'syntax', message });
    t.is(text.slice(diagnostic.span.start, diagnostic.span.end), found);
  });
}

test('the first of two errors is the one reported', (t) => {
  t.is(parse('val val\n"').diagnostic.span.start, 4);
});

test('long and deep programs within the limits are accepted', (t) => {
  t.is(parse(`x = ${'a + '.repeat(1000)}a`).kind, 'accepted');
  t.is(parse(`${'if a {} else '.repeat(1000)}{}`).program.statements[0].branches.length, 1000);
  t.is(parse(`${'for a in b {'.repeat(100)}${'}'.repeat(100)}`).kind, 'accepted');
  t.is(parse('x += f(1)\n'.repeat(2000)).program.statements.length, 2000);
});

test('programs past the limits are rejected, with no overflow of the stack', (t) => {
  t.is(parse(`${'('.repeat(5000)}a${')'.repeat(5000)}`).diagnostic.code, 'limit');
  t.is(parse(`x = ${'if (a) '.repeat(5000)}break`).diagnostic.code, 'limit');
  t.is(parse(' '.repeat(MAX_SOURCE_LENGTH + 1)).diagnostic.code, 'limit');
});

test('the limit on tokens counts them and the lines that hold one', (t) => {
  const text = 'a >>= 1 // b\n\n/* c */\nd';
  t.is(tokenise(text, 6).at(-1).type, '%end');
  t.like(tokenise(text, 5).at(-1), { type: '%excess', text: 'd' });
});

test('a nest of any kind is given up long before the end of the text, and a long row is not', (t) => {
  for (const opener of ['(', '{', 'if (a) ', 'a: ', 'x[', '- ', 'a ?: ', 'match a { B => ', '$"{']) {
    const { diagnostic } = parseWithReference(new Source('test', opener.repeat(20_000)));
    t.is(diagnostic.code, 'limit', opener);
    t.true(diagnostic.span.start <= opener.length * 4000, opener);
  }
  for (const row of [`$"${'{a}'.repeat(3500)}"`, 'if a {} '.repeat(3500), `if ${'a < b, '.repeat(3500)}c {}`]) {
    t.is(parseWithReference(new Source('test', row)).kind, 'accepted');
  }
});
