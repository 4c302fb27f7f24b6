// Reads a text that does not parse, one statement at a time, so that each mistake gets one error and spoils nothing else.
import type { Concrete, TreeReader } from '../concrete.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { Refusal } from '../refusal.ts';
import type { Source, Span } from '../source.ts';
import { lineEndsEarly } from '../token-rules.ts';
import { RESERVED, setOf } from '../vocabulary.ts';
import { nestBlocks } from './blocks.ts';
import { findDeadEnd } from './dead-end.ts';
import { explainPlainly } from './expected.ts';
import { findHint } from './hints/find.ts';
import { FOREIGN_BODIES } from './hints/statements.ts';
import { contentsAfter, contentsOf, Piece, type Contents } from './piece.ts';
import { Site, type BrokenStatement } from './site.ts';
import { isLeadingOperator, splitStatements } from './statements.ts';
import { closesBracket, spelling, tokenize, type Token } from './tokens.ts';

/** Past this many, the text is hardly Loopi, and the rest of it is left unread. */
const MOST_ERRORS = 100;

/** An unfinished line runs on into the next, so the same tokens can be in many broken statements. This bounds that. */
const MOST_REREADINGS = 4;
const SPARE_TOKENS = 20_000;

const STATEMENT_KEYWORDS = setOf(
  'val var mut unvar func fn struct enum return yield log assert break continue for while do if match',
);

export interface Recovered {
  /** With a node of the type `invalid` for each statement that did not parse. */
  readonly root: Concrete;
  readonly diagnostics: Diagnostic[];
  readonly structureIsSound: boolean;
}

