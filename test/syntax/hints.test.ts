// Help is never wrong: each fix is applied, and each spelling that help shows is compiled.
import test from 'ava';
import { check } from '../../src/check/check.ts';
import { Source } from '../../src/syntax/source.ts';
import { EXPLAINED, MENDED, PRELUDE } from './habits.ts';
import { parse, parser } from './support.ts';

function errorsOf(program) {
  const source = new Source('test.loopi', PRELUDE + program);
  const { diagnostics } = check(source, parser.parse(source));
  return diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
}

/** The only syntax error of a text that follows the prelude. */
function mistakeIn(t, text) {
  const { diagnostics } = parse(PRELUDE + text);
  t.is(diagnostics.length, 1, `${text}\n${diagnostics.map(({ message }) => message).join('\n')}`);
  return diagnostics[0];
}

function applied({ edits }, text) {
  let mended = PRELUDE + text;
  for (const edit of edits.toSorted((a, b) => b.span.start - a.span.start)) {
    mended = mended.slice(0, edit.span.start) + edit.text + mended.slice(edit.span.end);
  }
  return mended.slice(PRELUDE.length);
}

/** Single words and symbols name a thing. Anything longer is to be copied. */
function spellingsIn(help = '') {
  return [...help.matchAll(/`([^`]+)`/g)].map(([, spelling]) => spelling).filter((text) => /\w.*\W|\W.*\w/.test(text));
}

/** As a program, a function's body, a value, a type or a parameter. */
function compiles(spelling) {
  const programs = [
    spelling,
    `func f() {\n${spelling}\n}`,
    `print(${spelling})`,
    `func f(p : ${spelling}) { }`,
    `func f(${spelling}) { }`,
  ];
  return programs.map(errorsOf).some((errors) => errors.length === 0);
}

for (const [subject, rows] of Object.entries(MENDED)) {
  test(`the fixes for ${subject} give programs that compile, and help shows no other spelling`, (t) => {
    for (const [text, expected] of rows) {
      const { fixes = [], help, message } = mistakeIn(t, text);
      t.is(fixes.length > 0 ? applied(fixes[0], text) : `${message} | ${help}`, expected);
      t.deepEqual(errorsOf(expected), [], expected);
      const mended = fixes.map((fix) => applied(fix, text));
      const others = spellingsIn(help).filter((spelling) => !mended.some((program) => program.includes(spelling)));
      t.deepEqual(
        others.filter((spelling) => !compiles(spelling)),
        [],
        text,
      );
    }
  });
}

test('where no fix can be made, the example in the help compiles', (t) => {
  for (const [text, expectedMessage, part] of EXPLAINED) {
    const { message, help = '', fixes } = mistakeIn(t, text);
    t.deepEqual([message, help.includes(part) ? part : help, fixes], [expectedMessage, part, undefined], text);
    t.deepEqual(
      spellingsIn(help).filter((spelling) => !compiles(spelling)),
      [],
      text,
    );
  }
});

test('a loop expression that a variable takes is shown with the type that it needs', (t) => {
  const { help } = mistakeIn(t, 'val squares = [k * k for k in 0..5]');
  t.is(help, 'write `val squares : [_]T = for k in 0..5 { -> k * k }`, with the type of an element for T');
  t.true(compiles(spellingsIn(help)[0].replace('T', 'i32')));
});

test('a fix is offered for the first of two mistakes, but none that holds a mistake itself', (t) => {
  const twice = 'if a { } elif b { } elif a { }';
  t.is(applied(mistakeIn(t, twice).fixes[0], twice), 'if a { } else if b { } elif a { }');
  t.is(mistakeIn(t, 'print(xs.map(k => k ** 2))').fixes, undefined);
});
