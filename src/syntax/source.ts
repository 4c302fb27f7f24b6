/** A stretch of a source's text, in UTF-16 units; `end` is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 1, and the column counts code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A program's text, without a byte-order mark and with every line end as LF. All spans refer to this form. */
export class Source {
  readonly name: string;
  readonly text: string;
  #lineStarts: number[] | undefined;
  /** The offsets at which surrogate pairs end. */
  #secondHalves: number[] | undefined;

  constructor(name: string, text: string) {
    this.name = name;
    this.text = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  }

  get lineStarts(): readonly number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
        this.#lineStarts.push(at + 1);
      }
    }
    return this.#lineStarts;
  }

  lineAt(offset: number): number {
    return countUpTo(this.lineStarts, offset);
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    const start = this.lineStarts[line - 1];
    const halves = (this.#secondHalves ??= Array.from(this.text.matchAll(/[\udc00-\udfff]/g), ({ index }) => index));
    return { line, column: offset - start + 1 - (countUpTo(halves, offset - 1) - countUpTo(halves, start - 1)) };
  }

  lineText(line: number): string {
    const next = this.lineStarts.at(line);
    return this.text.slice(this.lineStarts[line - 1], next === undefined ? undefined : next - 1);
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }
}

/** How many of the sorted numbers are at most `limit`. */
function countUpTo(sorted: readonly number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
