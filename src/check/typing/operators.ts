import type { Expression } from '../../program/tree.ts';
import { BOOL, I64, isFloat, isInteger, isNumber, optionalOf, STRING, withoutOptional } from '../../program/types.ts';
import type { FlexInt, Type } from '../../program/types.ts';
import * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { SCALAR_TYPES } from '../annotations.ts';
import { helpWithOperands, isNullLiteral } from '../help/operators.ts';
import { fitted, instead, replacing } from '../help/spelling.ts';
import { helpToMakeNumber } from '../help/types.ts';
import { code } from '../wording.ts';
import { coerce, settle } from './coercion.ts';
import { checkInteger, convertNumber, floatConstant, foldArithmetic, integerConstant } from './constants.ts';
import { invalid, isLibraryCall, isUnknown, library, type Context } from './context.ts';
import { checkAgainst, checkExpression, checkOperand, checkValue } from './expressions.ts';
import { flexMirrored, flexResult } from './flexible.ts';
import { textPart } from './literals.ts';
import { checkFallback } from './optionals.ts';
import { concrete, isSortable, join, lacksEquality } from './relations.ts';

/** `i32` or `i64`, if that or an optional of it is expected. */
export function expectedInteger(expected: Type | undefined): Type | undefined {
  const type = expected && withoutOptional(expected);
  return type?.kind === 'i32' || type?.kind === 'i64' ? type : undefined;
}

/** Of operands, only operators and calls learn what is expected. It decides the width of `1 << n` and `1 >>> n`. */
export function checkWithWidth(context: Context, node: ast.Expression, expected: Type | undefined): Expression {
  const { kind } = ast.withoutParentheses(node);
  const learns = kind === 'binary' || kind === 'unary' || kind === 'call';
  return checkValue(context, node, learns ? widthOf(expected) : undefined);
}

/** After an error nothing is known of what is expected, so no width is missed. */
function widthOf(expected: Type | undefined): Type | undefined {
  return expected?.kind === 'unknown' ? expected : expectedInteger(expected);
}

/** For the first operand of `>>>` or a wrapping function, whose result depends on the number of bits. */
export function withFixedWidth(context: Context, name: string, operand: Expression, expected?: Type): Expression {
  if (operand.type.kind !== 'flexInt') return operand;
  const { span } = operand;
  const width = widthOf(expected);
  if (width) return width.kind === 'unknown' ? invalid(span, [operand]) : coerce(context, operand, width);
  const casts = (operand.type.wide ? ['i64'] : ['i32', 'i64']).map((type) => `${context.quoteOperand(span)}:${type}`);
  const advice = {
    help: `write ${casts.map(code).join(' or ')}`,
    fixes: casts.flatMap((text) => replacing(span, text)),
  };
  const message = `${code(name)} needs to know whether this has 32 or 64 bits`;
  return context.reject('type-mismatch', span, message, advice, [operand]);
}

export function checkUnary(context: Context, node: ast.Unary, expected?: Type): Expression {
  const { operator } = node;
  const inner = ast.withoutParentheses(node.operand);
  if (operator === '-' && inner.kind === 'integer' && (inner === node.operand || inner.isBitPattern)) {
    return checkInteger(context, inner, node);
  }
  if (operator === '!') return checkNot(context, node);
  const operand = settle(context, checkWithWidth(context, node.operand, expected));
  const { type } = operand;
  if (!(operator === '-' ? isNumber(type) : isInteger(type))) return badOperands(context, operator, node, [operand]);
  const mirror = (value: bigint): bigint => (operator === '-' ? -value : ~value);
  if (operand.kind === 'constant') {
    if (isFloat(type)) return floatConstant(-(operand.value as number), type, node);
    return integerConstant(context, mirror(BigInt(operand.value as number | bigint)), type, node);
  }
  const result = type.kind === 'flexInt' ? flexMirrored(type, mirror) : type;
  return { kind: 'unary', span: node, type: result, operator, operand };
}

function checkNot(context: Context, node: ast.Unary): Expression {
  const given = checkValue(context, node.operand);
  const { kind } = given.type;
  const hasLength = ['array', 'set', 'map', 'string', 'range'].includes(kind);
  const test = isNumber(given.type)
    ? ' == 0'
    : kind === 'optional'
      ? ' == null'
      : hasLength
        ? '.is_empty()'
        : undefined;
  if (!test) return { kind: 'unary', span: node, type: BOOL, operator: '!', operand: coerce(context, given, BOOL) };
  const advice = instead(node, fitted(context.source, node, context.quoteOperand(given.span) + test));
  return context.reject('type-mismatch', given.span, `expected \`bool\`, found ${code(given.type)}`, advice, [given]);
}

export function checkCast(context: Context, node: ast.Cast): Expression {
  return cast(context, checkOperand(context, node.operand), SCALAR_TYPES.get(node.type) as Type, node);
}

export function cast(context: Context, operand: Expression, to: Type, span: Span): Expression {
  if (isNumber(operand.type)) return convertNumber(context, operand, to, span);
  if (isUnknown(operand)) return invalid(span, [operand]);
  const message = `cannot convert ${code(operand.type)} to ${code(to)}`;
  return context.reject('type-mismatch', span, message, helpToMakeNumber(context, operand, to), [operand]);
}

