// Between decimal digits and numbers that are not negative, rounding once and with ties to even.
import type { Integer } from '../values.ts';

/** No double has more digits than this after its point, or in all, so any further ones are zeros. */
export const EXACT_DIGITS = 1100;

/** With `precision` digits after the point. The host is exact too, but rounds ties up. */
export function fixed(value: Integer, precision: number): string {
  if (typeof value === 'number' && value < 1e21 && precision <= 100) {
    const isTie = (value * 2 ** (precision + 1)) % 2 === 1;
    if (!isTie) return value.toFixed(precision);
  }
  const { digits, decimals } = exactly(value);
  return withPoint(shifted(digits, precision - decimals).padStart(precision + 1, '0'), precision);
}

/** With one digit before the point and `precision` after it. */
export function scientific(value: Integer, precision: number): { mantissa: string; exponent: number } {
  const { digits, decimals } = exactly(value);
  const { length } = String(digits);
  const rounded = shifted(digits, precision + 1 - length).padEnd(precision + 1, '0');
  // Rounding 9.99 up gives one more digit.
  const carry = rounded.length - (precision + 1);
  return {
    mantissa: withPoint(rounded.slice(0, precision + 1), precision),
    exponent: length - 1 - decimals + carry,
  };
}

/** The `f32` for text such as `125e-2`. Rounding to a double first goes wrong only if that lands halfway between two. */
export function nearestSingle(decimal: string): number {
  const double = Number(decimal);
  const single = Math.fround(double);
  const other = 2 * double - Math.min(single, 2 ** 128);
  if (double === single || double >= 2 ** 128 || Math.fround(other) !== other) return single;
  const [written, exponent] = decimal.split('e');
  const halfway = exactly(double);
  const places = Number(exponent) + halfway.decimals;
  const scale = 10n ** BigInt(Math.abs(places));
  const excess = places >= 0 ? BigInt(written) * scale - halfway.digits : BigInt(written) - halfway.digits * scale;
  if (excess === 0n) return single;
  return excess > 0n ? Math.max(single, other) : Math.min(single, other);
}

/** The value is `digits / 10 ** decimals`. */
function exactly(value: Integer): { digits: bigint; decimals: number } {
  let decimals = 0;
  for (; typeof value === 'number' && !Number.isInteger(value); decimals++) value *= 2;
  return { digits: BigInt(value) * 5n ** BigInt(decimals), decimals };
}

/** `digits * 10 ** places`, rounded to a whole number. */
function shifted(digits: bigint, places: number): string {
  const scale = 10n ** BigInt(Math.abs(places));
  if (places >= 0) return String(digits * scale);
  const [whole, twiceTheRest] = [digits / scale, 2n * (digits % scale)];
  return String(twiceTheRest > scale || (twiceTheRest === scale && whole % 2n === 1n) ? whole + 1n : whole);
}

function withPoint(digits: string, decimals: number): string {
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}
