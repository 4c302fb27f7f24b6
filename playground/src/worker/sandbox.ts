// What a program in the playground runs against: no input, modest memory and bounded output.
import type { Outcome } from '../../../src/runtime/engine.ts';
import { Panic } from '../../../src/runtime/panic.ts';
import { DEFAULT_LIMITS, Runtime } from '../../../src/runtime/runtime.ts';
import type { Ending } from '../protocol.ts';

/** In UTF-16 units. Both engines are cut off at the same place, so they can still be compared. */
export const MAX_OUTPUT = 100_000;
const LIMITS = { ...DEFAULT_LIMITS, maxMemory: 128 };
const MS_BETWEEN_SENDS = 50;

export class Sandbox {
  readonly runtime: Runtime;
  readonly #send: (output: string) => void;
  #unsent = '';
  #room = MAX_OUTPUT;
  #sentAt = -Infinity;

  constructor(send: (output: string) => void, seed: number) {
    this.#send = send;
    const host = {
      args: [],
      seed,
      readLine: (): null => null,
      write: (text: string): void => this.#write(text),
      writeError: (text: string): void => this.#write(text),
      // No timer fires while a program runs, so this is when a quiet loop's earlier output goes out.
      shouldStop: (): boolean => {
        this.#flushIfDue();
        return false;
      },
    };
    this.runtime = new Runtime(host, LIMITS);
  }

  flush(): void {
    if (this.#unsent === '') return;
    this.#send(this.#unsent);
    this.#unsent = '';
    this.#sentAt = performance.now();
  }

  #write(text: string): void {
    this.#unsent += text.slice(0, this.#room).toWellFormed();
    this.#room -= text.length;
    if (this.#room < 0) {
      throw new Panic('interrupted', `the playground stops a program after ${MAX_OUTPUT} characters of output`);
    }
    this.#flushIfDue();
  }

  #flushIfDue(): void {
    if (this.#unsent !== '' && performance.now() - this.#sentAt >= MS_BETWEEN_SENDS) this.flush();
  }
}

export function endingOf({ status, steps, panic }: Outcome): Ending {
  if (!panic) return { status, steps, panic };
  const { source: _, trace = [], ...diagnostic } = panic;
  const calls = trace.map(({ name, span: { start, end }, isFromOutside, omitted }) => ({
    name,
    span: { start, end },
    isFromOutside,
    omitted,
  }));
  return { status, steps, panic: { ...diagnostic, calls } };
}
