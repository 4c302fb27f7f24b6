// Runs queries/highlights.scm over a text.
import { Query, type QueryCapture } from 'web-tree-sitter';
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
      return lastForEachNode(this.#query.captures(tree.rootNode, { maxStartDepth: MAX_DEPTH }))
        .map(({ name, node }) => ({ start: node.startIndex, end: node.endIndex, capture: name }))
        .filter(({ start, end }) => start < end)
        .sort((a, b) => a.start - b.start);
    } finally {
      tree.delete();
    }
  }
}

function lastForEachNode(captures: readonly QueryCapture[]): QueryCapture[] {
  const winners = new Map<number, QueryCapture>();
  for (const capture of captures) {
    const earlier = winners.get(capture.node.id);
    if (!earlier || earlier.patternIndex <= capture.patternIndex) winners.set(capture.node.id, capture);
  }
  return [...winners.values()];
}
