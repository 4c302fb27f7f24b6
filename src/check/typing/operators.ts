import * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { SCALAR_TYPES } from '../annotations.ts';
import type { Expression } from '../../program/tree.ts';
import {
  BOOL,
  I64,
  isFloat,
  isInteger,
  isNumber,
  optionalOf,
  STRING,
  typeName,
  withoutOptional,
} from '../../program/types.ts';
import type { FlexInt, Type } from '../../program/types.ts';
import { coerce, helpWithOptional, settle } from './coercion.ts';
import { constant, convertNumber, floatConstant, foldArithmetic, integerConstant } from './constants.ts';
import { invalid, isUnknown, library, type Context } from './context.ts';
import { checkAgainst, checkExpression, checkOperand, checkValue, requireValue } from './expressions.ts';
import { flexConstant, flexMirrored, flexResult } from './flexible.ts';
import { textPart } from './literals.ts';
import { concrete, hasEquality, join, widens } from './relations.ts';

/** Only operators learn that an `i64` is expected, which decides the type of `1 << n`. */
function checkNested(context: Context, node: ast.Expression, expected: Type | undefined): Expression {
  const { kind } = ast.withoutParentheses(node);
  const passesOn = expected?.kind === 'i64' && (kind === 'binary' || kind === 'unary');
  return checkValue(context, node, passesOn ? expected : undefined);
}

export function checkUnary(context: Context, node: ast.Unary, expected?: Type): Expression {
  const { operator } = node;
  // The least `i64` has no positive twin to negate.
  if (operator === '-' && node.operand.kind === 'integer') {
    return integerConstant(context, -node.operand.value, flexConstant(0n), node);
  }
  if (operator === '!') {
    return { kind: 'unary', span: node, type: BOOL, operator, operand: checkAgainst(context, node.operand, BOOL) };
  }
  const operand = settle(context, checkNested(context, node.operand, expected));
  const { type } = operand;
  if (!(operator === '-' ? isNumber(type) : isInteger(type))) return badOperands(context, operator, node, [operand]);
  const mirror = (value: bigint): bigint => (operator === '-' ? -value : ~value);
  if (operand.kind === 'constant') {
    if (isFloat(type)) return floatConstant(-(operand.value as number), type, node);
    return integerConstant(context, mirror(BigInt(operand.value as number | bigint)), type, node);
  }
  return {
    kind: 'unary',
    span: node,
    type: type.kind === 'flexInt' ? flexMirrored(type, mirror) : type,
    operator,
    operand,
  };
}

export function checkCast(context: Context, node: ast.Cast): Expression {
  return cast(context, checkOperand(context, node.operand), SCALAR_TYPES.get(node.type) as Type, node);
}

export function cast(context: Context, operand: Expression, to: Type, span: Span): Expression {
  if (isNumber(operand.type)) return convertNumber(context, operand, to, span);
  if (isUnknown(operand)) return invalid(span, [operand]);
  const text = context.quote(operand.span);
  const helps: Partial<Record<Type['kind'], string>> = {
    string: `read the number from the text: \`${typeName(to)}(${text})\``,
    bool: `write \`if ${text} { -> 1 } else { -> 0 }\``,
    optional: helpWithOptional(text),
  };
  const message = `cannot convert \`${typeName(operand.type)}\` to \`${typeName(to)}\``;
  return context.reject('type-mismatch', span, message, { help: helps[operand.type.kind] }, [operand]);
}

export function checkUnwrap(context: Context, node: ast.Unwrap): Expression {
  const operand = checkOperand(context, node.operand);
  const { type } = operand;
  if (isUnknown(operand)) return invalid(node, [operand]);
  if (type.kind !== 'optional') {
    const message = `\`?\` needs an optional, but this is \`${typeName(type)}\``;
    return context.reject('type-mismatch', node, message, { help: 'remove the `?`' }, [operand]);
  }
  if (context.ground) context.ground.abandonable = true;
  else {
    context.report.error('short-circuit', node, 'there is nothing here for `?` to abandon', {
      help: helpWithOptional(context.quote(operand.span)),
      notes: [
        'on null, `?` abandons a condition, an init or update item, an iterable, a call statement or an assignment',
      ],
    });
  }
  return { kind: 'unwrap', span: node, type: type.inner, operand };
}

/** A chain such as `a + b + c` is followed by a loop, so that a long one takes no stack. */
export function checkBinary(context: Context, node: ast.Binary, expected?: Type): Expression {
  const chain = [node];
  for (let { left } = node; left.kind === 'binary'; { left } = left) chain.push(left);
  const first = chain[chain.length - 1];
  let result =
    first.operator === '?:' ? checkExpression(context, first.left) : checkNested(context, first.left, expected);
  for (const link of chain.reverse()) {
    result = checkLink(context, link, result, expected);
    context.types?.set(link, result.type);
  }
  return result;
}

function checkLink(context: Context, node: ast.Binary, left: Expression, expected: Type | undefined): Expression {
  const { operator } = node;
  if (operator === '?:') return fallback(context, node, left);
  if (operator === '&&' || operator === '||') {
    const operands = { left: coerce(context, left, BOOL), right: checkAgainst(context, node.right, BOOL) };
    return { kind: 'logical', span: node, type: BOOL, operator, ...operands };
  }
  const right = checkNested(context, node.right, left.type.kind === 'i64' ? left.type : expected);
  if (isUnknown(left) || isUnknown(right)) return invalid(node, [left, right]);
  switch (operator) {
    case '==':
    case '!=':
    case '<':
    case '<=':
    case '>':
    case '>=':
      return comparison(context, operator, left, right, node);
    default:
      return arithmetic(context, operator, settle(context, left), settle(context, right), node, expected);
  }
}

