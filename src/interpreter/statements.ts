import type * as tree from '../program/tree.ts';
import { arithmetic } from '../runtime/arithmetic.ts';
import { toText } from '../runtime/printing.ts';
import { assertionFailed } from '../runtime/panic.ts';
import { concat, stringOf, type Text } from '../runtime/text.ts';
import type { Integer, Value } from '../runtime/values.ts';
import { runIf, runMatch } from './branches.ts';
import { append } from './collecting.ts';
import { evaluate, unlessAbandoned } from './expressions.ts';
import type { Frame } from './frame.ts';
import { yieldValue } from './generators.ts';
import { Break, Continue, Leave, Return } from './jumps.ts';
import { runLoop } from './loops.ts';
import { find, load, receive, store } from './places.ts';
import type { Steps } from './steps.ts';

export function execute(node: tree.Statement, frame: Frame): Steps<unknown> {
  switch (node.kind) {
    case 'evaluate':
      return evaluate(node.expression, frame);
    case 'declare':
      return declare(node, frame);
    case 'assign':
      return assign(node, frame);
    case 'update':
      return update(node, frame);
    case 'unpack':
      return unpack(node, frame);
    case 'block':
      return block(node, frame);
    case 'if':
      return runIf(node, frame);
    case 'match':
      return runMatch(node, frame);
    case 'loop':
      return runLoop(node, frame);
    case 'break':
      throw new Break(node.loop);
    case 'continue':
      throw new Continue(node.loop);
    case 'return':
      return returnValue(node, frame);
    case 'yield':
      return deliver(node, frame);
    case 'generatorYield':
      return yieldValue(node, frame);
    case 'abandonable':
      return unlessAbandoned(() => execute(node.statement, frame), frame);
    case 'assert':
      return assert(node, frame);
    case 'broken':
      throw new Error('a program with errors cannot run');
  }
}

export function* executeAll(statements: readonly tree.Statement[], frame: Frame): Steps<void> {
  for (let at = 0; at < statements.length; at++) yield* execute(statements[at], frame);
}

function block(node: tree.Block, frame: Frame): Steps<unknown> {
  const { statements, variables } = node;
  if (variables.length > 0) return scope(node, frame);
  return statements.length === 1 ? execute(statements[0], frame) : executeAll(statements, frame);
}

/** The variables are released on every way out. */
function* scope({ statements, variables }: tree.Block, frame: Frame): Steps<void> {
  try {
    for (let at = 0; at < statements.length; at++) yield* execute(statements[at], frame);
  } finally {
    frame.release(variables);
  }
}

function* declare({ variable, value }: tree.Declare, frame: Frame): Steps<void> {
  if (value) frame.write(variable, yield* evaluate(value, frame));
}

function* assign({ place, value }: tree.Assign, frame: Frame): Steps<void> {
  const owner = yield* find(place, frame);
  store(place, owner, yield* evaluate(value, frame), frame);
  frame.waiting.pop();
}

/** `place += value` */
function* update(node: tree.Update, frame: Frame): Steps<void> {
  const { place } = node;
  const owner = yield* find(place, frame);
  const operands = frame.keepWaiting([load(place, owner, frame)]);
  operands.push(yield* evaluate(node.value, frame));
  frame.at = node;
  const result = combine(node, operands[0], operands[1], frame);
  frame.waiting.pop();
  store(place, owner, result, frame);
  frame.waiting.pop();
}

function combine({ place, operator, value }: tree.Update, left: Value, right: Value, { runtime }: Frame): Value {
  if (place.type.kind !== 'string') return arithmetic(operator, left as Integer, right as Integer, place.type);
  return concat(left as Text, toText(right, value.type, runtime), runtime.memory);
}

function* unpack({ value, receiver }: tree.Unpack, frame: Frame): Steps<void> {
  yield* receive(receiver, yield* evaluate(value, frame), frame);
}

function* returnValue({ value }: tree.Return, frame: Frame): Steps<never> {
  throw new Return(value ? yield* evaluate(value, frame) : undefined);
}

/** `-> value` */
function* deliver(node: tree.Yield, frame: Frame): Steps<void> {
  const value = yield* evaluate(node.value, frame);
  if (node.owner.kind === 'valueBlock') throw new Leave(node.owner, value);
  frame.at = node;
  append(node.owner, value, frame);
}

function* assert(node: tree.Assert, frame: Frame): Steps<void> {
  if (yield* evaluate(node.condition, frame)) return;
  const why = node.message ? stringOf((yield* evaluate(node.message, frame)) as Text) : undefined;
  frame.at = node;
  throw assertionFailed(why);
}
