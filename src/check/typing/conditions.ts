import type * as ast from '../../syntax/ast.ts';
import type { Condition, Expression } from '../../program/tree.ts';
import { BOOL, isNumber, typeName, UNKNOWN, type Type } from '../../program/types.ts';
import { coerce, settle } from './coercion.ts';
import { isUnknown, type Context } from './context.ts';
import { checkExpression } from './expressions.ts';
import { checkReceiver } from './places.ts';

export function checkConditions(context: Context, nodes: readonly ast.Condition[]): Condition[] {
  return nodes.map((node) => {
    const written = node.kind === 'binding' ? node.value : node;
    const [given, abandonable] = context.onGround(() => checkExpression(context, written));
    if (node.kind !== 'binding') return testOf(context, given, abandonable);
    const value = settle(context, given);
    const receiver = checkReceiver(context, node.target, boundType(context, node, value));
    return { kind: 'condition', span: node, value, receiver, abandonable };
  });
}

export function testOf(context: Context, value: Expression, abandonable: boolean): Condition {
  return { kind: 'condition', span: value.span, value: requireBool(context, value), receiver: null, abandonable };
}

export function requireBool(context: Context, value: Expression): Expression {
  const { type, span } = value;
  if (type.kind === 'bool' || type.kind === 'never' || isUnknown(value)) return coerce(context, value, BOOL);
  const advice = { help: helpToTest(type, context.quote(span)), notes: ['no other type counts as true or false'] };
  return context.reject(
    'condition-not-bool',
    span,
    `a condition must be a \`bool\`, but this is \`${typeName(type)}\``,
    advice,
    [value],
  );
}

function helpToTest(type: Type, text: string): string | undefined {
  if (isNumber(type)) return `compare it: \`${text} != 0\``;
  switch (type.kind) {
    case 'optional':
      return `write \`${text} != null\`, or take its value: \`val v ?= ${text}\``;
    case 'conditional':
      return `take its value: \`val v := ${text}\``;
    case 'array':
    case 'map':
    case 'string':
    case 'range':
      return `write \`!${text}.is_empty()\`; to loop over it, write \`for x in ${text} { }\`, with no parentheses`;
    case 'tuple':
      return 'leave out the parentheses around the list';
    default:
      return undefined;
  }
}

function boundType(context: Context, { operator }: ast.Binding, { type, span }: Expression): Type {
  if (type.kind === (operator === ':=' ? 'conditional' : 'optional') && 'inner' in type) return type.inner;
  if (type.kind === 'unknown') return UNKNOWN;
  const needs = operator === ':=' ? 'a conditional call' : 'an optional';
  const help = 'inner' in type ? `write \`${operator === ':=' ? '?=' : ':='}\` for this` : undefined;
  context.report.error('type-mismatch', span, `\`${operator}\` needs ${needs}, but this is \`${typeName(type)}\``, {
    help,
  });
  return UNKNOWN;
}
