import { integerOf } from '../../program/exact.ts';
import type { Collect, Expression, Fallback, LabelVariable, MakeRange, Read, ValueBlock } from '../../program/tree.ts';
import { isNumber } from '../../program/types.ts';
import { SHORT_LENGTH } from '../../runtime/text.ts';
import type { Integer } from '../../runtime/values.ts';
import { BOOL, indexOf, INT, kindFor, kindOf, LONG, REF, type Kind, type Register } from '../registers.ts';
import { isConstant } from './assembler.ts';
import { call } from './calls.ts';
import { materialize } from './conditions.ts';
import type { Context, Exit, OpenLoop } from './context.ts';
import { ASSIGNS, CALLS } from './effects.ts';
import { library } from './library.ts';
import { loop } from './loops.ts';
import { convert, copy, inKind, keepsValue, move, moveFor } from './moves.ts';
import { arithmetic, unary } from './numbers.ts';
import { element, increment, isSurelyAssigned, read } from './places.ts';
import { makeStruct, makeVariant, readPart } from './records.ts';
import { statement } from './statements.ts';

/**
 * Emits the code for an expression, and tells where its value then is: in a variable, a constant, a new temporary, or
 * the hint. Only the last instruction on each path writes the hint, so the expression may read it too.
 */
export function evaluate(c: Context, node: Expression, hint?: Register): Register {
  const kind = kindFor(node.type);
  const folded = foldedValue(c, node);
  if (folded !== undefined) return c.constant(kind, folded);
  switch (node.kind) {
    case 'constant':
      return c.constant(kind, node.value);
    case 'read':
      return constantGlobal(c, node) ?? read(c, node);
    case 'arithmetic':
      return arithmetic(c, node, hint);
    case 'unary':
      return unary(c, node, hint);
    case 'comparison':
    case 'logical':
      return materialize(c, node, hint);
    case 'library':
      return library(c, node, hint);
    case 'fallback':
      return fallback(c, node, hint);
    default:
      return evaluateOther(c, node, kind, hint);
  }
}

type Common = 'constant' | 'read' | 'arithmetic' | 'unary' | 'comparison' | 'logical' | 'library' | 'fallback';
type Other = Exclude<Expression, { kind: Common }>;

/** Apart from `evaluate`, whose frame on the host's stack is repeated for each link of a chain of operators. */
function evaluateOther(c: Context, node: Other, kind: Kind, hint?: Register): Register {
  const mark = c.mark();
  const result = { mark, kind, hint };
  switch (node.kind) {
    case 'text': {
      const literal = c.constant(REF, node.value);
      return isPlainText(node.value) ? literal : c.produce(result, 'text', node, literal);
    }
    case 'labelVariable':
      return labelVariable(c, node, hint);
    case 'unwrap': {
      const optional = evaluateAs(c, node.operand, REF);
      c.emit('jumpIfNull', node, (c.abandon as Exit).label, optional);
      return kind === REF ? optional : c.produce(result, moveFor(kind, REF), node, optional);
    }
    case 'convert': {
      const conversion = { from: node.operand.type, to: node.type, span: node.span };
      const isLast = keepsValue(conversion.from, conversion.to);
      return convert(c, evaluate(c, node.operand, isLast ? hint : undefined), conversion, mark, hint);
    }
    case 'increment':
      return increment(c, node, true);
    case 'index':
      return element(c, node, hint);
    case 'field':
      return readPart(c, 'part', result, evaluateAs(c, node.target, REF), node.position, node);
    case 'structField':
      return readPart(c, 'getField', result, evaluateAs(c, node.target, REF), node.position, node);
    case 'struct':
      return makeStruct(c, node, result);
    case 'variant':
      return makeVariant(c, node, result);
    case 'slice':
      return c.produce(result, 'slice', node, ...evaluateAll(c, [node.target, node.range]));
    case 'range':
      return c.produce(result, 'range', node, ...rangeParts(c, node), Number(node.inclusive));
    case 'call':
      return call(c, node, hint);
    case 'hostCall':
      return c.produce(result, 'callHost', node, c.assembler.list(evaluateAll(c, node.operands)));
    case 'valueBlock':
      return valueBlock(c, node, hint);
    case 'collect':
      return collect(c, node);
    case 'invalid':
      throw new Error('cannot compile an expression with an error');
  }
}

/** The value of a flexible integer that is known, and whose computing would do nothing else. */
export function foldedValue(c: Context, node: Expression): Integer | undefined {
  if (node.type.kind !== 'flexInt' || !node.type.constant || c.effects.of(node) !== 0) return undefined;
  return node.kind === 'read' && !isSurelyAssigned(c, node) ? undefined : integerOf(node.type.min);
}

/** A global `val` that is declared as a number is that number, so that V8 can divide by it quickly. */
function constantGlobal(c: Context, node: Read): Register | undefined {
  let value = c.graph.values.get(node.variable);
  if (!value || !isNumber(node.type) || c.definition?.isGenerator || !isSurelyAssigned(c, node)) return undefined;
  if (value.kind === 'convert' && keepsValue(value.operand.type, value.type)) value = value.operand;
  return value.kind === 'constant' ? inKind(c, evaluate(c, value), kindFor(node.type), node) : undefined;
}

