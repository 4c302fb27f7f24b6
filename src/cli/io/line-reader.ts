// The lines behind `readline()`. Data is read leniently, unlike source: a malformed byte becomes U+FFFD.
import { encodingOf } from '../../syntax/decode.ts';

const CHUNK_BYTES = 1 << 16;

export interface LineReaderOptions {
  /** Waits for at least one byte, and returns how many it put in the buffer: 0 only at the end. */
  read(buffer: Uint8Array): number;
  /** Told the length of a line that is still growing. It throws to give up on an endless one. */
  checkLength(length: number): void;
}

export class LineReader {
  readonly #options: LineReaderOptions;
  readonly #lineEnd = /\r\n?|\n/g;
  readonly #bytes = Buffer.allocUnsafe(CHUNK_BYTES);
  #decoder: TextDecoder | undefined;
  #text = '';
  #at = 0;
  #hasEnded = false;

  constructor(options: LineReaderOptions) {
    this.#options = options;
  }

  next(): string | null {
    let line = '';
    for (;;) {
      this.#lineEnd.lastIndex = this.#at;
      const end = this.#lineEnd.exec(this.#text);
      line += this.#text.slice(this.#at, end?.index);
      this.#at = end ? this.#lineEnd.lastIndex : this.#text.length;
      if (end) return line;
      if (this.#hasEnded) return line === '' ? null : line;
      this.#options.checkLength(line.length);
      this.#fill();
    }
  }

  #fill(): void {
    const text = this.#decodeMore();
    if (text === '') return;
    // A CR ends its line at once, since an LF may never come; if one does, it belongs to that line.
    this.#at = this.#text.endsWith('\r') && text.startsWith('\n') ? 1 : 0;
    this.#text = text;
  }

  #decodeMore(): string {
    let length = this.#options.read(this.#bytes);
    this.#hasEnded = length === 0;
    if (!this.#decoder) {
      const mayBeHalfAMark = length === 1 && this.#bytes[0] >= 0xfe;
      if (mayBeHalfAMark) length += this.#options.read(this.#bytes.subarray(1));
      this.#decoder = new TextDecoder(encodingOf(this.#bytes.subarray(0, length)));
    }
    return this.#decoder.decode(this.#bytes.subarray(0, length), { stream: !this.#hasEnded });
  }
}
