import { misuse } from '../host/misuse.ts';

/** What `readline()` reads. As a `for...of` would, it closes an iterator that was not read to its end. */
export class Lines {
  readonly #source: Iterable<unknown>;
  #iterator: Iterator<unknown> | undefined;
  #hasEnded = false;
  /** The runs, instances and generators that may still read. */
  #readers = 0;

  constructor(stdin: string | Iterable<unknown>) {
    this.#source = typeof stdin === 'string' ? linesOf(stdin) : stdin;
    // A generator may hold something open before it is first read.
    if ('next' in this.#source) this.#iterator = this.#source[Symbol.iterator]();
  }

  read(): string | null {
    const { done, value } = (this.#iterator ??= this.#source[Symbol.iterator]()).next();
    this.#hasEnded = Boolean(done);
    if (done) return null;
    if (typeof value !== 'string') throw misuse('a line of `stdin`', 'a string', value);
    return value.toWellFormed();
  }

  addReader(): void {
    this.#readers++;
  }

  removeReader(): void {
    if (--this.#readers === 0 && !this.#hasEnded) this.#iterator?.return?.();
  }
}

function* linesOf(text: string): Generator<string> {
  for (const [whole, line] of text.replace(/^\uFEFF/, '').matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (whole !== '') yield line;
  }
}
