// An expression made of operations alone is never set aside, so it needs no generators, which are slow to start.
// This only calls the operations in order: what each does is in operations.ts.
import type { Expression } from '../program/tree.ts';
import type { Value } from '../runtime/values.ts';
import type { Frame } from './frame.ts';
import { apply, operandsOf, operationOf } from './operations.ts';

type Plain = (frame: Frame) => Value;

const known = new WeakMap<Expression, Plain | null>();

/** `null` if anything within the expression is no operation. */
export function plainOf(node: Expression): Plain | null {
  let plain = known.get(node);
  if (plain === undefined) known.set(node, (plain = makePlain(node)));
  return plain;
}

function makePlain(node: Expression): Plain | null {
  const operation = operationOf(node);
  const operands = operation && operandsOf(node).map(plainOf);
  if (!operation || !operands?.every((operand) => operand !== null)) return null;
  if (operands.length === 0) return (frame) => apply(operation, [], node, frame);
  return (frame) => {
    // oxlint-disable-next-line no-new-array -- sized at once, it is much faster than one that grows
    const values = frame.keepWaiting(new Array<Value>(operands.length));
    for (let at = 0; at < operands.length; at++) values[at] = operands[at](frame);
    const result = apply(operation, values, node, frame);
    frame.waiting.pop();
    return result;
  };
}
