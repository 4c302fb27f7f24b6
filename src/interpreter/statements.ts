import { childrenOf } from '../check/children.ts';
import type * as tree from '../check/tree.ts';
import { convert } from '../runtime/convert.ts';
import { assertionFailed } from '../runtime/panic.ts';
import { stringOf, type Text } from '../runtime/text.ts';
import type { Tuple, Value } from '../runtime/values.ts';
import { unlessAbandoned, valueOf, valuesOf } from './expressions.ts';
import type { Frame } from './frame.ts';
import { allTrue, execute, executeAll } from './immediate.ts';
import { runLoop } from './loops.ts';
import { combine, deliver, load, store } from './operations.ts';
import { ABANDON, Return } from './signals.ts';
import { done, type Steps } from './steps.ts';

export function run(node: tree.Statement, frame: Frame): Steps<unknown> {
  if (node.immediate) return done(void execute(node, frame));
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

export function runAll(statements: readonly tree.Statement[], frame: Frame): Steps<unknown> {
  return areImmediate(statements) ? done(void executeAll(statements, frame)) : runInTurn(statements, frame);
}

function areImmediate(nodes: readonly tree.Node[]): boolean {
  for (let at = 0; at < nodes.length; at++) if (!nodes[at].immediate) return false;
  return true;
}

function* runInTurn(statements: readonly tree.Statement[], frame: Frame): Steps<void> {
  for (let at = 0; at < statements.length; at++) yield* run(statements[at], frame);
}

function runBlock(node: tree.Block, frame: Frame): Steps<void> {
  return node.variables.length === 0 ? runInTurn(node.statements, frame) : runScope(node, frame);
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
  const [target, index] = place.kind === 'index' ? yield* valuesOf(childrenOf(place), frame) : [];
  const old = node.kind === 'update' ? load(place, target, index, frame) : undefined;
  frame.waiting.push(old);
  const value = yield* valueOf(node.value, frame);
  const result = node.kind === 'update' ? combine(node, old, value, frame) : value;
  frame.dropWaiting(height);
  store(place, target, index, result, frame);
}

export function receive(receiver: tree.Receiver, value: Value, frame: Frame): Steps<void> {
  if (receiver.kind === 'tupleReceiver') return receiveParts(receiver, value as Tuple, frame);
  const { from, place } = receiver;
  frame.at = receiver;
  const converted = convert(value, from, place.type, frame.runtime);
  return place.kind === 'read'
    ? done(void frame.write(place.variable, converted))
    : receiveElement(place, converted, frame);
}

function* receiveParts({ parts }: tree.TupleReceiver, tuple: Tuple, frame: Frame): Steps<void> {
  frame.waiting.push(tuple);
  for (let at = 0; at < parts.length; at++) yield* receive(parts[at], tuple[at], frame);
  frame.waiting.pop();
}

function* receiveElement(place: tree.Index, value: Value, frame: Frame): Steps<void> {
  const height = frame.waiting.push(value) - 1;
  const [target, index] = yield* valuesOf(childrenOf(place), frame);
  frame.dropWaiting(height);
  store(place, target, index, value, frame);
}

function* runIf({ branches, otherwise }: tree.If, frame: Frame): Steps<unknown> {
  for (const branch of branches) {
    const taken = branch.variables.length === 0 ? runBranch(branch, frame) : runScopedBranch(branch, frame);
    if (yield* taken) return undefined;
  }
  return otherwise && (yield* run(otherwise, frame));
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
export function allHold(conditions: readonly tree.Condition[], frame: Frame): Steps<boolean> {
  return areImmediate(conditions) ? done(allTrue(conditions, frame)) : holdInTurn(conditions, frame);
}

function* holdInTurn(conditions: readonly tree.Condition[], frame: Frame): Steps<boolean> {
  for (const { value: node, receiver, abandonable } of conditions) {
    const value = yield* abandonable ? unlessAbandoned(() => valueOf(node, frame), frame) : valueOf(node, frame);
    const failure = !receiver ? false : node.type.kind === 'conditional' ? undefined : null;
    if (value === ABANDON || value === failure) return false;
    if (receiver) yield* receive(receiver, value, frame);
  }
  return true;
}

function* runAssert(node: tree.Assert, frame: Frame): Steps<void> {
  if (yield* valueOf(node.condition, frame)) return;
  const why = node.message ? stringOf((yield* valueOf(node.message, frame)) as Text) : undefined;
  frame.at = node;
  throw assertionFailed(why);
}
