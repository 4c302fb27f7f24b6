/** A weight, and a way to make something, which may decline by giving `undefined`. */
export type Option<Made> = readonly [weight: number, make: () => Made | undefined];

/** A stream of choices that depends on its seed alone (Mulberry32, with the seed scrambled first). */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1) ^ Math.imul(seed / 2 ** 32, 0x85ebca6b);
  }

  /** In [0, 1). */
  readonly next = (): number => {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<const Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  pickIfAny<Item>(items: readonly Item[]): Item | undefined {
    return items.length === 0 ? undefined : this.pick(items);
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const left = [...items];
    return items.map(() => left.splice(this.between(0, left.length - 1), 1)[0]);
  }

  several<Item>(least: number, most: number, make: (position: number) => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, (_, position) => make(position));
  }

  /** Draws by weight until an option makes something. At least one must never decline. */
  choose<Made>(...options: Option<Made>[]): Made {
    while (options.length > 0) {
      let left = this.next() * options.reduce((total, [weight]) => total + weight, 0);
      let at = 0;
      while (at < options.length - 1 && (left -= options[at][0]) >= 0) at++;
      const [weight, make] = options[at];
      const made = weight > 0 ? make() : undefined;
      if (made !== undefined) return made;
      options.splice(at, 1);
    }
    throw new Error('the generator has no option left');
  }
}
