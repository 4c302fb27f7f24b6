import type { Condition, Expression } from '../../program/tree.ts';
import { BOOL, elementOf, UNKNOWN, type Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import { instead, replacing } from '../help/spelling.ts';
import { helpToTest } from '../help/types.ts';
import { code } from '../wording.ts';
import { coerce, settle } from './coercion.ts';
import { isLibraryCall, isUnknown, type Context } from './context.ts';
import { checkExpression } from './expressions.ts';
import { checkReceiver } from './receivers.ts';

export function checkConditions(context: Context, nodes: readonly ast.Condition[]): Condition[] {
  return nodes.map((node) => {
    const written = node.kind === 'binding' ? node.value : node;
    const [given, abandonable] = context.allowingUnwrap(() => checkExpression(context, written));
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
  const advice = { ...helpWithCondition(context, value), notes: ['no other type counts as true or false'] };
  const message = `a condition must be a \`bool\`, but this is ${code(type)}`;
  return context.reject('condition-not-bool', span, message, advice, [value]);
}

function helpWithCondition(context: Context, value: Expression): Advice | undefined {
  const { type, span } = value;
  if (isLibraryCall(value, 'tuple') && value.operands[0].type.kind === 'bool') {
    const list = context.quote({ start: span.start + 1, end: span.end - 1 });
    return { help: 'leave out the parentheses around the list', fixes: replacing(span, ` ${list}`) };
  }
  const test = helpToTest(context, value);
  const followsFor = /\bfor ?\($/.test(context.source.slice({ start: Math.max(0, span.start - 6), end: span.start }));
  if (!test || !followsFor || !elementOf(type)) return test;
  return { ...test, help: `${test.help}; to loop over it, write ${code(`for x in ${context.quote(span)} { }`)}` };
}

function boundType(context: Context, { operator, target, value }: ast.Binding, { type, span }: Expression): Type {
  if ('inner' in type && type.kind === (operator === ':=' ? 'conditional' : 'optional')) return type.inner;
  if (type.kind === 'unknown') return UNKNOWN;
  const [needs, other] = operator === ':=' ? ['a conditional call', '?='] : ['an optional', ':='];
  const advice = 'inner' in type ? instead({ start: target.end, end: value.start }, ` ${other} `) : undefined;
  const message = `\`${operator}\` needs ${needs}, but this is ${code(type)}`;
  context.report.error('type-mismatch', span, message, advice && { ...advice, help: `write \`${other}\` for this` });
  return UNKNOWN;
}
