import type { Arithmetic, Expression, Unary } from '../../program/tree.ts';
import { type Type } from '../../program/types.ts';
import type { ArithmeticOperator } from '../../syntax/ast.ts';
import type { FusedOrigin, Origin } from '../bytecode.ts';
import { typed, type OpName } from '../opcodes.ts';
import { BOOL, INT, kindFor, kindOf, LONG, type Kind, type Register } from '../registers.ts';
import { isConstant } from './assembler.ts';
import type { Context, Mark, Result } from './context.ts';
import { evaluate, foldedValue, protect } from './expressions.ts';
import { takeBack } from './fusion.ts';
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
  '>>>': 'ushr',
} as const;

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
    const right = evaluate(c, link.right);
    // In `n = (n + a * b) % m`, the sum is better fused with the remainder than with the product.
    if (value === hint && link === node.left && node.operator === '%') c.preventFusion();
    value = operate(c, link, value, right, mark, link === node ? hint : undefined);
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
  const isShift = operator === '<<' || operator === '>>' || operator === '>>>';
  const kind = workingKind(type, isShift ? [left] : [left, right]);
  const result = { mark, kind, hint };
  const name = typed(STEMS[operator], kind);
  if (name === 'addLong' && isNarrow(right) && !isNarrow(left)) {
    return c.produce(result, 'addIntToLong', operation, inKind(c, left, LONG, operation), right);
  }
  if (name === 'mulLong' && kindOf(left) === INT && kindOf(right) === INT) {
    return c.produce(result, 'mulIntsToLong', operation, left, right);
  }
  const a = inKind(c, left, kind, operation);
  const b = isShift ? right : inKind(c, right, kind, operation);
  return rounded(c, fuse(c, name, operation, a, b, result) ?? c.produce(result, name, operation, a, b), operation);
}

function isNarrow(register: Register): boolean {
  return kindOf(register) === INT && !isConstant(register);
}

/** By the second of a pair: the first, and the instruction that does both. */
const PAIRS: Partial<Record<OpName, readonly (readonly [OpName, OpName])[]>> = {
  addInt: [['mulInt', 'mulAddInt']],
  addLong: [['mulLong', 'mulAddLong']],
  addFloat: [['mulFloat', 'mulAddFloat']],
  remInt: [['addInt', 'addRemInt']],
  remLong: [
    ['addLong', 'addRemLong'],
    ['mulLong', 'mulRemLong'],
  ],
};

function fuse(
  c: Context,
  name: OpName,
  operation: Operation,
  a: Register,
  b: Register,
  result: Result,
): Register | undefined {
  for (const [firstName, both] of PAIRS[name] ?? []) {
    for (const isRight of operation.operator === '+' ? [false, true] : [false]) {
      const first = takeBack(c, firstName, isRight ? b : a, result.mark);
      if (!first) continue;
      const origin: FusedOrigin = { span: operation.span, type: operation.type, first: first.origin, isRight };
      const isRunning = both === 'addRemInt' && first.operands[1] === result.hint;
      return c.produce(
        result,
        isRunning ? 'addToRemInt' : both,
        origin,
        first.operands[1],
        first.operands[2],
        isRight ? a : b,
      );
    }
  }
  return undefined;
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
