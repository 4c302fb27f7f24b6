// tree-sitter's own tree, as an editor sees it while a program is being typed.
import test from 'ava';
import { Edit } from 'web-tree-sitter';
import { Random } from '../../src/conformance/generate/random.ts';
import { EXAMPLES, parser } from './support.ts';

const { treeSitter } = parser;

/** Every node as plain data, in order. */
function nodesOf(tree) {
  const nodes = [];
  const cursor = tree.walk();
  const visit = (parent) => {
    const node = { type: cursor.nodeType, start: cursor.startIndex, end: cursor.endIndex, parent, isToken: true };
    node.isStatement = cursor.nodeIsNamed && node.type !== 'comment' && ['block', 'source_file'].includes(parent?.type);
    nodes.push(node);
    if (!cursor.gotoFirstChild()) return;
    node.isToken = false;
    do visit(node);
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
  };
  visit(undefined);
  cursor.delete();
  return nodes;
}

function withTree(text, use) {
  const tree = treeSitter.parse(text);
  const result = use(tree);
  tree.delete();
  return result;
}

function isIntact(tree, { type, start, end }, shift) {
  let node = tree.rootNode.descendantForIndex(start - shift, end - shift);
  while (node && node.type !== type) node = node.parent;
  return node?.startIndex === start - shift && node.endIndex === end - shift && !node.hasError;
}

test('a line cut short at any token spoils at most the two statements that could be its end', (t) => {
  for (const text of EXAMPLES) {
    const nodes = withTree(text, nodesOf);
    for (const { end } of nodes.filter(({ isToken }) => isToken)) {
      const lineEnd = text.indexOf('\n', end);
      if (lineEnd <= end) continue;
      const later = nodes.filter(({ isStatement, start }) => isStatement && start > lineEnd);
      const second = later.find(({ start }) => start >= later[0].end);
      const safe = later.filter(({ start }) => start >= second?.end);
      const spoilt = withTree(text.slice(0, end) + text.slice(lineEnd), (tree) =>
        [...safe.slice(0, 4), ...safe.slice(-1)].filter((statement) => !isIntact(tree, statement, lineEnd - end)),
      );
      t.is(spoilt.length, 0, text.slice(text.lastIndexOf('\n', end) + 1, end));
    }
  }
});

test('without any one of its closing braces, a program loses no statement after it', (t) => {
  for (const text of EXAMPLES) {
    const nodes = withTree(text, nodesOf);
    for (const { start, end } of nodes.filter(({ type }) => type === '}')) {
      const later = nodes.filter((node) => node.isStatement && node.start > text.indexOf('\n', end));
      const spoilt = withTree(text.slice(0, start) + text.slice(end), (tree) =>
        later.filter((statement) => !isIntact(tree, statement, 1)),
      );
      t.is(spoilt.length, 0, text.slice(0, end));
    }
  }
});

test('every kind of line end, and a byte-order mark, give the same tree', (t) => {
  const shapeOf = (text) => withTree(text, (tree) => tree.rootNode.toString());
  for (const text of EXAMPLES) {
    for (const saved of [`\uFEFF${text}`, text.replaceAll('\n', '\r\n'), text.replaceAll('\n', '\r')]) {
      t.is(shapeOf(saved), shapeOf(text));
    }
  }
});

function pointAt(text, index) {
  const lines = text.slice(0, index).split('\n');
  return { row: lines.length - 1, column: lines.at(-1).length };
}

function reparse(tree, before, start, length, inserted) {
  const text = before.slice(0, start) + inserted + before.slice(start + length);
  const [oldEndIndex, newEndIndex] = [start + length, start + inserted.length];
  const positions = {
    startPosition: pointAt(before, start),
    oldEndPosition: pointAt(before, oldEndIndex),
    newEndPosition: pointAt(text, newEndIndex),
  };
  tree.edit(new Edit({ startIndex: start, oldEndIndex, newEndIndex, ...positions }));
  const next = treeSitter.parse(text, tree);
  tree.delete();
  return [next, text];
}

const INSERTIONS = [
  '',
  '',
  '\n',
  ' ',
  ';',
  'x',
  '1',
  '"',
  '(',
  ')',
  '{',
  '}',
  ':',
  '<',
  ' else ',
  ' to ',
  '/*',
  '*/',
  '//',
];

test('after edits and their undoing, an incremental parse equals a fresh one', (t) => {
  const random = new Random(1);
  const describe = (tree) =>
    nodesOf(tree)
      .map(({ type, start, end }) => `${type} ${start} ${end}`)
      .join('\n');
  for (let round = 0; round < 100; round++) {
    let text = random.pick(EXAMPLES);
    let tree = treeSitter.parse(text);
    const undoings = [];
    const apply = (...edit) => {
      [tree, text] = reparse(tree, text, ...edit);
      t.is(describe(tree), withTree(text, describe), text);
    };
    for (let count = random.between(1, 3); count > 0; count--) {
      const [start, length, inserted] = [
        random.between(0, text.length - 3),
        random.between(0, 3),
        random.pick(INSERTIONS),
      ];
      undoings.unshift([start, inserted.length, text.slice(start, start + length)]);
      apply(start, length, inserted);
    }
    for (const undoing of undoings) apply(...undoing);
    tree.delete();
  }
});
