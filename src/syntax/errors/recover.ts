// Reads a text that does not parse, one statement at a time, so that each mistake gets one error and spoils nothing else.
import type { Concrete, TreeReader } from '../concrete.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { Refusal } from '../refusal.ts';
import type { Source } from '../source.ts';
import { lineEndsEarly } from '../token-rules.ts';
import { RESERVED, setOf } from '../vocabulary.ts';
import { nestBlocks } from './blocks.ts';
import { findDeadEnd } from './dead-end.ts';
import { explainPlainly } from './expected.ts';
import { findHint } from './hints/find.ts';
import { FOREIGN_BODIES } from './hints/statements.ts';
import { Piece } from './piece.ts';
import { Site } from './site.ts';
import { isLeadingOperator, splitStatements } from './statements.ts';
import { closesBracket, spelling, tokenize, type Token } from './tokens.ts';

/** Past this many, the text is hardly Loopi, and the rest of it is left unread. */
const MOST_ERRORS = 100;

const STATEMENT_KEYWORDS = setOf('val var mut unvar func fn return log assert break continue for while do if');

export interface Recovered {
  /** With a node of the type `invalid` for each statement that did not parse. */
  readonly root: Concrete;
  readonly diagnostics: Diagnostic[];
  readonly structureIsSound: boolean;
}

export function recover(reader: TreeReader, source: Source): Recovered {
  const recovery = new Recovery(reader, source);
  const tokens = [...tokenize(source.text)];
  const children = recovery.readStatements(nestBlocks(tokens), false);
  const { diagnostics, unpairedBraces } = recovery;
  const isReadToTheEnd = !tokens.at(-1)?.swallowsRest && diagnostics.length < MOST_ERRORS;
  return {
    root: node('source_file', 0, source.text.length, children),
    diagnostics: withoutEchoes(diagnostics, unpairedBraces, source),
    structureIsSound: unpairedBraces.length === 0 && isReadToTheEnd,
  };
}

/** A brace too few or too many cuts its line into the wrong statements, so only the first error there counts. */
function withoutEchoes(diagnostics: readonly Diagnostic[], braces: readonly Token[], source: Source): Diagnostic[] {
  const doubtfulLines = new Set(braces.map(({ start }) => source.lineAt(start)));
  let previousLine = 0;
  return diagnostics
    .toSorted((a, b) => a.span.start - b.span.start)
    .filter(({ span }) => {
      const line = source.lineAt(span.start);
      const isEcho = line === previousLine && doubtfulLines.has(line);
      previousLine = line;
      return !isEcho;
    });
}

function node(type: string, start: number, end: number, children: Concrete[], text = ''): Concrete {
  return { type, field: undefined, start, end, text, children };
}

class Recovery {
  readonly diagnostics: Diagnostic[] = [];
  readonly unpairedBraces: Token[] = [];
  readonly #reader: TreeReader;
  readonly #source: Source;

  constructor(reader: TreeReader, source: Source) {
    this.#reader = reader;
    this.#source = source;
  }

  readStatements(tokens: readonly Token[], isBlock: boolean): Concrete[] {
    const statements: Concrete[] = [];
    const pending = splitStatements(tokens).toReversed();
    for (let statement = pending.pop(); statement; statement = pending.pop()) {
      if (this.diagnostics.length >= MOST_ERRORS) {
        statements.push(node('invalid', statement[0].start, tokens[tokens.length - 1].end, []));
        break;
      }
      const piece = new Piece(statement);
      const root = this.#parse(piece);
      if (root) {
        for (const [block, token] of piece.relocate(root)) {
          if (token.fault) this.diagnostics.push(token.fault);
          block.children = this.#readBlock(token).children;
        }
        for (const child of root.children) statements.push(child);
        continue;
      }

      statements.push(this.#readBroken(statement, pending, isBlock && statement.length === tokens.length));
    }
    return statements;
  }

  /** Reports a statement that does not parse. It may give lines back to `pending`, or take more from there. */
  #readBroken(statement: readonly Token[], pending: Token[][], fillsBlock: boolean): Concrete {
    const stuckAt = this.#findStuckToken(statement);
    const next = pending.at(-1);
    if (stuckAt === statement.length && next && this.#onlyFinishes(next, statement)) {
      pending.pop();
      const { end } = statement[stuckAt - 1];
      this.diagnostics.push(lineEndsEarly(end, next[0].text));
      return this.#readInvalid([...statement, ...next]);
    }

    const end = this.#findSwallowedStatement(statement, stuckAt);
    for (const rest of splitStatements(statement.slice(end)).toReversed()) pending.push(rest);
    const broken = statement.slice(0, end);
    this.diagnostics.push(this.#explain(broken, Math.min(stuckAt, end), fillsBlock));
    return this.#readInvalid(broken.concat(takeLinesUnder(broken[0], pending)));
  }

  #readBlock(block: Token): Concrete {
    if (block.fault) this.unpairedBraces.push(block);
    return node('block', block.start, block.end, this.readStatements(block.inner ?? [], true));
  }

