import { childrenOf } from '../program/children.ts';
import type * as tree from '../program/tree.ts';
import type { Value } from '../runtime/values.ts';
import { call } from './calls.ts';
import { keepPartialRow, startCollecting } from './collecting.ts';
import type { Frame } from './frame.ts';
import { runLoop } from './loops.ts';
import { increment, operationOf, type Operation } from './operations.ts';
import { shortcutOf, shortcutsOf } from './shortcuts/shortcut.ts';
import { ABANDON, Leave } from './signals.ts';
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
  return done(frame.evaluateAll(shortcutsOf(nodes)));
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
  const height = frame.waiting.length;
  const array = startCollecting(node, frame);
  try {
    yield* runLoop(node.loop, frame, true);
    return array;
  } catch (signal) {
    keepPartialRow(signal, node, height, frame);
    throw signal;
  } finally {
    frame.machine.collecting.pop();
  }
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
