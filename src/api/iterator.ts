// A script's iterator, such as a generator, as the host advances it.
import type { Type } from '../program/types.ts';
import { finished } from '../runtime/engine.ts';
import { LoopiGenerator } from '../runtime/generators.ts';
import type { LoopiIterator } from '../runtime/iterators.ts';
import type { Location } from '../runtime/trace.ts';
import { perform, performAsync } from './perform.ts';
import { readCallOptions } from './run-options.ts';
import type { Run, Task } from './run.ts';
import type { AdvanceResult, RunResult, ScriptIterator } from './types.ts';

const NOTHING_RAN: RunResult = { status: 0, output: '', errorOutput: '', panic: null, steps: 0 };

/** Each advance has the options of the call that gave the iterator, unless it is given others. */
export function scriptIterator(
  source: LoopiIterator,
  element: Type,
  location: Location,
  { state, settings }: Run,
): ScriptIterator {
  /** `null` once the host has finished with it. */
  let iterator: LoopiIterator | null = source;
  const release = state.hold(source);
  settings.lines?.addReader();

  const task: Task = {
    location,
    result: element,
    parameters: [],
    describe: String,
    begin: ({ engine }, _, runtime) =>
      iterator instanceof LoopiGenerator
        ? engine.advance(iterator, runtime)
        : finished(iterator?.next(runtime.memory), runtime),
  };

  function close(): AdvanceResult {
    if (iterator) settings.lines?.removeReader();
    iterator = null;
    release();
    return { ...NOTHING_RAN, done: true, value: undefined };
  }

  /** A generator survives a panic that comes before it runs or after it yields. */
  function advanced(result: RunResult): AdvanceResult {
    const done = result.value === undefined;
    if (iterator instanceof LoopiGenerator ? iterator.state === 'ended' : done && !result.panic) close();
    return Object.assign(result, { done }) as AdvanceResult;
  }

  const next: ScriptIterator['next'] = (options) =>
    advanced(perform(state, task, [], readCallOptions(options, 'sync', settings)));
  const nextAsync: ScriptIterator['nextAsync'] = async (options) =>
    advanced(await performAsync(state, task, [], readCallOptions(options, 'async', settings)));
  return {
    next,
    nextAsync,
    return: close,
    [Symbol.iterator]: () => ({ next: () => orThrow(next()), return: close }),
    [Symbol.asyncIterator]: () => ({ next: async () => orThrow(await nextAsync()), return: async () => close() }),
  };
}

/** A `for...of` sees only the values, and must not take a panic for the end. */
function orThrow(result: AdvanceResult): AdvanceResult {
  const { panic } = result;
  if (!panic) return result;
  throw Object.assign(new Error(panic.rendered.trimEnd(), 'cause' in result ? { cause: result.cause } : {}), { panic });
}
