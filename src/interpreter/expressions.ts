import { childrenOf } from '../check/children.ts';
import type * as tree from '../check/tree.ts';
import type { ArrayType } from '../check/types.ts';
import { makeArray } from '../runtime/arrays.ts';
import type { Value } from '../runtime/values.ts';
import { Frame } from './frame.ts';
import { runLoop } from './loops.ts';
import { append, increment, operationOf, type Operation } from './operations.ts';
import { shortcutOf, type Shortcut } from './shortcuts.ts';
import { ABANDON, Break, Leave } from './signals.ts';
import { run } from './statements.ts';
import { done, type Steps } from './steps.ts';

export function valueOf(node: tree.Expression, frame: Frame): Steps {
  const shortcut = shortcutOf(node);
  if (shortcut) return done(shortcut(frame));
  switch (node.kind) {
    case 'call':
      return call(node, frame);
    case 'logical':
      return logical(node, frame);
    case 'fallback':
      return fallback(node, frame);
    case 'increment':
      return incrementElement(node, frame);
    case 'valueBlock':
      return valueBlock(node, frame);
    case 'collect':
      return collect(node, frame);
    default:
      return operation(node as Operation, frame);
  }
}

/** Evaluates them in order, and leaves them waiting. */
export function valuesOf(nodes: readonly tree.Node[], frame: Frame): Steps<Value[]> {
  if (!nodes.every(shortcutOf)) return valuesInSteps(nodes, frame);
  return done(nodes.map((node) => frame.keepWaiting((shortcutOf(node) as Shortcut)(frame))));
}

function* valuesInSteps(nodes: readonly tree.Node[], frame: Frame): Steps<Value[]> {
  const values: Value[] = [];
  for (const node of nodes) values.push(frame.keepWaiting(yield* valueOf(node as tree.Expression, frame)));
  return values;
}

/** Does not use `valuesOf`, so that a long chain of operators takes half the stack. */
function* operation(node: Operation, frame: Frame): Steps {
  const height = frame.waiting.length;
  for (const child of childrenOf(node)) frame.waiting.push(yield* valueOf(child as tree.Expression, frame));
  frame.at = node;
  const result = operationOf(node)(frame.waiting.slice(height), frame.runtime);
  frame.dropWaiting(height);
  return result;
}

function* call(node: tree.Call, frame: Frame): Steps {
  const height = frame.waiting.length;
  const parameters = yield* valuesOf(node.operands, frame);
  frame.dropWaiting(height);
  frame.step(node);
  frame.at = node;
  return yield new Frame(frame.machine, node.callee, parameters);
}

function* logical({ operator, left, right }: tree.Logical, frame: Frame): Steps {
  const value = yield* valueOf(left, frame);
  return value === (operator === '&&') ? yield* valueOf(right, frame) : value;
}

function* fallback({ left, right }: tree.Fallback, frame: Frame): Steps {
  return (yield* valueOf(left, frame)) ?? (yield* valueOf(right, frame));
}

function* incrementElement(node: tree.Increment, frame: Frame): Steps {
  const height = frame.waiting.length;
  const [target, index] = yield* valuesOf(childrenOf(node.place), frame);
  frame.dropWaiting(height);
  return increment(node, target, index, frame);
}

function* valueBlock(node: tree.ValueBlock, frame: Frame): Steps {
  const height = frame.waiting.length;
  try {
    yield* run(node.body, frame);
    return undefined;
  } catch (signal) {
    if (!(signal instanceof Leave && signal.block === node)) throw signal;
    frame.dropWaiting(height);
    return signal.value;
  }
}

function* collect(node: tree.Collect, frame: Frame): Steps {
  frame.at = node;
  const array = makeArray((node.type as ArrayType).element, [], frame.runtime.memory);
  const height = frame.waiting.length;
  frame.collecting.push({ collect: node, array });
  try {
    yield* runLoop(node.loop, frame, true);
    return array;
  } catch (signal) {
    if (signal instanceof Break && node.rowOf && isRowWithin(node, signal.loop)) {
      frame.dropWaiting(height);
      frame.at = node;
      append(node.rowOf, array, frame);
    }
    throw signal;
  } finally {
    frame.collecting.pop();
  }
}

/** Whether an unbroken chain of `-> for` leads from the loop down to this one. */
function isRowWithin({ rowOf }: tree.Collect, loop: tree.Loop): boolean {
  return rowOf !== null && (rowOf.loop === loop || isRowWithin(rowOf, loop));
}

/** `ABANDON` if an `e?` cuts the steps short. */
export function* unlessAbandoned<Result>(start: () => Steps<Result>, frame: Frame): Steps<Result | typeof ABANDON> {
  const height = frame.waiting.length;
  try {
    return yield* start();
  } catch (signal) {
    if (signal !== ABANDON) throw signal;
    frame.dropWaiting(height);
    return ABANDON;
  }
}
