import test from 'ava';
import { expectErrors } from './support.ts';

test('tokens', (t) => {
  expectErrors(t, [
    ["print('text')", '1:7 a string is written in double quotes | write `"text"`'],
    ["val c = 'a", '1:9 `\'` (U+0027) cannot stand outside a string or a comment | did you mean `"`?'],
    ['val h = 1.5f', '1:9 `1.5f` is not a number | numbers have no suffix: write `1.5`, or `1.5:f32` to fix its type'],
    [
      'val h = 10L + 0b12 + 1__0',
      '1:9 `10L` is not a number | numbers have no suffix: write `10`, or `10:i64` to fix its type',
    ],
    ['print(“hi”)\nprint(1)', '1:7 a string is written in straight quotes, not curly ones | write `"hi"`'],
    ['print("hi”)', '1:7 this string is never closed | the quote at its end is curly: type a straight `"` there'],
    ['val a\u200B = 1', '1:6 the invisible character U+200B cannot stand outside a string or a comment | delete it'],
    ['val a = 3 − 1', '1:11 `−` (U+2212) cannot stand outside a string or a comment | did you mean `-`?'],
    ['val a = @', '1:9 `@` (U+0040) cannot stand outside a string or a comment'],
    ['print("abc)\nprint(1)', '1:7 this string is never closed | end it with `"` on the same line'],
    ['if x == "a {\n  print(1)\n}', '1:9 this string is never closed | end it with `"` on the same line'],
    [
      'val s = "abc\ndef"\nprint(1)',
      '1:9 this string does not end on its line | a string stays on one line: write `\\n` for a line end, and join long strings with `+`',
    ],
    [
      'val s = $"a{b"\nprint(1)',
      '1:12 this `{` in a string is never closed | close it with `}` on this line, or write `\\{` for the brace itself',
    ],
    ['val s = "\\q"', '1:10 `\\q` is not an escape | for a backslash itself, write `\\\\`'],
    ['val s = `a ${b}`', '1:9 a string is written in double quotes | write `$"a {b}"`'],
    ['func f() {\n  /* abc\n}', '2:3 this comment is never closed | end it with `*/`'],
    ['val 1x = 1', '1:5 `1x` is not a number | a name cannot begin with a digit; for a product, write `1 * x`'],
    ['$2 = 1', '1:1 `$2` is not a name | only `$0` and `$1`, the value and the key in `for xs { }`, begin with `$`'],
    ['val s = "\\u{D800}"', '1:10 `\\u{D800}` is no character'],
    ['val s = "\\u{}"', '1:10 `\\u` takes one to six hexadecimal digits in braces | for example, `\\u{e9}` is é'],
    ['[n]i32 a', '1:2 the length in an array type is a number or `_` | `[_]i32` takes any length'],
  ]);
});

test('brackets', (t) => {
  expectErrors(t, [
    ['for x {', '1:7 this `{` is never closed'],
    ['for i in 0..3 {\n  if i > 1 {\n    print(i)\n  print(2)\n}\nprint(3)', '2:12 this `{` is never closed'],
    ['func f() {\n  if a {\n    x = 1\n}\nfunc g() {\n}', '2:8 this `{` is never closed'],
    ['func f() {\n  if a\n    x = 1\n  }\n}\nprint(1)', '2:7 expected `{` at the end of this line'],
    ['func f() {\n  x = 1\n  }\n}\nprint(1)', '3:3 this `}` closes nothing'],
    ['if a {\n  x = 1\n]\nprint(1)', '3:1 expected `}`, found `]`'],
    ['print(1, 2]', '1:11 expected `)`, found `]`'],
    ['print(1}', '1:8 expected `)`, found `}`'],
    ['print(1))', '1:9 this `)` closes nothing'],
    ['val xs = [1, 2\nprint(xs)', '1:10 this `[` is never closed'],
    ['if (a > 1 {\n}', '1:4 this `(` is never closed'],
  ]);
});

