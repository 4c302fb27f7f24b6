import type { Memory } from './memory.ts';
import { work } from './work.ts';

/**
 * Bounds one operation that looks into a value. Arrays can share their rows, so a value of a few bytes can have more
 * elements than could ever be visited.
 */
export class Visits {
  readonly #memory: Memory;
  readonly #doing: string;
  #left: number;

  constructor({ memory }: { readonly memory: Memory }, doing: string) {
    this.#memory = memory;
    this.#doing = doing;
    this.#left = memory.limit;
  }

  /** Counts a collection as much as it would weigh at the least, were it not shared. */
  enter(length: number): void {
    this.#left -= 16 + length;
    if (this.#left < 0) throw this.#memory.exceeded(`the value is too large to ${this.#doing} within`);
    work(1 + length);
  }
}
