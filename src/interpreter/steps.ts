// The interpreter is made of JavaScript generators, so that a call in progress can be set aside: for a call that it
// makes, at a `yield`, or to wait for the host. Read `yield* execute(node, frame)` as a plain call.
import type { Value } from '../runtime/values.ts';
import type { Frame } from './frame.ts';

/** Why a call sets itself aside. Its `Execution` sees to that, and sends back a value. */
export type Request =
  /** Run this call, or go on with this generator's. The answer is what it returns or yields. */
  | { readonly kind: 'enter'; readonly frame: Frame }
  | { readonly kind: 'yield'; readonly value: Value }
  /** The answer is the result of the host call. */
  | { readonly kind: 'pending' }
  | { readonly kind: 'paused' };

export type Steps<Result = Value> = Iterable<Request, Result, Value> & Iterator<Request, Result, Value>;

/** Steps that are over before they start, at a fraction of a generator's cost. */
export class Done<Result> {
  readonly done = true;
  readonly value: Result;

  constructor(value: Result) {
    this.value = value;
  }

  next(): this {
    return this;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
