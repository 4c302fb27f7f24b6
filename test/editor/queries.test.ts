// The queries that nvim-treesitter and its textobjects plugin read, applied here by those plugins' rules.
import test from 'ava';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Query } from 'web-tree-sitter';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { ROOT } from '../support/command.ts';
import { programsIn } from '../support/highlight.ts';

const { language, treeSitter } = await loadNodeParser();
const load = (name) => new Query(language, readFileSync(join(ROOT, 'queries', `${name}.scm`), 'utf8'));
const [folds, indents, injections, locals, textobjects] = [
  'folds',
  'indents',
  'injections',
  'locals',
  'textobjects',
].map(load);

function parse(t, text) {
  const tree = treeSitter.parse(text);
  t.teardown(() => tree.delete());
  return tree.rootNode;
}

function ancestryOf(node) {
  return node ? [node, ...ancestryOf(node.parent)] : [];
}

/** The text with each line shifted to where the query puts it. */
function reindent(t, text) {
  const root = parse(t, text);
  const marks = new Set(indents.captures(root).map(({ name, node }) => `${name} ${node.id}`));
  const has = (node, name) => marks.has(`indent.${name} ${node.id}`);
  const levelOf = (row) => {
    const settledRows = new Set();
    let level = 0;
    for (const node of ancestryOf(root.descendantForPosition({ row, column: 0 }, { row, column: 1 }))) {
      const first = node.startPosition.row;
      if (settledRows.has(first)) continue;
      const goesOut = has(node, first === row ? 'branch' : 'dedent');
      const goesIn = has(node, 'begin') && first !== row;
      level += goesIn - goesOut;
      if (goesIn || goesOut) settledRows.add(first);
    }
    return level;
  };
  const shift = (line, row) => line && '    '.repeat(Math.max(0, levelOf(row))) + line;
  return text.split('\n').map(shift).join('\n');
}

for (const { name, text } of [...programsIn('test/editor'), ...programsIn('examples')]) {
  test(`indents: ${name} gets its indentation back`, (t) => {
    t.is(reindent(t, text.replace(/^ +/gm, '')), text);
  });
}

/** The smallest object around the `¦`. All the nodes of one capture in one match make one range. */
function select(t, object, marked) {
  const cursor = marked.indexOf('¦');
  const text = marked.replace('¦', '');
  const ranges = textobjects.matches(parse(t, text)).flatMap(({ captures }) => {
    const nodes = captures.filter(({ name }) => name === object).map(({ node }) => node);
    return nodes.length > 0 ? [[nodes[0].startIndex, nodes.at(-1).endIndex]] : [];
  });
  const around = ranges.filter(([start, end]) => start <= cursor && cursor < end);
  return around.map((range) => text.slice(...range)).sort((a, b) => a.length - b.length)[0];
}

const OBJECTS = [
  ['function.outer', 'x++\nint f() { ¦return 1; }\n', 'int f() { return 1; }'],
  ['function.inner', 'func f() = {\n  a(); b()\n  // why\n  ¦c()\n}', 'a(); b()\n  // why\n  c()'],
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
    t.is(select(t, object, marked), expected);
  });
}

test('textobjects: each capture is tried above', (t) => {
  t.deepEqual(textobjects.captureNames.toSorted(), [...new Set(OBJECTS.map(([object]) => object))].sort());
});

test('folds: a body folds with its header, and any other block by itself', (t) => {
  const found = folds.captures(parse(t, 'for a { {1} }\nif b {2} else {3}\nval c = {4}\nc = [5]'));
  const expected = ['for a { {1} }', '{1}', 'if b {2} else {3}', 'else {3}', '{4}', '[5]'];
  t.deepEqual(
    found.map(({ node }) => node.text),
    expected,
  );
});

test('locals: each way to declare a name is a definition in the right scope', (t) => {
  const text = `val a = 1; int b, c; unvar d; e: int = 1; a = 2
    fn f(g : i32) { var h = 1 }
    L: for i, j in a {}
    for ((val k, int l) : a) {}
    for var m = 1 to 2 {}
    if val n ?= a {}`;
  const captures = locals.captures(parse(t, text));
  const scopes = new Set(captures.filter(({ name }) => name === 'local.scope').map(({ node }) => node.id));
  const names = {};
  for (const { node, setProperties } of captures.filter(({ name }) => name === 'local.definition')) {
    const around = ancestryOf(node).filter(({ id }) => scopes.has(id));
    const { type } = around[setProperties?.['definition.scope'] === 'parent' ? 1 : 0];
    names[type] = (names[type] ?? '') + node.text;
  }
  t.deepEqual(names, {
    source_file: 'abcdef',
    function_declaration: 'g',
    block: 'h',
    for_loop: 'ijklm',
    if_expression: 'n',
  });
});

test('injections: comments go to the comment parser, and strings do not', (t) => {
  const found = injections.captures(parse(t, 'log "// a" // TODO'));
  t.deepEqual(
    found.map(({ node, setProperties }) => [node.text, setProperties['injection.language']]),
    [['// TODO', 'comment']],
  );
});
