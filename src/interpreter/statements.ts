import { childrenOf } from '../program/children.ts';
import type * as tree from '../program/tree.ts';
import { convert } from '../runtime/convert.ts';
import { assertionFailed } from '../runtime/panic.ts';
import { stringOf, type Text } from '../runtime/text.ts';
import type { Tuple, Value } from '../runtime/values.ts';
import { unlessAbandoned, valueOf, valuesOf } from './expressions.ts';
import { holdsReferences, type Frame } from './frame.ts';
import { runLoop } from './loops.ts';
import { combine, deliver, failureOf, load, store } from './operations.ts';
import { shortcutOf } from './shortcuts/shortcut.ts';
import { ABANDON, Return } from './signals.ts';
import { done, type Steps } from './steps.ts';

export function run(node: tree.Statement, frame: Frame): Steps<unknown> {
  const shortcut = shortcutOf(node);
  if (shortcut) return done(shortcut(frame));
  switch (node.kind) {
    case 'block':
      return runBlock(node, frame);
    case 'loop':
      return runLoop(node, frame);
    case 'if':
      return runIf(node, frame);
    case 'evaluate':
      return valueOf(node.expression, frame);
    case 'assign':
    case 'update':
      return runAssignment(node, frame);
    case 'abandonable':
      return unlessAbandoned(() => run(node.statement, frame), frame);
    case 'assert':
      return runAssert(node, frame);
    default:
      return passOn(node as tree.Declare | tree.Unpack | tree.Yield | tree.Return, frame);
  }
}

export function* runAll(statements: readonly tree.Statement[], frame: Frame): Steps<void> {
  for (let at = 0; at < statements.length; at++) yield* run(statements[at], frame);
}

function runBlock(node: tree.Block, frame: Frame): Steps<unknown> {
  if (node.variables.length === 0 && node.statements.length === 1) return run(node.statements[0], frame);
  return node.variables.some(holdsReferences) ? runScope(node, frame) : runAll(node.statements, frame);
}

function* runScope({ statements, variables }: tree.Block, frame: Frame): Steps<void> {
  try {
    for (let at = 0; at < statements.length; at++) yield* run(statements[at], frame);
  } finally {
    frame.release(variables);
  }
}

/** The statements that compute one value and hand it to something. */
function* passOn(node: tree.Declare | tree.Unpack | tree.Yield | tree.Return, frame: Frame): Steps<void> {
  const value = yield* valueOf(node.value as tree.Expression, frame);
  if (node.kind === 'return') throw new Return(value);
  if (node.kind === 'declare') frame.write(node.variable, value);
  else if (node.kind === 'yield') deliver(node, value, frame);
  else yield* receive(node.receiver, value, frame);
}

function* runAssignment(node: tree.Assign | tree.Update, frame: Frame): Steps<void> {
  const { place } = node;
  const height = frame.waiting.length;
  const [target, index] = yield* valuesOf(childrenOf(place), frame);
  const old = node.kind === 'update' ? load(place, target, index, frame) : undefined;
  frame.waiting.push(old);
  const value = yield* valueOf(node.value, frame);
  const result = node.kind === 'update' ? combine(node, old, value, frame) : value;
  frame.dropWaiting(height);
  store(place, target, index, result, frame);
}

export function* receive(receiver: tree.Receiver, value: Value, frame: Frame): Steps<void> {
  const height = frame.waiting.push(value) - 1;
  if (receiver.kind === 'tupleReceiver') {
    for (const [at, part] of receiver.parts.entries()) yield* receive(part, (value as Tuple)[at], frame);
  } else {
    const { from, place } = receiver;
    frame.at = receiver;
    const converted = convert(value, from, place.type, frame.runtime);
    const [target, index] = yield* valuesOf(childrenOf(place), frame);
    store(place, target, index, converted, frame);
  }
  frame.dropWaiting(height);
}

function* runIf({ branches, otherwise }: tree.If, frame: Frame): Steps<void> {
  for (const branch of branches) {
    if (yield* branch.variables.some(holdsReferences) ? runScopedBranch(branch, frame) : runBranch(branch, frame))
      return;
  }
  if (otherwise) yield* run(otherwise, frame);
}

function* runBranch({ conditions, body }: tree.Branch, frame: Frame): Steps<boolean> {
  if (!(yield* allHold(conditions, frame))) return false;
  yield* run(body, frame);
  return true;
}

function* runScopedBranch(branch: tree.Branch, frame: Frame): Steps<boolean> {
  try {
    return yield* runBranch(branch, frame);
  } finally {
    frame.release(branch.variables);
  }
}

/** Left to right, up to the first that fails. */
export function* allHold(conditions: readonly tree.Condition[], frame: Frame): Steps<boolean> {
  for (const condition of conditions) {
    const start = (): Steps => valueOf(condition.value, frame);
    const value = yield* condition.abandonable ? unlessAbandoned(start, frame) : start();
    if (value === ABANDON || value === failureOf(condition)) return false;
    if (condition.receiver) yield* receive(condition.receiver, value, frame);
  }
  return true;
}

function* runAssert(node: tree.Assert, frame: Frame): Steps<void> {
  if (yield* valueOf(node.condition, frame)) return;
  const why = node.message ? stringOf((yield* valueOf(node.message, frame)) as Text) : undefined;
  frame.at = node;
  throw assertionFailed(why);
}
