import type { Position, Range } from 'vscode-languageserver';
import { check, type Checked } from '../../check/check.ts';
import type { Resolution } from '../../check/names/resolution.ts';
import type { Type } from '../../program/types.ts';
import { childrenOf, type Expression, type Node, type Parsed, type Program } from '../../syntax/ast.ts';
import { tokenize, type Token } from '../../syntax/errors/tokens.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import { Source, type Span } from '../../syntax/source.ts';
import { Names } from './names.ts';

const ENDS_IN_WORD = /\p{XID_Continue}$/u;

/** One version of a document, parsed. All else about it is worked out on first use. */
export class Analysis {
  readonly source: Source;
  readonly program: Program;
  readonly #parsed: Parsed;
  readonly #parser: LoopiParser;
  /** The client counts a byte-order mark as a character of the first line. `Source` has dropped it. */
  readonly #markLength: number;
  #checked: Checked | undefined;
  #parents: Map<Node, Node> | undefined;
  #tokens: Token[] | undefined;
  #names: Names | undefined;

  constructor(parser: LoopiParser, text: string) {
    this.#parser = parser;
    this.#markLength = text.startsWith('\uFEFF') ? 1 : 0;
    this.source = new Source('', text);
    this.#parsed = parser.parse(this.source);
    this.program = this.#parsed.program;
  }

  /** To try a change out. */
  withText(text: string): Analysis {
    return new Analysis(this.#parser, text);
  }

  get checked(): Checked {
    return (this.#checked ??= check(this.source, this.#parsed, { recordsTypes: true }));
  }

  get resolution(): Resolution {
    return this.checked.symbols.resolution;
  }

  get tokens(): readonly Token[] {
    return (this.#tokens ??= [...tokenize(this.source.text)]);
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

  rangeOf({ start, end }: Span): Range {
    return { start: this.#positionAt(start), end: this.#positionAt(end) };
  }

  #positionAt(offset: number): Position {
    const line = this.source.lineAt(offset) - 1;
    return { line, character: offset - this.source.lineStarts[line] + (line === 0 ? this.#markLength : 0) };
  }
}

export function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}
