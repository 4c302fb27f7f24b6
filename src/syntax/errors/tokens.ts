// A forgiving lexer, for a text that does not parse. It only helps to say why: tree-sitter decides what is accepted.
import type { Diagnostic } from '../diagnostic.ts';
import { syntaxError } from '../refusal.ts';
import type { Span } from '../source.ts';
import { matchAt, SYMBOL, wordAt } from '../vocabulary.ts';
import { scanForeignQuote, scanNumber, scanStray, scanUnclosedString, type Scanned } from './lexical.ts';

export interface Token extends Span {
  /**
   * An interpolated string is many tokens: its `$"`, `"` and braces are `template`, its text and formats are `text`.
   * A `block` is a pair of braces and all that is between them.
   */
  readonly kind: 'word' | 'number' | 'string' | 'symbol' | 'template' | 'text' | 'block' | 'bad';
  readonly text: string;
  readonly startsLine: boolean;
  /** Of the line that it is on. */
  readonly indent: number;
  /** What is wrong with a `bad` token, or with the braces of a `block`. */
  readonly fault?: Diagnostic;
  /** Whether it is `bad` and takes up the rest of the text, with whatever braces were there. */
  readonly swallowsRest?: boolean;
  readonly inner?: readonly Token[];
}

const SPACES = /[ \t\f\u00A0\u2007\u202F]*/y;
const TAB_WIDTH = 4;

/** With more, the text is no program at all. */
const MOST_BAD_TOKENS = 1000;

export function* tokenize(text: string): Generator<Token> {
  let at = 0;
  let startsLine = true;
  let indent = indentAt(text, 0);
  let badTokens = 0;
  for (;;) {
    at += matchAt(SPACES, text, at).length;
    if (at >= text.length) return;
    if (text[at] === '\n') {
      startsLine = true;
      indent = indentAt(text, ++at);
      continue;
    }
    const commentEnd = endOfComment(text, at);
    if (commentEnd > at) {
      startsLine ||= text.slice(at, commentEnd).includes('\n');
      at = commentEnd;
      continue;
    }
    const scanned = text.startsWith('$"', at) ? scanTemplate(text, at) : [scan(text, at)];
    for (const { kind, end, fault, start = at } of scanned) {
      const token = { kind, start, end, text: text.slice(start, end), startsLine, indent, fault };
      if (fault && (++badTokens > MOST_BAD_TOKENS || token.text.startsWith('/*'))) {
        yield { ...token, end: text.length, swallowsRest: true };
        return;
      }
      yield token;
      startsLine = false;
      at = end;
    }
  }
}

function indentAt(text: string, lineStart: number): number {
  return matchAt(SPACES, text, lineStart).replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}

