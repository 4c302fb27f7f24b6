// A mistake gets one diagnostic, which underlines its cause and shows what to write.
import test from 'ava';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { examine } from '../../src/conformance/examine.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();

// Each row: the program, the code, the underlined text, and what the message, help, notes and related places must say.
const NEWCOMERS = [
  ['let width = 1; print(width)', 'syntax', 'let', 'val width =', 'var width ='],
  ['const width = 1; print(width)', 'syntax', 'const', 'val width ='],
  ['for (let n = 0; n < 3; n++) { print(n) }', 'syntax', 'let', 'var n ='],
  ['val n = 1; print(n > 0 ? "up" : "down")', 'syntax', '?', 'if n > 0 { -> "up" } else { -> "down" }'],
  ['val n = 1; if n > 0 { } elif n < 0 { } else { }', 'syntax', 'elif', 'else if'],
  ["print('hello')", 'syntax', "'hello'", '"hello"'],
  ['print(“hello”)', 'syntax', '“hello”', 'curly', '"hello"'],
  ['val n = 1; print(`n is ${n}`)', 'syntax', '`n is ${n}`', '$"n is {n}"'],
  ['for n in range(9) { print(n) }', 'undefined-name', 'range', '0..9'],
  ['val xs = [1]; print(len(xs))', 'undefined-name', 'len', 'xs.length'],
  ['val xs = [1]; for (x in xs) { print(x) }', 'syntax', 'in', 'for x in xs { }', 'for (val x : xs)'],
  ['val xs = [1]; for (const x of xs) { print(x) }', 'syntax', 'of', 'for x in xs { }'],
  ['for (i : 0..3) { print(i) }', 'undefined-name', 'i', 'for (val i :', 'for i in'],
  ['for (i = 0; i < 3; i++) { print(i) }', 'undefined-name', 'i', 'var i ='],
  ['for n in range(2, 9, 3) { }', 'undefined-name', 'range', '2..9:3'],
  ['val xs = [1]; for x : xs { }', 'syntax', ':', 'for x in xs { }', 'for (val x : xs)'],
  ['for n in 0..3:\n    print(n)', 'syntax', ':', 'braces'],
  ['val m = ["a": 1]', 'syntax', ':', '["a" = 1'],
  ['func f(n : i32) : i32 = n + 1', 'syntax', 'n', '{ return n + 1 }'],
  ['func f() : i32 = { 1 }', 'unused-value', '1', 'return 1'],
  ['for at x in [1] { }', 'syntax', 'x', 'for at, x in [1]'],
  ['val total = 1; print(totl)', 'undefined-name', 'totl', 'did you mean `total`'],
  ['print([1].lenght)', 'undefined-name', 'lenght', 'did you mean `length`'],
  ['[1].append(2)', 'undefined-name', 'append', '.push(x)'],
  ['print([1].length())', 'type-mismatch', '[1].length()', '`.length`'],
  ['rows: for n in 0..3 { break rwos }', 'unknown-label', 'rwos', 'did you mean `rows`'],
  ['rows: for n in 0..3 { print(rows.frist) }', 'label-variable', 'frist', 'did you mean `first`'],
  ['val a = true; if a and a { }', 'syntax', 'and', '&&'],
  ['var n = 1; if n = 1 { }', 'syntax', '=', '=='],
  ['val m = {"a": 1}', 'syntax', ':', '["a" = 1'],
  ['def f(n):\n    return n', 'syntax', 'def', 'func name('],
  ['func f(n : i32) -> i32 { return n }', 'syntax', '->', ': i32'],
  ['val n : i32 = { 1 }', 'missing-value', '1', '-> 1'],
];

