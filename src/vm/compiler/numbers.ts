import type { Arithmetic, Expression, Unary } from '../../check/tree.ts';
import { type Type } from '../../check/types.ts';
import type { ArithmeticOperator } from '../../syntax/ast.ts';
import type { Origin } from '../bytecode.ts';
import type { OpName } from '../opcodes.ts';
import { BOOL, INT, kindFor, kindOf, LONG, type Kind, type Register } from '../registers.ts';
import type { Context, Mark } from './context.ts';
import { evaluate, foldedValue, protect } from './expressions.ts';
import { inKind } from './moves.ts';

const STEMS = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '%': 'rem',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'shl',
  '>>': 'shr',
} as const;

const SUFFIXES = ['Int', 'Long', 'Float', 'Ref', 'Bool'] as const;

/** The instruction of a family, such as `add` or `get`, for registers of the kind. */
export function typed(stem: string, kind: Kind): OpName {
  return `${stem}${SUFFIXES[kind]}` as OpName;
}

export interface Operation extends Origin {
  readonly operator: ArithmeticOperator;
  readonly type: Type;
}

/** The file in which to compute a result of the type. Flexible integers use the narrow one where their bounds allow. */
export function workingKind(type: Type, operands: readonly Register[]): Kind {
  const kind = kindFor(type);
  return type.kind === 'flexInt' && operands.some((operand) => kindOf(operand) === LONG) ? LONG : kind;
}

/** A chain such as `a + b + c` can be longer than the host's stack is deep, so it is compiled in a loop. */
export function arithmetic(c: Context, node: Arithmetic, hint?: Register): Register {
  const mark = c.mark();
  const chain: Arithmetic[] = [];
  let first: Expression = node;
  for (; first.kind === 'arithmetic' && foldedValue(c, first) === undefined; first = first.left) chain.push(first);
  let value = protect(c, evaluate(c, first), first, c.effects.of(chain[chain.length - 1].right));
  for (let link = chain.pop(); link; link = chain.pop()) {
    value = operate(c, link, value, evaluate(c, link.right), mark, link === node ? hint : undefined);
  }
  return value;
}

export function operate(
  c: Context,
  operation: Operation,
  left: Register,
  right: Register,
  mark: Mark,
  hint?: Register,
): Register {
  const { operator, type } = operation;
  const isShift = operator === '<<' || operator === '>>';
  const kind = workingKind(type, isShift ? [left] : [left, right]);
  const operands = [inKind(c, left, kind, operation), isShift ? right : inKind(c, right, kind, operation)];
  return rounded(c, c.produce({ mark, kind, hint }, typed(STEMS[operator], kind), operation, ...operands), operation);
}

/** An `f32` is computed as an `f64` and then rounded. */
export function rounded(c: Context, value: Register, origin: Origin): Register {
  if (origin.type?.kind === 'f32') c.emit('roundToSingle', origin, value, value);
  return value;
}

export function unary(c: Context, node: Unary, hint?: Register): Register {
  const mark = c.mark();
  const value = evaluate(c, node.operand);
  if (node.operator === '!') return c.produce({ mark, kind: BOOL, hint }, 'xorInt', node, value, c.constant(INT, 1));
  const kind = workingKind(node.type, [value]);
  const operand = inKind(c, value, kind, node);
  if (node.operator === '-') return c.produce({ mark, kind, hint }, typed('neg', kind), node, operand);
  return c.produce({ mark, kind, hint }, typed('xor', kind), node, operand, c.constant(kind, -1));
}
