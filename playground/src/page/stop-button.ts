import { Button } from './dom.ts';

/** One button stops whatever is going on: a run, stepping, or both. */
export class StopButton {
  readonly #stops = new Set<() => void>();
  readonly #button = new Button('stop', () => this.#stops.forEach((stop) => stop()));

  constructor() {
    this.#button.enable(false);
  }

  /** Says whether there is anything for `stop` to stop. */
  offer(stop: () => void, isOffered: boolean): void {
    if (isOffered) this.#stops.add(stop);
    else this.#stops.delete(stop);
    this.#button.enable(this.#stops.size > 0);
  }
}
