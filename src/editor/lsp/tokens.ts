// A rough cut of any text into tokens, for where the parser has no tree to offer: half-typed statements.
import type { Span } from '../../syntax/source.ts';
import { matchAt, SYMBOL, wordAt } from '../../syntax/vocabulary.ts';

export interface Token extends Span {
  /** An `openText` is a comment or a string that reaches the line end, so what is typed there belongs to it. */
  readonly kind: 'word' | 'number' | 'symbol' | 'text' | 'openText';
  readonly text: string;
}

const SPACE = /\s+/y;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const IMPLICIT_NAME = /\$\d*/y;
const LINE_COMMENT = /(?:\/\/|#)[^\n]*/y;

/** The `$"` and `"` around an interpolated string count as symbols, like brackets. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  /** The interpolated strings that are open, and the braces within them. */
  const open: string[] = [];
  let at = 0;
  const take = (kind: Token['kind'], end: number): void => {
    tokens.push({ kind, start: at, end, text: text.slice(at, end) });
    at = end;
  };
  const takeMatch = (kind: Token['kind'], match: string): boolean => {
    if (match) take(kind, at + match.length);
    return match !== '';
  };
  const takeInterpolatedText = (): void => {
    const end = endOfString(text, at, '"{');
    take('openText', end);
    if (text[end] === '{') open.push('{');
    else open.pop();
    if (text[end] === '{' || text[end] === '"') take('symbol', end + 1);
  };

  while (at < text.length) {
    const space = open.at(-1) === '$"' ? '' : matchAt(SPACE, text, at);
    if (open.at(-1) === '$"') {
      takeInterpolatedText();
    } else if (space) {
      if (space.includes('\n')) open.length = 0;
      at += space.length;
    } else if (text.startsWith('/*', at)) {
      const close = text.indexOf('*/', at + 2);
      take(close < 0 ? 'openText' : 'text', close < 0 ? text.length : close + 2);
    } else if (text.startsWith('$"', at)) {
      open.push('$"');
      take('symbol', at + 2);
    } else if (text[at] === '"') {
      const end = endOfString(text, at + 1, '"');
      take(text[end] === '"' ? 'text' : 'openText', text[end] === '"' ? end + 1 : end);
    } else if (
      !takeMatch('openText', matchAt(LINE_COMMENT, text, at)) &&
      !takeMatch('number', matchAt(NUMBER, text, at)) &&
      !takeMatch('word', wordAt(text, at) || matchAt(IMPLICIT_NAME, text, at))
    ) {
      if (text[at] === '{' && open.length > 0) open.push('{');
      if (text[at] === '}') open.pop();
      takeMatch('symbol', matchAt(SYMBOL, text, at) || text[at]);
    }
  }
  return tokens;
}

/** Where one of the `stops` or the end of the line comes, outside any escape. */
function endOfString(text: string, from: number, stops: string): number {
  let at = from;
  while (at < text.length && text[at] !== '\n' && !stops.includes(text[at])) {
    if (text.startsWith('\\u{', at)) at += 3;
    else at += text[at] === '\\' && text[at + 1] !== '\n' ? 2 : 1;
  }
  return Math.min(at, text.length);
}

export function isCode({ kind }: Token): boolean {
  return kind !== 'text' && kind !== 'openText';
}

const CLOSERS: ReadonlyMap<string, string> = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '$"': '"' }));

/** What would close the brackets that these tokens leave open, the innermost first. */
export function closersOf(tokens: readonly Token[]): string {
  const wanted: string[] = [];
  for (const { kind, text } of tokens) {
    if (kind !== 'symbol') continue;
    const closer = CLOSERS.get(text);
    if (closer) wanted.push(closer);
    else if (text === wanted.at(-1)) wanted.pop();
  }
  return wanted.reverse().join('');
}
