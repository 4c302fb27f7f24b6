import type { Span } from '../syntax/source.ts';

export interface Token extends Span {
  /** As the grammar writes it: the spelling, or `%` and a kind. No rule takes `%invalid` or `%excess`. */
  type: string;
  readonly text: string;
  /** What is wrong with an invalid token. */
  readonly fault?: string;
}

export function tokenOf(type: string, text: string, start: number): Token {
  return { type, text, start, end: start + text.length };
}