/** A chain such as `a + b + c` is followed by a loop, so that a long one takes no stack. */
export function checkBinary(context: Context, node: ast.Binary, expected?: Type): Expression {
  const chain = [node];
  for (let { left } = node; left.kind === 'binary'; { left } = left) chain.push(left);
  const { operator, left } = chain[chain.length - 1];
  let result = operator === '?:' ? checkExpression(context, left) : checkWithWidth(context, left, expected);
  for (const link of chain.reverse()) {
    result = checkLink(context, link, result, expected);
    context.types?.set(link, result.type);
  }
  return result;
}

function checkLink(context: Context, node: ast.Binary, left: Expression, expected: Type | undefined): Expression {
  const { operator } = node;
  if (operator === '?:') return checkFallback(context, node, left);
  if (operator === '&&' || operator === '||') {
    const operands = { left: coerce(context, left, BOOL), right: checkAgainst(context, node.right, BOOL) };
    return { kind: 'logical', span: node, type: BOOL, operator, ...operands };
  }
  const width = left.type.kind === 'i64' ? I64 : (widthOf(expected) ?? left.type);
  const right = checkWithWidth(context, node.right, width);
  if (isUnknown(left) || isUnknown(right)) return invalid(node, [left, right]);
  if (isComparison(operator)) return comparison(context, operator, left, right, node);
  return arithmetic(context, operator, settle(context, left), settle(context, right), node, expected);
}

function isComparison(operator: string): operator is ast.ComparisonOperator {
  return ['==', '!=', '<', '<=', '>', '>='].includes(operator);
}

function arithmetic(
  context: Context,
  operator: ast.ArithmeticOperator,
  a: Expression,
  b: Expression,
  span: Span,
  expected: Type | undefined,
): Expression {
  if (operator === '+' && (a.type.kind === 'string' || b.type.kind === 'string'))
    return joinedText(context, a, b, span);
  if (!appliesTo(operator, a.type) || !appliesTo(operator, b.type)) return badOperands(context, operator, span, [a, b]);
  const first = operator === '>>>' ? withFixedWidth(context, operator, a, expected) : a;
  const common = isShift(operator) ? shiftType(first.type, b.type, expected) : join(a.type, b.type);
  if (!common) return badOperands(context, operator, span, [a, b]);
  const left = coerce(context, first, common);
  const right = isShift(operator) ? b : coerce(context, b, common);
  if (isUnknown(left) || isUnknown(right)) return invalid(span, [left, right]);
  if (left.kind === 'constant' && right.kind === 'constant')
    return foldArithmetic(context, operator, left, right, span);
  const isFlexible = common.kind === 'flexInt' && operator !== '>>>';
  const type = isFlexible ? flexResult(operator, a.type as FlexInt, b.type as FlexInt) : common;
  return { kind: 'arithmetic', span, type, operator, left, right };
}

/** `a + b + c` is one call. The `concat` of a single value is its `toString()`, which must be over before `b` runs. */
function joinedText(context: Context, a: Expression, b: Expression, span: Span): Expression {
  const parts =
    isLibraryCall(a, 'concat') && a.operands.length > 1 ? (a.operands as Expression[]) : [textPart(context, a)];
  parts.push(textPart(context, b));
  return library('concat', span, STRING, parts);
}

export function isShift(operator: ast.ArithmeticOperator): boolean {
  return operator === '<<' || operator === '>>' || operator === '>>>';
}

export function appliesTo(operator: ast.ArithmeticOperator, type: Type): boolean {
  return '+-*/%'.includes(operator) ? isNumber(type) : isInteger(type);
}

function shiftType(shifted: Type, count: Type, expected: Type | undefined): Type | undefined {
  if (shifted.kind !== 'flexInt' || count.kind === 'flexInt') return shifted;
  return expectedInteger(expected)?.kind === 'i64' ? I64 : join(shifted, count);
}

function comparison(
  context: Context,
  operator: ast.ComparisonOperator,
  a: Expression,
  b: Expression,
  span: Span,
): Expression {
  const node = { kind: 'comparison', span, type: BOOL, operator } as const;
  if (isInteger(a.type) && isInteger(b.type)) return { ...node, left: a, right: b };
  const joined = join(a.type, b.type);
  const isEquality = operator === '==' || operator === '!=';
  const comparable = joined && (isEquality ? !lacksEquality(joined) : isSortable(joined) && joined.kind !== 'bool');
  const testedForNull = isNullLiteral(b) ? a : isNullLiteral(a) ? b : undefined;
  if (!comparable || (testedForNull && testedForNull.type.kind !== 'optional')) {
    return badOperands(context, operator, span, [a, b]);
  }
  if (testedForNull) context.nullTests.set(context.quote(testedForNull.span), undefined);
  // Integers compare exactly, also within an optional.
  const common = isInteger(withoutOptional(joined)) ? optionalOf(I64) : isNumber(joined) ? joined : concrete(joined);
  return { ...node, left: coerce(context, a, common), right: coerce(context, b, common) };
}

export function badOperands(
  context: Context,
  operator: string,
  span: Span,
  operands: readonly Expression[],
): Expression {
  if (operands.some(isUnknown)) return invalid(span, operands);
  const types = operands.map(({ type }) => code(type)).join(' and ');
  const advice = helpWithOperands(context, operator, span, operands);
  return context.reject('type-mismatch', span, `${code(operator)} does not apply to ${types}`, advice, operands);
}
