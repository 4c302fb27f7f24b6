import type { Parser } from 'web-tree-sitter';
import type { Advice, Diagnostic, Fix } from '../diagnostic.ts';
import { replacement, syntaxError } from '../refusal.ts';
import type { Source, Span } from '../source.ts';
import { findDeadEnd } from './dead-end.ts';
import { Piece, type Contents } from './piece.ts';
import { closesBracket, opensBracket, spelling, type Token } from './tokens.ts';

const LONGEST_QUOTE = 72;

/** Each probe parses the statement again. */
const MOST_TOKENS_TO_PROBE = 1000;

export interface BrokenStatement {
  readonly tokens: readonly Token[];
  /** What the braces around it hold: it may be a field, a variant or an arm. */
  readonly contents: Contents;
  /** The block that it is in, if it is all that there is in it. */
  readonly braces: Span | undefined;
}

export function isFitToShow(text: string): boolean {
  return text.length <= LONGEST_QUOTE && !/[\n`]/.test(text);
}

/** The place in a statement where it can no longer be parsed. Offsets count tokens from there. */
export class Site implements BrokenStatement {
  readonly tokens: readonly Token[];
  readonly contents: Contents;
  readonly braces: Span | undefined;
  /** The first token that does not fit, or the number of tokens if the statement is unfinished. */
  readonly index: number;
  readonly source: Source;
  readonly #parser: Parser;

  constructor(parser: Parser, source: Source, { tokens, contents, braces }: BrokenStatement, index: number) {
    this.#parser = parser;
    this.source = source;
    this.tokens = tokens;
    this.contents = contents;
    this.braces = braces;
    this.index = index;
  }

  /** The offset of the statement's first token. */
  get first(): number {
    return -this.index;
  }

  get last(): number {
    return this.tokens.length - 1 - this.index;
  }

  moved(offset: number): Site {
    return new Site(this.#parser, this.source, this, this.index + offset);
  }

  token(offset = 0): Token | undefined {
    return this.tokens[this.index + offset];
  }

  /** The spelling of a word or a symbol. */
  at(offset = 0): string {
    return spelling(this.token(offset));
  }

  /** The first of the offsets at which one of the words or symbols stands. */
  find(offsets: readonly number[], ...spellings: string[]): number | undefined {
    return offsets.find((offset) => spellings.includes(this.at(offset)));
  }

  /** Whether a token and the next have no space between them. */
  touches(offset: number): boolean {
    const token = this.token(offset);
    return token !== undefined && token.end === this.token(offset + 1)?.start;
  }

  /** From one token to another; past the last token, the empty span at its end. */
  span(from = 0, to = from): Span {
    const { end } = this.token(to) ?? this.tokens[this.tokens.length - 1];
    return { start: this.token(from)?.start ?? end, end };
  }

  /** The source from one token to another, which is empty if there is none. */
  text(from: number, to = from): string {
    return to < from || !this.token(from) || !this.token(to) ? '' : this.source.slice(this.span(from, to));
  }

  /** The same, or `otherwise` if it is not fit for a message. */
  quote(from: number, to: number, otherwise: string): string {
    const text = this.text(from, to);
    return text && isFitToShow(text) ? text : otherwise;
  }

  /** At one token, or from one to another. */
  error(place: number | readonly [number, number], message: string, advice?: string | Advice): Diagnostic {
    const span = typeof place === 'number' ? this.span(place) : this.span(...place);
    return syntaxError(span, message, typeof advice === 'string' ? { help: advice } : advice);
  }

  /** A text in place of the tokens from one to another, provided that the parser takes it and what follows it. */
  fix(from: number, to: number, text: string): Fix | undefined {
    if (!this.token(from) || !this.token(to) || this.tokens.length > MOST_TOKENS_TO_PROBE) return undefined;
    const span = this.span(from, to);
    const standIn: Token = { ...this.tokens[this.index + from], ...span, kind: 'text', text };
    const piece = new Piece(this.tokens.toSpliced(this.index + from, to - from + 1, standIn), this.contents);
    const deadEnd = findDeadEnd(this.#parser, piece.program);
    const isTaken = deadEnd === undefined || piece.indexAt(deadEnd) > this.index + from + 1;
    return isTaken ? replacement(span, text) : undefined;
  }

  /** Help that shows a fix, if it is one and is fit to show. If not, the help is `otherwise`. */
  respell(from: number, to: number, text: string | undefined, otherwise: string): Advice {
    const fix = text === undefined ? undefined : this.fix(from, to, text);
    if (text === undefined || !fix) return { help: otherwise };
    return { help: text && isFitToShow(text) ? `write \`${text}\`` : otherwise, fixes: [fix] };
  }

  /** Help in its own words, with a fix if it is one. */
  advise(help: string, from: number, to: number, text: string): Advice {
    return { ...this.respell(from, to, text, help), help };
  }

  /** The same for a fix that deletes tokens and the space after them. */
  drop(help: string, from: number, to = from): Advice {
    const advice = this.advise(help, from, to + 1, this.text(to + 1));
    return advice.fixes
      ? { help, fixes: [replacement({ ...this.span(from), end: this.span(to + 1).start }, '')] }
      : advice;
  }

  /**
   * Goes from a token in one direction, over whole brackets, to the first that satisfies `stops`, or to the bracket
   * that they are all in, or past the end.
   */
  seek(from: number, step: 1 | -1, stops: (token: Token) => boolean = () => false): number {
    let depth = 0;
    for (let offset = from; ; offset += step) {
      const token = this.token(offset);
      if (!token || (depth === 0 && stops(token))) return offset;
      depth += step * (Number(opensBracket(token)) - Number(closesBracket(token)));
      if (depth < 0) return offset;
    }
  }

  get canProbe(): boolean {
    return this.#prefix().length <= MOST_TOKENS_TO_PROBE;
  }

  /** Whether the parser would have taken this token here. */
  accepts(candidate: string): boolean {
    if (!this.canProbe) return false;
    const text = `${new Piece(this.#prefix(), this.contents).text} ${candidate}`;
    return (findDeadEnd(this.#parser, text) ?? text.length) === text.length;
  }

  #prefix(): readonly Token[] {
    const tokens = this.tokens.slice(0, this.index);
    return tokens.length > MOST_TOKENS_TO_PROBE ? withShortLists(tokens) : tokens;
  }
}

/** Leaves only the first and the last item in each list in brackets. */
function withShortLists(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  const firstCommas: (number | undefined)[] = [];
  for (const token of tokens) {
    if (opensBracket(token)) firstCommas.push(undefined);
    else if (closesBracket(token)) firstCommas.pop();
    else if (spelling(token) === ',' && firstCommas.length > 0)
      kept.length = firstCommas[firstCommas.length - 1] ??= kept.length;
    kept.push(token);
  }
  return kept;
}
