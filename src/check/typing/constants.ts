// Expressions of literals alone are computed here, so that what would panic is an error.
import type { ArithmeticOperator } from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { bigResult, floatResult, integerOf } from '../../program/exact.ts';
import { badShift, DIVISION_BY_ZERO, doesNotFit, type Fault } from '../../program/faults.ts';
import type { Constant, Expression } from '../../program/tree.ts';
import { isInteger, type Type } from '../../program/types.ts';
import { invalid, type Context } from './context.ts';
import { fits, flexConstant } from './flexible.ts';

export function constant(value: Constant['value'], type: Type, span: Span): Constant {
  return { kind: 'constant', span, type, value };
}

/** Of a literal expression, or of a `val` bound to one. */
export function knownInteger(expression: Expression): bigint | undefined {
  const { type } = expression;
  if (type.kind === 'flexInt' && type.constant) return type.min;
  return expression.kind === 'constant' && isInteger(type) ? BigInt(expression.value as number | bigint) : undefined;
}

export function faulty(context: Context, fault: Fault, span: Span): Expression {
  context.report.fault(fault, span);
  return invalid(span);
}

export function integerConstant(
  context: Context,
  value: bigint,
  type: Type,
  span: Span,
  what = `${value}`,
): Expression {
  if (!fits(value, type)) {
    const shown = what.length > 64 ? 'this number' : what;
    return faulty(context, doesNotFit(shown, type.kind === 'i32' ? 'i32' : 'i64'), span);
  }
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
  if ((operator === '<<' || operator === '>>') && (b < 0 || b >= bits)) return faulty(context, badShift(b, bits), span);
  return integerConstant(context, bigResult(operator, a, b), type, span, `${a} ${operator} ${b}`);
}

/** Any number as any other type of number. */
export function convertNumber(context: Context, operand: Expression, to: Type, span = operand.span): Expression {
  const known = knownInteger(operand);
  if (isInteger(to) && known !== undefined && (operand.kind === 'constant' || !fits(known, to))) {
    return integerConstant(context, known, to, span);
  }
  if (operand.kind !== 'constant' || typeof operand.value !== 'number')
    return { kind: 'convert', span, type: to, operand };
  if (!isInteger(to)) return floatConstant(operand.value, to, span);
  const what = context.quote(operand.span, 'this number');
  if (Number.isFinite(operand.value))
    return integerConstant(context, BigInt(Math.trunc(operand.value)), to, span, what);
  return faulty(context, doesNotFit(what, to.kind === 'i32' ? 'i32' : 'i64'), span);
}
