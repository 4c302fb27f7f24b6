// The queries that nvim-treesitter and its textobjects plugin read, applied here by those plugins' rules.
import test from 'ava';
import { ancestryOf, loadQuery, RANGE_RULES, withTree } from './nvim-treesitter.ts';

const [folds, injections, locals, textobjects] = ['folds', 'injections', 'locals', 'textobjects'].map(loadQuery);

/** The smallest object around the `¦`. */
function select(branch, object, marked) {
  const cursor = marked.indexOf('¦');
  const text = marked.replace('¦', '');
  const ranges = withTree(text, (root) =>
    textobjects.matches(root).map((match) => RANGE_RULES[branch](textobjects, match, object)),
  );
  const around = ranges.filter((range) => range && range[0] <= cursor && cursor < range[1]);
  return around.map((range) => text.slice(...range)).sort((a, b) => a.length - b.length)[0];
}

const OBJECTS = [
  ['function.outer', 'x++\nint f() { ¦return 1; }\n', 'int f() { return 1; }'],
  ['function.inner', 'func f() = {\n  a(); b()\n  // why\n  ¦c()\n}', 'a(); b()\n  // why\n  c()'],
  ['function.inner', 'func f() { ¦a() }', 'a()'],
  ['function.inner', 'func f() { a(); ¦b(); }', 'a(); b();'],
  ['class.outer', 'struct P { ¦x : i32 }', 'struct P { x : i32 }'],
  ['class.inner', 'struct P { ¦x : i32, y : i32 }', 'x : i32, y : i32'],
  ['class.inner', 'enum E { A, ¦B(n : i32), C }', 'A, B(n : i32), C'],
  ['loop.outer', 'foreach (auto a : b) ¦c();', 'foreach (auto a : b) c();'],
  ['loop.inner', 'do ¦b(); while (a)', 'b()'],
  ['conditional.outer', 'val x = match a { ¦A => 1, _ => 2 }', 'match a { A => 1, _ => 2 }'],
  ['conditional.inner', 'val x = match a { ¦A => 1, _ => 2 }', 'A => 1, _ => 2'],
  ['conditional.inner', 'match ¦a + 1 { _ => b() }', 'a + 1'],
  ['statement.outer', 'match a { A => b(), ¦B | C => d() }', 'B | C => d()'],
  ['parameter.inner', 'P(1, ¦y = 2)', 'y = 2'],
  ['assignment.lhs', 'val (¦a, b) = c', '(a, b)'],
  ['return.inner', 'fn f() : Iterator<i32> { yield ¦a + b }', 'a + b'],
  ['loop.outer', 'for a { while b { ¦c() } }', 'while b { c() }'],
  ['loop.outer', 'val x = for a in b { ¦-> a } else { }', 'for a in b { -> a } else { }'],
  ['loop.inner', 'for a { b(); if c { ¦d() } }', 'b(); if c { d() }'],
  ['loop.inner', 'while a { ¦b(); c() }', 'b(); c()'],
  ['loop.inner', 'do { ¦b(); c() } while (a)', 'b(); c()'],
  ['loop.inner', 'for (;;) ¦a();', 'a()'],
  ['loop.inner', 'while (a) ¦b++', 'b++'],
  ['loop.inner', 'for a ¦{ b() }', undefined],
  ['conditional.outer', 'if a { b() } else { ¦c() }', 'if a { b() } else { c() }'],
  ['conditional.inner', 'if ¦a, b { c() }', 'a, b'],
  ['conditional.inner', 'if a { ¦b(); c() } else { d() }', 'b(); c()'],
  ['conditional.inner', 'if a { b() } else { c(); ¦d() }', 'c(); d()'],
  ['conditional.inner', 'if (a) ¦b(); else c();', 'b()'],
  ['conditional.inner', 'if (a) b(); else ¦c();', 'c()'],
  ['block.outer', 'val x = { ¦-> 1 }', '{ -> 1 }'],
  ['block.inner', 'val x = { a(); ¦-> 1 }', 'a(); -> 1'],
  ['call.outer', 'f(a.b(¦1), 2)', 'a.b(1)'],
  ['call.inner', 'f(a.b(1), ¦2)', 'a.b(1), 2'],
  ['parameter.inner', 'fn f(a : i32, ¦b : i32) {}', 'b : i32'],
  ['parameter.outer', 'fn f(¦a : i32, b : i32) {}', 'a : i32,'],
  ['parameter.outer', 'fn f(a : i32, ¦b : i32) {}', ', b : i32'],
  ['parameter.outer', 'f(¦a + 1, b)', 'a + 1,'],
  ['parameter.outer', 'f(a, ¦b, c)', ', b'],
  ['parameter.outer', 'f(¦a)', 'a'],
  ['parameter.inner', 'f(/* why */ ¦a, /* why */ b)', 'a'],
  ['parameter.inner', 'f(a, // why\n¦b)', 'b'],
  ['parameter.inner', 'f(a, /* ¦why */ b)', undefined],
  ['parameter.outer', 'f(a, // why\n¦b)', ', // why\nb'],
  ['assignment.outer', 'val x : i32 = ¦1', 'val x : i32 = 1'],
  ['assignment.lhs', 'a[¦0] += 1', 'a[0]'],
  ['assignment.rhs', 'int a = 1, b = ¦2 + 3;', '2 + 3'],
  ['assignment.inner', 'a = ¦b * c', 'b * c'],
  ['return.outer', 'fn f() { ¦return; }', 'return'],
  ['return.inner', 'fn f() { return true, ¦1 }', 'true, 1'],
  ['return.inner', 'val x = { -> ¦a + b }', 'a + b'],
  ['statement.outer', 'a()\nfor { b(¦1); c() }', 'b(1)'],
  ['comment.outer', 'a() # ¦b\nc()', '# b'],
  ['number.inner', 'log 1..¦2.5', '2.5'],
];

