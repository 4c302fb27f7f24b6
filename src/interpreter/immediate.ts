// A short cut for code with no loop and no call in it, which never has to be set aside and so needs no generators.
import { childrenOf, walk } from '../check/children.ts';
import type * as tree from '../check/tree.ts';
import { arithmetic } from '../runtime/arithmetic.ts';
import { compare } from '../runtime/compare.ts';
import type { SequenceIterator } from '../runtime/iterators.ts';
import { textOf } from '../runtime/text.ts';
import type { Integer, Value } from '../runtime/values.ts';
import type { Frame } from './frame.ts';
import { apply, combine, deliver, increment, load, store, type Operation } from './operations.ts';
import { Break, Continue, Return } from './signals.ts';

/** Besides loops and calls, rarer nodes are left to the generators, so that they are defined once. */
const NEVER_IMMEDIATE: ReadonlySet<tree.Node['kind']> = new Set([
  'loop',
  'call',
  'valueBlock',
  'abandonable',
  'unwrap',
  'assert',
  'placeReceiver',
  'tupleReceiver',
] as const);

export function markImmediate(body: tree.Block): void {
  if (body.immediate !== undefined) return;
  const parentsFirst: tree.Node[] = [];
  walk(body, (node) => parentsFirst.push(node));
  for (const node of parentsFirst.reverse()) {
    node.immediate = !NEVER_IMMEDIATE.has(node.kind) && childrenOf(node).every((child) => child.immediate);
  }
}

export function evaluate(node: tree.Expression, frame: Frame): Value {
  switch (node.kind) {
    case 'read':
      return frame.read(node);
    case 'constant':
      return node.value;
    case 'arithmetic': {
      const left = evaluate(node.left, frame) as Integer;
      const right = evaluate(node.right, frame) as Integer;
      frame.at = node;
      return arithmetic(node.operator, left, right, node.type);
    }
    case 'index':
      return load(node, evaluate(node.target, frame), evaluate(node.index, frame), frame);
    case 'comparison': {
      const left = evaluate(node.left, frame);
      const right = evaluate(node.right, frame);
      frame.at = node;
      return compare(node.operator, left, right, node.left.type, frame.runtime);
    }
    default:
      return evaluateRarer(node, frame);
  }
}

function evaluateRarer(node: tree.Expression, frame: Frame): Value {
  switch (node.kind) {
    case 'increment':
      return increment(node, targetOf(node.place, frame), indexOf(node.place, frame), frame);
    case 'logical':
      return evaluate(node.left, frame) === (node.operator === '&&')
        ? evaluate(node.right, frame)
        : node.operator === '||';
    case 'text':
      frame.at = node;
      return textOf(node.value, frame.runtime.memory);
    case 'fallback':
      return evaluate(node.left, frame) ?? evaluate(node.right, frame);
    case 'labelVariable':
      return labelVariable(node, frame);
    default:
      return operate(node as Operation, frame);
  }
}

function operate(node: Operation, frame: Frame): Value {
  const { waiting } = frame;
  const height = waiting.length;
  const operands: Value[] = [];
  for (const child of childrenOf(node)) {
    const operand = evaluate(child as tree.Expression, frame);
    operands.push(operand);
    waiting.push(operand);
  }
  const result = apply(node, operands, frame);
  frame.dropWaiting(height);
  return result;
}

function labelVariable({ loop, name }: tree.LabelVariable, frame: Frame): Value {
  const { count, iterator } = frame.running(loop);
  if (name === 'last') return !(iterator as SequenceIterator).hasNext();
  return name === 'first' ? count === 0 : count;
}

function targetOf(place: tree.Place, frame: Frame): Value {
  return place.kind === 'index' ? evaluate(place.target, frame) : undefined;
}

function indexOf(place: tree.Place, frame: Frame): Value {
  return place.kind === 'index' ? evaluate(place.index, frame) : undefined;
}

export function execute(node: tree.Statement, frame: Frame): void {
  switch (node.kind) {
    case 'assign':
      return store(
        node.place,
        targetOf(node.place, frame),
        indexOf(node.place, frame),
        evaluate(node.value, frame),
        frame,
      );
    case 'update': {
      const target = targetOf(node.place, frame);
      const index = indexOf(node.place, frame);
      const updated = combine(node, load(node.place, target, index, frame), evaluate(node.value, frame), frame);
      return store(node.place, target, index, updated, frame);
    }
    case 'declare':
      return node.value ? frame.write(node.variable, evaluate(node.value, frame)) : undefined;
    case 'if':
      for (const { conditions, body } of node.branches)
        if (allTrue(conditions, frame)) return executeBlock(body, frame);
      return node.otherwise ? executeBlock(node.otherwise, frame) : undefined;
    case 'evaluate':
      return void evaluate(node.expression, frame);
    case 'block':
      return executeBlock(node, frame);
    case 'yield':
      return deliver(node, evaluate(node.value, frame), frame);
    case 'break':
      throw new Break(node.loop);
    case 'continue':
      throw new Continue(node.loop);
    case 'return':
      throw new Return(node.value ? evaluate(node.value, frame) : undefined);
  }
}

export function executeBlock({ statements, variables }: tree.Block, frame: Frame): void {
  // A `finally` throws each passing signal a second time, so it is only for blocks that need it.
  if (variables.length === 0) return executeAll(statements, frame);
  try {
    executeAll(statements, frame);
  } finally {
    frame.release(variables);
  }
}

export function executeAll(statements: readonly tree.Statement[], frame: Frame): void {
  for (let at = 0; at < statements.length; at++) execute(statements[at], frame);
}

export function allTrue(conditions: readonly tree.Condition[], frame: Frame): boolean {
  for (let at = 0; at < conditions.length; at++) if (!evaluate(conditions[at].value, frame)) return false;
  return true;
}
