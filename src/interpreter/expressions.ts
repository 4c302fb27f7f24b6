// The expressions that decide what is evaluated, or that run statements. All others are in operations.ts.
import type * as tree from '../program/tree.ts';
import type { Value } from '../runtime/values.ts';
import { call, callHost } from './calls.ts';
import { collect } from './collecting.ts';
import type { Frame } from './frame.ts';
import { callNext } from './generators.ts';
import { ABANDON, Leave } from './jumps.ts';
import { apply, operandsOf, operationOf, type Operation } from './operations.ts';
import { plainOf } from './plain.ts';
import { execute } from './statements.ts';
import { Done, type Steps } from './steps.ts';

export function evaluate(node: tree.Expression, frame: Frame): Steps {
  const plain = plainOf(node);
  if (plain) return new Done(plain(frame));
  const operation = operationOf(node);
  if (operation) return operate(operation, node, frame);
  return frame.shared.onValue ? observed(node, frame) : stepsOf(node, frame);
}

function stepsOf(node: tree.Expression, frame: Frame): Steps {
  switch (node.kind) {
    case 'logical':
      return logical(node, frame);
    case 'fallback':
      return fallback(node, frame);
    case 'valueBlock':
      return valueBlock(node, frame);
    case 'collect':
      return collect(node, frame);
    case 'call':
      return call(node, frame);
    case 'hostCall':
      return callHost(node, frame);
    case 'library':
      return callNext(node, frame);
    default:
      throw new Error(`a node of the kind ${node.kind} is an operation`);
  }
}

function* observed(node: tree.Expression, frame: Frame): Steps {
  const value = yield* stepsOf(node, frame);
  frame.shared.onValue?.(node, value);
  return value;
}

/** Evaluates the node's operands in order. It leaves them waiting, and the frame at the node. */
export function* evaluateOperands(node: tree.Expression, frame: Frame): Steps<Value[]> {
  const operands = frame.keepWaiting([]);
  for (const operand of operandsOf(node)) operands.push(yield* evaluate(operand, frame));
  frame.at = node;
  return operands;
}

/** It does without `evaluateOperands`, so that a long chain of operators takes half the host's stack. */
function* operate(operation: Operation, node: tree.Expression, frame: Frame): Steps {
  const operands = frame.keepWaiting([]);
  for (const operand of operandsOf(node)) operands.push(yield* evaluate(operand, frame));
  const result = apply(operation, operands, node, frame);
  frame.waiting.pop();
  return result;
}

function* logical({ operator, left, right }: tree.Logical, frame: Frame): Steps {
  const value = yield* evaluate(left, frame);
  return value === (operator === '&&') ? yield* evaluate(right, frame) : value;
}

function* fallback({ left, right }: tree.Fallback, frame: Frame): Steps {
  return (yield* evaluate(left, frame)) ?? (yield* evaluate(right, frame));
}

function* valueBlock(node: tree.ValueBlock, frame: Frame): Steps {
  const height = frame.waiting.length;
  try {
    yield* execute(node.body, frame);
    return undefined;
  } catch (jump) {
    if (!(jump instanceof Leave && jump.block === node)) throw jump;
    frame.dropWaiting(height);
    return jump.value;
  }
}

/** `ABANDON` if an `e?` cuts the steps short. */
export function* unlessAbandoned<Result>(start: () => Steps<Result>, frame: Frame): Steps<Result | typeof ABANDON> {
  const height = frame.waiting.length;
  try {
    return yield* start();
  } catch (jump) {
    if (jump !== ABANDON) throw jump;
    frame.dropWaiting(height);
    return ABANDON;
  }
}
