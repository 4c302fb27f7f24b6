// How loops follow insertions and removals. An array keeps only the newest link of a chain of edits, and whoever is
// walking it keeps the last link that it has seen. So nothing registers or has to sign off, an array that nobody
// resizes costs a loop one comparison an iteration, and links that no one will read are garbage.
import { Counted, type Census } from './memory.ts';

export const EDIT_BYTES = 64;

export class Edit extends Counted {
  mark = 0;
  index: number;
  /** How many elements were inserted at the index; negative for removed; `-Infinity` if the array was cut off there. */
  change: number;
  next: Edit | null = null;
  /** Once a walker has seen a link, later edits cannot be merged into it. */
  seen = false;

  constructor(index: number, change: number) {
    super();
    this.index = index;
    this.change = change;
  }

  measure(census: Census): number {
    census.add(this.next);
    return EDIT_BYTES;
  }
}
