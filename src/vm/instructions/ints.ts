// Arithmetic on ints. It panics on overflow, unless it is called wrapping.
import { fail, isWide, jump, stepTo } from './notation.ts';
import type { Bool, Flag, Index, Int, Target, Var } from './notation.ts';

/** V8 finds that this test never fails, and tests the processor's overflow flag instead. */
function fitted(exact: number): Int {
  if ((exact | 0) !== exact) fail();
  return exact | 0;
}

/** a = b + c */
export function addInt(x: Int, y: Int): Int {
  const sum = x + y;
  return fitted(sum);
}

/** a = b - c */
export function subInt(x: Int, y: Int): Int {
  const difference = x - y;
  return fitted(difference);
}

/** a = b * c */
export function mulInt(x: Int, y: Int): Int {
  const product = x * y;
  return fitted(product);
}

/** a = b / c */
export function divInt(x: Int, y: Int): Int {
  if (y === 0 || (y === -1 && x === -0x80000000)) fail();
  return (x / y) | 0;
}

/** a = b % c */
export function remInt(x: Int, y: Int): Int {
  if (y === 0) fail();
  return (x % y) | 0;
}

/** a = -b */
export function negInt(x: Int): Int {
  if (x === -0x80000000) fail();
  return (0 - x) | 0;
}

/** a = abs(b) */
export function absInt(x: Int): Int {
  if (x === -0x80000000) fail();
  return Math.abs(x) | 0;
}

/** a = min(b, c) */
export function minInt(x: Int, y: Int): Int {
  return Math.min(x, y);
}

/** a = max(b, c) */
export function maxInt(x: Int, y: Int): Int {
  return Math.max(x, y);
}

/** a = whether b is 0 */
export function isZero(x: Int): Bool {
  return x === 0 ? 1 : 0;
}

/** a = b & c */
export function andInt(x: Int, y: Int): Int {
  return x & y;
}

/** a = b | c */
export function orInt(x: Int, y: Int): Int {
  return x | y;
}

/** a = b ^ c */
export function xorInt(x: Int, y: Int): Int {
  return x ^ y;
}

function checkCount(count: Index): void {
  if (count >>> 0 > 31 || isWide(count)) fail();
}

/** a = b << c */
export function shlInt(x: Int, count: Index): Int {
  const shifted = wrappingShlInt(x, count);
  if (shifted >> count !== x) fail();
  return shifted;
}

/** a = b >> c */
export function shrInt(x: Int, count: Index): Int {
  checkCount(count);
  return x >> count;
}

/** a = b >>> c */
export function ushrInt(x: Int, count: Index): Int {
  checkCount(count);
  return (x >>> count) | 0;
}

/** a = wrapping_add(b, c) */
export function wrappingAddInt(x: Int, y: Int): Int {
  return (x + y) | 0;
}

/** a = wrapping_sub(b, c) */
export function wrappingSubInt(x: Int, y: Int): Int {
  return (x - y) | 0;
}

/** a = wrapping_mul(b, c) */
export function wrappingMulInt(x: Int, y: Int): Int {
  return Math.imul(x, y);
}

/** a = wrapping_shl(b, c) */
export function wrappingShlInt(x: Int, count: Index): Int {
  checkCount(count);
  return x << count;
}

// A dispatch costs more than the work of most instructions, so common pairs are one instruction.

/** a = b * c + d */
export function mulAddInt(x: Int, y: Int, z: Int): Int {
  const first = mulInt(x, y);
  return addInt(first, z);
}

/** a = (b + c) % d */
export function addRemInt(x: Int, y: Int, divisor: Int): Int {
  const first = addInt(x, y);
  return remInt(first, divisor);
}

/** a = (b + c) % d, where b is the a of last time */
export function addToRemInt(x: Int, y: Int, divisor: Int): Int {
  const total = addInt(x, y);
  if ((x | y) < 0 || x >= divisor) return remInt(total, divisor);
  // Only c is divided, so the processor need not wait for one division before it starts the next.
  const excess = (((y % divisor) | 0) - divisor + x) | 0;
  return (excess + ((excess >> 31) & divisor)) | 0;
}

/** go to a if b % c == d is e, where 1 is true */
export function jumpOnRemInt(target: Target, x: Int, divisor: Int, expected: Int, when: Flag): void {
  const remainder = remInt(x, divisor);
  if ((remainder === expected) === when) jump(target);
}

/** b += d, then loop to a if b < c */
export function addLoopIfLessInt(target: Target, counter: Var<Int>, end: Int, step: Int): void {
  const next = addInt(counter.value, step);
  counter.value = next;
  if (next < end) stepTo(target);
}

/** b += d, then loop to a if b <= c */
export function addLoopIfAtMostInt(target: Target, counter: Var<Int>, end: Int, step: Int): void {
  const next = addInt(counter.value, step);
  counter.value = next;
  if (next <= end) stepTo(target);
}

/** unless b == c: b += d, and loop to a */
export function strideInt(target: Target, counter: Var<Int>, last: Int, step: Int): void {
  const current = counter.value;
  if (current !== last) {
    counter.value = wrappingAddInt(current, step);
    stepTo(target);
  }
}
