import type * as ast from '../../syntax/ast.ts';
import type { Expression } from '../../program/tree.ts';
import { I32, I64, isFloat, isInteger, STRING, typeName } from '../../program/types.ts';
import { helpWithOptional, mismatch } from './coercion.ts';
import { knownInteger } from './constants.ts';
import { invalid, isUnknown, type Context } from './context.ts';
import { checkAgainst, checkOperand } from './expressions.ts';
import { checkRange } from './ranges.ts';
import { withoutLengths } from './relations.ts';

export function checkIndex(context: Context, node: ast.Index): Expression {
  const target = checkOperand(context, node.target);
  const { type } = target;
  if (type.kind === 'map') {
    return { kind: 'index', span: node, type: type.value, target, index: checkAgainst(context, node.index, type.key) };
  }
  const index = checkOperand(context, node.index);
  if (isUnknown(target) || isUnknown(index)) return invalid(node, [target, index]);
  if (type.kind === 'tuple') return tupleField(context, node, target, index, type.elements.length);
  if (index.type.kind === 'range') return slice(context, node, target, index, false);
  if (type.kind !== 'array' && type.kind !== 'string') return notIndexable(context, 'indexed', target, index);
  const element = type.kind === 'array' ? type.element : STRING;
  return { kind: 'index', span: node, type: element, target, index: requireInteger(context, index) };
}

export function checkSlice(context: Context, node: ast.Slice): Expression {
  const target = checkOperand(context, node.target);
  const ends = [node.from, node.to].filter((end) => end !== null);
  const span = { start: ends.at(0)?.start ?? node.target.end, end: ends.at(-1)?.end ?? node.end };
  const range = checkRange(context, { ...span, from: node.from, to: node.to, step: null, inclusive: false }, true);
  return isUnknown(target) || isUnknown(range)
    ? invalid(node, [target, range])
    : slice(context, node, target, range, true);
}

export function requireInteger(context: Context, expression: Expression): Expression {
  if (isInteger(expression.type) || isUnknown(expression)) return expression;
  return mismatch(context, expression, I32);
}

function slice(
  context: Context,
  node: ast.Expression,
  target: Expression,
  range: Expression,
  clamped: boolean,
): Expression {
  const { type } = target;
  if (type.kind !== 'array' && type.kind !== 'string') return notIndexable(context, 'sliced', target, range);
  if (range.type.kind === 'range' && isFloat(range.type.element)) {
    return invalid(node, [target, mismatch(context, range, { kind: 'range', element: I64 })]);
  }
  if (range.kind === 'range' && !range.inclusive && range.to && range.step) {
    if (knownInteger(range.to) === 0n && (knownInteger(range.step) ?? 0n) < 0n) {
      const [from, step] = [
        range.from ? context.quote(range.from.span, 'n') : '',
        context.quote(range.step.span, '-1'),
      ];
      context.report.warning('reverse-slice-end', range.span, 'this slice stops before index 0', {
        help: `to reach the first element, write \`${from}..=0:${step}\` or \`${from}..:${step}\``,
        notes: ['the end of a range is excluded in either direction'],
      });
    }
  }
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

function notIndexable(context: Context, verb: string, target: Expression, index: Expression): Expression {
  const help = target.type.kind === 'optional' ? helpWithOptional(context.quote(target.span)) : undefined;
  const message = `a value of type \`${typeName(target.type)}\` cannot be ${verb}`;
  return context.reject('type-mismatch', target.span, message, { help }, [target, index]);
}
