import type { Diagnostic } from '../../diagnostic.ts';
import { RESERVED } from '../../vocabulary.ts';
import type { Site } from '../site.ts';
import { closesBracket, opensBracket, spelling, type Token } from '../tokens.ts';

/**
 * Recognises another language's spelling where the parser got stuck, and shows Loopi's own. It uses the program's own
 * words through `Site.respell`, which tries them first, and otherwise gives an example that compiles.
 */
export type Hint = (site: Site) => Diagnostic | undefined;

export function entries<Value>(words: string, value: Value): [string, Value][] {
  return words.split(' ').map((word) => [word, value]);
}

export function isName(token: Token | undefined): boolean {
  return token?.kind === 'word' && !RESERVED.has(token.text);
}

export function isCapitalised(token: Token | undefined): boolean {
  return isName(token) && /^[A-Z]/.test(token?.text ?? '');
}

export function looksLikeType(token: Token | undefined): boolean {
  return isCapitalised(token) || /^(?:[if](?:32|64)|int|float|double|string|bool)$/.test(spelling(token));
}

export function isBlock({ kind }: Token): boolean {
  return kind === 'block';
}

export function isAny(...spellings: string[]): (token: Token) => boolean {
  return (token) => spellings.includes(spelling(token));
}

/** The offset of the `if`, `for` or `while` in whose header the site is, directly or within one pair of parentheses. */
export function headerKeyword(site: Site): number | undefined {
  const keywords = ['if', 'for', 'foreach', 'while'];
  const stop = site.seek(-1, -1, (token) => isBlock(token) || isAny(...keywords)(token));
  return site.find(site.at(stop) === '(' ? [stop - 1] : [stop], ...keywords);
}

/** The offset of the bracket that the site is in. */
export function openBracket(site: Site): number | undefined {
  const offset = site.seek(-1, -1);
  return site.token(offset) ? offset : undefined;
}

function isAtom(token: Token | undefined): boolean {
  return (
    isName(token) ||
    token?.kind === 'number' ||
    token?.kind === 'string' ||
    /^(?:true|false|null)$/i.test(spelling(token))
  );
}

/** Where an operand such as `a.b[i]` or `(a + b)` begins, given its last token. */
export function operandStart(site: Site, end: number): number {
  for (let offset = end; ; offset--) {
    const token = site.token(offset);
    if (token && closesBracket(token)) {
      offset = site.seek(offset - 1, -1);
      const before = site.token(offset - 1);
      if (!before || !site.touches(offset - 1) || !(isAtom(before) || closesBracket(before))) return offset;
    } else if (site.at(offset - 1) === '.') {
      offset--;
    } else {
      return offset;
    }
  }
}

/** Where such an operand ends, given its first token or a `-` before that. */
export function operandEnd(site: Site, start: number): number {
  for (let offset = site.at(start) === '-' ? start + 1 : start; ; offset++) {
    const token = site.token(offset);
    if (token && opensBracket(token)) offset = site.seek(offset + 1, 1);
    if (site.at(offset + 1) === '.') offset++;
    else if (site.at(offset + 1) !== '(' && site.at(offset + 1) !== '[') return offset;
  }
}

/** The items of a list, which commas or line ends part. */
export function itemsOf(tokens: readonly Token[]): Token[][] {
  const items: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    const isComma = depth === 0 && spelling(token) === ',';
    if (isComma || (depth === 0 && token.startsLine)) items.push([]);
    if (!isComma) items[items.length - 1].push(token);
    depth += Number(opensBracket(token)) - Number(closesBracket(token));
  }
  return items.filter((item) => item.length > 0);
}

export function textOf(site: Site, tokens: readonly Token[]): string {
  return tokens.length > 0 ? site.source.text.slice(tokens[0].start, tokens[tokens.length - 1].end) : '';
}

/** `a: 1, b: 2` as `a = 1, b = 2`. */
export function withEqualsSigns(site: Site, tokens: readonly Token[]): string {
  const items = itemsOf(tokens).map((item) => {
    const colon = item.findIndex(isAny(':'));
    return colon < 0
      ? textOf(site, item)
      : `${textOf(site, item.slice(0, colon))} = ${textOf(site, item.slice(colon + 1))}`;
  });
  return items.join(', ');
}

export function tokensBetween(site: Site, open: number, close: number): Token[] {
  return site.tokens.slice(site.index + open + 1, site.index + close);
}
