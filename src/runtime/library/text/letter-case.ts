import type { Memory } from '../../memory.ts';
import { TextBuilder } from '../../text-builder.ts';
import { codeAt, stringOf, type Text } from '../../text.ts';

const PIECE_LENGTH = 1 << 13;

export function upper(text: Text, memory: Memory): Text {
  return rewritten(text, memory, (piece) => piece.toUpperCase());
}

/** Σ becomes ς at the end of a word, so a piece is given a letter wherever a word goes on beyond it. */
export function lower(text: Text, memory: Memory): Text {
  return rewritten(text, memory, (piece, start, end) => {
    if (!piece.includes('Σ')) return piece.toLowerCase();
    const before = meetsLetter(text, start - 1, -1) ? 'a' : ' ';
    const after = meetsLetter(text, end, 1) ? 'a' : ' ';
    return `${before}${piece}${after}`.toLowerCase().slice(1, -1);
  });
}

/** Whether the nearest character that bears on case, from `at` on in this direction, has a case. */
function meetsLetter(text: Text, at: number, direction: 1 | -1): boolean {
  for (; at >= 0 && at < text.length; at += direction) {
    const character = String.fromCodePoint(codeAt(text, at));
    if (!/\p{Case_Ignorable}/u.test(character)) return /\p{Cased}/u.test(character);
  }
  return false;
}

function rewritten(text: Text, memory: Memory, rewrite: (piece: string, start: number, end: number) => string): Text {
  const builder = new TextBuilder(memory);
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    const end = Math.min(start + PIECE_LENGTH, text.length);
    builder.add(rewrite(stringOf(text, start, end), start, end));
  }
  return builder.finish();
}
