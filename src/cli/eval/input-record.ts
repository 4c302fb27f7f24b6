// Input that is read once and needed twice. What does not fit in a little memory goes to a temporary file.
import { mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeAll } from '../io/descriptors.ts';
import { Failure, reasonOf } from '../io/failure.ts';

const BYTES_IN_MEMORY = 8 << 20;

/** Few runs need `node:os`, so it is loaded late. */
const tmpdir = (): string => process.getBuiltinModule('node:os').tmpdir();

export class InputRecord {
  readonly #head: Buffer;
  #headLength = 0;
  #overflow: number | undefined;
  #replayed = 0;

  constructor(bytesInMemory = BYTES_IN_MEMORY) {
    this.#head = Buffer.allocUnsafeSlow(bytesInMemory);
  }

  /** Returns the number of bytes. */
  keep(bytes: Uint8Array): number {
    const fitting = bytes.subarray(0, this.#head.length - this.#headLength);
    this.#head.set(fitting, this.#headLength);
    this.#headLength += fitting.length;
    if (fitting.length === bytes.length) return bytes.length;
    try {
      writeAll((this.#overflow ??= openTemporaryFile()), bytes.subarray(fitting.length));
    } catch (error) {
      throw new Failure(`cannot keep the input for the second engine in \`${tmpdir()}\`: ${reasonOf(error)}`);
    }
    return bytes.length;
  }

  /** Puts the next bytes in the buffer, and returns how many: 0 only at the end. */
  replay(buffer: Uint8Array): number {
    let count = 0;
    if (this.#replayed < this.#headLength) {
      count = this.#head.copy(buffer, 0, this.#replayed, this.#headLength);
    } else if (this.#overflow !== undefined) {
      count = readSync(this.#overflow, buffer, 0, buffer.length, this.#replayed - this.#headLength);
    }
    this.#replayed += count;
    return count;
  }
}

/** The file has no name by the time it is written, so it goes away however the process ends. */
function openTemporaryFile(): number {
  const folder = mkdtempSync(join(tmpdir(), 'loopi-'));
  try {
    return openSync(join(folder, 'input'), 'wx+', 0o600);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
