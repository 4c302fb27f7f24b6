import { stderr } from './output.ts';

const INTERVAL_MS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** One line on standard error that redraws itself, if that is a terminal. */
export class Progress {
  readonly #total: number;
  readonly #isShown = stderr.isTerminal && process.env.TERM !== 'dumb';
  #drawnAt = -Infinity;

  constructor(total: number) {
    this.#total = total;
  }

  show(done: number): void {
    if (!this.#isShown || performance.now() - this.#drawnAt < INTERVAL_MS) return;
    this.#drawnAt = performance.now();
    const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / this.#total)).padEnd(BAR_WIDTH, '.');
    stderr.write(`${CLEAR_LINE}[${bar}] ${done}/${this.#total}`);
  }

  /** Before anything else is written. */
  clear(): void {
    if (this.#drawnAt !== -Infinity) stderr.write(CLEAR_LINE);
    this.#drawnAt = -Infinity;
  }
}
