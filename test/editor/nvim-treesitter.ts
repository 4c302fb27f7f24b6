// The rules by which nvim-treesitter and its textobjects plugin read queries. No package registry has those plugins, so
// the queries are tested on this model of them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Query } from 'web-tree-sitter';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { ROOT } from '../support/command.ts';

const { language, treeSitter } = await loadNodeParser();

export const loadQuery = (name) => new Query(language, readFileSync(join(ROOT, 'queries', `${name}.scm`), 'utf8'));

export function withTree(text, use) {
  const tree = treeSitter.parse(text);
  try {
    return use(tree.rootNode);
  } finally {
    tree.delete();
  }
}

export function ancestryOf(node) {
  return node ? [node, ...ancestryOf(node.parent)] : [];
}

const indents = loadQuery('indents');
const columnOf = (line) => Math.max(0, line.search(/\S/));

/** The patterns in the query keep to what Lua and JavaScript read alike, but for `%s`. */
function passesLuaMatches({ captures, patternIndex }) {
  return indents.predicatesForPattern(patternIndex).every(({ operands: [capture, pattern] }) => {
    const { node } = captures.find(({ name }) => name === capture.name);
    return new RegExp(pattern.value.replaceAll('%s', '\\s')).test(node.text);
  });
}

/** Both branches indent alike. Gives a function from a row of the text, which may be empty, to its column. */
export function indenter(root, text) {
  const lines = text.split('\n');
  const marks = new Map(
    indents
      .matches(root)
      .filter(passesLuaMatches)
      .flatMap(({ captures, setProperties = {} }) =>
        captures.map(({ name, node }) => [`${name} ${node.id}`, setProperties]),
      ),
  );
  const mark = (node, name) => marks.get(`indent.${name} ${node.id}`);
  const nodeAt = (row, column) => root.descendantForPosition({ row, column }, { row, column: column + 1 });
  const rowAbove = (row) => lines.findLastIndex((line, at) => at < row && line.trim());

  /** An empty line goes by the last token above it, unless that ends something. */
  function startingNode(row) {
    const own = nodeAt(row, columnOf(lines[row]));
    const above = rowAbove(row);
    if (lines[row].trim() || above < 0) return own;
    const lastBefore = (column) => nodeAt(above, lines[above].slice(0, column).trimEnd().length - 1);
    let last = lastBefore(Infinity);
    const followsCode = last.id !== nodeAt(above, columnOf(lines[above])).id;
    if (last.type === 'comment' && followsCode) last = lastBefore(last.startPosition.column);
    return mark(last, 'end') ? own : last;
  }

  return (row) => {
    const settledRows = new Set();
    let level = 0;
    for (const node of ancestryOf(startingNode(row))) {
      const [first, last] = [node.startPosition.row, node.endPosition.row];
      const begin = mark(node, 'begin');
      if (!begin && mark(node, 'auto') && first < row && row <= last) return columnOf(lines[rowAbove(row)]);
      if (settledRows.has(first)) continue;
      const goesOut = !!mark(node, first === row ? 'branch' : 'dedent');
      const isOpen = first !== last || node.parent?.hasError || begin?.['indent.immediate'];
      const goesIn = !!(begin && isOpen && first !== row);
      level += goesIn - goesOut;
      if (goesIn || goesOut) settledRows.add(first);
    }
    return 4 * Math.max(0, level);
  };
}

/** For each branch, the range that a match gives to a capture. */
export const RANGE_RULES = {
  main(_, { captures }, object) {
    const nodes = captures.filter(({ name }) => name === object).map(({ node }) => node);
    return nodes.length > 0 ? [nodes[0].startIndex, nodes.at(-1).endIndex] : undefined;
  },
  master(query, { captures, patternIndex }, object) {
    const last = (capture) => captures.findLast(({ name }) => name === capture)?.node;
    const made = query
      .predicatesForPattern(patternIndex)
      .find(({ operator, operands }) => operator === 'make-range!' && operands[0].value === object);
    const [from, to] = made ? made.operands.slice(1).map(({ name }) => last(name)) : [last(object), last(object)];
    return from && [from.startIndex, to.endIndex];
  },
};
