// tree-sitter's tree with every token, and with the comments and line ends that stand between them.
import type { Parser, TreeCursor } from 'web-tree-sitter';
import { forTreeSitter } from '../syntax/concrete.ts';

export interface Comment {
  readonly text: string;
  /** How many line ends stand directly before it. */
  readonly lineEnds: number;
}

/** What stands before a token. */
export interface Gap {
  readonly comments: readonly Comment[];
  /** After the last comment. */
  readonly lineEnds: number;
  readonly isEmpty: boolean;
}

export interface Node {
  /** As grammar.js names it. */
  readonly type: string;
  readonly field: string | null;
  /** Empty but in a token. A whole string is one token. */
  readonly text: string;
  readonly children: Node[];
  /** Before its first token. */
  gap: Gap;
  /** Whether there is no line end between its first token and its last. */
  isOneLine: boolean;
}

export interface Program {
  readonly statements: readonly Node[];
  /** After the last token. */
  readonly end: Gap;
}

const NO_GAP: Gap = { comments: [], lineEnds: 0, isEmpty: true };

export function hasLineEnd({ comments, lineEnds }: Gap): boolean {
  return lineEnds > 0 || comments.some((comment) => comment.lineEnds > 0);
}

function spansLines(gap: Gap): boolean {
  return hasLineEnd(gap) || gap.comments.some(({ text }) => text.includes('\n'));
}

/** The text must parse. */
export function readTree(parser: Parser, text: string): Program {
  const tree = parser.parse(forTreeSitter(text));
  if (!tree) throw new Error('tree-sitter gave no tree');
  const cursor = tree.walk();
  try {
    return walk(cursor, new Gaps(text), text);
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** A long chain of `else if` is a deep tree, so this does not recurse. */
function walk(cursor: TreeCursor, gaps: Gaps, text: string): Program {
  const statements: Node[] = [];
  const open: Node[] = [];
  const add = (node: Node): void => {
    const parent = open.at(-1);
    if (parent?.children.length === 0) parent.gap = node.gap;
    else if (parent && spansLines(node.gap)) parent.isOneLine = false;
    if (parent && !node.isOneLine) parent.isOneLine = false;
    (parent?.children ?? statements).push(node);
  };

  for (let hasMore = cursor.gotoFirstChild(); hasMore;) {
    const { nodeType: type, currentFieldName: field } = cursor;
    const node: Node = { type, field, text: '', children: [], gap: NO_GAP, isOneLine: true };
    if (type !== 'string_literal' && type !== 'interpolated_string' && cursor.gotoFirstChild()) {
      open.push(node);
      continue;
    }
    const { startIndex: start, endIndex: end } = cursor;
    if (type === 'comment') gaps.addComment(start, end);
    else add({ ...node, text: text.slice(start, end), gap: gaps.takeBefore(start, end) });

    while (hasMore && !cursor.gotoNextSibling()) {
      const finished = open.pop();
      if (finished) add(finished);
      hasMore = finished !== undefined && cursor.gotoParent();
    }
  }
  return { statements, end: gaps.takeBefore(text.length, text.length) };
}

class Gaps {
  readonly #text: string;
  #comments: Comment[] = [];
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  addComment(start: number, end: number): void {
    this.#comments.push({ text: this.#text.slice(start, end), lineEnds: this.#lineEndsBefore(start) });
    this.#at = end;
  }

  takeBefore(start: number, end: number): Gap {
    const comments = this.#comments;
    const gap = {
      comments,
      lineEnds: this.#lineEndsBefore(start),
      isEmpty: start === this.#at && comments.length === 0,
    };
    this.#comments = [];
    this.#at = end;
    return gap;
  }

  #lineEndsBefore(offset: number): number {
    return this.#text.slice(this.#at, offset).split('\n').length - 1;
  }
}