const LOOPS = [
  ['for n in ..7 { }', 'range-without-start', '..7', 'no start', '`0..`', 'slices'],
  ['for x in 0.5..2.5 { }', 'step-required', '0.5..2.5', '0.5..2.5:0.5'],
  ['val xs = for n in 0..3 { -> n }', 'loop-needs-type', 'for n in 0..3', 'val xs : [_]i32 = for'],
  ['print(for n in 2.. { -> n })', 'unbounded-loop-expression', '2..', 'give the range an end', 'for ever'],
  ['var n = 3; while n { n-- }', 'condition-not-bool', 'n', '`i32`', 'n != 0', 'no other type'],
  ['var n = 3; print(while n > 0 { -> n-- })', 'loop-not-expression', 'while n > 0', 'for-in', 'push'],
  ['for n in 0..3 { n = 2 }', 'immutable', 'n', 'variable of a loop', 'var copy = n'],
  ['val xs : [_]i32 = for n in 0..3 { n * 2 }', 'unused-value', 'n * 2', '-> n * 2'],
  ['func f() : [_]i32 = { for n in 0..3 { -> n } }', 'yield-outside-value', '-> n', 'return for'],
  ['val xs = [1]; for (xs) { print($0) }', 'condition-not-bool', 'xs', 'for x in xs { }'],
  ['break', 'break-outside-loop', 'break', 'outside any loop', 'body of a loop'],
  ['continue', 'continue-outside-loop', 'continue', 'outside any loop', 'body of a loop'],
  ['a: for x in [1] { a: for y in [1] { } }', 'duplicate-label', 'a', 'another label', 'first used here'],
  ['a: print(1)', 'label-not-on-loop', 'a', 'remove `a:`'],
  ['val g : [_][_]i32 = for n in 0..3 { -> n }', 'dimension-mismatch', 'n', '`[_]i32`', '`i32`', '-> for'],
  ['val g : [_][_]i32 = for n in 0..3 { -> for s in "a" { -> s } }', 'type-mismatch', 's', '`i32`', '`string`'],
  ['print(for n in [4, 7] { -> for k in 0..n { -> k } })', 'ragged-rows', 'for n in [4, 7]', 'has 4', 'has 7', 'push'],
  ['print([1, 2][1..0:-1])', 'reverse-slice-end', '1..0:-1', '1..=0:-1'],
  ['if (1 < 2) for (val n : [1]) { } else { }', 'ambiguous-else', 'else', '{ } else { } }', '{ } } else { }'],
  ['val xs = [1]; for xs { for xs { } }', 'nested-implicit-loop', 'xs', 'for x in xs', 'alias'],
];

const TYPES = [
  ['val wide : i64 = 1; val n : i32 = wide', 'type-mismatch', 'wide', 'wide:i32'],
  ['val n : i32? = 1; print(n + 1)', 'type-mismatch', 'n + 1', 'n ?: ', '?= n'],
  ['val at = "ab".find("b")', 'type-mismatch', '"ab".find("b")', ':= "ab".find("b")', '?: '],
  ['var sum = 0; for x in [1.5] { sum += x }', 'type-mismatch', 'x', 'x:i32', '0.0'],
  ['val xs = []', 'type-mismatch', '[]', ': [_]i32 = []'],
  ['val n = 1; n = 2', 'immutable', 'n', '`mut`', 'declared here'],
];

for (const [program, code, underlined, ...phrases] of [...NEWCOMERS, ...LOOPS, ...TYPES]) {
  test(program.replaceAll('\n', ' '), (t) => {
    const source = new Source('mistake.loopi', program);
    const verdict = examine(parser, source);
    if (verdict.failure) return t.fail(`${verdict.failure.title}\n${verdict.failure.details}`);
    const found = [...verdict.diagnostics, verdict.run?.outcome.panic ?? []].flat();
    const places = found.map((diagnostic) => [diagnostic.code, source.slice(diagnostic.span)]);
    t.deepEqual(places, [[code, underlined]]);
    const [{ message, help, notes = [], related = [] }] = found;
    const said = [message, help, ...notes, ...related.map((place) => place.message)].join('\n');
    for (const phrase of phrases) t.true(said.includes(phrase), `${said}\nshould hold: ${phrase}`);
  });
}
