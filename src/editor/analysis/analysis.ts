import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { check, type Checked, type CheckOptions } from '../../check/check.ts';
import type { Resolution } from '../../check/names/resolution.ts';
import type { Binding } from '../../check/names/scopes.ts';
import type { Type } from '../../program/types.ts';
import { childrenOf, type Expression, type Node, type Parsed, type Program } from '../../syntax/ast.ts';
import { tokenize, type Token } from '../../syntax/errors/tokens.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import { Source, type Span } from '../../syntax/source.ts';
import { Names } from './names.ts';
import { reparse, type ParsedText } from './reparse.ts';

const ENDS_IN_WORD = /\p{XID_Continue}$/u;

/** One version of a document, parsed. All else about it is worked out on first use. */
export class Analysis {
  readonly parser: LoopiParser;
  readonly source: Source;
  readonly program: Program;
  readonly #parsed: Parsed;
  /** The latest version whose blocks were in order, which the next one is compared with. */
  readonly #lastSound: ParsedText | undefined;
  readonly #options: CheckOptions;
  /** The client counts a byte-order mark as a character of the first line. `Source` has dropped it. */
  readonly #markLength: number;
  readonly #lineEnd: string;
  #checked: Checked | undefined;
  #outerBindings: ReadonlyMap<string, Binding> | undefined;
  #parents: Map<Node, Node> | undefined;
  #names: Names | undefined;

  /** An `earlier` version saves parsing what has not changed. For `focus`, see `withText`. */
  constructor(parser: LoopiParser, text: string, options: CheckOptions = {}, earlier?: Analysis, focus?: number) {
    this.parser = parser;
    this.#options = options;
    this.#markLength = text.startsWith('\uFEFF') ? 1 : 0;
    this.#lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    this.source = new Source('', text);
    const sound = earlier && earlier.#lastSound;
    const parsed = sound ? reparse(parser, this.source, sound) : parser.parse(this.source);
    this.#lastSound = parsed.structureIsSound ? { text: this.source.text, parsed } : sound;
    this.#parsed = focus === undefined ? parsed : { ...parsed, program: withOneBody(parsed.program, focus) };
    this.program = this.#parsed.program;
  }

  /** To try a change out. With a `focus`, it is quicker, and knows only the names and types that matter at that offset. */
  withText(text: string, focus?: number): Analysis {
    return new Analysis(this.parser, text, this.#options, this, focus);
  }

  get checked(): Checked {
    return (this.#checked ??= check(this.source, this.#parsed, { ...this.#options, recordsTypes: true }));
  }

  /** What the host and the earlier entries of a REPL define, which is all that an empty program would know. */
  get outerBindings(): ReadonlyMap<string, Binding> {
    if (!this.#outerBindings) {
      const empty = new Source('', '');
      this.#outerBindings = check(empty, this.parser.parse(empty), this.#options).symbols.resolution.topLevel;
    }
    return this.#outerBindings;
  }

  get resolution(): Resolution {
    return this.checked.symbols.resolution;
  }

  /** The span must not begin within a string or a comment. */
  tokensIn(span: Span): Token[] {
    return Array.from(tokenize(this.source.slice(span)), (token) => ({
      ...token,
      start: span.start + token.start,
      end: span.start + token.end,
    }));
  }

  get names(): Names {
    return (this.#names ??= new Names(this));
  }

  /** Every node but the program, each with the one that holds it. */
  get parents(): ReadonlyMap<Node, Node> {
    if (!this.#parents) {
      this.#parents = new Map();
      const pending: Node[] = [this.program];
      for (let node = pending.pop(); node; node = pending.pop()) {
        for (const child of childrenOf(node)) {
          this.#parents.set(child, node);
          pending.push(child);
        }
      }
    }
    return this.#parents;
  }

  /** The innermost first. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let parent = this.parents.get(node); parent; parent = this.parents.get(parent)) ancestors.push(parent);
    return ancestors;
  }

  /** The innermost node that holds the character at an offset. */
  nodeAt(offset: number): Node {
    let node: Node = this.program;
    for (;;) {
      const child: Node | undefined = childrenOf(node).find((part) => holds(part, offset));
      if (!child) return node;
      node = child;
    }
  }

  /** As `nodeAt`, but a cursor just after a word is still on it. */
  nodeUnder(cursor: number): Node {
    const followsWord = ENDS_IN_WORD.test(this.source.text.slice(Math.max(0, cursor - 2), cursor));
    return this.nodeAt(followsWord ? cursor - 1 : cursor);
  }

  /** `undefined` where an error hides it. */
  typeOf(node: Node): Type | undefined {
    const type = this.checked.symbols.types.get(node as Expression);
    return type?.kind === 'unknown' ? undefined : type;
  }

  /** A position past the end of its line or of the text means that end. */
  offsetAt({ line, character }: Position): number {
    const { lineStarts, text } = this.source;
    if (line >= lineStarts.length) return text.length;
    const column = Math.max(0, character - (line === 0 ? this.#markLength : 0));
    return lineStarts[line] + Math.min(column, this.source.lineText(line + 1).length);
  }

  rangeOf(span: Span): Range {
    return rangeIn(this.source, span, this.#markLength);
  }

  /** The text gets the line ends that the document has. */
  editOf(span: Span, text: string): TextEdit {
    return { range: this.rangeOf(span), newText: text.replaceAll('\n', this.#lineEnd) };
  }
}

/** A function's header says all that others know of it, so the bodies that lie elsewhere can be left empty. */
function withOneBody(program: Program, offset: number): Program {
  const statements = program.statements.map((statement) =>
    statement.kind === 'function' && !holds(statement, offset)
      ? { ...statement, body: { ...statement.body, statements: [] } }
      : statement,
  );
  return { ...program, statements };
}

export function rangeIn(source: Source, { start, end }: Span, markLength = 0): Range {
  const positionAt = (offset: number): Position => {
    const line = source.lineAt(offset) - 1;
    return { line, character: offset - source.lineStarts[line] + (line === 0 ? markLength : 0) };
  };
  return { start: positionAt(start), end: positionAt(end) };
}

export function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}
