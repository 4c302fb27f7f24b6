// Fixed lengths, as in `[3]i32`. Those that the checker can see it checks itself, and the others as the program runs.
import { walk } from '../../program/children.ts';
import { wrongLength } from '../../program/faults.ts';
import { memoised } from '../../program/memo.ts';
import type { Collect, Expression } from '../../program/tree.ts';
import { hasFixedLength, withoutOptional, type Type } from '../../program/types.ts';
import { knownInteger } from './constants.ts';
import { isLibraryCall, type Context } from './context.ts';

export function withLengthsChecked(operand: Expression, type: Type): Expression {
  return hasFixedLength(type) ? { kind: 'convert', span: operand.span, type, operand } : operand;
}

/** An iterator cannot be looked through when it is bound to its type, so each element is checked as it comes out. */
export function checksElements(type: Type): boolean {
  return (type.kind === 'iterator' || type.kind === 'iterable') && hasFixedLength(type.element);
}

export function checkKnownLengths(context: Context, expression: Expression, demanded: Type): void {
  const type = withoutOptional(demanded);
  if (expression.kind === 'convert') return checkKnownLengths(context, expression.operand, type);
  if (type.kind !== 'array') return;
  const length = knownLength(expression);
  if (type.length !== null && length !== undefined && length !== BigInt(type.length)) {
    const span = expression.kind === 'collect' ? expression.loop.header.span : expression.span;
    context.report.fault(wrongLength(type.length, Number(length)), span);
  }
  if (isLibraryCall(expression, 'array')) {
    for (const element of expression.operands) checkKnownLengths(context, element, type.element);
  } else if (expression.kind === 'collect' && length) {
    for (const { value } of expression.yields) checkKnownLengths(context, value, type.element);
  }
}

function knownLength(expression: Expression): bigint | undefined {
  if (isLibraryCall(expression, 'array')) return BigInt(expression.operands.length);
  if (expression.kind === 'collect') return knownYieldCount(expression);
  if (expression.kind !== 'range' || !expression.from || !expression.to) return undefined;
  const [from, to] = [knownInteger(expression.from), knownInteger(expression.to)];
  const step = expression.step ? knownInteger(expression.step) : 1n;
  if (from === undefined || to === undefined || !step) return undefined;
  const direction = step > 0n ? 1n : -1n;
  const distance = (to - from) * direction - (expression.inclusive ? 0n : 1n);
  return distance < 0n ? 0n : distance / (step * direction) + 1n;
}

/** Known where every iteration reaches every `->`, and no row is skipped as empty. */
const knownYieldCount: (collect: Collect) => bigint | undefined = memoised(({ loop, yields }) => {
  if (loop.header.kind !== 'each') return undefined;
  const iterations = knownLength(loop.header.iterable);
  const direct = new Set(loop.body.statements);
  let jumps = false;
  walk(loop.body, (node) => {
    jumps ||= node.kind === 'break' || node.kind === 'continue' || node.kind === 'return' || node.kind === 'broken';
  });
  const certain = yields.every(
    (each) => direct.has(each) && (each.value.type.kind !== 'array' || knownLength(each.value)),
  );
  return iterations === undefined || jumps || !certain ? undefined : iterations * BigInt(yields.length);
});