  #readInvalid(tokens: readonly Token[]): Concrete {
    const hasStatements = !tokens.slice(0, 4).some((token) => FOREIGN_BODIES.has(spelling(token)));
    const parts = tokens.flatMap((token) => {
      if (token.kind === 'bad' && token.text === '}') this.unpairedBraces.push(token);
      if (token.kind === 'block' && hasStatements) return this.#readBlock(token);
      const isName = token.kind === 'word' && !RESERVED.has(token.text);
      return isName ? node('identifier', token.start, token.end, [], token.text) : [];
    });
    return node('invalid', tokens[0].start, tokens[tokens.length - 1].end, parts);
  }

  #parse({ tokens, text }: Piece): Concrete | undefined {
    if (tokens.some(({ kind }) => kind === 'bad')) return undefined;
    const root = this.#reader.read(text);
    return root instanceof Refusal ? undefined : root;
  }

  #findStuckToken(tokens: readonly Token[]): number {
    const bad = tokens.findIndex(({ kind }) => kind === 'bad');
    const piece = new Piece(bad < 0 ? tokens : tokens.slice(0, bad));
    const refusal = this.#reader.read(piece.text);
    if (refusal instanceof Refusal) return piece.indexAt(refusal.diagnostic.span.start);
    return piece.indexAt(findDeadEnd(this.#reader.parser, piece.text) ?? piece.text.length);
  }

  /** Whether a line is no statement by itself, but would finish the one before if there were no line end between. */
  #onlyFinishes(line: readonly Token[], unfinished: readonly Token[]): boolean {
    const joined = [...unfinished, { ...line[0], startsLine: false }, ...line.slice(1)];
    return !this.#parse(new Piece(line)) && this.#parse(new Piece(joined)) !== undefined;
  }

  /** An unfinished statement runs on into the next line. Returns where that line begins, or else the statement's end. */
  #findSwallowedStatement(tokens: readonly Token[], stuckAt: number): number {
    const line = tokens.findLastIndex(
      (token, index) => index > 0 && index <= stuckAt && beginsStatement(token, tokens[0]),
    );
    if (line < 0 || this.#parse(new Piece(tokens.slice(0, line)))) return line < 0 ? tokens.length : line;
    const [next] = splitStatements(tokens.slice(line));
    const isSure = line === stuckAt && STATEMENT_KEYWORDS.has(tokens[line].text);
    return isSure || this.#parse(new Piece(next)) ? line : tokens.length;
  }

  #explain(tokens: readonly Token[], stuckAt: number, fillsBlock: boolean): Diagnostic {
    const stuck = tokens.at(stuckAt);
    if (stuck?.kind === 'bad' && stuck.fault) return stuck.fault;
    const site = new Site(this.#reader.parser, this.#source, tokens, stuckAt, fillsBlock);
    return findHint(site) ?? explainPlainly(site);
  }
}

function beginsStatement(token: Token, first: Token): boolean {
  if (!token.startsLine || token.indent > first.indent) return false;
  return token.kind !== 'block' && token.text !== 'else' && !closesBracket(token) && !isLeadingOperator(token);
}

/** The lines indented under a broken statement are the rest of it, and would only repeat its error. */
function takeLinesUnder(first: Token, pending: Token[][]): Token[] {
  const taken: Token[][] = [];
  for (let next = pending.at(-1); next?.[0].startsLine; next = pending.at(-1)) {
    if (next[0].indent <= first.indent && !closesBracket(next[0])) break;
    taken.push(next);
    pending.pop();
  }
  return taken.flat();
}
