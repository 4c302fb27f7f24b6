// The ways to ask for an expression, from the most lenient to the most demanding. Where a type is `expected` it guides
// the parts of the expression, and the caller must go on to `coerce` the whole to it.
import { doesNotFit } from '../../program/faults.ts';
import type { Expression } from '../../program/tree.ts';
import { BOOL, FLEX_FLOAT, NULL, type Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import { helpToGetValue } from '../help/types.ts';
import { checkCall } from './calls.ts';
import { coerce, settle } from './coercion.ts';
import { checkInteger, constant, faulty } from './constants.ts';
import type { Context } from './context.ts';
import { checkIndex, checkSlice } from './indexing.ts';
import { checkArray, checkInterpolation, checkMap, checkTuple, text } from './literals.ts';
import { checkMember } from './members.ts';
import { checkBinary, checkCast, checkUnary } from './operators.ts';
import { checkUnwrap } from './optionals.ts';
import { checkIncrement } from './places.ts';
import { checkRange } from './ranges.ts';
import { withoutLengths } from './relations.ts';
import { checkImplicitName, checkName } from './variables.ts';
import { checkLoopExpression, checkValueBlock } from './yields.ts';

/** It may be `void`, or a conditional call. */
export function checkExpression(context: Context, node: ast.Expression, expected?: Type): Expression {
  const expression = byKind(context, node, expected);
  context.types?.set(node, expression.type);
  return expression;
}

/** A value, whose parts may still wait for their type. */
export function checkValue(context: Context, node: ast.Expression, expected?: Type): Expression {
  return requireValue(context, checkExpression(context, node, expected), expected);
}

/** A value of whatever type it has by itself. */
export function checkOperand(context: Context, node: ast.Expression): Expression {
  return settle(context, checkValue(context, node));
}

/** A value of this type. */
export function checkAgainst(context: Context, node: ast.Expression, type: Type, advice?: Advice): Expression {
  return coerce(context, checkValue(context, node, withoutLengths(type)), type, advice);
}

export function requireValue(context: Context, expression: Expression, expected?: Type): Expression {
  const { type, span } = expression;
  if (type.kind !== 'void' && type.kind !== 'conditional') return expression;
  const message =
    type.kind === 'void' ? 'this call gives no value' : 'this call is conditional, so it may give no value';
  return context.reject('type-mismatch', span, message, helpToGetValue(context, expression, expected), [expression]);
}

function byKind(context: Context, node: ast.Expression, expected?: Type): Expression {
  switch (node.kind) {
    case 'integer':
      return checkInteger(context, node);
    case 'float':
      if (Number.isFinite(node.value)) return constant(node.value, FLEX_FLOAT, node);
      return faulty(context, doesNotFit(context.quote(node), 'f64'), node);
    case 'bool':
      return constant(node.value, BOOL, node);
    case 'null':
      return constant(null, NULL, node);
    case 'string':
      return text(node.value, node);
    case 'interpolation':
      return checkInterpolation(context, node);
    case 'name':
      return checkName(context, node);
    case 'implicitName':
      return checkImplicitName(context, node);
    case 'parenthesised':
      return checkExpression(context, node.inner, expected);
    case 'tuple':
      return checkTuple(context, node, expected);
    case 'array':
      return checkArray(context, node, expected);
    case 'map':
      return checkMap(context, node, expected);
    case 'call':
      return checkCall(context, node, expected);
    case 'index':
      return checkIndex(context, node);
    case 'slice':
      return checkSlice(context, node);
    case 'member':
      return checkMember(context, node);
    case 'increment':
      return checkIncrement(context, node);
    case 'unwrap':
      return checkUnwrap(context, node);
    case 'cast':
      return checkCast(context, node);
    case 'unary':
      return checkUnary(context, node, expected);
    case 'binary':
      return checkBinary(context, node, expected);
    case 'range':
      return checkRange(context, node);
    case 'block':
    case 'if':
    case 'match':
      return checkValueBlock(context, node, expected);
    case 'loop':
      return checkLoopExpression(context, node, expected);
  }
}
