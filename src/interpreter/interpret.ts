import type { Program } from '../check/tree.ts';
import { Panic } from '../runtime/panic.ts';
import { frameBytes, STACK_BYTES, type Outcome, type Runtime } from '../runtime/runtime.ts';
import type { Value } from '../runtime/values.ts';
import { valueOf } from './expressions.ts';
import { Frame, type Machine } from './frame.ts';
import { addShortcuts } from './shortcuts.ts';
import { Return } from './signals.ts';
import { run } from './statements.ts';
import { done, type Steps } from './steps.ts';

export function interpret(program: Program, runtime: Runtime): Outcome {
  const { globals: given, keepsGlobals } = runtime.host;
  const machine: Machine = { runtime, globals: program.globals.map((global) => given?.get(global)), waiting: [] };
  const frames = [new Frame(machine, program.script, [])];
  runtime.memory.addRoots = (census): void => {
    for (const value of machine.globals) census.add(value);
    for (const value of machine.waiting) census.add(value);
    for (const frame of frames) frame.addRoots(census);
  };
  for (const { body } of [program.script, ...program.functions]) addShortcuts(body);
  try {
    return runtime.finished(runCalls(frames, runtime));
  } catch (panic) {
    if (!(panic instanceof Panic)) throw panic;
    const { definition, at } = frames[frames.length - 1];
    return runtime.panicked(panic, { source: definition.source, span: at.span });
  } finally {
    done(undefined); // Lets go of the last value.
    for (const global of keepsGlobals ? program.globals : []) {
      if (machine.globals[global.slot] !== undefined) given?.set(global, machine.globals[global.slot]);
    }
  }
}

/** Runs the newest call until it makes another or ends. Its callers wait here, not on the host's stack. */
function runCalls(frames: Frame[], runtime: Runtime): Value {
  const calls = [runFunction(frames[0])];
  let stackBytes = 0;
  let result: Value;
  for (;;) {
    const next = calls[calls.length - 1].next(result);
    if (next.done) {
      if (calls.length === 1) return next.value;
      calls.pop();
      stackBytes -= frameBytes((frames.pop() as Frame).definition);
      result = next.value;
    } else {
      stackBytes += frameBytes(next.value.definition);
      if (frames.length > runtime.limits.maxDepth || stackBytes > STACK_BYTES) throw runtime.tooDeep(frames.length);
      frames.push(next.value);
      calls.push(runFunction(next.value));
    }
  }
}

/** Its variables need no release: they end with the frame. */
function* runFunction(frame: Frame): Steps {
  const height = frame.waiting.length;
  try {
    const { statements } = frame.definition.body;
    for (let at = 0; at < statements.length; at++) {
      const statement = statements[at];
      // A `return` that ends the body has nothing to jump over, and throwing costs more than the rest of a call.
      if (at === statements.length - 1 && statement.kind === 'return' && statement.value) {
        return yield* valueOf(statement.value, frame);
      }
      yield* run(statement, frame);
    }
    return undefined;
  } catch (signal) {
    if (!(signal instanceof Return)) throw signal;
    frame.dropWaiting(height);
    return signal.value;
  }
}
