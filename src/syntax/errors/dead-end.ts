// A tree with errors shows how tree-sitter chose to recover, not where it first got stuck. Only its log says that.
import type { Parser } from 'web-tree-sitter';
import { forTreeSitter } from '../concrete.ts';
import { Source } from '../source.ts';
import { matchAt, RESERVED, wordAt } from '../vocabulary.ts';

const POSITION = /^process version.*row:(\d+), col:(\d+)/;
const BYTES_IN_A_COLUMN = 2;

/** The length of the longest beginning of a text that could still become a program, or `undefined` if it is one. */
export function findDeadEnd(parser: Parser, text: string): number | undefined {
  const { lineStarts } = new Source('', text);
  const keywords = new Set<number>();
  const keywordsAsNames = new Set<number>();
  let position = 0;
  let furthest = 0;
  let isStuck = false;
  let isAccepted = false;

  parser.setLogger((message, isFromLexer) => {
    if (isFromLexer || isStuck || isAccepted) return;
    const place = POSITION.exec(message);
    if (place) {
      position = lineStarts[Number(place[1])] + Number(place[2]) / BYTES_IN_A_COLUMN;
      furthest = Math.max(furthest, position);
    } else if (message.startsWith('lexed_lookahead') && !message.includes('sym:_')) {
      const word = wordAt(text, position + matchAt(/\s*/y, text, position).length);
      const isName = message.includes('sym:identifier');
      if (RESERVED.has(word) && !message.includes('content')) (isName ? keywordsAsNames : keywords).add(position);
    } else if (message.startsWith('switch from_keyword')) {
      keywords.delete(position);
      keywordsAsNames.add(position);
    } else {
      // Once one reading is accepted, tree-sitter may still resume another that had failed.
      isAccepted = message === 'accept';
      isStuck = message.startsWith('resume version');
    }
  });
  try {
    parser.parse(forTreeSitter(text), null, { progressCallback: () => isStuck })?.delete();
  } finally {
    parser.setLogger(null).reset();
  }
  const misused = [...keywordsAsNames].find((offset) => !keywords.has(offset));
  return isStuck ? Math.min(furthest, misused ?? furthest) : misused;
}
