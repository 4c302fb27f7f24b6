import type { Value } from '../../runtime/values.ts';

const NO_INTS = new Int32Array(0);
const NO_LONGS = new BigInt64Array(0);
const NO_FLOATS = new Float64Array(0);

/** The calls in progress, and the registers that the recursive ones among them have saved. */
export class Stack {
  /** Where each call returns to. */
  returns = NO_INTS;
  depth = 0;
  /** The sum of `frameBytes` over the calls. */
  bytes = 0;
  ints = NO_INTS;
  intCount = 0;
  longs = NO_LONGS;
  longCount = 0;
  floats = NO_FLOATS;
  floatCount = 0;
  readonly refs: Value[] = [];
}

/** A copy with room for at least `needed` elements. */
export function grown<Data extends Int32Array | BigInt64Array | Float64Array>(
  data: Data,
  needed: number,
  most = Infinity,
): Data {
  const larger = new (data.constructor as new (length: number) => Data)(Math.min(most, Math.max(8, 2 * needed)));
  larger.set(data as never);
  return larger;
}
