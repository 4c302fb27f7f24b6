import { bigResult, floatResult, integerOf, shiftedWithZeros } from '../program/exact.ts';
import { badShift, DIVISION_BY_ZERO, doesNotFit } from '../program/faults.ts';
import { I32_MAX, I32_MIN, I64_MAX, I64_MIN, isInteger, type Type } from '../program/types.ts';
import type { ArithmeticOperator } from '../syntax/ast.ts';
import { formatFloat } from './floats.ts';
import { Panic, panicOf } from './panic.ts';
import type { Integer } from './values.ts';

type Width = 'i32' | 'i64';

const WRAPPING: Partial<Record<ArithmeticOperator, string>> = {
  '+': 'wrapping_add',
  '-': 'wrapping_sub',
  '*': 'wrapping_mul',
  '<<': 'wrapping_shl',
};

export function arithmetic(operator: ArithmeticOperator, a: Integer, b: Integer, type: Type): Integer {
  switch (type.kind) {
    case 'i32': {
      const result = typeof b === 'number' ? smallResult(operator, a as number, b) : NaN;
      return (result | 0) === result ? result | 0 : exactResult(operator, a, b, 'i32');
    }
    case 'i64':
    case 'flexInt': {
      const result = typeof a === 'number' && typeof b === 'number' ? smallResult(operator, a, b) : NaN;
      return Number.isSafeInteger(result) ? result + 0 : exactResult(operator, a, b, 'i64');
    }
    case 'f32':
      return Math.fround(floatResult(operator, a as number, b as number));
    default:
      return floatResult(operator, a as number, b as number);
  }
}

export function negate(value: Integer, type: Type): Integer {
  if (!isInteger(type)) return -value;
  return typeof value === 'number' && value !== -0x80000000
    ? 0 - value
    : fit(-BigInt(value), widthOf(type), () => `-(${value})`);
}

export function complement(value: Integer): Integer {
  return typeof value === 'number' && (value | 0) === value ? ~value : integerOf(~BigInt(value));
}

/** An explicit conversion, of which the implicit ones are a part. */
export function convertNumber(value: Integer, from: Type, to: Type): Integer {
  if (to.kind === 'f32') return toSingle(typeof value === 'bigint' ? roundToOdd(value) : value);
  if (!isInteger(to)) return Number(value);
  if (typeof value === 'bigint') return fit(value, widthOf(to), () => `${value}`);
  const whole = Math.trunc(value) + 0;
  if (to.kind === 'i32' ? (whole | 0) === whole : Number.isSafeInteger(whole)) return whole;
  const describe = (): string => (isInteger(from) ? `${value}` : formatFloat(value, from.kind === 'f32'));
  if (!Number.isFinite(whole)) throw panicOf(doesNotFit(describe(), widthOf(to)));
  return fit(BigInt(whole), widthOf(to), describe);
}

function toSingle(value: number): number {
  const single = Math.fround(value);
  if (Number.isFinite(single) || !Number.isFinite(value)) return single;
  throw panicOf(doesNotFit(formatFloat(value, false), 'f32'));
}

function widthOf(type: Type): Width {
  return type.kind === 'i32' ? 'i32' : 'i64';
}

/** The result where doubles can give it. Anything but a safe integer sends the caller to `exactResult`. */
function smallResult(operator: ArithmeticOperator, a: number, b: number): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return Math.trunc(a / b);
    case '%':
      return a % b;
  }
  if ((a | 0) !== a || (b | 0) !== b) return NaN;
  switch (operator) {
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return b >= 0 && b < 31 ? a * (1 << b) : NaN;
    case '>>':
      return b >= 0 && b < 32 ? a >> b : NaN;
    case '>>>':
      return b >= 0 && b < 32 && a >= 0 ? a >> b : NaN;
  }
}

function exactResult(operator: ArithmeticOperator, a: Integer, b: Integer, width: Width): Integer {
  if ((operator === '/' || operator === '%') && b === 0) throw panicOf(DIVISION_BY_ZERO);
  const bits = width === 'i32' ? 32 : 64;
  const isShift = operator === '<<' || operator === '>>' || operator === '>>>';
  if (isShift && (b < 0 || b >= bits)) throw panicOf(badShift(b, bits));
  if (operator === '>>>') return integerOf(shiftedWithZeros(BigInt(a), BigInt(b), bits));
  return fit(bigResult(operator, BigInt(a), BigInt(b)), width, () => `${a} ${operator} ${b}`, WRAPPING[operator]);
}

function fit(exact: bigint, width: Width, describe: () => string, wrapping?: string): Integer {
  const fits = width === 'i32' ? exact >= I32_MIN && exact <= I32_MAX : exact >= I64_MIN && exact <= I64_MAX;
  if (fits) return integerOf(exact);
  const { code, message, advice } = doesNotFit(describe(), width);
  if (wrapping === undefined) throw new Panic(code, message, advice);
  const wraps = `\`${wrapping}(a, b)\` to drop the bits that do not fit`;
  throw new Panic(code, message, { ...advice, help: advice.help ? `${advice.help}, or ${wraps}` : `use ${wraps}` });
}

/** Keeps a trace of the bits that a double drops, so that rounding once more, to an `f32`, is still correct. */
function roundToOdd(value: bigint): number {
  return Number(value & 0x7ffn ? (value & ~0x7ffn) | 0x800n : value);
}
