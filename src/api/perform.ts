// Takes a task from the host's values to its result, at once or with waiting.
import type { Ending, Progress, Suspension } from '../runtime/engine.ts';
import { Panic } from '../runtime/panic.ts';
import type { Value } from '../runtime/values.ts';
import { untilAborted } from './abort.ts';
import type { Settings } from './run-options.ts';
import { Run, type Task } from './run.ts';
import type { State } from './state.ts';
import { afterTurn } from './turns.ts';
import type { RunResult } from './types.ts';

export function perform(state: State, task: Task, values: readonly unknown[], settings: Settings): RunResult {
  const run = new Run(state, task, settings, 'sync');
  settings.lines?.addReader();
  try {
    return run.resultOf(run.begin(run.copyIn(values)) as Ending);
  } finally {
    settings.lines?.removeReader();
  }
}

/**
 * The calls of one instance take turns only where one waits for a host function, as JavaScript's do at an `await`.
 * So none goes on while another has merely paused, and results do not depend on the clock.
 */
export async function performAsync(
  state: State,
  task: Task,
  values: readonly unknown[],
  settings: Settings,
): Promise<RunResult> {
  const run = new Run(state, task, settings, 'async');
  const { signal, lines } = settings;
  const mustWait = (): Promise<void> | undefined => (signal?.aborted ? undefined : state.pause);
  lines?.addReader();
  try {
    const operands = run.copyIn(values);
    if (mustWait() && !(operands instanceof Panic)) {
      const release = state.hold(operands);
      for (let pause; (pause = mustWait());) await untilAborted(pause, signal);
      release();
    }
    let progress = run.begin(interruptionOf(run) ?? operands);
    while (progress.kind !== 'ended') {
      let reply: (() => Value) | undefined;
      if (progress.kind === 'paused') {
        const pause = (state.pause = afterTurn());
        await untilAborted(pause, signal);
        if (state.pause === pause) state.pause = undefined;
      } else {
        reply = await untilAborted(replyOf(run), signal);
        for (let pause; (pause = mustWait());) await untilAborted(pause, signal);
      }
      progress = resume(run, progress, reply);
    }
    return run.resultOf(progress);
  } finally {
    lines?.removeReader();
  }
}

/** Waits for the pending host call. Its result is copied only when the engine can take it. */
function replyOf(run: Run): Promise<() => Value> {
  const { callee, promise } = run.pending as NonNullable<Run['pending']>;
  run.pending = undefined;
  return Promise.resolve(promise).then(
    (returned) => () => run.accept(callee, returned),
    (cause) => () => {
      throw run.failureOf(callee, cause);
    },
  );
}

function resume(run: Run, suspension: Suspension, reply: (() => Value) | undefined): Progress {
  const answer = interruptionOf(run) ?? (reply && run.attempt(reply));
  return run.attempt(() => suspension.resume(answer)) as Progress;
}

function interruptionOf(run: Run): Panic | undefined {
  return run.attempt(() => run.runtime.poll()) ?? undefined;
}
