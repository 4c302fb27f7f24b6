// What the REPL's two threads say to each other.
import type { MessagePort } from 'node:worker_threads';
import type { Limits } from '../../runtime/runtime.ts';

export interface Setup {
  readonly limits: Limits;
  /** Shared memory, which a running program can watch though it cannot receive events. */
  readonly flags: Int32Array;
  /** Carries the lines that a program asks for. */
  readonly lines: MessagePort;
}

/** Indices into `Setup.flags`. */
export const STOP_WANTED = 0;
export const LINE_SENT = 1;

export interface Request {
  readonly kind: 'isUnfinished' | 'run';
  readonly entry: string;
}

export type Reply =
  /** For `run`, the status is that of `loopi eval`; for `isUnfinished`, 1 means yes. */
  | { readonly kind: 'done'; readonly status: number }
  /** `question` is what the program has written on the current line. */
  | { readonly kind: 'needsLine'; readonly question: string }
  | { readonly kind: 'closedPipe' }
  | { readonly kind: 'failure'; readonly message: string };
