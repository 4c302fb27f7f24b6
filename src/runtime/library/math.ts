import { isInteger } from '../../program/types.ts';
import { negate } from '../arithmetic.ts';
import type { Integer } from '../values.ts';
import type { Library, LibraryFunction } from './index.ts';

export const MATH = {
  abs([operand], { type }) {
    const value = operand as Integer;
    if (!isInteger(type)) return Math.abs(value as number);
    return value < 0 ? negate(value, type) : value;
  },
  min: extreme(Math.min, (a, b) => (b < a ? b : a)),
  max: extreme(Math.max, (a, b) => (b > a ? b : a)),
  sqrt: float(Math.sqrt),
  pow: float(power),
  floor: float(Math.floor),
  ceil: float(Math.ceil),
  sin: float(Math.sin),
  cos: float(Math.cos),
  exp: float(Math.exp),
  ln: float(Math.log),
} satisfies Library;

function float(compute: (a: number, b: number) => number): LibraryFunction {
  return ([a, b], { type }) => {
    const result = compute(a as number, b as number);
    return type.kind === 'f32' ? Math.fround(result) : result;
  };
}

function extreme(
  floats: (a: number, b: number) => number,
  integers: (a: Integer, b: Integer) => Integer,
): LibraryFunction {
  return (operands, { type }) =>
    isInteger(type)
      ? (operands as Integer[]).reduce((a, b) => integers(a, b))
      : (operands as number[]).reduce((a, b) => floats(a, b));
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
