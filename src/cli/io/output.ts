import { isTerminal, writeAll } from './descriptors.ts';
import { ClosedPipe, codeOf, Failure, reasonOf } from './failure.ts';

/** In UTF-16 units. */
const BUFFER_LENGTH = 1 << 15;
const LONGEST_WAIT_MS = 50;

abstract class Channel {
  protected readonly descriptor: number;
  #isTerminal: boolean | undefined;

  constructor(descriptor: number) {
    this.descriptor = descriptor;
  }

  get isTerminal(): boolean {
    return (this.#isTerminal ??= isTerminal(this.descriptor));
  }

  get hasColour(): boolean {
    return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && this.isTerminal;
  }

  protected send(data: string | Uint8Array): void {
    // A Windows console shows bytes in its own code page, so text must go through Node's stream.
    if (process.platform === 'win32' && this.isTerminal)
      process[this.descriptor === 1 ? 'stdout' : 'stderr'].write(data);
    else writeAll(this.descriptor, typeof data === 'string' ? Buffer.from(data) : data);
  }
}

/** Buffered, unless it is a terminal. */
class StandardOutput extends Channel {
  #pending = '';
  #waitingSince = 0;
  #isFirstWrite = true;

  write(text: string): void {
    if (text.length >= BUFFER_LENGTH) this.flush();
    this.#pending += text;
    // The first write goes out at once, so that a one-line program never pays for asking about the terminal.
    if (this.#isFirstWrite || this.#pending.length >= BUFFER_LENGTH || this.isTerminal) this.flush();
  }

  /** Called every so often while a program computes, so that little is lost if it is killed. */
  flushIfOverdue(): void {
    if (this.#pending === '') return;
    const now = Date.now();
    this.#waitingSince ||= now;
    if (Math.abs(now - this.#waitingSince) >= LONGEST_WAIT_MS) this.flush();
  }

  flush(): void {
    const text = this.#pending;
    if (text === '') return;
    this.#pending = '';
    this.#waitingSince = 0;
    this.#isFirstWrite = false;
    this.#sendOrFail(text);
  }

  /** For text that is not to be UTF-8. */
  writeBytes(bytes: Uint8Array): void {
    this.flush();
    this.#sendOrFail(bytes);
  }

  #sendOrFail(data: string | Uint8Array): void {
    try {
      this.send(data);
    } catch (error) {
      if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') throw new ClosedPipe();
      throw new Failure(`cannot write the output: ${reasonOf(error)}`);
    }
  }
}

/** Not buffered, and always behind what was written to standard output before. */
class StandardError extends Channel {
  write(text: string): void {
    try {
      stdout.flush();
    } finally {
      this.#sendOrDrop(text);
    }
  }

  #sendOrDrop(text: string): void {
    try {
      this.send(text);
    } catch {
      // There is nowhere left to report this, and the exit status still tells what happened.
    }
  }
}

export const stdout = new StandardOutput(1);
export const stderr = new StandardError(2);
