// Expressions of literals alone are computed here, so that what would panic is an error.
import { bigResult, floatResult, integerOf, shiftedWithZeros } from '../../program/exact.ts';
import { badShift, DIVISION_BY_ZERO, doesNotFit, type Fault } from '../../program/faults.ts';
import type { Constant, Expression } from '../../program/tree.ts';
import { F32, I64, isInteger, type Type } from '../../program/types.ts';
import { parseDecimal } from '../../runtime/library/text/parsing.ts';
import type { ArithmeticOperator, IntegerLiteral } from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { invalid, type Context } from './context.ts';
import { fits, flexConstant } from './flexible.ts';
import { isShift } from './operators.ts';

export function constant(value: Constant['value'], type: Type, span: Span): Constant {
  return { kind: 'constant', span, type, value };
}

/** Of a literal expression, or of a `val` bound to one. */
export function knownInteger(expression: Expression): bigint | undefined {
  const { type } = expression;
  if (type.kind === 'flexInt' && type.constant) return type.min;
  return expression.kind === 'constant' && isInteger(type) ? BigInt(expression.value as number | bigint) : undefined;
}

/** The same, or the value of a float that is made of literals. */
export function knownNumber(expression: Expression): bigint | number | undefined {
  return knownInteger(expression) ?? (expression.kind === 'constant' ? (expression.value as number) : undefined);
}

export function faulty(context: Context, fault: Fault, span: Span): Expression {
  context.report.fault(fault, span);
  return invalid(span);
}

/** `negation` is the `-` before it, if there is one: the least `i64` cannot be made by negating a positive one. */
export function checkInteger(context: Context, node: IntegerLiteral, negation?: Span): Expression {
  if (node.isBitPattern && !negation) return integerConstant(context, BigInt.asIntN(64, node.value), I64, node);
  const span = negation ?? node;
  return integerConstant(context, negation ? -node.value : node.value, flexConstant(0n), span, context.quote(span));
}

/** `what` names it if it does not fit. */
export function integerConstant(context: Context, value: bigint, type: Type, span: Span, what?: string): Expression {
  if (!fits(value, type))
    return faulty(context, doesNotFit(what ?? `${value}`, type.kind === 'i32' ? 'i32' : 'i64'), span);
  return constant(integerOf(value), type.kind === 'flexInt' ? flexConstant(value) : type, span);
}

export function floatConstant(value: number, type: Type, span: Span): Constant {
  return constant(type.kind === 'f32' ? Math.fround(value) : value, type, span);
}

export function foldArithmetic(
  context: Context,
  operator: ArithmeticOperator,
  left: Constant,
  right: Constant,
  span: Span,
): Expression {
  const { type } = left;
  if (!isInteger(type))
    return floatConstant(floatResult(operator, left.value as number, right.value as number), type, span);
  const [a, b] = [BigInt(left.value as number | bigint), BigInt(right.value as number | bigint)];
  if ((operator === '/' || operator === '%') && b === 0n) return faulty(context, DIVISION_BY_ZERO, span);
  const bits = type.kind === 'i32' ? 32 : 64;
  if (isShift(operator) && (b < 0 || b >= bits)) return faulty(context, badShift(b, bits), span);
  const value = operator === '>>>' ? shiftedWithZeros(a, b, bits) : bigResult(operator, a, b);
  return integerConstant(context, value, type, span, `${a} ${operator} ${b}`);
}

/** Any number as any other type of number. */
export function convertNumber(context: Context, operand: Expression, to: Type, span = operand.span): Expression {
  const known = knownInteger(operand);
  if (isInteger(to) && known !== undefined && (operand.kind === 'constant' || !fits(known, to))) {
    return integerConstant(context, known, to, span);
  }
  if (operand.kind !== 'constant' || typeof operand.value !== 'number')
    return { kind: 'convert', span, type: to, operand };
  const { value } = operand;
  const what = context.quote(operand.span);
  if (!isInteger(to)) {
    const result = floatConstant(to.kind === 'f32' ? singleOf(context, operand) : value, to, span);
    return Number.isFinite(result.value) || !Number.isFinite(value)
      ? result
      : faulty(context, doesNotFit(what, 'f32'), span);
  }
  if (Number.isFinite(value)) return integerConstant(context, BigInt(Math.trunc(value)), to, span, what);
  return faulty(context, doesNotFit(what, to.kind === 'i32' ? 'i32' : 'i64'), span);
}

/** A literal is rounded from its digits, since rounding its double again can give the other neighbour. */
function singleOf(context: Context, { span, type, value }: Constant): number {
  const written = type.kind === 'flexFloat' ? context.source.slice(span).replaceAll('_', '') : '';
  return (Number(written) === value ? parseDecimal(written, F32) : undefined) ?? (value as number);
}