test('reserved words', (t) => {
  expectErrors(t, [
    ['val for = 1', '1:5 `for` is a reserved word, so it cannot be a name'],
    ['val in = 1', '1:5 `in` is a reserved word, so it cannot be a name'],
    ['var class = 1', '1:5 `class` is a reserved word, so it cannot be a name'],
    ['log = 3', '1:1 `log` is a reserved word, so it cannot be a name'],
    ['x.for = 1', '1:3 `for` is a reserved word, so it cannot be a name'],
    ['func f(in : i32) {}', '1:8 `in` is a reserved word, so it cannot be a name'],
    ['int while = 3', '1:5 `while` is a reserved word, so it cannot be a name'],
    ['val = 1', '1:1 `val` is a reserved word, so it cannot be a name'],
  ]);
});

test('line ends', (t) => {
  expectErrors(t, [
    ['val a = 1 val b = 2', '1:11 expected the end of the statement, found the keyword `val`'],
    ['print(1) print(2)', '1:10 expected the end of the statement, found `print`'],
    ['val a = 1\n  + 2', '2:3 a line cannot begin with `+`'],
    ['val a = xs\n  .length', '2:3 a line cannot begin with `.`'],
    ['if a\n  && b {\n}', '2:3 a line cannot begin with `&&`'],
    ['val x\n= 1', '2:1 a line cannot begin with `=`'],
    ['for x in\nxs { }', '1:9 the line ends in the middle of a statement'],
    ['x = 1--2', '1:6 expected the end of the statement, found `--`'],
    ['break 2 2', '1:9 expected the end of the statement, found `2`'],
    ['f(a)(b)', '1:5 expected the end of the statement, found `(`'],
    ['x = 1 while a { }', '1:7 expected the end of the statement, found the keyword `while`'],
  ]);
});

test('fields, variants and arms', (t) => {
  expectErrors(t, [
    ['struct S {\n  a :\n  b : i32\n}', '2:6 expected a type after `:`, found the end of the statement'],
    ['struct S { a : i32 b : i32 }', '1:20 expected `,` or a line end after the field, found `b`'],
    ['struct S {\n  a : i32\n\nfunc f() {\n}', '1:10 this `{` is never closed'],
    ['struct {\n  a : i32\n}', '1:8 expected a name after `struct`, found `{`'],
    ['enum E { A B }', '1:12 expected `,` or a line end after the variant, found `B`'],
    ['enum E { 1 }', '1:10 expected a variant, found `1`'],
    ['match n {\n  1 => f(1\n  2 => f(2)\n}', '2:9 this `(` is never closed'],
    ['match n {\n  1 =>\n  2 => f(2)\n}', '2:7 expected a body after `=>`, found the end of the statement'],
    ['match n { 1 => a, 2 b }', '1:21 expected `=>` after `2`, found `b`'],
    ['match n { 1 => { } 2 => b }', '1:20 expected `,` or a line end after the arm, found `2`'],
    ['match n { 1 => if (a) for { } 2 => b }', '1:31 expected `,` or a line end before this arm'],
    ['match n {\n  1 =>\n    f(1)\n    f(2)\n}', '4:5 expected an arm, found a statement'],
    ['x = [P { a: 1, b: 2 }, P { a: 3, b: 4 }]', '1:6 a struct is made with parentheses, not braces'],
    ['P(a = 1, 2)', '1:10 an argument without a name cannot follow one with a name'],
    ['val (a) = t', '1:5 a single variable has no parentheses | write `a`'],
    ['do a++', '1:7 expected `while` after `++`, found the end of the statement'],
  ]);
});

test('a mistake elsewhere casts no doubt on labels, formats, arms and loops that span lines', (t) => {
  const sound = [
    "'outer for i in xs { if a { break 'outer } }",
    'print($"{x:#>5}{x:\'^9}{x:(<3}{xs[0:1]:>9}{x? :4}{x:f64}")',
    'do x++;\nwhile (x < 3)',
    'do\n  x++\nwhile x < 3',
    'foreach (int k : xs)\n  print(k)',
    'match n {\n  1 => return a,\n    b\n}',
    'struct S {\n  a : Map<A,\n    B>\n}',
  ];
  expectErrors(
    t,
    sound.map((text) => [`x = )\n${text}`, '1:5 this `)` closes nothing']),
  );
});

