// A program's view of this process: its arguments and its standard streams.
import { Memory, tooLong } from '../../runtime/memory.ts';
import type { Host } from '../../runtime/engine.ts';
import type { Limits } from '../../runtime/runtime.ts';
import { MAX_TEXT_LENGTH } from '../../runtime/text.ts';
import { isOrphaned } from '../process/address-space.ts';
import { readSome, STDIN } from '../io/descriptors.ts';
import { Failure, reasonOf } from '../io/failure.ts';
import { checkHeap } from '../process/heap.ts';
import { LineReader, type LineReaderOptions } from '../io/line-reader.ts';
import { stderr, stdout } from '../io/output.ts';

/** What the command line says of a run. */
export interface Setting {
  readonly args: readonly string[];
  readonly limits: Limits;
  readonly seed: number | undefined;
}

export function readStandardInput(buffer: Uint8Array): number {
  // The read may block, and whoever is to answer must have seen the question.
  stdout.flush();
  try {
    return readSome(STDIN, buffer);
  } catch (error) {
    throw new Failure(`cannot read standard input: ${reasonOf(error)}`);
  }
}

export function standardHost(
  { args, limits, seed }: Setting,
  read: LineReaderOptions['read'] = readStandardInput,
): Host & { shouldStop(): boolean } {
  const mostBytes = limits.maxMemory * 2 ** 20;
  const checkLength = (length: number): void => {
    if (length > MAX_TEXT_LENGTH) throw tooLong('a line of input', MAX_TEXT_LENGTH);
    if (length > mostBytes) throw new Memory(mostBytes).exceeded('a line of input is longer than');
  };
  let lines: LineReader | undefined;
  return {
    args,
    seed,
    write: (text) => stdout.write(text),
    writeError: (text) => stderr.write(text),
    readLine: () => (lines ??= new LineReader({ read, checkLength })).next(),
    shouldStop() {
      stdout.flushIfOverdue();
      checkHeap();
      return isOrphaned();
    },
  };
}
