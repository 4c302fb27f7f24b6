// The interpreter is made of generators, so that a call can set its caller aside instead of nesting on the host's
// stack, which is too small for 10,000 calls. Read `yield* run(node)` as a plain call.
import type { Value } from '../runtime/values.ts';
import type { Frame } from './frame.ts';

/** Yields the frame of each function that it calls, and is sent that function's result. */
export type Steps<Result = Value> = Iterable<Frame, Result, Value> & Iterator<Frame, Result, Value>;

const ended = { done: true as const, value: undefined as Value };
const alreadyDone: Steps = { [Symbol.iterator]: () => alreadyDone, next: () => ended };

/** Steps that are over before they start, at a fraction of a generator's cost. Use them at once: there is only one. */
export function done<Result extends Value | void>(result: Result): Steps<Result> {
  ended.value = result as Value;
  return alreadyDone as Steps<Result>;
}
