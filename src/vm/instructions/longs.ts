// Arithmetic on longs. V8 keeps them in machine words and makes no bigint, but one result beyond 64 bits would end that
// for the rest of the process. So each operation wraps round first, and is checked afterwards.
import { I64_MIN } from '../../program/types.ts';
import { POWERS, SHIFT_LIMITS } from '../machine/shifts.ts';
import { fail, high, isWide, jump, low, stepTo } from './notation.ts';
import type { Flag, Index, Int, Long, Target, Var } from './notation.ts';

/** a = wrapping_add(b, c) */
export function wrappingAddLong(x: Long, y: Long): Long {
  return BigInt.asIntN(64, x + y);
}

/** a = wrapping_sub(b, c) */
export function wrappingSubLong(x: Long, y: Long): Long {
  return BigInt.asIntN(64, x - y);
}

/** a = wrapping_mul(b, c) */
export function wrappingMulLong(x: Long, y: Long): Long {
  return BigInt.asIntN(64, x * y);
}

/** a = b + c */
export function addLong(x: Long, y: Long): Long {
  const sum = wrappingAddLong(x, y);
  if (((x ^ sum) & (y ^ sum)) < 0n) fail();
  return sum;
}

/** a = b - c */
export function subLong(x: Long, y: Long): Long {
  const difference = wrappingSubLong(x, y);
  if (((x ^ y) & (x ^ difference)) < 0n) fail();
  return difference;
}

/** a = b * c */
export function mulLong(x: Long, y: Long): Long {
  const product = wrappingMulLong(x, y);
  const isLarge = BigInt.asIntN(32, x) !== x || BigInt.asIntN(32, y) !== y;
  if (isLarge && y !== 0n && (y === -1n ? x === I64_MIN : product / y !== x)) fail();
  return product;
}

/** a = b / c */
export function divLong(x: Long, y: Long): Long {
  if (y <= 0n && (y === 0n || (y === -1n && x === I64_MIN))) fail();
  return x / y;
}

/** a = b % c */
export function remLong(x: Long, y: Long): Long {
  if (y === 0n) fail();
  return x % y;
}

/** a = -b */
export function negLong(x: Long): Long {
  return subLong(0n, x);
}

/** a = abs(b) */
export function absLong(x: Long): Long {
  const sign = BigInt((high(x) >> 31) | 1);
  const result = wrappingMulLong(x, sign);
  if (result < 0n) fail();
  return result;
}

// A choice between two longs in one expression would make bigints of them.

/** a = min(b, c) */
export function minLong(x: Long, y: Long): Long {
  if (y < x) return y;
  return x;
}

/** a = max(b, c) */
export function maxLong(x: Long, y: Long): Long {
  if (y > x) return y;
  return x;
}

/** a = b & c */
export function andLong(x: Long, y: Long): Long {
  return x & y;
}

/** a = b | c */
export function orLong(x: Long, y: Long): Long {
  return x | y;
}

/** a = b ^ c */
export function xorLong(x: Long, y: Long): Long {
  return x ^ y;
}

// V8 makes a bigint for a shift by a count that varies, so these multiply, or shift the halves.

function checkCount(count: Index): void {
  if (count >>> 0 > 63 || isWide(count)) fail();
}

function joined(upper: Int, lower: Int): Long {
  return BigInt.asIntN(64, BigInt(upper | 0) * 0x10000n * 0x10000n + BigInt(lower >>> 0));
}

/** The low half of a shift to the right by less than 32. */
function shiftedLow(x: Long, count: Index): Int {
  return (low(x) >>> count) | ((high(x) << 1) << (31 - count));
}

/** a = wrapping_shl(b, c) */
export function wrappingShlLong(x: Long, count: Index): Long {
  checkCount(count);
  return wrappingMulLong(x, POWERS[count]);
}

/** a = b << c */
export function shlLong(x: Long, count: Index): Long {
  const shifted = wrappingShlLong(x, count);
  const most = SHIFT_LIMITS[count];
  if (x > most || x < (most ^ -1n)) fail();
  return shifted;
}

/** a = b >> c */
export function shrLong(x: Long, count: Index): Long {
  checkCount(count);
  return joined(high(x) >> Math.min(count, 31), count < 32 ? shiftedLow(x, count) : high(x) >> (count - 32));
}

/** a = b >>> c */
export function ushrLong(x: Long, count: Index): Long {
  checkCount(count);
  return joined(count < 32 ? high(x) >>> count : 0, count < 32 ? shiftedLow(x, count) : high(x) >>> (count - 32));
}

// Pairs.

/** a = b + c */
export function addIntToLong(x: Long, y: Int): Long {
  const wide = BigInt(y | 0);
  return addLong(x, wide);
}

/** a = b * c */
export function mulIntsToLong(x: Int, y: Int): Long {
  return BigInt(x | 0) * BigInt(y | 0);
}

/** a = b * c + d */
export function mulAddLong(x: Long, y: Long, z: Long): Long {
  const first = mulLong(x, y);
  return addLong(first, z);
}

/** a = b * c % d */
export function mulRemLong(x: Long, y: Long, divisor: Long): Long {
  const first = mulLong(x, y);
  return remLong(first, divisor);
}

/** a = (b + c) % d */
export function addRemLong(x: Long, y: Long, divisor: Long): Long {
  const first = addLong(x, y);
  return remLong(first, divisor);
}

/** go to a if b % c == d is e, where 1 is true */
export function jumpOnRemLong(target: Target, x: Long, divisor: Long, expected: Long, when: Flag): void {
  const remainder = remLong(x, divisor);
  if ((remainder === expected) === when) jump(target);
}

/** b += d, then loop to a if b < c */
export function addLoopIfLessLong(target: Target, counter: Var<Long>, end: Long, step: Long): void {
  const current = counter.value;
  const next = addLong(current, step);
  counter.value = next;
  if (next < end) stepTo(target);
}

/** b += d, then loop to a if b <= c */
export function addLoopIfAtMostLong(target: Target, counter: Var<Long>, end: Long, step: Long): void {
  const current = counter.value;
  const next = addLong(current, step);
  counter.value = next;
  if (next <= end) stepTo(target);
}

/** unless b == c: b += d, and loop to a */
export function strideLong(target: Target, counter: Var<Long>, last: Long, step: Long): void {
  const current = counter.value;
  if (current !== last) {
    counter.value = wrappingAddLong(current, step);
    stepTo(target);
  }
}
