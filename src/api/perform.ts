// Takes a task from the host's values to its result, at once or with waiting.
import type { Ending, Progress } from '../runtime/engine.ts';
import { Panic } from '../runtime/panic.ts';
import type { Value } from '../runtime/values.ts';
import { untilAborted } from './abort.ts';
import type { Reply } from './host-calls.ts';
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
      const suspension = progress;
      let answer: Value | Panic;
      if (suspension.kind === 'paused') {
        const pause = (state.pause = afterTurn());
        await untilAborted(pause, signal);
        if (state.pause === pause) state.pause = undefined;
        // To poll in any case could pause it again before it has got anywhere.
        if (signal?.aborted) answer = interruptionOf(run);
      } else {
        const reply = await untilAborted(run.pending as Promise<Reply>, signal);
        for (let pause; (pause = mustWait());) await untilAborted(pause, signal);
        answer = interruptionOf(run) ?? run.attempt(reply as Reply);
      }
      progress = run.attempt(() => suspension.resume(answer)) as Progress;
    }
    return run.resultOf(progress);
  } finally {
    lines?.removeReader();
  }
}

function interruptionOf(run: Run): Panic | undefined {
  return run.attempt(() => run.runtime.poll()) ?? undefined;
}
