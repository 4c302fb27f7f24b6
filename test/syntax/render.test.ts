import { stripVTControlCharacters } from 'node:util';
import test from 'ava';
import { render } from '../../src/syntax/render.ts';
import { Source } from '../../src/syntax/source.ts';

/** Renders an error whose span is marked in the text by « and ». */
function show(marked, more = {}, name = 'a.loopi') {
  const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  const diagnostic = { severity: 'error', code: 'syntax', message: 'wrong', span, ...more };
  return render(diagnostic, new Source(name, marked.replace(/[«»]/g, '')));
}

const excerptOf = (marked) => show(marked).trimEnd().split('\n').slice(3);

test('a diagnostic shows its place, related places, help and notes', (t) => {
  const related = [{ message: 'first declared here', span: { start: 4, end: 5 } }];
  t.is(
    show(`val x = 1${'\n'.repeat(9)}val «x» = 2\n`, { related, help: 'rename it:\nval y = 2', notes: ['one', 'two'] }),
    `error[syntax]: wrong
 --> a.loopi:10:5
   |
10 | val x = 2
   |     ^
   = note: first declared here
 1 | val x = 1
   |     -
   = help: rename it:
           val y = 2
   = note: one
   = note: two
`,
  );
});

for (const [what, before, cells] of [
  ['tabs', '\ta\t', 8],
  ['wide characters', '日本', 4],
  ['a tab after a wide character', '日\t', 4],
  ['combining marks', 'e\u0301e\u0301', 2],
  ['an emoji', '😀', 2],
  ['emoji that are joined or modified', '👩‍👩‍👧👍🏽❤️🇳🇴', 8],
  ['decomposed Hangul', '한'.normalize('NFD'), 2],
  ['an escaped control', '\x07', 5],
]) {
  test(`the underline is aligned after ${what}`, (t) => {
    t.is(excerptOf(`${before}«語x»`)[1], `  | ${' '.repeat(cells)}^^^`);
  });
}

test('an empty span, and one at the end of the text, get one caret', (t) => {
  t.deepEqual(excerptOf('ab«»'), ['1 | ab', '  |   ^']);
  t.deepEqual(excerptOf('ab«\n»cd'), ['1 | ab', '  |   ^']);
  t.deepEqual(excerptOf('ab\n«»'), ['2 |', '  | ^']);
});

test('a span of many lines is cut short', (t) => {
  t.deepEqual(excerptOf('x = «{\n  a\n  b\n  c\n}» + 1'), [
    '1 | x = {',
    '  |     ^',
    '2 |   a',
    '  |   ^',
    '...',
    '5 | } + 1',
    '  | ^',
  ]);
});

test('a long line is shown around the span, with no character split', (t) => {
  for (const pad of ['', 'x']) {
    const [line, underline] = excerptOf(`${'😀'.repeat(5000)}${pad}«here»${'😀'.repeat(5000)}`);
    t.regex(line, /^1 \| \.\.\.(😀){15,25}x?here(😀){40,60}\.\.\.$/u);
    t.is(underline.indexOf('^^^^'), line.indexOf('here'));
  }
});

test('a huge span or message gives a short report', (t) => {
  t.true(show(`«${'a'.repeat(1e6)}»`, { message: 'b'.repeat(1e6), notes: ['c'.repeat(1e6)] }).length < 3000);
});

test('controls and bidi characters never appear raw', (t) => {
  const hostile = '\x1b[2J\x9b\x00\u202e\u2066\u2028\x7f';
  const related = [{ message: hostile, span: { start: 0, end: 1 } }];
  const advice = { message: `${hostile}\n`, help: hostile, notes: [hostile], related };
  const shown = show(`${hostile}«${hostile}»${hostile}`, advice, `${hostile}\n`);
  t.regex(shown, /^[ -~\n]*$/);
  t.regex(shown, /^error\[syntax\]: \\u\{1b\}\[2J.*\\u\{202e\}.*\\n\n --> /);
});

test('colour changes nothing but the colour', (t) => {
  const diagnostic = { severity: 'warning', code: 'unreachable', message: 'm', span: { start: 0, end: 1 }, help: 'h' };
  const source = new Source('a', 'xy');
  const coloured = render(diagnostic, source, { colour: true });
  t.not(coloured, render(diagnostic, source));
  t.is(stripVTControlCharacters(coloured), render(diagnostic, source));
});