export function endOfLine(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

/** Returns `at` if no whole comment begins there. */
function endOfComment(text: string, at: number): number {
  if (text[at] === '#' || text.startsWith('//', at)) return endOfLine(text, at);
  const close = text.startsWith('/*', at) ? text.indexOf('*/', at + 2) : -1;
  return close < 0 ? at : close + 2;
}

function scan(text: string, at: number): Scanned {
  if (text[at] === '"') {
    const end = endOfText(text, at + 1, '"');
    return text[end] === '"' ? { kind: 'string', end: end + 1 } : scanUnclosedString(text, at);
  }
  if (text.startsWith('/*', at)) {
    const fault = syntaxError({ start: at, end: at + 2 }, 'this comment is never closed', { help: 'end it with `*/`' });
    return { kind: 'bad', end: at + 2, fault };
  }
  const word = wordAt(text, at);
  if (word) return { kind: 'word', end: at + word.length };
  const symbol = matchAt(SYMBOL, text, at);
  if (symbol) return { kind: 'symbol', end: at + symbol.length };
  if (beginsLabel(text, at)) return { kind: 'symbol', end: at + 1 };
  return scanNumber(text, at) ?? scanForeignQuote(text, at) ?? scanStray(text, at);
}

const LABELLED = /:?\s*(?:for|foreach|while|do)\b/y;
const REST_OF_STRING = /(?:[^'"{\n]|"[^'"\n]{0,200}"){0,200}'(?!\w)/y;

/** Tells `'outer for` and `break 'outer` from a string in the wrong quotes, such as `'waiting for you'`. */
function beginsLabel(text: string, at: number): boolean {
  const name = text[at] === "'" ? wordAt(text, at + 1) : '';
  if (!name) return false;
  if (/(?:break|continue)\s*$/.test(text.slice(Math.max(0, at - 20), at))) return true;
  return matchAt(LABELLED, text, at + 1 + name.length) !== '' && !matchAt(REST_OF_STRING, text, at + 1);
}

/** Where the text of a string stops: at one of `stops` or at the end of the line. */
function endOfText(text: string, start: number, stops: string): number {
  let at = start;
  while (at < text.length && text[at] !== '\n' && !stops.includes(text[at])) {
    at += text[at] === '\\' ? matchAt(/\\(?:u\{[0-9a-fA-F]*\}|[^\n])?/y, text, at).length : 1;
  }
  return at;
}

/** It may also be the end of an expression, which does no harm: the parser is given its text as it is. */
const FORMAT = /:(?:[:/][<>^])?(?:[^:/{}"\\\n]|\/\*(?:(?!\*\/).){0,200}\*\/){0,2000}(?=\})/y;

function scanTemplate(text: string, start: number): Scanned[] {
  const tokens: Scanned[] = [];
  const open: ('string' | 'interpolation' | 'block' | 'bracket')[] = [];
  let at = start;
  const take = (kind: Token['kind'], end: number, fault?: Diagnostic): void => {
    tokens.push({ kind, start: at, end, fault });
    at = end;
  };
  let unclosedBrace: number | undefined;
  do {
    if (open.at(-1) === 'string') {
      const end = endOfText(text, at, '"{');
      if (end > at) take('text', end);
    } else {
      at += matchAt(SPACES, text, at).length;
    }
    if (at >= text.length || text[at] === '\n') return [scanUnclosedString(text, start, unclosedBrace)];

    if (open.at(-1) === 'string') {
      unclosedBrace = text[at] === '{' ? at : undefined;
      if (text[at] === '{') open.push('interpolation');
      else open.pop();
      take('template', at + 1);
    } else if (text.startsWith('$"', at)) {
      open.push('string');
      take('template', at + 2);
    } else if (open.at(-1) === 'interpolation' && matchAt(FORMAT, text, at)) {
      take('text', FORMAT.lastIndex);
    } else if (text[at] === '}') {
      while (open.at(-1) === 'bracket') open.pop();
      if (open.at(-1) === 'interpolation') unclosedBrace = undefined;
      take(open.pop() === 'block' ? 'symbol' : 'template', at + 1);
    } else if (endOfComment(text, at) > at) {
      at = Math.min(endOfComment(text, at), endOfLine(text, at));
    } else {
      if (text[at] === '{') open.push('block');
      else if (text[at] === '(' || text[at] === '[') open.push('bracket');
      else if ((text[at] === ')' || text[at] === ']') && open.at(-1) === 'bracket') open.pop();
      const { kind, end, fault } = scan(text, at);
      if (fault && text[at] === '"') return [scanUnclosedString(text, start, unclosedBrace)];
      // The `:` of `{c ? 1 : 2}` begins no format.
      if (kind !== 'symbol' && text[tokens[tokens.length - 1].end - 1] === '?') open.push('bracket');
      take(kind, end, fault);
    }
  } while (open.length > 0);
  return tokens;
}

export function opensBracket({ kind, text }: Token): boolean {
  return kind === 'template' ? text === '$"' || text === '{' : kind === 'symbol' && (text === '(' || text === '[');
}

export function closesBracket({ kind, text }: Token): boolean {
  return kind === 'template' ? text === '"' || text === '}' : kind === 'symbol' && (text === ')' || text === ']');
}

/** How a word or a symbol is written. Empty for any other token, and where there is none. */
export function spelling(token: Token | undefined): string {
  return token?.kind === 'word' || token?.kind === 'symbol' ? token.text : '';
}
