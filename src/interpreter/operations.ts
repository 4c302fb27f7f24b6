// The expressions that evaluate all their operands, in order, and then compute.
import { childrenOf } from '../program/children.ts';
import type * as tree from '../program/tree.ts';
import { isPlainEnum, type StructType } from '../program/types.ts';
import { arithmetic, complement, negate } from '../runtime/arithmetic.ts';
import { compare } from '../runtime/compare.ts';
import { convert } from '../runtime/convert.ts';
import { copySlice, getElement } from '../runtime/elements.ts';
import type { SequenceIterator } from '../runtime/iterators.ts';
import { implementationOf } from '../runtime/library/index.ts';
import { Range } from '../runtime/ranges.ts';
import { makeStruct, type Struct } from '../runtime/structs.ts';
import { textOf } from '../runtime/text.ts';
import type { Integer, Tuple, Value } from '../runtime/values.ts';
import { makeVariant } from '../runtime/variants.ts';
import type { Frame, RunningLoop } from './frame.ts';
import { ABANDON } from './jumps.ts';
import { load, store } from './places.ts';

/** `apply` calls it, while the operands wait. */
export type Operation = (operands: Value[], frame: Frame) => Value;

/** `null` for the expressions of expressions.ts. */
export function operationOf(node: tree.Expression): Operation | null {
  switch (node.kind) {
    case 'constant':
      return () => node.value;
    case 'text':
      return (_, { runtime }) => textOf(node.value, runtime.memory);
    case 'read':
      return (_, frame) => frame.read(node);
    case 'labelVariable':
      return (_, frame) => labelVariable(node, frame);
    case 'unary':
      if (node.operator === '!') return ([value]) => !value;
      if (node.operator === '~') return ([value]) => complement(value as Integer);
      return ([value]) => negate(value as Integer, node.type);
    case 'arithmetic':
      return ([left, right]) => arithmetic(node.operator, left as Integer, right as Integer, node.type);
    case 'comparison':
      return ([left, right], { runtime }) => compare(node.operator, left, right, node.left.type, runtime);
    case 'convert':
      return ([value]) => convert(value, node.operand.type, node.type);
    case 'unwrap':
      return ([value]) => {
        if (value === null) throw ABANDON;
        return value;
      };
    case 'increment':
      return (owner, frame) => increment(node, owner, frame);
    case 'index':
      return ([target, index], { runtime }) => getElement(target, index, node.target.type, runtime);
    case 'field':
      return ([tuple]) => (tuple as Tuple)[node.position];
    case 'structField':
      return ([struct]) => (struct as Struct).get(node.position);
    case 'struct':
      return (operands, { runtime }) =>
        makeStruct((node.type as StructType).definition, byPosition(node, operands), runtime.memory);
    case 'variant':
      if (isPlainEnum(node.type)) return () => node.variant.index;
      return (operands, { runtime }) => makeVariant(node.variant.index, byPosition(node, operands), runtime.memory);
    case 'slice':
      return ([target, range], { runtime }) =>
        copySlice(target, range as Range, node.clamped, node.target.type, runtime);
    case 'range':
      return (operands) => makeRange(node, operands);
    case 'library': {
      // It may run a generator, which the library cannot do.
      if (node.name === 'iterator.next') return null;
      const perform = implementationOf(node);
      return (operands, { runtime }) => perform(operands, node, runtime);
    }
    case 'logical':
    case 'fallback':
    case 'valueBlock':
    case 'collect':
    case 'call':
    case 'hostCall':
      return null;
    case 'invalid':
      throw new Error('a program with errors cannot run');
  }
}

export function apply(operation: Operation, operands: Value[], node: tree.Expression, frame: Frame): Value {
  frame.at = node;
  const result = operation(operands, frame);
  frame.shared.onValue?.(node, result);
  return result;
}

/** Those of `x++` are those of its place. */
export function operandsOf(node: tree.Expression): readonly tree.Expression[] {
  return childrenOf(node.kind === 'increment' ? node.place : node) as readonly tree.Expression[];
}

function labelVariable({ loop, name }: tree.LabelVariable, frame: Frame): Value {
  const { count, iterator } = frame.loops.findLast((running) => running.loop === loop) as RunningLoop;
  if (name === 'last') return !(iterator as SequenceIterator).hasNext();
  return name === 'first' ? count === 0 : count;
}

function increment(node: tree.Increment, owner: Value[], frame: Frame): Value {
  const before = load(node.place, owner, frame) as Integer;
  frame.at = node;
  const after = arithmetic(node.operator, before, 1, node.type);
  store(node.place, owner, after, frame);
  return node.prefix ? after : before;
}

/** Named arguments are evaluated as they are written, which need not be the order of the fields. */
function byPosition({ positions }: tree.MakeStruct | tree.MakeVariant, operands: Value[]): Value[] {
  const fields = [...operands];
  positions.forEach((position, at) => (fields[position] = operands[at]));
  return fields;
}

function makeRange({ from, to, step, inclusive }: tree.MakeRange, operands: Value[]): Range {
  let next = 0;
  const part = (written: tree.Expression | null): Integer | null => written && (operands[next++] as Integer);
  return new Range(part(from), part(to), part(step), inclusive);
}
