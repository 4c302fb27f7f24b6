// Arithmetic on floats. An `f32` is computed as an `f64`, and then rounded by `roundToSingle`.
import type { FloatOrigin } from '../bytecode.ts';
import { origin, type Float } from './notation.ts';

/** a = b + c */
export function addFloat(x: Float, y: Float): Float {
  return x + y;
}

/** a = b - c */
export function subFloat(x: Float, y: Float): Float {
  return x - y;
}

/** a = b * c */
export function mulFloat(x: Float, y: Float): Float {
  return x * y;
}

/** a = b / c */
export function divFloat(x: Float, y: Float): Float {
  return x / y;
}

/** a = b % c */
export function remFloat(x: Float, y: Float): Float {
  return x % y;
}

/** a = b * c + d, rounded twice */
export function mulAddFloat(x: Float, y: Float, z: Float): Float {
  return x * y + z;
}

/** a = -b */
export function negFloat(x: Float): Float {
  return -x;
}

/** a = abs(b) */
export function absFloat(x: Float): Float {
  return Math.abs(x);
}

/** a = min(b, c) */
export function minFloat(x: Float, y: Float): Float {
  return Math.min(x, y);
}

/** a = max(b, c) */
export function maxFloat(x: Float, y: Float): Float {
  return Math.max(x, y);
}

/** a = sqrt(b) */
export function sqrt(x: Float): Float {
  return Math.sqrt(x);
}

/** a = floor(b) */
export function floor(x: Float): Float {
  return Math.floor(x);
}

/** a = the library's function of b, and of c if it takes two */
export function applyToFloats(x: Float, y: Float): Float {
  return origin<FloatOrigin>().onFloats(x, y);
}
