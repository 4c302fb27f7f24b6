import type { Expression, MakeRange } from '../../program/tree.ts';
import { I32, I64, isFloat, isInteger, STRING } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import { instead, replacing } from '../help/spelling.ts';
import { helpToMakeNumber, helpWithOptional } from '../help/types.ts';
import { code } from '../wording.ts';
import { mismatch } from './coercion.ts';
import { knownInteger } from './constants.ts';
import { invalid, isUnknown, type Context } from './context.ts';
import { checkAgainst, checkOperand } from './expressions.ts';
import { checkBounds, warnOfWrongWay } from './ranges.ts';
import { withoutLengths } from './relations.ts';
import { named } from './structs.ts';

export function checkIndex(context: Context, node: ast.Index): Expression {
  const target = checkOperand(context, node.target);
  const { type } = target;
  if (type.kind === 'map') {
    return { kind: 'index', span: node, type: type.value, target, index: checkAgainst(context, node.index, type.key) };
  }
  const written = node.index;
  const index = written.kind === 'range' ? checkBounds(context, written, false) : checkOperand(context, written);
  context.types?.set(written, index.type);
  if (isUnknown(target) || isUnknown(index)) return invalid(node, [target, index]);
  if (type.kind === 'tuple') return tupleField(context, node, target, index, type.elements.length);
  if (index.type.kind === 'range') return slice(context, node, target, index, false);
  if (type.kind !== 'array' && type.kind !== 'string') return notIndexable(context, node, 'indexed', target, index);
  warnIfNegative(context, index, target);
  const element = type.kind === 'array' ? type.element : STRING;
  return { kind: 'index', span: node, type: element, target, index: requireInteger(context, index) };
}

export function checkSlice(context: Context, node: ast.Slice): Expression {
  const target = checkOperand(context, node.target);
  const range = checkBounds(context, { ...node, step: null, inclusive: false }, true);
  return isUnknown(target) || isUnknown(range)
    ? invalid(node, [target, range])
    : slice(context, node, target, range, true);
}

export function requireInteger(context: Context, expression: Expression, help?: string): Expression {
  const { type, span } = expression;
  if (isInteger(type) || isUnknown(expression)) return expression;
  const advice = help ? { help } : helpToMakeNumber(context, expression, I32);
  return context.reject('type-mismatch', span, `expected an integer, found ${code(type)}`, advice, [expression]);
}

function slice(
  context: Context,
  node: ast.Expression,
  target: Expression,
  range: Expression,
  clamped: boolean,
): Expression {
  const { type } = target;
  if (type.kind !== 'array' && type.kind !== 'string') return notIndexable(context, node, 'sliced', target, range);
  if (range.type.kind === 'range' && isFloat(range.type.element)) {
    return invalid(node, [target, mismatch(context, range, { kind: 'range', element: I64 })]);
  }
  if (range.kind === 'range') warnOfBounds(context, target, range, clamped);
  return { kind: 'slice', span: node, type: withoutLengths(type), target, range, clamped };
}

function tupleField(
  context: Context,
  node: ast.Index,
  target: Expression,
  index: Expression,
  size: number,
): Expression {
  // Only a literal will do: a `val` might be read before it is assigned, and this index is never evaluated.
  const position = index.kind === 'constant' ? knownInteger(index) : undefined;
  if (position === undefined || position < 0 || position >= size || target.type.kind !== 'tuple') {
    const message = `the index of this tuple must be a literal from 0 to ${size - 1}`;
    const notes = ['the parts of a tuple may differ in type, so the checker must know which is meant'];
    return context.reject('type-mismatch', node.index, message, { notes }, [target, index]);
  }
  return {
    kind: 'field',
    span: node,
    type: target.type.elements[Number(position)],
    target,
    position: Number(position),
  };
}

function warnOfBounds(context: Context, target: Expression, range: MakeRange, clamped: boolean): void {
  const { from, to, step, inclusive, span } = range;
  const end = to ? knownInteger(to) : undefined;
  const direction = step ? knownInteger(step) : 1n;
  // An end may be just before index 0 where that leaves it out, or leaves the slice empty.
  const mayBeMinusOne = direction === undefined || direction < 0n !== inclusive;
  const startIsNegative = from && warnIfNegative(context, from, target);
  // Going down, a negative end was not meant to count from the end of the target.
  const endIsNegative = to && !(mayBeMinusOne && end === -1n) && warnIfNegative(context, to, step ? undefined : target);
  if (step && !inclusive && end === 0n && (direction ?? 0n) < 0n) {
    const [first, stride] = [from ? context.quote(from.span) : '', context.quote(step.span)];
    const spellings = [`${first}..=0:${stride}`, `${first}..:${stride}`];
    context.report.warning('reverse-slice-end', span, 'this slice stops before index 0', {
      help: `to reach the first element, write ${spellings.map(code).join(' or ')}`,
      notes: ['the end of a range is excluded in either direction'],
      fixes: replacing(span, spellings[0]),
    });
  } else if (!clamped && !startIsNegative && !endIsNegative && end !== -1n) {
    warnOfWrongWay(context, range, end === 0n);
  }
}

function warnIfNegative(context: Context, index: Expression, target?: Expression): boolean {
  const value = knownInteger(index) ?? 0n;
  if (value >= 0n) return false;
  // Only a variable can be named a second time without doing anything twice.
  const fromEnd = target?.kind === 'read' ? `${context.quote(target.span)}.length - ${-value}` : undefined;
  const advice = fromEnd ? instead(index.span, fromEnd, 'to count from the end, write') : undefined;
  context.report.warning('negative-index', index.span, `the index ${value} is out of bounds`, {
    ...advice,
    notes: ['a negative index does not count from the end'],
  });
  return true;
}

function notIndexable(
  context: Context,
  node: ast.Expression,
  verb: string,
  target: Expression,
  index: Expression,
): Expression {
  const message = `a value of type ${code(target.type)} cannot be ${verb}`;
  return context.reject('type-mismatch', target.span, message, helpToIndex(context, node, target, index), [
    target,
    index,
  ]);
}

function helpToIndex(
  context: Context,
  node: ast.Expression,
  { type, span }: Expression,
  index: Expression,
): Advice | undefined {
  const owner = context.quoteOperand(span);
  if (type.kind === 'optional') return helpWithOptional(context, span);
  if (type.kind === 'set')
    return { help: `test it with ${code(`${owner}.contains(x)`)}, or index ${code(`${owner}.values`)}` };
  const isField = type.kind === 'struct' && index.kind === 'text' && named(type.definition.fields, index.value);
  return isField ? instead(node, `${owner}.${index.value}`) : undefined;
}
