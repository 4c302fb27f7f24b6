// What the tree's shape does not show: which AST it becomes. test/corpus has the shapes.
import test from 'ava';
import { parse } from './support.ts';

function statementOf(t, text) {
  const { program, diagnostics } = parse(text);
  t.deepEqual(diagnostics, [], text);
  t.is(program.statements.length, 1, text);
  return program.statements[0];
}

const spanned = (text, { start, end }) => text.slice(start, end);

test('each form of loop has its own header, which spans from its keyword', (t) => {
  for (const [text, kind, header] of [
    ['for { }', 'while', 'for'],
    ['for (a) { }', 'while', 'for (a)'],
    ['for a, b { }', 'while', 'for a, b'],
    ['for x := f() { }', 'while', 'for x := f()'],
    ['for a { }', 'implicit', 'for a'],
    ['for (a).b { }', 'implicit', 'for (a).b'],
    ['for ;; { }', 'threePart', 'for ;;'],
    ['for a; b++ { }', 'threePart', 'for a; b++'],
    ['for (Map<K, V> m;;) { }', 'threePart', 'for (Map<K, V> m;;)'],
    ['l: for x in 0.. { }', 'forIn', 'for x in 0..'],
    ['for (x : for y in z { }) { }', 'forEach', 'for (x : for y in z { })'],
    ['for xs[i] to to - 1 { }', 'counted', 'for xs[i] to to - 1'],
    ['do { } while a, b;', 'doWhile', 'while a, b'],
  ]) {
    const loop = statementOf(t, text);
    t.deepEqual([loop.header.kind, spanned(text, loop.header)], [kind, header]);
  }
});

test('a statement spans neither its terminator nor the comments around it', (t) => {
  for (const statement of ['a = 1', 'if (a) b++', 'while (a) if (b) c++; else d++', 'l: for (;;) break l', 'a = 1..']) {
    const text = `/* before */ ${statement}; // after\n`;
    t.is(spanned(text, statementOf(t, text)), statement);
  }
});

test('spans count UTF-16 units', (t) => {
  const text = '𝑥 = "😀\0" + é';
  const { target, value } = statementOf(t, text);
  t.deepEqual([target.text, value.left.value, spanned(text, value.right)], ['𝑥', '😀\0', 'é']);
});

test('a chain of else-if is one node', (t) => {
  const { branches, otherwise } = statementOf(t, 'if a { } else if (b) c++ else if d { } else { }');
  t.deepEqual([branches.length, otherwise.kind], [3, 'block']);
});

test('a label belongs to its loop, and anything else is labelled', (t) => {
  const outer = statementOf(t, 'a: b: for { }');
  t.deepEqual([outer.kind, outer.label.text, outer.statement.label.text], ['labelled', 'a', 'b']);
  t.is(statementOf(t, 'a: b = 1').kind, 'declaration');
  t.is(statementOf(t, 'a:i32').expression.kind, 'cast');
});

test('a line that could begin a type still ends its statement', (t) => {
  for (const line of ['xs[i]', 'a?', '[1]', 'a: [1]', 'a:i32']) {
    const { program, diagnostics } = parse(`${line}\nb = c`);
    t.deepEqual([diagnostics, program.statements[1]?.kind], [[], 'assignment'], line);
  }
});

test('literals have their values', (t) => {
  const { values } = statementOf(
    t,
    String.raw`log 0xF_F, 0b11, 007, 9007199254740993, 1_0.5e1, False, "\t\u{1F600}\{"`,
  );
  t.deepEqual(
    values.map(({ value }) => value),
    [255n, 3n, 7n, 9007199254740993n, 105, false, '\t😀{'],
  );
});

test('an interpolation has a text on both sides of each value', (t) => {
  const { texts, values } = statementOf(t, String.raw`$"{a}{b} }\n"`).expression;
  t.deepEqual([texts, values.length], [['', '', ' }\n'], 2]);
});
