// Output of any length, kept in little memory so that a second run can be checked against it. It is cut into blocks:
// the first ones are kept as they are, and the later ones as digests, which grow with the output so that few are needed.
import type { Hash } from 'node:crypto';
import type { Difference } from '../../conformance/compare-runs.ts';

export interface Sizes {
  /** In UTF-16 units. */
  readonly piece: number;
  readonly piecesKept: number;
}

const SIZES: Sizes = { piece: 1 << 16, piecesKept: 256 };

interface Block {
  readonly firstLine: number;
  readonly lastLine: number;
  /** The text itself in a block that is kept, and else its digest. */
  readonly content: Buffer;
  readonly isDigest: boolean;
}

/** The blocks depend on the text alone, not on the writes that brought it. */
class Cutter {
  readonly #sizes: Sizes;
  readonly #accept: (block: Block) => void;
  #pending = '';
  #pieces = 0;
  #blockEnd = 1;
  #hash = newHash();
  #firstLine = 1;
  #line = 1;

  constructor(sizes: Sizes, accept: (block: Block) => void) {
    this.#sizes = sizes;
    this.#accept = accept;
  }

  add(text: string): void {
    const { piece } = this.#sizes;
    this.#pending += text;
    for (; this.#pending.length >= piece; this.#pending = this.#pending.slice(piece)) {
      this.#addPiece(this.#pending.slice(0, piece), false);
    }
  }

  finish(): void {
    this.#addPiece(this.#pending, true);
  }

  #addPiece(text: string, isLast: boolean): void {
    const { piecesKept } = this.#sizes;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#line++;
    const bytes = Buffer.from(text, 'utf16le');
    const isDigest = ++this.#pieces > piecesKept;
    if (isDigest) this.#hash.update(bytes);
    if (this.#pieces < this.#blockEnd && !isLast) return;

    const content = isDigest ? this.#hash.digest() : bytes;
    this.#accept({ firstLine: this.#firstLine, lastLine: this.#line, content, isDigest });
    if (isDigest) this.#hash = newHash();
    this.#firstLine = this.#line;
    this.#blockEnd = this.#pieces + Math.ceil(this.#pieces / piecesKept);
  }
}

export class OutputRecord {
  readonly #stream: string;
  readonly #sizes: Sizes;
  readonly #blocks: Block[] = [];
  readonly #cutter: Cutter;

  /** `stream` is what a difference calls it. */
  constructor(stream: string, sizes = SIZES) {
    this.#stream = stream;
    this.#sizes = sizes;
    this.#cutter = new Cutter(sizes, (block) => this.#blocks.push(block));
  }

  keep(text: string): void {
    this.#cutter.add(text);
  }

  /** Ends the record. */
  startComparison(): Comparison {
    this.#cutter.finish();
    return new Comparison(this.#stream, this.#blocks, this.#sizes);
  }
}

class Comparison {
  readonly #cutter: Cutter;
  #difference: Difference | undefined;

  constructor(stream: string, expected: readonly Block[], sizes: Sizes) {
    let at = 0;
    // A last block is shorter than any other, so a text that goes on differs there before the record runs out.
    this.#cutter = new Cutter(sizes, (block) => (this.#difference ??= differenceIn(stream, expected[at++], block)));
  }

  get hasFailed(): boolean {
    return this.#difference !== undefined;
  }

  add(text: string): void {
    this.#cutter.add(text);
  }

  finish(): Difference | undefined {
    this.#cutter.finish();
    return this.#difference;
  }
}

function differenceIn(stream: string, a: Block, b: Block): Difference | undefined {
  if (a.content.equals(b.content)) return undefined;
  if (a.isDigest) {
    const [left, right] = [a, b].map(({ content }) => `text with the digest ${content.toString('hex', 0, 8)}`);
    return { what: `lines ${a.firstLine} to ${Math.max(a.lastLine, b.lastLine)} of ${stream}`, left, right };
  }
  const [ours, theirs] = [a, b].map(({ content }) => content.toString('utf16le').split(/(?<=\n)/));
  let at = 0;
  while (ours[at] === theirs[at]) at++;
  return {
    what: `line ${a.firstLine + at} of ${stream}`,
    left: describe(ours.at(at)),
    right: describe(theirs.at(at)),
  };
}

function describe(line: string | undefined): string {
  if (!line) return '(no such line)';
  return line.endsWith('\n') ? line.slice(0, -1) || '(an empty line)' : `${line} (no line end)`;
}

/** `node:crypto` takes milliseconds to load, and few runs need it. */
function newHash(): Hash {
  return process.getBuiltinModule('node:crypto').createHash('sha256');
}
