// `if`, `match`, and the conditions that loops have too.
import type * as tree from '../program/tree.ts';
import { evaluate, unlessAbandoned } from './expressions.ts';
import type { Frame } from './frame.ts';
import { ABANDON } from './jumps.ts';
import { receive } from './places.ts';
import { execute } from './statements.ts';
import type { Steps } from './steps.ts';

export function* runIf({ branches, otherwise }: tree.If, frame: Frame): Steps<void> {
  for (const { variables, conditions, body } of branches) {
    try {
      if (yield* allHold(conditions, frame)) return void (yield* execute(body, frame));
    } finally {
      frame.release(variables);
    }
  }
  if (otherwise) yield* execute(otherwise, frame);
}

/** Left to right, up to the first that fails. */
export function* allHold(conditions: readonly tree.Condition[], frame: Frame): Steps<boolean> {
  for (const { value: node, receiver, abandonable } of conditions) {
    const value = yield* abandonable ? unlessAbandoned(() => evaluate(node, frame), frame) : evaluate(node, frame);
    const failure = !receiver ? false : node.type.kind === 'conditional' ? undefined : null;
    if (value === ABANDON || value === failure) return false;
    if (receiver) yield* receive(receiver, value, frame);
  }
  return true;
}
