// Runs queries/highlights.scm over a text.
import { Query, type Node, type QueryCapture } from 'web-tree-sitter';
import type { LoopiParser } from '../syntax/parser.ts';
import type { Span } from '../syntax/source.ts';

export interface Highlight extends Span {
  /** Without the `@`: `keyword.repeat`. */
  readonly capture: string;
}

/** Queries count depth in 16 bits, and crawl beyond that. What lies deeper in the tree than this stays plain. */
const MAX_DEPTH = 20_000;

export class Highlighter {
  readonly #parser: LoopiParser;
  readonly #query: Query;

  /** Compiling the query is the slow part, so keep the highlighter. */
  constructor(parser: LoopiParser, queryText: string) {
    this.#parser = parser;
    this.#query = new Query(parser.language, queryText);
  }

  /** The tokens of any text, valid or not, in order and without overlap. */
  highlight(text: string): Highlight[] {
    const tree = this.#parser.treeSitter.parse(text);
    if (!tree) return [];
    try {
      return lastForEachNode(withoutFalseLabels(this.#query.captures(tree.rootNode, { maxStartDepth: MAX_DEPTH })))
        .map(({ name, node }) => ({ start: node.startIndex, end: node.endIndex, capture: name }))
        .filter(({ start, end }) => start < end)
        .sort((a, b) => a.start - b.start);
    } finally {
      tree.delete();
    }
  }
}

/** The query takes every `node.count` for a label's variable. It is none if `count` is a field and `node` no label. */
function withoutFalseLabels(captures: QueryCapture[]): QueryCapture[] {
  const guesses = captures.filter(({ name }) => name === 'variable.builtin');
  const words = new Set(guesses.map(({ node }) => node.text));
  const textsOf = (capture: string, test: (node: Node) => boolean): Set<string> =>
    new Set(captures.filter(({ name, node }) => name === capture && test(node)).map(({ node }) => node.text));
  const labels = textsOf('label', ({ type }) => type === 'label');
  const fields = textsOf(
    'variable.member',
    (node) => words.has(node.text) && node.parent?.type === 'field_declaration',
  );
  const wrong = new Set(
    guesses.flatMap(({ node }) => {
      const owner = fields.has(node.text) && node.parent?.childForFieldName('operand');
      return owner && !labels.has(owner.text) ? [owner.id, node.id] : [];
    }),
  );
  return captures.filter(
    ({ name, node }) => !(wrong.has(node.id) && (name === 'label' || name === 'variable.builtin')),
  );
}

function lastForEachNode(captures: readonly QueryCapture[]): QueryCapture[] {
  const winners = new Map<number, QueryCapture>();
  for (const capture of captures) {
    const earlier = winners.get(capture.node.id);
    if (!earlier || earlier.patternIndex <= capture.patternIndex) winners.set(capture.node.id, capture);
  }
  return [...winners.values()];
}
