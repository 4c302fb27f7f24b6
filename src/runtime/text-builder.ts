import { flattened, tooLong, type Memory } from './memory.ts';
import { MAX_TEXT_LENGTH, piecesOf, textOfPieces, type Text } from './text.ts';
import { PIECE, work } from './work.ts';

/** Builds a text from many parts. It is charged when it is finished, and cannot outgrow the memory limit before that. */
export class TextBuilder {
  readonly #memory: Memory;
  readonly #pieces: string[] = [];
  #rest = '';
  /** Of the pieces, in UTF-16 units. */
  #units = 0;

  constructor(memory: Memory) {
    this.#memory = memory;
  }

  /** A JavaScript string may be of any length, but must be well formed. */
  add(part: Text): void {
    if (typeof part !== 'string') {
      for (const piece of piecesOf(part)) this.add(piece);
      return;
    }
    work(1 + part.length);
    this.#rest += part;
    if (this.#rest.length < PIECE) return;
    this.#units += this.#rest.length;
    if (this.#units > this.#memory.limit) throw this.#memory.exceeded();
    // A code point is one unit or two.
    if (this.#units > 2 * MAX_TEXT_LENGTH) throw tooLong('a string', MAX_TEXT_LENGTH);
    this.#pieces.push(flattened(this.#rest));
    this.#rest = '';
  }

  finish(): Text {
    const text = textOfPieces([...this.#pieces, this.#rest], this.#units + this.#rest.length, this.#memory);
    if (text.length > MAX_TEXT_LENGTH) throw tooLong('a string', MAX_TEXT_LENGTH);
    return text;
  }
}
