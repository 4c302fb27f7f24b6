import type { Parser } from 'web-tree-sitter';
import type { Advice, Diagnostic } from '../diagnostic.ts';
import { syntaxError } from '../refusal.ts';
import type { Source, Span } from '../source.ts';
import { findDeadEnd } from './dead-end.ts';
import { Piece } from './piece.ts';
import { closesBracket, opensBracket, spelling, type Token } from './tokens.ts';

const LONGEST_QUOTE = 40;

/** Each probe parses the statement again. */
const MOST_TOKENS_TO_PROBE = 1000;

/** The place in a statement where it can no longer be parsed. Offsets count tokens from there. */
export class Site {
  readonly tokens: readonly Token[];
  /** The first token that does not fit, or the number of tokens if the statement is unfinished. */
  readonly index: number;
  /** Whether the statement is all that there is in a block. */
  readonly fillsBlock: boolean;
  readonly #parser: Parser;
  readonly #source: Source;

  constructor(parser: Parser, source: Source, tokens: readonly Token[], index: number, fillsBlock: boolean) {
    this.#parser = parser;
    this.#source = source;
    this.tokens = tokens;
    this.index = index;
    this.fillsBlock = fillsBlock;
  }

  moved(offset: number): Site {
    return new Site(this.#parser, this.#source, this.tokens, this.index + offset, this.fillsBlock);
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

  /** The source from one token to another, or `otherwise` if there is none or it is not fit for a message. */
  quote(from: number, to: number, otherwise: string): string {
    if (to < from || !this.token(from) || !this.token(to)) return otherwise;
    const text = this.#source.slice(this.span(from, to));
    return text.length > LONGEST_QUOTE || /[\n`]/.test(text) ? otherwise : text;
  }

  error(offset: number, message: string, help?: string, advice?: Advice): Diagnostic {
    return syntaxError(this.span(offset), message, help ? { help, ...advice } : advice);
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
    const text = `${new Piece(this.#prefix()).text} ${candidate}`;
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
