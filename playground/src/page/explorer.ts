// Ties the source to its bytecode: each line has the tint of its instructions, and pointing at either lights the other.
import type { Span } from '../../../src/syntax/source.ts';
import type { Instruction, Snapshot } from '../protocol.ts';
import { byId, element } from './dom.ts';
import type { Editor } from './editor.ts';
import { Listing } from './listing.ts';

const TINTS = 6;
const INVITATION = 'Point at the source or at an instruction to light up the other.';

export class Explorer {
  readonly #editor: Editor;
  readonly #listing = new Listing((instruction) => this.#pointAtInstruction(instruction));
  /** Empty while the listing is not that of the text in the editor. */
  #instructions: readonly Instruction[] = [];
  /** What a stepped run does next. */
  #next: Instruction | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  show(instructions: readonly Instruction[]): void {
    const lines = [...new Set(instructions.map(({ line }) => line))].sort((a, b) => a - b);
    const tints = new Map(lines.map((line, at) => [line, `tinted tint-${at % TINTS}`]));
    this.#instructions = instructions;
    this.#listing.show(instructions, tints);
    this.#editor.tint(tints);
    this.pointAtSource(null);
  }

  /** The old listing stays on the page, so that it does not flicker during typing. */
  detach(): void {
    this.#instructions = [];
    this.#light([]);
  }

  /** Lights the instructions for an offset; with `null`, at the cursor. */
  pointAtSource(given: number | null): void {
    const offset = given ?? this.#editor.cursor;
    const line = offset === null ? 0 : this.#editor.lineAt(offset);
    const onLine = this.#instructions.filter((instruction) => instruction.line === line);
    const bright = offset === null ? [] : instructionsAt(offset, onLine);
    this.#light(bright, onLine);
    const first = bright.at(0) ?? onLine.at(0);
    if (first && given !== null) this.#listing.reveal(first.pc);
  }

  track(snapshot: Snapshot | null): void {
    this.#next = this.#instructions.find(({ pc }) => pc === snapshot?.pc && !snapshot.ending);
    this.#listing.track(snapshot);
    this.#editor.mark('current', this.#next?.span ?? null);
    this.#light([]);
    if (!this.#next) return;
    this.#listing.reveal(this.#next.pc);
    this.#editor.reveal(this.#next.span);
  }

  #pointAtInstruction(instruction: Instruction | null): void {
    if (!instruction || this.#instructions.length === 0) return this.#light([]);
    this.#light(
      [instruction],
      this.#instructions.filter(({ line }) => line === instruction.line),
    );
    this.#editor.reveal(instruction.span);
  }

  #light(bright: readonly Instruction[], faint: readonly Instruction[] = []): void {
    this.#listing.light(bright, faint);
    this.#editor.mark('lit', bright.at(0)?.span ?? null);
    const explained = bright.at(0) ?? this.#next;
    const lead = explained === this.#next ? 'next' : explained?.name;
    byId('meaning').replaceChildren(
      ...(explained ? [element('b', '', `${lead}`), element('code', '', explained.meaning)] : [INVITATION]),
    );
  }
}

/** Those of the smallest piece of source there. The `break` of `if c { break }` has none: it is the jump of `c`. */
function instructionsAt(offset: number, onLine: readonly Instruction[]): Instruction[] {
  const around = onLine.filter(({ span }) => span.start <= offset && offset <= span.end);
  if (around.length === 0) return onLine.filter(({ span, target }) => target !== null && span.end < offset).slice(-1);
  const least = around.reduce((length, { span }) => Math.min(length, lengthOf(span)), Infinity);
  return around.filter(({ span }) => lengthOf(span) === least);
}

function lengthOf({ start, end }: Span): number {
  return end - start;
}
