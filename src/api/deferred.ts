/** Each level may itself hold arrays within arrays, as deep as a type can be written. */
const MOST_LEVELS = 4;

/** Lets a copy of any depth, such as a list of a million nodes, do with little of the host's stack. */
export class Deferred {
  #level = 0;
  readonly #waiting: (() => void)[] = [];

  /** Fills a part now, or in `finish` if it lies too deep. */
  run(fill: () => void): void {
    if (this.#level === MOST_LEVELS) return void this.#waiting.push(fill);
    this.#level++;
    fill();
    this.#level--;
  }

  finish(): void {
    for (let fill = this.#waiting.pop(); fill; fill = this.#waiting.pop()) fill();
  }
}
