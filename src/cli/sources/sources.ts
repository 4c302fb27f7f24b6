// Where a program comes from: a file, standard input or the command line.
import { closeSync, existsSync, openSync } from 'node:fs';
import { decode, type Decoded } from '../../syntax/decode.ts';
import { MAX_SOURCE_LENGTH, sourceTooLong } from '../../syntax/limits.ts';
import { Source } from '../../syntax/source.ts';
import { readSome, STDIN } from '../io/descriptors.ts';
import { codeOf, Failure, reasonOf, UsageError } from '../io/failure.ts';

/** No encoding takes more than four bytes for a unit of source: a CRLF in UTF-16 does. */
const MOST_BYTES = 4 * MAX_SOURCE_LENGTH + 4;
const CHUNK_BYTES = 1 << 16;

export interface Given extends Decoded {
  /** Whether the text itself was on the command line, and so may end in a bare expression. */
  readonly isArgument?: boolean;
}

export function onlyOperand(operands: readonly string[]): string {
  if (operands.length === 0) throw new UsageError('no file was given');
  if (operands.length > 1) throw new UsageError(`this command takes one file, but \`${operands[1]}\` is a second`);
  return operands[0];
}

export function fileOrSource(argument: string): Given {
  return namesAFile(argument) ? readSource(argument) : sourceArgument(argument);
}

export function sourceArgument(text: string): Given {
  return { source: new Source('<argument>', text), isArgument: true };
}

export function namesAFile(argument: string): boolean {
  return argument === '-' || existsSync(argument) || looksLikePath(argument);
}

/** Nothing that passes would be a valid program, so a mistyped path never runs as one. */
function looksLikePath(argument: string): boolean {
  const hasComment = /^\/[/*]|\s\/\/|#/.test(argument);
  if (hasComment || /["\n\r]/.test(argument)) return false;
  if (/\.loopi$|^(\.{0,2}|~|[a-z]:)[/\\]/i.test(argument)) return true;
  const isMadeOfNames = /^\.?[a-z_\x80-\uffff][\w\x80-\uffff./\\-]*$/i.test(argument);
  return isMadeOfNames && /[./\\]/.test(argument);
}

/** `-` is standard input. */
export function readSource(path: string): Decoded & { readonly bytes: Buffer } {
  const name = path === '-' ? '<stdin>' : path;
  let bytes: Buffer;
  try {
    // Opening /dev/stdin fails when it is a socket, which is what many programs give their children.
    bytes = path === '-' || path === '/dev/stdin' ? readBounded(STDIN) : readFile(path);
  } catch (error) {
    const help = codeOf(error) === 'EISDIR' ? 'name a `.loopi` file in it' : undefined;
    throw new Failure(`cannot read \`${name}\`: ${reasonOf(error)}`, help);
  }
  if (bytes.length <= MOST_BYTES) return { ...decode(name, bytes), bytes };
  return { source: new Source(name, ''), diagnostic: sourceTooLong(), bytes };
}

function readFile(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    return readBounded(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Gives up soon after `MOST_BYTES`, since a device or a pipe may never end. */
function readBounded(descriptor: number): Buffer {
  let bytes = Buffer.allocUnsafe(CHUNK_BYTES);
  let length = 0;
  while (length <= MOST_BYTES) {
    if (length === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * length, MOST_BYTES + 1));
    const count = readSome(descriptor, bytes.subarray(length));
    if (count === 0) break;
    length += count;
  }
  return bytes.subarray(0, length);
}
