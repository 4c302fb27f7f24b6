// `if`, `match`, and the conditions that loops have too.
import type * as tree from '../program/tree.ts';
import { stringOf, type Text } from '../runtime/text.ts';
import type { Integer, Value } from '../runtime/values.ts';
import { VariantValue } from '../runtime/variants.ts';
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

export function* runMatch(node: tree.Match, frame: Frame): Steps<void> {
  const { bindings, body } = chooseArm(node, yield* evaluate(node.subject, frame), frame);
  try {
    yield* execute(body, frame);
  } finally {
    for (const { variable } of bindings) frame.write(variable, undefined);
  }
}

/** Takes the first arm that fits, and binds its names. The checker has made sure that there is one. */
function chooseArm({ arms }: tree.Match, subject: Value, frame: Frame): tree.Arm {
  const arm = arms.find(({ patterns }) => patterns.some((pattern) => fits(subject, pattern))) as tree.Arm;
  for (const { variable, position } of arm.bindings) frame.write(variable, (subject as VariantValue).get(position));
  return arm;
}

function fits(subject: Value, pattern: tree.Pattern): boolean {
  switch (pattern.kind) {
    case 'any':
      return true;
    case 'variant':
      return (subject instanceof VariantValue ? subject.index : subject) === pattern.variant.index;
    case 'integers':
      return pattern.min <= (subject as Integer) && (subject as Integer) <= pattern.max;
    case 'text':
      // A subject with more code points than the pattern has units is not worth reading.
      return (subject as Text).length <= pattern.value.length && stringOf(subject as Text) === pattern.value;
    case 'bool':
      return subject === pattern.value;
  }
}