for (const [object, marked, expected] of OBJECTS) {
  test(`textobjects: ${object} in ${JSON.stringify(marked)}`, (t) => {
    for (const branch of Object.keys(RANGE_RULES)) t.is(select(branch, object, marked), expected, branch);
  });
}

test('textobjects: each capture is tried above', (t) => {
  const objects = textobjects.captureNames.filter((name) => !name.startsWith('_'));
  t.deepEqual(objects.sort(), [...new Set(OBJECTS.map(([object]) => object))].sort());
});

const captured = (query, text) => withTree(text, (root) => query.captures(root).map(({ node }) => node.text));

test('folds: a body folds with its header, and any other block by itself', (t) => {
  const found = captured(folds, 'for a { {1} }\nif b {2} else {3}\nval c = {4}\nc = [5]');
  t.deepEqual(found, ['for a { {1} }', '{1}', 'if b {2} else {3}', 'else {3}', '{4}', '[5]']);
  const data = ['struct P { x : i32 }', 'enum E { A }', 'match e { A => {6} }'];
  t.deepEqual(captured(folds, data.join('\n')), [...data, '{6}']);
});

test('locals: each way to declare a name is a definition in the right scope', (t) => {
  const text = `val a = 1; int b, c; unvar d; e: int = 1; a = 2
    fn f(g : i32) { var h = 1 }
    L: for i, j in a {}
    for ((val k, int l) : a) {}
    for var m = 1 to 2 {}
    if val n ?= a {}
    val (o, _) = a; struct P { x : i32 }; enum Q { A(r : i32) }
    foreach (auto s : a) {}; for (t, u) in a {}
    match a { A(v, _) => {} }`;
  const names = {};
  withTree(text, (root) => {
    const captures = locals.captures(root);
    const scopes = new Set(captures.filter(({ name }) => name === 'local.scope').map(({ node }) => node.id));
    for (const { node, setProperties } of captures.filter(({ name }) => name === 'local.definition')) {
      const around = ancestryOf(node).filter(({ id }) => scopes.has(id));
      // The master branch reads this very key, and the main one any that ends in `scope`.
      const { type } = around[setProperties?.['local.definition.scope'] === 'parent' ? 1 : 0];
      names[type] = (names[type] ?? '') + node.text;
    }
  });
  t.deepEqual(names, {
    source_file: 'abcdefoPQ',
    function_declaration: 'g',
    block: 'h',
    for_loop: 'ijklmstu',
    if_expression: 'n',
    variant: 'r',
    match_arm: 'v',
  });
});

test('injections: comments go to the comment parser, and strings do not', (t) => {
  const found = withTree('log "// a" // TODO', (root) =>
    injections.captures(root).map(({ node, setProperties }) => [node.text, setProperties['injection.language']]),
  );
  t.deepEqual(found, [['// TODO', 'comment']]);
});
