// Calls of the program's functions and of the host's. `Execution` takes a call's step and checks its depth.
import type * as tree from '../program/tree.ts';
import { PENDING } from '../runtime/engine.ts';
import type { Value } from '../runtime/values.ts';
import { evaluateOperands } from './expressions.ts';
import { Frame } from './frame.ts';
import { makeGenerator } from './generators.ts';
import { Return } from './jumps.ts';
import { execute } from './statements.ts';
import type { Steps } from './steps.ts';

export function* call(node: tree.Call, frame: Frame): Steps {
  return yield* callFunction(node.callee, yield* evaluateOperands(node, frame), frame);
}

/** The operands are waiting. Their list becomes the callee's variables. */
export function* callFunction(callee: tree.FunctionDefinition, operands: Value[], caller: Frame): Steps {
  const result = callee.isGenerator
    ? makeGenerator(callee, operands, caller)
    : yield { kind: 'enter', frame: new Frame(callee, operands, caller, runFunction) };
  caller.waiting.pop();
  return result;
}

/** Its variables need no release: they end with the frame. */
export function* runFunction(frame: Frame): Steps {
  try {
    for (const statement of frame.definition.body.statements) yield* execute(statement, frame);
    return undefined;
  } catch (jump) {
    if (jump instanceof Return) return jump.value;
    throw jump;
  }
}

export function* callHost(node: tree.HostCall, frame: Frame): Steps {
  const operands = yield* evaluateOperands(node, frame);
  const { runtime } = frame;
  const answer = runtime.host.call?.(node.callee, operands, runtime);
  const result = answer === PENDING ? yield { kind: 'pending' } : answer;
  frame.waiting.pop();
  return result;
}
