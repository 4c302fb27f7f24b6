import type * as tree from '../program/tree.ts';
import type { Value } from '../runtime/values.ts';
import { valueOf, valuesOf } from './expressions.ts';
import { Frame } from './frame.ts';
import { Return } from './signals.ts';
import { run } from './statements.ts';
import type { Steps } from './steps.ts';

/** Runs the newest call until it makes another or ends. Its callers wait here, not on the host's stack. */
export function runCalls(script: Frame): Value {
  const { machine } = script;
  const calls = [runFunction(script)];
  let result: Value;
  for (;;) {
    const next = calls[calls.length - 1].next(result);
    if (next.done) {
      if (calls.length === 1) return next.value;
      calls.pop();
      machine.leave();
      result = next.value;
    } else {
      machine.enter(next.value);
      calls.push(runFunction(next.value));
    }
  }
}

export function* call(node: tree.Call, frame: Frame): Steps {
  const height = frame.waiting.length;
  const parameters = yield* valuesOf(node.operands, frame);
  frame.dropWaiting(height);
  return yield frameFor(node, parameters, frame);
}

/** Its variables need no release: they end with the frame. */
function* runFunction(frame: Frame): Steps {
  const height = frame.waiting.length;
  const { statements } = frame.definition.body;
  const result = finalResultOf(statements);
  try {
    for (let at = 0; at < statements.length - (result ? 1 : 0); at++) yield* run(statements[at], frame);
    return result ? yield* valueOf(result, frame) : undefined;
  } catch (signal) {
    return catchReturn(signal, height, frame);
  }
}

export function frameFor(node: tree.Call, parameters: Value[], caller: Frame): Frame {
  caller.step(node);
  caller.at = node;
  return new Frame(caller.machine, node.callee, parameters);
}

/** A `return` that ends the body has nothing to jump over, and throwing costs more than the rest of a call. */
export function finalResultOf(statements: readonly tree.Statement[]): tree.Expression | null {
  const last = statements.at(-1);
  return last?.kind === 'return' ? last.value : null;
}

export function catchReturn(signal: unknown, height: number, frame: Frame): Value {
  if (!(signal instanceof Return)) throw signal;
  frame.dropWaiting(height);
  return signal.value;
}
