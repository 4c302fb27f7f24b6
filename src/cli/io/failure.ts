import { getSystemErrorMap } from 'node:util';

export const Exit = { done: 0, panic: 1, unformatted: 1, rejected: 2, disagreement: 3, internalError: 70 } as const;

/** Ends the command with a message that is about no place in a program. */
export class Failure extends Error {
  readonly help: string | undefined;

  constructor(message: string, help?: string) {
    super(message);
    this.help = help;
  }
}

/** A failure that is followed by the command's usage. */
export class UsageError extends Failure {}

/** Whoever read the output has all that they want, as `head` does. The command ends quietly. */
export class ClosedPipe extends Error {}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** Why a system call failed, without Node's codes. */
export function reasonOf(error: unknown): string {
  if (codeOf(error) === 'EISDIR') return 'it is a folder';
  if (codeOf(error) === 'ENOENT') return 'there is no such file';
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
