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
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    let column = 1;
    for (let at = this.lineStarts[line - 1]; at < offset; at++) {
      const isSecondHalf = (this.text.charCodeAt(at) & 0xfc00) === 0xdc00;
      if (!isSecondHalf) column++;
    }
    return { line, column };
  }

  lineText(line: number): string {
    const next = this.lineStarts.at(line);
    return this.text.slice(this.lineStarts[line - 1], next === undefined ? undefined : next - 1);
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }
}
