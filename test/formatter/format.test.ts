import test from 'ava';
import { format } from '../../src/formatter/format.ts';
import { parser } from '../syntax/support.ts';

const lines = (...texts) => `${texts.join('\n')}\n`;
const long = (letter) => letter.repeat(50);
const [A, B, C] = [...'abc'].map(long);

/** Each text becomes the one after it, which stays as it is. A text alone stays as it is. */
function expectFormats(t, rows) {
  for (const row of rows) {
    const [text, expected] = typeof row === 'string' ? [row, row] : row;
    t.deepEqual(format(text, parser), { ok: true, text: expected });
    t.deepEqual(format(expected, parser), { ok: true, text: expected });
  }
}

test('spaces', (t) => {
  expectFormats(t, [
    [
      'func f(a:i32,b:[ _ ]Map<K,V>?):i32={return -a*2}',
      lines('func f(a : i32, b : [_]Map<K, V>?) : i32 = { return -a * 2 }'),
    ],
    ['x=xs [1 : 2] . length : f64+f (0 ..= 9 : 2,k=[1=2])', lines('x = xs[1:2].length:f64 + f(0..=9:2, k = [1 = 2])')],
    ['if(a){}else{i ++}', lines('if (a) { } else { i++ }')],
    ['match t{A . B(x,_)|- 1 ..0=>1,_=>2}', lines('match t { A.B(x, _) | -1..0 => 1, _ => 2 }')],
    lines('x = - -y + xs[a? :]', 'log(a)', 'log (a) + 1', 'print($"{ a+b :>5}  ")'),
  ]);
});

test('each loop keeps its own spelling', (t) => {
  expectFormats(t, [
    lines(
      'for (int i = 0, j = 9; i < j; i++, j--) print(i);',
      'for (;;) { }',
      'for (var i = 0; ; i++) { }',
      'for ;; { }',
      'for i < 9; i++ { }',
      'for var i = 1 to 9 { log i; }',
      'Each: for (Int n : xs) { } else { }',
      "'outer for k, (a, b) in m { break 'outer }",
      'foreach (auto v, auto k : m) continue 2;',
      'for (x in xs)',
      '    if (x > 0)',
      '        print(x);',
      '    else',
      '        print(0);',
      'do i++; while (i < 3);',
      'do',
      '    i++',
      'while i < 3',
    ),
  ]);
});

test('indentation, braces and blank lines', (t) => {
  expectFormats(t, [
    [
      lines(
        '',
        '',
        'void f()',
        '{',
        '',
        '\tif (a)',
        '\t{',
        'b();',
        '}',
        'else',
        '{ c();',
        '}',
        '',
        '',
        ' d();',
        '',
        '}',
        '',
      ),
      lines('void f() {', '    if (a) {', '        b();', '    } else {', '        c();', '    }', '', '    d();', '}'),
    ],
    lines('if a { -> 1 }', 'else if b { -> 2 }', 'else { -> 3 }'),
    lines('val total =', '    a +', '    b', 'x = (a', '    && b)'),
    ['', ''],
    ['\n \n', ''],
  ]);
});

test('items that share a line are parted, and keep their separators only where those end lines too', (t) => {
  expectFormats(t, [
    ['a = 1; b = 2', lines('a = 1', 'b = 2')],
    ['a = 1; b = 2;', lines('a = 1;', 'b = 2;')],
    [lines('struct P {', 'x:i32, y:i32', '}'), lines('struct P {', '    x : i32', '    y : i32', '}')],
    [lines('enum E { A, B,', 'C, }'), lines('enum E {', '    A,', '    B,', '    C,', '}')],
    lines('if a { b(); c() }', 'enum E { A, B }'),
  ]);
});

test('what is too long opens up', (t) => {
  expectFormats(t, [
    [`f(${A}, ${B}, ${C})`, lines('f(', `    ${A},`, `    ${B},`, `    ${C},`, ')')],
    [`f([${A}, ${B}, ${C}])`, lines('f([', `    ${A},`, `    ${B},`, `    ${C},`, '])')],
    [`x = (${A}, ${B}, ${C})`, lines('x = (', `    ${A},`, `    ${B},`, `    ${C}`, ')')],
    [`x = ${A} && ${B} && ${C}`, lines(`x = ${A} && ${B} &&`, `    ${C}`)],
    [`if ${A} { ${B} } else { ${C} }`, lines(`if ${A} {`, `    ${B}`, '} else {', `    ${C}`, '}')],
    [`x = [${'1000, '.repeat(25)}]`, lines('x = [', `   ${' 1000,'.repeat(19)}`, `   ${' 1000,'.repeat(6)}`, ']')],
  ]);
});

test('a list keeps the lines that it was given, and stays close to a body', (t) => {
  expectFormats(t, [
    [lines('x = [1, 0,', '0, 1]'), lines('x = [', '    1, 0,', '    0, 1,', ']')],
    ['f(a, b,)', lines('f(a, b)')],
    lines('print("rows", for x in xs {', '    -> x', '})'),
  ]);
});

test('comments stay where they are, and those that end neighbouring lines are lined up', (t) => {
  expectFormats(t, [
    lines('#!/usr/bin/env loopi', '', '/* one', '     two */', 'f(/* a */ x /* b */, y)', '', '// last'),
    lines('if a { // why', '    // first', '    b()', '', '    // last', '}', '// or', 'else {', '    // nothing', '}'),
    [
      lines('a = 1   // one', 'bcd = 2 # two', '', 'e = 3     // three'),
      lines('a = 1   // one', 'bcd = 2 # two', '', 'e = 3 // three'),
    ],
    [lines('f(a, // one', 'bc // two', ')'), lines('f(', '    a,  // one', '    bc, // two', ')')],
    lines(`f(a, b) // ${A} ${B} ${C}`),
    ['// only', lines('// only')],
  ]);
});

test('line ends and a byte-order mark are kept', (t) => {
  expectFormats(t, [
    ['\uFEFFif a {\r\nb /* c\r\nd */ }', '\uFEFFif a {\r\n    b /* c\r\nd */\r\n}\r\n'],
    ['a\rb // c', 'a\rb // c\r'],
  ]);
});

test('a text with a syntax error gives its diagnostics, and any other error does not matter', (t) => {
  t.like(format('a = )', parser), { ok: false, diagnostics: [{ code: 'syntax' }] });
  expectFormats(t, [lines('break undefined')]);
});

test('the longest chains and the deepest nests that parse can be formatted', (t) => {
  const texts = [
    `if a { }${' else if b { }'.repeat(5000)}`,
    `a = 1${' + 1'.repeat(1400)}`,
    `${'f('.repeat(490)}${')'.repeat(490)}`,
    `${'if (a) '.repeat(490)}b`,
  ];
  const bare = (text) => text.replaceAll(/[\s,]/g, '');
  for (const text of texts) t.is(bare(format(text, parser).text), bare(text));
});
