import type { Counted } from './memory.ts';

/**
 * Numbers values from 0, for a walk that must know where it has been. The number is kept in the value's mark, since a
 * host map of millions of values cannot be stopped while it grows. So nothing may be charged while one is in use.
 */
export class Numbering<Numbered extends Counted> {
  readonly values: Numbered[] = [];

  /** A value that is new gets the next number. */
  numberOf(value: Numbered): number {
    const number = -1 - value.mark;
    if (number >= 0 && this.values[number] === value) return number;
    value.mark = -this.values.push(value);
    return this.values.length - 1;
  }
}
