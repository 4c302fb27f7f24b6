// Moving values between registers, and between kinds of register.
import { convert as convertValue } from '../../runtime/convert.ts';
import type { Type } from '../../program/types.ts';
import type { Integer } from '../../runtime/values.ts';
import { fail, high, low, origin, slowly, unboxed } from './notation.ts';
import type { Any, Bool, Count, Float, Int, Long, Ref, Registers, Var } from './notation.ts';

/** a = b */
export function move<Kind extends Int | Long | Float | Ref>(x: Kind): Kind {
  return x;
}

/** a = b, and release b */
export function takeRef(to: Var<Ref>, from: Var<Ref>): void {
  const taken = from.value;
  from.value = undefined;
  to.value = taken;
}

/** drop the b references from a on */
export function release(first: Var<Registers<Ref>>, count: Count): void {
  for (let n = 0; n < count; n++) first.value[n] = undefined;
}

/** a = b */
export function box<Kind extends Int | Float>(x: Kind): Ref {
  return x;
}

/** a = b */
export function boxBool(x: Bool): Ref {
  return x !== 0;
}

/** a = b */
export function boxLong(x: Long): Ref {
  if (low(x) >> 31 === high(x)) return low(x);
  const rounded = longToFloat(x);
  if (Number.isSafeInteger(rounded)) return rounded;
  return x;
}

/** a = b */
export function unbox<Kind extends Int | Float>(x: Ref): Kind {
  return unboxed(x);
}

/** a = b ?: c */
export function unboxOrInt(x: Ref, otherwise: Int): Int {
  return ((x as number | null) ?? otherwise) | 0;
}

/** a = b */
export function unboxBool(x: Ref): Bool {
  return x === true ? 1 : 0;
}

/** a = b */
export function unboxLong(x: Integer): Long {
  if (typeof x === 'bigint') return x;
  // V8 makes a long of 32 bits in place, and calls its runtime for any other number.
  if ((x | 0) === x) return BigInt(x | 0);
  return BigInt.asIntN(64, BigInt(Math.floor(x / 0x100000000) | 0) * 0x10000n * 0x10000n + BigInt(x >>> 0));
}

/** a = b */
export function intToLong(x: Int): Long {
  return BigInt(x | 0);
}

/** a = b, which must fit */
export function longToInt(x: Long): Int {
  if (low(x) >> 31 !== high(x)) fail();
  return low(x);
}

/** a = b */
export function intToFloat(x: Int): Float {
  return x;
}

/** a = b, rounded */
export function longToFloat(x: Long): Float {
  return high(x) * 0x100000000 + (low(x) >>> 0);
}

/** a = b, truncated, which must fit */
export function floatToInt(x: Float): Int {
  if (!(x > -0x80000001 && x < 0x80000000)) fail();
  return x | 0;
}

/** a = the f32 nearest to b */
export function roundToSingle(x: Float): Float {
  return Math.fround(x);
}

/** a = the f32 nearest to b, which must fit */
export function floatToSingle(x: Float): Float {
  const rounded = roundToSingle(x);
  if (Number.isFinite(x) && !Number.isFinite(rounded)) fail();
  return rounded;
}

/** a = b, as another type */
export function convert(x: Any): Any {
  slowly();
  return convertValue(x, origin().operandType as Type, origin().type as Type);
}