/** Whether the literal is a value as it stands. */
export function isPlainText(literal: string): boolean {
  return literal.length <= SHORT_LENGTH && !/[\ud800-\udfff]/.test(literal);
}

/** Whether it takes no code to evaluate. */
function isReady(c: Context, node: Expression): boolean {
  if (node.kind === 'constant' || foldedValue(c, node) !== undefined) return true;
  return node.kind === 'read' && isSurelyAssigned(c, node);
}

export function evaluateAs(c: Context, node: Expression, kind: Kind): Register {
  return inKind(c, evaluate(c, node), kind, node);
}

export function evaluateInto(c: Context, node: Expression, to: Register): void {
  const mark = c.mark();
  move(c, to, evaluate(c, node, to), node);
  c.reset(mark);
}

/** Left to right. `afterwards` are the effects of whatever else runs before the values are used. */
export function evaluateAll(c: Context, nodes: readonly Expression[], afterwards = 0): Register[] {
  const later = c.effects.after(nodes);
  const registers: Register[] = [];
  for (let at = 0; at < nodes.length; at++) {
    registers.push(protect(c, evaluate(c, nodes[at]), nodes[at], later[at] | afterwards));
  }
  return registers;
}

/** Copies an operand if code with these effects could change the register in which it waits. */
export function protect(c: Context, value: Register, node: Expression, effects: number): Register {
  if (effects === 0 || isConstant(value)) return value;
  if (indexOf(value) === 0) return effects & CALLS ? copy(c, value, node) : value;
  let source = node;
  while (source.kind === 'convert' || source.kind === 'unwrap') source = source.operand;
  if (source.kind === 'increment') source = source.place;
  if (source.kind !== 'read' || c.bindingOf(source.variable).register !== value) return value;
  const { origin, global } = source.variable;
  if (origin === 'val' || origin === 'input') return value;
  return effects & ASSIGNS || global ? copy(c, value, node) : value;
}

/** The start, the end and the step; null for one that is left out. Each must outlast its own `afterwards`. */
export function rangeParts(c: Context, { from, to, step }: MakeRange, afterwards = [0, 0, 0]): Register[] {
  const parts = [from, to, step];
  return parts.map((part, at) => {
    if (part === null) return c.constant(REF, null);
    const later = parts.slice(at + 1).reduce((effects, next) => effects | (next ? c.effects.of(next) : 0), 0);
    return protect(c, evaluate(c, part), part, later | afterwards[at]);
  });
}

/** A register for a value that several paths deliver. The caller holds it once they have met. */
export function meetingPoint(c: Context, kind: Kind, hint?: Register): Register {
  return hint !== undefined && kindOf(hint) === kind ? hint : c.reserve(kind);
}

function fallback(c: Context, node: Fallback, hint?: Register): Register {
  if (kindFor(node.type) === INT && isReady(c, node.right)) {
    const unboxed = { mark: c.mark(), kind: INT, hint } as const;
    return c.produce(unboxed, 'unboxOrInt', node, evaluateAs(c, node.left, REF), evaluateAs(c, node.right, INT));
  }
  const result = meetingPoint(c, kindFor(node.type), hint);
  const mark = c.mark();
  const [absent, end] = [c.label(), c.label()];
  const left = evaluateAs(c, node.left, REF);
  const { type } = node.left;
  if (type.kind === 'conditional') c.emit('jumpIfFailed', node, absent, left);
  if (type.kind !== 'conditional' || type.inner.kind === 'optional') c.emit('jumpIfNull', node, absent, left);
  move(c, result, left, node);
  c.emit('jump', node, end);
  c.reset(mark);
  c.land(absent);
  evaluateInto(c, node.right, result);
  c.land(end);
  return result === hint ? result : c.hold(result);
}

function labelVariable(c: Context, node: LabelVariable, hint?: Register): Register {
  const open = c.loops.get(node.loop) as OpenLoop;
  if (node.name === 'count') return open.count as Register;
  const result = meetingPoint(c, BOOL, hint);
  if (node.name === 'last') {
    open.last?.(result, node);
    return result;
  }
  const end = c.label();
  move(c, result, c.constant(BOOL, true), node);
  c.emit('jumpIfEqualLong', node, end, open.count as Register, c.constant(LONG, 0));
  move(c, result, c.constant(BOOL, false), node);
  c.land(end);
  return result;
}

function valueBlock(c: Context, node: ValueBlock, hint?: Register): Register {
  const result = meetingPoint(c, kindFor(node.type), hint);
  const exit = c.exit();
  c.valueBlocks.set(node, { ...exit, result });
  statement(c, node.body);
  const last = c.assembler.last;
  if (last?.name === 'jump' && last.operands[0] === exit.label) c.assembler.retract();
  c.land(exit.label);
  return result === hint ? result : c.hold(result);
}

function collect(c: Context, node: Collect): Register {
  const array = c.produce({ mark: c.mark(), kind: REF, hint: undefined }, 'blankArray', node, 0);
  c.collects.set(node, { array, held: c.held });
  loop(c, node.loop, true);
  c.collects.delete(node);
  return array;
}