export function recover(reader: TreeReader, source: Source): Recovered {
  const tokens = [...tokenize(source.text)];
  const recovery = new Recovery(reader, source, tokens.length * MOST_REREADINGS + SPARE_TOKENS);
  const children = recovery.readStatements(nestBlocks(tokens), 'statements');
  const { diagnostics, unpairedBraces } = recovery;
  const isReadToTheEnd = !tokens.at(-1)?.swallowsRest && !recovery.hasGivenUp;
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
  /** How many more tokens may be read as parts of broken statements. */
  #allowance: number;

  constructor(reader: TreeReader, source: Source, allowance: number) {
    this.#reader = reader;
    this.#source = source;
    this.#allowance = allowance;
  }

  get hasGivenUp(): boolean {
    return this.diagnostics.length >= MOST_ERRORS || (this.#allowance < 0 && this.diagnostics.length > 0);
  }

  /** Here a field, a variant or an arm counts as a statement too. */
  readStatements(tokens: readonly Token[], contents: Contents, block?: Span): Concrete[] {
    // A comma at the end of a line mostly ends a field or an arm, but not always.
    const whole = contents === 'statements' ? undefined : this.#readSound(tokens, contents);
    if (whole) return whole;

    const statements: Concrete[] = [];
    const pending = splitStatements(tokens, contents).toReversed();
    for (let statement = pending.pop(); statement; statement = pending.pop()) {
      if (this.hasGivenUp) {
        statements.push(node('invalid', statement[0].start, tokens[tokens.length - 1].end, []));
        break;
      }
      const braces = statement.length === tokens.length ? block : undefined;
      const nodes = this.#readSound(statement, contents) ?? this.#readBroken(statement, contents, pending, braces);
      for (const child of nodes) statements.push(child);
    }
    return statements;
  }

  #readSound(tokens: readonly Token[], contents: Contents): Concrete[] | undefined {
    const piece = new Piece(tokens, contents);
    const root = this.#parse(piece);
    if (!root) return undefined;
    const nodes = piece.nodesIn(root);
    for (const [braces, token] of piece.relocate(nodes)) {
      if (token.fault) this.diagnostics.push(token.fault);
      braces.children = this.#readBraces(token, contentsOf(braces) ?? 'statements');
    }
    return nodes;
  }

  /** Reports a statement that does not parse. It may give lines back to `pending`, or take more from there. */
  #readBroken(statement: readonly Token[], contents: Contents, pending: Token[][], braces?: Span): Concrete[] {
    this.#allowance -= statement.length;
    const stuckAt = this.#findStuckToken(statement, contents);
    if (contents === 'arms' && stuckAt > 0 && spelling(statement[stuckAt]) === ',' && statement.at(stuckAt + 1)) {
      // The scanner ends an arm at a comma only if what follows looks like one.
      const earlier = this.#readSound(statement.slice(0, stuckAt), contents);
      if (earlier) {
        pending.push(statement.slice(stuckAt + 1));
        return earlier;
      }
    }
    const next = pending.at(-1);
    if (stuckAt === statement.length && next && this.#onlyFinishes(next, statement, contents)) {
      pending.pop();
      const { end } = statement[stuckAt - 1];
      this.diagnostics.push(lineEndsEarly(end, next[0].text));
      return [this.#readInvalid([...statement, ...next])];
    }

    const end = this.#findSwallowedStatement(statement, stuckAt, contents);
    for (const rest of splitStatements(statement.slice(end), contents).toReversed()) pending.push(rest);
    const broken = statement.slice(0, end);
    const diagnostic = this.#explain({ tokens: broken, contents, braces }, Math.min(stuckAt, end));
    this.diagnostics.push(diagnostic);
    const tokens = broken.concat(takeLinesUnder(broken[0], pending));
    const arm = contents === 'arms' ? this.#readArmWithInvalidBody(tokens, diagnostic.span) : undefined;
    return [arm ?? this.#readInvalid(tokens, diagnostic.span)];
  }

  /** A mistake after the `=>` need not spoil the whole `match`. */
  #readArmWithInvalidBody(tokens: readonly Token[], reported: Span): Concrete | undefined {
    const arrow = tokens.findIndex((token) => spelling(token) === '=>');
    const body = tokens.slice(arrow + 1, tokens.findLastIndex(({ text }) => text !== ',' && text !== ';') + 1);
    if (arrow < 0 || body.length === 0 || body.some((token) => spelling(token) === '=>')) return undefined;
    const standIn: Token = { ...body[0], kind: 'word', text: 'x' };
    const [arm] = this.#readSound([...tokens.slice(0, arrow + 1), standIn], 'arms') ?? [];
    if (!arm) return undefined;
    const invalid = { ...this.#readInvalid(body, reported), field: 'body' };
    return { ...arm, end: invalid.end, children: arm.children.with(-1, invalid) };
  }

  #readBraces(block: Token, contents: Contents): Concrete[] {
    if (block.fault) this.unpairedBraces.push(block);
    return this.readStatements(
      block.inner ?? [],
      contents,
      contents === 'statements' && !block.fault ? block : undefined,
    );
  }

  /** Braces that the error itself covers hold no statements, and later ones are likely to be of their kind. */
  #readInvalid(tokens: readonly Token[], reported?: Span): Concrete {
    let isForeign = tokens.slice(0, 4).some((token) => FOREIGN_BODIES.has(spelling(token)));
    let contents: Contents = 'statements';
    const parts: Concrete[] = [];
    for (const token of tokens) {
      const { kind, text, start, end } = token;
      contents = contentsAfter(spelling(token)) ?? contents;
      if (kind === 'bad' && text === '}') this.unpairedBraces.push(token);
      if (kind === 'word' && !RESERVED.has(text)) parts.push(node('identifier', start, end, [], text));
      if (kind !== 'block') continue;
      isForeign ||= reported !== undefined && reported.start < start && reported.end >= end;
      if (isForeign) continue;
      parts.push(node(contents === 'statements' ? 'block' : 'invalid', start, end, this.#readBraces(token, contents)));
      contents = 'statements';
    }
    return node('invalid', tokens[0].start, tokens[tokens.length - 1].end, parts);
  }

  #parse({ tokens, program }: Piece): Concrete | undefined {
    if (tokens.some(({ kind }) => kind === 'bad')) return undefined;
    const root = this.#reader.read(program);
    return root instanceof Refusal ? undefined : root;
  }

  #parses(tokens: readonly Token[], contents: Contents): boolean {
    return this.#parse(new Piece(tokens, contents)) !== undefined;
  }

  #findStuckToken(tokens: readonly Token[], contents: Contents): number {
    const bad = tokens.findIndex(({ kind }) => kind === 'bad');
    const piece = new Piece(bad < 0 ? tokens : tokens.slice(0, bad), contents);
    const refusal = this.#reader.read(piece.program);
    if (refusal instanceof Refusal) return piece.indexAt(refusal.diagnostic.span.start);
    return piece.indexAt(findDeadEnd(this.#reader.parser, piece.program) ?? piece.text.length);
  }

  /** Whether a line is no statement by itself, but would finish the one before if there were no line end between. */
  #onlyFinishes(line: readonly Token[], unfinished: readonly Token[], contents: Contents): boolean {
    const joined = [...unfinished, { ...line[0], startsLine: false }, ...line.slice(1)];
    return contents !== 'fields' && !this.#parses(line, contents) && this.#parses(joined, contents);
  }

  /** An unfinished statement runs on into the next line. Returns where that line begins, or else the statement's end. */
  #findSwallowedStatement(tokens: readonly Token[], stuckAt: number, contents: Contents): number {
    const line = tokens.findLastIndex(
      (token, index) => index > 0 && index <= stuckAt && beginsStatement(token, tokens[0]),
    );
    if (line < 0 || this.#parses(tokens.slice(0, line), contents)) return line < 0 ? tokens.length : line;
    const [next] = splitStatements(tokens.slice(line), contents);
    const isSure = line === stuckAt && STATEMENT_KEYWORDS.has(tokens[line].text);
    return isSure || this.#parses(next, contents) ? line : tokens.length;
  }

  #explain(statement: BrokenStatement, stuckAt: number): Diagnostic {
    const stuck = statement.tokens.at(stuckAt);
    if (stuck?.kind === 'bad' && stuck.fault) return stuck.fault;
    const site = new Site(this.#reader.parser, this.#source, statement, stuckAt);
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
