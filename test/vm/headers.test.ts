// A translated loop keeps what it knows of an array in variables, but only while that stays true.
import test from 'ava';
import { listTranslation } from '../../src/vm/translator/listing.ts';
import { agreed, compiled } from './programs.ts';

test('a loop that changes no array reads its length and its row once', (t) => {
  const text = 'func f(a : [_][_]i32, i : i32) : i32 { mut s = 0; for k in 0..9 { s += a[i][k] }; return s }';
  const [, inLoop] = listTranslation(compiled(text)).split(/loop\d+: for/);
  t.regex(inLoop, /r\d+_i\d+_data\[/);
  t.notRegex(inLoop, /\.(length|data|start)/);
});

const CASES = {
  'grows under another name': ['val a = [1]; val b = a; for i in 0..40 { a.push(b.length + b[i]) }; a[40]', 821],
  'grows under two names': ['val a = [0]; val b = a; for i in 0..40 { a.push(i); b.push(i) }; a.length + a[80]', 120],
  'outgrows its storage': ['val a = [1]; for i in 0..300 { a.push(a[i] + 1); a[0] += 1 }; a[0] + a[300]', 602],
  'grows while it is walked': ['val a = [1]; for x in a { if x < 50 { a.push(x + 1) } }; a.length', 50],
  'grows in a callee': ['val a = [1]; mut s = 0; for i in 0..40 { s += a[i] + a.length; grow(a) }; s', 899],
  'shrinks at its front': ['val a = [1, 2, 3, 4]; mut s = 0; for i in 0..3 { s += a[0]; a.remove(0) }; s', 6],
  'is replaced': ['mut a = [1]; val b = [5, 6]; mut s = 0; for i in 0..3 { s += a[0] + a.length; a = b }; s', 16],
  'comes from a call': ['val rows = [[1], [2], [3]]; mut s = 0; for i in 0..3 { s += row(rows, i)[0] }; s', 6],
  'has its row replaced': ['val a = [[1]]; mut s = 0; for i in 0..3 { s += a[0][0]; a[0] = [10] }; s', 21],
  'has its row chosen anew': ['val a = [[1], [2]]; mut r = 0; mut s = 0; for i in 0..3 { s += a[r][0]; r = 1 }; s', 5],
  'lacks the row': [
    'val a = [[1]]; mut r = 7; mut s = 0; for i in 0..3 { s += if r < 1 { -> a[r][0] } else { -> 2 } }; s',
    6,
  ],
  'is null': [
    'val a : List<i32>? = null; mut s = 0; for i in 0..3 { if (a?[0] > 0) { s += 1 } else { s += 2 } }; s',
    6,
  ],
  'is a map': ['val m : Map<i32, i32> = []; mut s = 0; for i in 0..4 { m[i] = i; s += m.length }; s', 10],
};

const CALLEES = `func grow(a : [_]i32) { a.push(2) }
  func row(rows : [_][_]i32, at : i32) : [_]i32 { return rows[at] }`;

for (const [what, [code, expected]] of Object.entries(CASES)) {
  test(`a loop is right about an array that ${what}`, (t) => {
    const statements = code.replace(/; ([^;]*)$/, '; print($1)');
    for (const text of [statements, `func main() { ${statements} }`])
      t.is(agreed(t, `${CALLEES}\n${text}`).output, `${expected}\n`);
  });
}

test('a missing row or element panics only when it is reached', (t) => {
  for (const cell of ['a[r][0]', 'a[0][r]']) {
    const { output, outcome } = agreed(
      t,
      `val a = [[1]]; mut r = -1; mut s = 0; print(s); for i in 0..9 { if i == 5 { s += ${cell} } }`,
    );
    t.deepEqual([output, outcome.panic.code, outcome.steps], ['0\n', 'out-of-bounds', 6]);
  }
});
