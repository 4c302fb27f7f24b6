import { tooLong, type Memory } from '../runtime/memory.ts';
import { MAX_TEXT_LENGTH } from '../runtime/text.ts';

/** Pieces are joined in batches: each one that is kept apart costs more than its characters. */
const BATCH = 1024;

/** The output of a run that nobody streams. It may be as large as the memory limit, at two bytes a character. */
export class CapturedOutput {
  #joined = '';
  #pieces: string[] = [];
  #length = 0;

  add(piece: string, memory: Memory): void {
    this.#length += piece.length;
    if (2 * this.#length > memory.limit) throw memory.exceeded('the captured output is larger than');
    if (this.#length > MAX_TEXT_LENGTH) throw tooLong('the captured output', MAX_TEXT_LENGTH);
    if (this.#pieces.push(piece) < BATCH) return;
    this.#joined = this.text;
    this.#pieces = [];
  }

  get text(): string {
    return this.#joined + this.#pieces.join('');
  }
}
