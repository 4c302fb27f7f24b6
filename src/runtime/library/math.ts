import { integerOf } from '../../program/exact.ts';
import { badShift } from '../../program/faults.ts';
import { isInteger, type Type } from '../../program/types.ts';
import { negate } from '../arithmetic.ts';
import { panicOf } from '../panic.ts';
import type { Integer } from '../values.ts';
import { same, type Builtin, type Builtins } from './builtin.ts';

export const MATH = {
  abs: {
    generic: 'number',
    takes: { x: same },
    gives: same,
    summary: 'The absolute value.',
    run([x]: readonly [Integer], { type }) {
      if (!isInteger(type)) return Math.abs(x as number);
      return x < 0 ? negate(x, type) : x;
    },
  },
  min: extreme(lesser, 'The least of the numbers, or `nan` if one is.'),
  max: extreme(greater, 'The greatest of the numbers, or `nan` if one is.'),

  floor: float(['x'], Math.floor, 'Rounds down.'),
  ceil: float(['x'], Math.ceil, 'Rounds up.'),
  round: float(
    ['x'],
    (x) => Math.sign(x) * Math.round(Math.abs(x)),
    'Rounds to a whole number, halves away from zero.',
  ),
  sqrt: float(['x'], Math.sqrt, 'The square root.'),
  pow: float(['base', 'exponent'], power, '`base` to the power of `exponent`.'),
  exp: float(['x'], Math.exp, 'e to the power of `x`.'),
  ln: float(['x'], Math.log, 'The natural logarithm.'),
  log2: float(['x'], logarithm(2, Math.log2), 'The logarithm to base 2.'),
  log10: float(['x'], logarithm(10, Math.log10), 'The logarithm to base 10.'),
  sin: float(['radians'], Math.sin, 'The sine.'),
  cos: float(['radians'], Math.cos, 'The cosine.'),
  tan: float(['radians'], Math.tan, 'The tangent.'),
  atan2: float(['y', 'x'], Math.atan2, 'The angle of the point (`x`, `y`), in radians from -π to π.'),

  wrapping_add: wrapping(
    '+',
    (a, b) => (a + b) | 0,
    (a, b) => a + b,
  ),
  wrapping_sub: wrapping(
    '-',
    (a, b) => (a - b) | 0,
    (a, b) => a - b,
  ),
  wrapping_mul: wrapping('*', Math.imul, (a, b) => a * b),
  wrapping_shl: {
    generic: 'width',
    takes: { a: same, count: 'integer' },
    gives: same,
    summary: '`a << count`, without the bits that do not fit.',
    run([a, count]: readonly [Integer, Integer], { type }) {
      const bits = type.kind === 'i32' ? 32 : 64;
      if (count < 0 || count >= bits) throw panicOf(badShift(count, bits));
      return bits === 32 ? (a as number) << (count as number) : lowBits(BigInt(a) << BigInt(count));
    },
  },
} satisfies Builtins;

type Choice = (a: Integer, b: Integer, type: Type) => Integer;

export function lesser(a: Integer, b: Integer, type: Type): Integer {
  return isInteger(type) ? (b < a ? b : a) : Math.min(a as number, b as number);
}

export function greater(a: Integer, b: Integer, type: Type): Integer {
  return isInteger(type) ? (b > a ? b : a) : Math.max(a as number, b as number);
}

function extreme(choose: Choice, summary: string): Builtin {
  return {
    generic: 'number',
    takes: { a: same, b: same, 'more…': same },
    gives: same,
    summary,
    run: (numbers: readonly Integer[], { type }) => numbers.reduce((a, b) => choose(a, b, type)),
  };
}

function float(names: readonly string[], onFloats: (a: number, b: number) => number, summary: string): Builtin {
  return {
    generic: 'float',
    takes: Object.fromEntries(names.map((name) => [name, same])),
    gives: same,
    summary,
    onFloats,
    run(operands: readonly number[], { type }) {
      const result = onFloats(operands[0], operands[1]);
      return type.kind === 'f32' ? Math.fround(result) : result;
    },
  };
}

function wrapping(
  operator: string,
  narrow: (a: number, b: number) => number,
  exact: (a: bigint, b: bigint) => bigint,
): Builtin {
  return {
    generic: 'width',
    takes: { a: same, b: same },
    gives: same,
    summary: `\`a ${operator} b\`, without the bits that do not fit.`,
    run: ([a, b]: readonly [Integer, Integer], { type }) =>
      type.kind === 'i32' ? narrow(a as number, b as number) : lowBits(exact(BigInt(a), BigInt(b))),
  };
}

function lowBits(exact: bigint): Integer {
  return integerOf(BigInt.asIntN(64, exact));
}

/** Exact for a power of the base, which not every host's is. */
function logarithm(base: number, approximate: (x: number) => number): (x: number) => number {
  return (x) => {
    const result = approximate(x);
    const whole = Math.round(result);
    return result !== whole && Math.abs(result - whole) < 1e-9 && power(base, whole) === x ? whole : result;
  };
}

function power(base: number, exponent: number): number {
  // IEEE 754 gives 1 for these, where JavaScript gives NaN.
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const result = base ** exponent;
  // The host's result can be a unit off even where an exact one exists, as for 10 to the 23rd or the -5th.
  if (!Number.isSafeInteger(base) || !Number.isInteger(exponent) || result === 0 || !Number.isFinite(result))
    return result;
  if (exponent > 0 && Math.abs(result) < 2 ** 48) return Math.round(result);
  if (base === 10) return Number(`1e${exponent}`);
  return exponent > 0 && exponent <= 64 ? Number(BigInt(base) ** BigInt(exponent)) : result;
}