test('what was expected', (t) => {
  expectErrors(t, [
    ['for for x in xs {\n}', '1:17 this block belongs to an `if` or a loop within the header, so the body is missing'],
    ['val s = $"a{}"', '1:13 expected an expression after `{`, found `}`'],
    ['if 0 < x < 9 { }', '1:10 comparisons do not chain'],
    ['if (a) val x = 1', '1:8 a declaration cannot be a body without braces'],
    ['if a print(1)', '1:6 expected `{` after `a`, found `print`'],
    ['if a b { }', '1:6 expected `{` after `a`, found `b`'],
    ['for x in xs print(x)', '1:13 expected `{` after `xs`, found `print`'],
    ['for x in {\n print(1)\n}', '1:10 expected an expression after `in`, found the body'],
    ['val xs = [1 2]', '1:13 expected `,` or `]` after `1`, found `2`'],
    ['val xs = [\n  1,\n  2\n  3\n]', '3:4 expected `,` or `]` after `2`, found `3`'],
    ['for (int i = 0; i < 9) { }', '1:22 expected `,` or `;` after `9`, found `)`'],
    ['for (int i = 0, i < 9, i++) { }', '1:27 expected `,` or `;` after `++`, found `)`'],
    ['val x =\nval y = 2', '1:8 expected an expression after `=`, found the end of the statement'],
    ['val x = 1 +\ny = 2', '1:12 expected an expression after `+`, found the end of the statement'],
    ['val x =', '1:8 expected an expression after `=`, found the end of the statement'],
    ['val x : = 1', '1:9 expected a type after `:`, found `=`'],
    ['func (a : i32) {}', '1:6 expected a name after `func`, found `(`'],
    ['func f {}', '1:8 expected `(` after `f`, found `{`'],
    ['func f(a : ) {}', '1:12 expected a type after `:`, found `)`'],
    ['func f()\nprint(1)', '1:9 expected `{` after `)`, found the end of the statement'],
    ['else { }', '1:1 this `else` belongs to no `if` or loop'],
    ['if a { }; else { }', '1:11 this `else` belongs to no `if` or loop'],
    ['do { }\nprint(1)', '1:7 expected `while` after the block, found the end of the statement'],
    ['1 = 2', '1:3 `=` changes only a variable, an element or a member'],
    ['f(x) = 2', '1:6 `=` changes only a variable, an element or a member'],
    ['a = b = 1', '1:7 an assignment is a statement, and has no value'],
    ['5++', '1:2 `++` changes only a variable, an element or a member'],
    ['for i = 1 to { }', '1:14 expected an expression after `to`, found the body'],
    ['x = if a { 1 } else 2', '1:21 expected `{` or `if` after `else`, found `2`'],
    ['val x: List<int = 1', '1:17 expected `,` or `>` after `int`, found `=`'],
    ['print(a += 1)', '1:9 an assignment is a statement, and has no value'],
    ['++3', '1:1 `++` changes only a variable, an element or a member'],
    ['for (;;)', '1:9 expected a body after `)`, found the end of the statement'],
    ['{} + 1', '1:2 the statement ends at this `}`'],
    ['while {\n}', '1:7 expected an expression after `while`, found the body'],
    ['a.b.$0', '1:5 only the name of a variable can stand before `.$0`'],
    ['for (a < b, c;;) { }', '1:6 expected a declaration, an assignment or a call, found a comparison'],
    ['for ((val a : T, b) : c) { }', '1:7 a variable cannot be followed by its type here'],
    ['if a { } else (b)', '1:15 a body without braces begins with a name, a keyword, `->`, `++` or `--`'],
    ['a: b.c = 1', '1:4 expected a type after `a:`'],
    ['for x = do { } while (a);; { }', '1:9 in a header without parentheses, this value needs parentheses of its own'],
  ]);
});
