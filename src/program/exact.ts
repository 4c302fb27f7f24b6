// What the operators compute before any check of range, for folding constants and for running programs alike.
import type { ArithmeticOperator } from '../syntax/ast.ts';

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** The one form that an integer has as a value. */
export function integerOf(exact: bigint): number | bigint {
  return exact >= -SAFE && exact <= SAFE ? Number(exact) : exact;
}

/** `a >>> count`, in an integer of that many bits. */
export function shiftedWithZeros(a: bigint, count: bigint, bits: 32 | 64): bigint {
  return BigInt.asIntN(bits, BigInt.asUintN(bits, a) >> count);
}

export function bigResult(operator: Exclude<ArithmeticOperator, '>>>'>, a: bigint, b: bigint): bigint {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return a << b;
    case '>>':
      return a >> b;
  }
}

export function floatResult(operator: ArithmeticOperator, a: number, b: number): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    default:
      return a % b;
  }
}
