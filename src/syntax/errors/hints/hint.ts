import type { Diagnostic } from '../../diagnostic.ts';
import { RESERVED } from '../../vocabulary.ts';
import type { Site } from '../site.ts';
import { spelling, type Token } from '../tokens.ts';

/** Recognises another language's spelling where the parser got stuck, and shows Loopi's own. */
export type Hint = (site: Site) => Diagnostic | undefined;

export const FUNCTION = 'a function is written `func name(a : i32) : i32 = { }`';

export function entries(words: string, help: string): [string, string][] {
  return words.split(' ').map((word) => [word, help]);
}

export function isName(token: Token | undefined): boolean {
  return token?.kind === 'word' && !RESERVED.has(token.text);
}

export function isBlock({ kind }: Token): boolean {
  return kind === 'block';
}

export function isAny(...spellings: string[]): (token: Token) => boolean {
  return (token) => spellings.includes(spelling(token));
}

/** The offset of the `if`, `for` or `while` in whose header the site is, directly or within one pair of parentheses. */
export function headerKeyword(site: Site): number | undefined {
  const stop = site.seek(-1, -1, (token) => isBlock(token) || isAny('if', 'for', 'while')(token));
  return site.find(site.at(stop) === '(' ? [stop - 1] : [stop], 'if', 'for', 'while');
}
