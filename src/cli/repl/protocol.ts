// What the REPL's two threads say to each other.
import type { MessagePort } from 'node:worker_threads';
import type { Limits } from '../../runtime/runtime.ts';
import type { Completions } from './session.ts';

export interface Settings {
  readonly limits: Limits;
  readonly seed: number | undefined;
}

export interface Setup extends Settings {
  /** Shared memory, which a running program can watch though it cannot receive events. */
  readonly flags: Int32Array;
  /** Carries the lines that a program asks for. */
  readonly lines: MessagePort;
}

/** Indices into `Setup.flags`. */
export const STOP_WANTED = 0;
export const LINE_SENT = 1;

/** What can be asked about a text. A number is an exit status, as of `loopi eval`. */
export interface Answers {
  readonly isUnfinished: boolean;
  readonly run: number;
  readonly showType: number;
  readonly complete: Completions;
}

export interface Request {
  readonly kind: keyof Answers;
  readonly text: string;
}

export type Reply =
  | { readonly kind: 'done'; readonly answer: Answers[keyof Answers] }
  /** `question` is what the program has written on the current line. */
  | { readonly kind: 'needsLine'; readonly question: string }
  | { readonly kind: 'closedPipe' }
  | { readonly kind: 'failure'; readonly message: string };
