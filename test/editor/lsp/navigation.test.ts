import test from 'ava';
import { FUNCTIONS } from '../../../src/runtime/library/index.ts';
import { sharedServer, unmarked } from './client.ts';

const server = await sharedServer(test);

for (const [text, code] of [
  ['val ‸xs = [1.5]', 'val xs : [_]f64'],
  ['var n : i64 = 1; print(n‸)', 'mut n : i64'],
  ['for k, v in ["a" = true] { print(‸k) }', 'val k : string'],
  ['print(‸half(2))\nconditional int half(int n) { return false }', 'func half(n : i32) : conditional i32'],
  ['func f(a : string?) { print(‸a) }', 'mut a : string?'],
  ['val xs = ["a"]; xs.‸insert(0, "b")', 'insert(index : integer, value : string)'],
  ['print("a b".split(" ").‸length)', 'length : i32'],
  ['print(‸ord("a"))', 'ord(character : string) : i32'],
  ['console.‸println(1)', 'println(values…)'],
  ['rows: for y in 0..3 { break ‸rows }', 'rows: for y in 0..3'],
  ['rows: for y in 0..3 { ‸break }', 'rows: for y in 0..3'],
  ['L: for x in [1] { print(L.‸last) }', 'last : bool'],
  ['L: for (val k : ["a" = 1]) { print(L.‸entry.key) }', 'entry : Entry<string, i32>'],
  ['L: for (val k : ["a" = 1]) { print(L.entry.‸key) }', 'key : string'],
  ['for ["a"] { print(‸$0) }', '$0 : string'],
  ['val m = ["a" = 1.5]; for m { }; print(m.$‸1)', 'm.$1 : string'],
  ['print(1 ‸< 2)', 'bool'],
  ['‸double x = 1', 'f64'],
  ['val a = * 2\nval s = "x"\nprint(‸s)', 'val s : string'],
  ['val total = 1.5\nprint(‸total +', 'val total : f64'],
  ['val xs = [1]\nxs.‸push(\n', 'push(value : i32)'],
  ['func f(s : string) {\n  for c in s {\n    print(‸c)\n', 'val c : string'],
  ['val n = 1\nfor x in {\n  val y = n > 0\n  print(‸y)\n}', 'val y : bool'],
]) {
  test(`hover: ${JSON.stringify(text)}`, async (t) => {
    const { contents } = await server.open(text).ask('hover');
    t.deepEqual(contents.value.split('\n').slice(0, 3), ['```loopi', code, '```']);
  });
}

test('hover shows nothing on a comment, a space or an undefined name', async (t) => {
  for (const text of ['// a ‸note', 'print(1 + ‸  2)', 'print(‸nope)', 'val a = { /* ‸b */ -> 1 }', '‸']) {
    t.is(await server.open(text).ask('hover'), null, text);
  }
});

for (const [text, summary] of [
  ['// Halves.\n// Rounds down.\nfunc half(n : i32) { }\n‸half(2)', 'Halves.\nRounds down.'],
  ['// Not this.\n\n# In metres.\nval height = 2\nprint(‸height)', 'In metres.'],
  ['/**\n * One.\n * Two.\n */\nint ‸f() { return 1 }', 'One.\nTwo.'],
  ['func f(\n  // How many.\n  n : i32,\n) { print(‸n) }', 'How many.'],
  ['// Each row.\nrows: for { break ‸rows }', 'Each row.'],
  ['// Half typed.\nval size = 1 + * 2\nprint(‸size)', 'Half typed.'],
  ['// Of the function.\nfunc f(n : i32) { print(‸n) }', ''],
  ['// Of the loop.\nfor x in [1] { print(‸x) }', ''],
  ['print(1) // Of the line.\nval ‸a = 1', ''],
  ['print(1) /* Of the line. */\nval ‸a = 1', ''],
  ['#!/usr/bin/env loopi\nval ‸a = 1', ''],
  ['‸sqrt(2)', FUNCTIONS.get('sqrt').summary],
]) {
  test(`hover says what stands above the definition: ${JSON.stringify(text)}`, async (t) => {
    const { contents } = await server.open(text).ask('hover');
    t.is(contents.value.split('\n').slice(4).join('\n'), summary);
  });
}

for (const text of [
  'val a = 1; { val «a» = a; print(‸a) }',
  'val «a» = 1; { val a = ‸a }',
  'print(‸f())\nint «f»() { return 1 }',
  'func f() { print(‸late) }\nval «late» = 1',
  '«outer»: for { for { break ‸outer } }',
  '«outer»: for { for { ‸continue outer } }',
  'for { «for x in 0..3» { ‸break } }',
  '«while true» { for x in 0..0 { } else { ‸break } }',
  '«do» { ‸continue } while (false)',
  'val L = 1; «L»: for { print(‸L.count) }',
  '«L»: for { print(L.‸count) }',
  '«for [1]» { for 1 > 2 { print(‸$0) } }',
  'val xs = [1]; «for xs» { }; for [2] { print(xs.‸$0) }',
  'for (int a = 0, «b» = 9; a < ‸b; a++) { }',
  'val «n» = 1\nfor i in 0..‸n + {\n}',
  'val «n» = 1 +* 2\nprint(‸n)',
  '«outer»: for x in 0..3 {\n  if x > { break ‸outer }\n}',
  '«outer»: for x in 0..3 + {\n  break ‸outer\n}',
  '«outer»: for x in 0..3 {\n  for y in 0..3 {\n    break ‸outer\n',
]) {
  test(`definition: ${JSON.stringify(text)}`, async (t) => {
    const file = server.open(unmarked(text));
    t.is(file.marking((await file.ask('definition')).range), text.replace('‸', ''));
  });
}

test('what the file does not declare has no definition', async (t) => {
  for (const text of ['‸print(1)', 'val length = 1; print("a".‸length)', 'a: for { break }; for { break ‸a }']) {
    t.is(await server.open(text).ask('definition'), null, text);
  }
});

test('references and highlights leave out other things of the same name', async (t) => {
  const text = 'var «n» = 0\nn: for { «n» += n.count:i32; break n }\n{ val n = "n" }\nprint($"{«‸n»}") // n';
  const file = server.open(unmarked(text));
  const ranges = async (...request) => (await file.ask(...request)).map(({ range }) => range);
  const all = await ranges('references', { context: { includeDeclaration: true } });
  t.is(file.marking(...all), text.replace('‸', ''));
  t.deepEqual(await ranges('references', { context: { includeDeclaration: false } }), all.slice(1));
  t.deepEqual(await ranges('documentHighlight'), all);
});

test('symbols nest, and survive errors', async (t) => {
  const file = server.open(`val limit = 9
var broken = * 2
func scan(from : i32) : bool {
  var seen = 0
  rows: for y in from..limit { val cell = y; columns: for { break rows } }
  return nope
}
func unfinished(a : i32, {
}
`);
  const outline = (symbols) => symbols.map(({ name, kind, children }) => [name, kind, ...outline(children)]);
  const symbols = await file.ask('documentSymbol');
  t.deepEqual(outline(symbols), [
    ['limit', 14],
    ['broken', 13],
    ['scan', 12, ['seen', 13], ['rows', 20, ['columns', 20]]],
    ['unfinished', 12],
  ]);
  t.is(symbols[2].detail, 'func scan(from : i32) : bool');
});
