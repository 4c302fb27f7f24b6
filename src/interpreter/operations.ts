// What an operation does once its operands are known.
import type * as tree from '../program/tree.ts';
import { arithmetic, complement, negate } from '../runtime/arithmetic.ts';
import { compare } from '../runtime/compare.ts';
import { convert } from '../runtime/convert.ts';
import { copySlice, getElement, setElement } from '../runtime/elements.ts';
import { toText } from '../runtime/format.ts';
import { LIBRARY } from '../runtime/library/index.ts';
import { Range } from '../runtime/ranges.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { concat, type Text } from '../runtime/text.ts';
import type { Integer, Tuple, Value } from '../runtime/values.ts';
import { append } from './collecting.ts';
import type { Frame } from './frame.ts';
import { ABANDON, Leave } from './signals.ts';

/** The expressions that evaluate all their children, in order, and then compute. */
export type Operation = Extract<
  tree.Expression,
  {
    kind:
      | 'unary'
      | 'arithmetic'
      | 'comparison'
      | 'unwrap'
      | 'convert'
      | 'index'
      | 'field'
      | 'slice'
      | 'range'
      | 'library'
      | 'hostCall';
  }
>;

/** The caller sets `frame.at`. */
export function operationOf(node: Operation): (operands: Value[], runtime: Runtime) => Value {
  switch (node.kind) {
    case 'library': {
      const perform = LIBRARY[node.name];
      return (operands, runtime) => perform(operands, node, runtime);
    }
    case 'convert':
      return ([value], runtime) => convert(value, node.operand.type, node.type, runtime);
    case 'unary':
      if (node.operator === '!') return ([value]) => !value;
      if (node.operator === '~') return ([value]) => complement(value as Integer);
      return ([value]) => negate(value as Integer, node.type);
    case 'arithmetic':
      return ([left, right]) => arithmetic(node.operator, left as Integer, right as Integer, node.type);
    case 'comparison':
      return ([left, right], runtime) => compare(node.operator, left, right, node.left.type, runtime);
    case 'index':
      return ([target, index], runtime) => getElement(target, index, node.target.type, runtime);
    case 'field':
      return ([tuple]) => (tuple as Tuple)[node.position];
    case 'slice':
      return ([target, range], runtime) => copySlice(target, range as Range, node.clamped, node.target.type, runtime);
    case 'range':
      return (operands) => {
        let next = 0;
        const part = (written: tree.Expression | null): Integer | null => written && (operands[next++] as Integer);
        return new Range(part(node.from), part(node.to), part(node.step), node.inclusive);
      };
    case 'unwrap':
      return ([value]) => {
        if (value === null) throw ABANDON;
        return value;
      };
    case 'hostCall':
      return (operands, runtime) => runtime.host.call?.(node.callee, operands, runtime);
  }
}

/** The value that makes a condition fail. */
export function failureOf({ value, receiver }: tree.Condition): Value {
  if (!receiver) return false;
  return value.type.kind === 'conditional' ? undefined : null;
}

/** For a variable, `target` and `index` are unused. */
export function load(place: tree.Place, target: Value, index: Value, frame: Frame): Value {
  if (place.kind === 'read') return frame.read(place);
  frame.at = place;
  return getElement(target, index, place.target.type, frame.runtime);
}

export function store(place: tree.Place, target: Value, index: Value, value: Value, frame: Frame): void {
  if (place.kind === 'read') return frame.write(place.variable, value);
  frame.at = place;
  frame.waiting.push(target, value);
  setElement(target, index, value, place.target.type, frame.runtime);
  frame.dropWaiting(frame.waiting.length - 2);
}

/** The new value of `place += value`. */
export function combine(node: tree.Update, old: Value, value: Value, frame: Frame): Value {
  const { runtime, waiting } = frame;
  frame.at = node;
  if (node.place.type.kind !== 'string')
    return arithmetic(node.operator, old as Integer, value as Integer, node.place.type);
  waiting.push(old, value);
  const joined = concat(old as Text, toText(value, node.value.type, runtime), runtime.memory);
  frame.dropWaiting(waiting.length - 2);
  return joined;
}

export function increment(node: tree.Increment, target: Value, index: Value, frame: Frame): Value {
  const before = load(node.place, target, index, frame) as Integer;
  frame.at = node;
  const after = arithmetic(node.operator, before, 1, node.type);
  store(node.place, target, index, after, frame);
  return node.prefix ? after : before;
}

/** `-> value` */
export function deliver(node: tree.Yield, value: Value, frame: Frame): void {
  if (node.owner.kind === 'valueBlock') throw new Leave(node.owner, value);
  frame.at = node;
  append(node.owner, value, frame);
}
