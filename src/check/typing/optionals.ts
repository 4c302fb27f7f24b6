// `e?` and `a ?: b`.
import type { Expression } from '../../program/tree.ts';
import { optionalOf, withoutOptional } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import { isNullLiteral } from '../help/operators.ts';
import { fix, instead } from '../help/spelling.ts';
import { helpWithOptional } from '../help/types.ts';
import { code } from '../wording.ts';
import { coerce, settle } from './coercion.ts';
import { constant } from './constants.ts';
import { invalid, isUnknown, type Context } from './context.ts';
import { checkOperand, checkValue, requireValue } from './expressions.ts';
import { concrete, join, widens } from './relations.ts';

export function checkUnwrap(context: Context, node: ast.Unwrap): Expression {
  const operand = checkOperand(context, node.operand);
  const { type } = operand;
  if (isUnknown(operand)) return invalid(node, [operand]);
  if (type.kind !== 'optional') {
    const fixes = fix('Remove the `?`', [[{ start: node.end - 1, end: node.end }, '']]);
    const message = `\`?\` needs an optional, but this is ${code(type)}`;
    return context.reject('type-mismatch', node, message, { help: 'remove the `?`', fixes }, [operand]);
  }
  if (context.unwrapTarget) context.unwrapTarget.isAbandoned = true;
  else {
    context.report.error('short-circuit', node, 'there is nothing here for `?` to abandon', {
      ...helpWithOptional(context, operand.span),
      notes: [
        'on null, `?` abandons a condition, an init or update item, an iterable, a call statement or an assignment',
      ],
    });
  }
  return { kind: 'unwrap', span: node, type: type.inner, operand };
}

export function checkFallback(context: Context, node: ast.Binary, written: Expression): Expression {
  const isReady = written.type.kind === 'conditional' || isNullLiteral(written);
  const left = isReady ? written : settle(context, requireValue(context, written));
  const right = checkValue(context, node.right);
  if (isUnknown(left) || isUnknown(right)) return invalid(node, [left, right]);
  if (!('inner' in left.type)) {
    const message = `\`?:\` needs an optional or a conditional call on its left, but this is ${code(left.type)}`;
    const get =
      left.kind === 'index' &&
      left.target.type.kind === 'map' &&
      `${context.quoteOperand(left.target.span)}.get(${context.quote(left.index.span)})`;
    const advice = get ? instead(left.span, get, 'for a key that may be missing, write') : undefined;
    return context.reject('type-mismatch', left.span, message, advice, [left, right]);
  }
  const present = withoutOptional(left.type.inner);
  const joined = concrete(join(present, right.type) ?? present);
  const type = widens(present, joined) ? joined : present;
  const absent = isNullLiteral(left) ? constant(null, optionalOf(type), left.span) : left;
  return { kind: 'fallback', span: node, type, left: absent, right: coerce(context, right, type) };
}

/** Notes an `if x == null { return }`, for the help if `x` is then used as if it could not be null. */
export function noteNullGuard(context: Context, { conditions, body }: ast.Branch): void {
  const [test] = conditions;
  const statements = body.kind === 'block' ? body.statements : [body];
  const exit = statements.at(-1);
  if (conditions.length > 1 || test.kind !== 'binary' || test.operator !== '==' || test.right.kind !== 'null') return;
  if (exit?.kind !== 'return' && exit?.kind !== 'break' && exit?.kind !== 'continue') return;
  context.nullTests.set(context.quote(test.left), `{ ${statements.length > 1 ? '…; ' : ''}${context.quote(exit)} }`);
}