function arithmetic(
  context: Context,
  operator: ast.ArithmeticOperator,
  a: Expression,
  b: Expression,
  span: Span,
  expected: Type | undefined,
): Expression {
  if (operator === '+' && (a.type.kind === 'string' || b.type.kind === 'string')) {
    const before = a.kind === 'library' && a.name === 'concat' ? a.operands : [textPart(context, a)];
    return library('concat', span, STRING, [...before, textPart(context, b)]);
  }
  if (!appliesTo(operator, a.type) || !appliesTo(operator, b.type)) return badOperands(context, operator, span, [a, b]);
  const common = isShift(operator) ? shiftType(a.type, b.type, expected) : join(a.type, b.type);
  if (!common) return badOperands(context, operator, span, [a, b]);
  const left = coerce(context, a, common);
  const right = isShift(operator) ? b : coerce(context, b, common);
  if (isUnknown(left) || isUnknown(right)) return invalid(span, [left, right]);
  if (left.kind === 'constant' && right.kind === 'constant')
    return foldArithmetic(context, operator, left, right, span);
  const type = common.kind === 'flexInt' ? flexResult(operator, a.type as FlexInt, b.type as FlexInt) : common;
  return { kind: 'arithmetic', span, type, operator, left, right };
}

export function isShift(operator: ast.ArithmeticOperator): boolean {
  return operator === '<<' || operator === '>>';
}

export function appliesTo(operator: ast.ArithmeticOperator, type: Type): boolean {
  return '+-*/%'.includes(operator) ? isNumber(type) : isInteger(type);
}

function shiftType(shifted: Type, count: Type, expected: Type | undefined): Type | undefined {
  if (shifted.kind !== 'flexInt' || count.kind === 'flexInt') return shifted;
  return expected?.kind === 'i64' ? I64 : join(shifted, count);
}

function comparison(
  context: Context,
  operator: ast.ComparisonOperator,
  a: Expression,
  b: Expression,
  span: Span,
): Expression {
  if (isInteger(a.type) && isInteger(b.type))
    return { kind: 'comparison', span, type: BOOL, operator, left: a, right: b };
  const isEquality = operator === '==' || operator === '!=';
  const joined = join(a.type, b.type);
  const comparable = joined && (isEquality ? hasEquality(joined) : isNumber(joined) || joined.kind === 'string');
  const neverNull = [a, b].some(({ type }) => type.kind !== 'optional') && [a, b].some(isNullLiteral);
  if (!comparable || neverNull) return badOperands(context, operator, span, [a, b]);
  // Integers compare exactly, also within an optional.
  const common = isInteger(withoutOptional(joined)) ? optionalOf(I64) : isNumber(joined) ? joined : concrete(joined);
  return {
    kind: 'comparison',
    span,
    type: BOOL,
    operator,
    left: coerce(context, a, common),
    right: coerce(context, b, common),
  };
}

function isNullLiteral(expression: Expression): boolean {
  return expression.kind === 'constant' && expression.value === null;
}

function fallback(context: Context, node: ast.Binary, written: Expression): Expression {
  const left =
    written.type.kind === 'conditional' || isNullLiteral(written)
      ? written
      : settle(context, requireValue(context, written));
  const present = 'inner' in left.type ? withoutOptional(left.type.inner) : undefined;
  const right = checkValue(context, node.right);
  if (isUnknown(left) || isUnknown(right)) return invalid(node, [left, right]);
  if (!present) {
    const message = `\`?:\` needs an optional or a conditional call on its left, but this is \`${typeName(left.type)}\``;
    const help =
      node.left.kind === 'index' ? 'for a key that may be missing, write `m.get(key) ?: fallback`' : undefined;
    return context.reject('type-mismatch', left.span, message, { help }, [left, right]);
  }
  const joined = concrete(join(present, right.type) ?? present);
  const type = widens(present, joined) ? joined : present;
  const absent = isNullLiteral(left) ? constant(null, optionalOf(type), left.span) : left;
  return { kind: 'fallback', span: node, type, left: absent, right: coerce(context, right, type) };
}

export function badOperands(
  context: Context,
  operator: string,
  span: Span,
  operands: readonly Expression[],
): Expression {
  if (operands.some(isUnknown)) return invalid(span, operands);
  const types = operands.map(({ type }) => `\`${typeName(type)}\``).join(' and ');
  const advice = { help: helpWithOperands(context, operator, operands) };
  return context.reject('type-mismatch', span, `\`${operator}\` does not apply to ${types}`, advice, operands);
}

function helpWithOperands(context: Context, operator: string, operands: readonly Expression[]): string | undefined {
  const all = (test: (type: Type) => boolean): boolean => operands.every(({ type }) => test(type));
  if (operands.some(isNullLiteral)) return 'only an optional, a `T?`, can be null';
  const optional = operands.find(({ type }) => type.kind === 'optional');
  if (optional && !operator.endsWith('=')) return helpWithOptional(context.quote(optional.span));
  if (operator === '<' && operands[0].type.kind === 'range') return '`a..b` already leaves out `b`';
  if (all(isNumber)) {
    return /[&|^~]|<<|>>/.test(operator)
      ? 'it works on integers; for a power, write `pow(a, b)`'
      : 'neither converts to the other without loss, so convert one, as in `x:f64`';
  }
  if (all(({ kind }) => kind === 'bool') && '&|^'.includes(operator)) return 'for bools, write `&&`, `||` or `!=`';
  if (all(({ kind }) => kind === 'array') && operator[0] === '+')
    return 'to join arrays, write `for x in b { a.push(x) }`';
  return undefined;
}
