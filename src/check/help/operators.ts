// Help for operands that an operator does not take.
import type { Expression } from '../../program/tree.ts';
import { briefTypeName, isInteger, isNumber, sameType, type Type } from '../../program/types.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/source.ts';
import { isLibraryCall, type Context } from '../typing/context.ts';
import { join, SORTABLE } from '../typing/relations.ts';
import { code } from '../wording.ts';
import { helpIfMisread } from './loop-variables.ts';
import { SET_OPERATIONS } from './other-languages.ts';
import { fitted, instead } from './spelling.ts';
import { helpWithOptional } from './types.ts';

export function isNullLiteral(expression: Expression): boolean {
  return expression.kind === 'constant' && expression.value === null;
}

export function helpWithOperands(
  context: Context,
  operator: string,
  span: Span,
  operands: readonly Expression[],
): Advice | undefined {
  const [a, b = a] = operands;
  const both = (test: (type: Type) => boolean): boolean => test(a.type) && test(b.type);
  const isEquality = operator === '==' || operator === '!=';
  const goesWith = (other: Expression) => (meant: Type) => !!join(meant, other.type) && (isNumber(meant) || isEquality);
  const misread = helpIfMisread(context, a, goesWith(b)) ?? helpIfMisread(context, b, goesWith(a));
  if (misread) return misread;
  if (isEquality && isNullLiteral(b) && a.kind === 'index' && a.target.type.kind === 'map') {
    const test = `${context.quoteOperand(a.target.span)}.contains(${context.quote(a.index.span)})`;
    return instead(span, operator === '==' ? `!${test}` : test, 'a missing key panics; to test for it, write');
  }
  if (isEquality && operands.some(isNullLiteral)) return { help: 'only an optional, a `T?`, can be null' };
  const optional = operands.find((operand) => operand.type.kind === 'optional' && !isNullLiteral(operand));
  if (optional && !isEquality) return helpWithOptional(context, optional.span);
  if (both(isNumber)) {
    if (operator === '^') return { help: 'it works on the bits of integers; for a power, write `pow(a, b)`' };
    if (/[&|~]|<<|>>/.test(operator)) return { help: 'it works on the bits of integers' };
    const [integer, float] = isInteger(a.type) ? [a, b] : [b, a];
    const cast = `${context.quoteOperand(integer.span)}:${briefTypeName(float.type)}`;
    const lead = 'neither converts to the other without loss, so convert one:';
    // The left operand of `to` and `till` is a counter.
    return /\w/.test(operator)
      ? { help: `${lead} ${code(`${context.quoteOperand(b.span)}:${briefTypeName(a.type)}`)}` }
      : instead(integer.span, cast, lead);
  }
  if (operator === '<' && a.type.kind === 'range') return { help: '`a..b` already leaves out `b`' };
  if (/^[<>]=?$/.test(operator) && sameType(a.type, b.type)) return { notes: [SORTABLE] };
  if (isEquality && sameType(a.type, b.type)) return { notes: ['iterators, and what holds one, cannot be compared'] };
  if (/^[&|^]/.test(operator) && both(({ kind }) => kind === 'bool'))
    return { help: 'for bools, write `&&`, `||` or `!=`' };
  if (operator === '*') return helpToRepeat(context, span, a, b) ?? helpToRepeat(context, span, b, a);
  if (operator[0] === '+' && both(({ kind }) => kind === 'array')) {
    const extension = `${context.quoteOperand(a.span)}.extend(${context.quote(b.span)})`;
    if (operator === '+=') return instead(span, extension);
    return {
      help: `to join arrays, write ${code(`val all = ${context.quoteOperand(a.span)}.copy(); all.extend(${context.quote(b.span)})`)}`,
    };
  }
  if (both(({ kind }) => kind === 'set')) return { help: SET_OPERATIONS };
  if (a.type.kind !== 'string') return undefined;
  if (operator === '%') return { help: 'a string that begins with a dollar sign takes values: `$"{x:>8.2f}"`' };
  if (operator !== '-' || operands.length < 2 || b.type.kind !== 'string') return undefined;
  const distance = fitted(context.source, span, `ord(${context.quote(a.span)}) - ord(${context.quote(b.span)})`);
  return instead(span, distance, 'a character is a string; for the distance between two, write');
}

/** `"-" * 45` and `[0] * 3` */
function helpToRepeat(context: Context, span: Span, repeated: Expression, count: Expression): Advice | undefined {
  if (!isInteger(count.type)) return undefined;
  const times = context.quote(count.span);
  if (repeated.type.kind === 'string') return instead(span, `${context.quoteOperand(repeated.span)}.repeat(${times})`);
  if (!isLibraryCall(repeated, 'array') || repeated.operands.length !== 1) return undefined;
  return instead(span, `filled(${times}, ${context.quote(repeated.operands[0].span)})`);
}
