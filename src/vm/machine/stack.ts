import { FREE_DEPTH, STACK_BYTES } from '../../runtime/frames.ts';
import type { Value } from '../../runtime/values.ts';
import { FLOAT, INT, type File } from '../registers.ts';
import type { Core } from './core.ts';

const NO_INTS = new Int32Array(0);
const NO_LONGS = new BigInt64Array(0);
const NO_FLOATS = new Float64Array(0);

/** The calls in progress, and the registers that the recursive ones among them have saved. */
export class Stack {
  /** Where each call returns to. */
  readonly returns: number[] = [];
  depth = 0;
  /** Calls up to this depth are within the limit, and cost no memory. */
  freeDepth = 0;
  /** The sum of `frameBytes` over the calls. */
  bytes = 0;
  ints = NO_INTS;
  intCount = 0;
  longs = NO_LONGS;
  longCount = 0;
  floats = NO_FLOATS;
  floatCount = 0;
  readonly refs: Value[] = [];

  constructor(maxDepth: number) {
    this.freeDepth = Math.min(maxDepth, FREE_DEPTH) | 0;
  }

  /** How many more calls of at most this weight need no check. */
  freeCalls(bytes: number): number {
    return Math.min(this.freeDepth - this.depth, (STACK_BYTES - this.bytes) / bytes);
  }

  push(returnTo: number, bytes: number): void {
    this.returns[this.depth++] = returnTo;
    this.bytes += bytes;
  }

  /** Pushes the ints, floats or references from `first` to below `top`, as the instructions that save them do. */
  save(core: Core, file: File, first: number, top: number): void {
    if (file === INT && this.intCount + top - first > this.ints.length)
      this.ints = grown(this.ints, this.intCount + top - first);
    if (file === FLOAT && this.floatCount + top - first > this.floats.length)
      this.floats = grown(this.floats, this.floatCount + top - first);
    for (let index = first; index < top; index++) {
      if (file === INT) this.ints[this.intCount++] = core.ints[index];
      else if (file === FLOAT) this.floats[this.floatCount++] = core.floats[index];
      else this.refs.push(core.refs[index]);
    }
  }

  /** Gives where the call returns to. */
  pop(bytes: number): number {
    this.bytes -= bytes;
    return this.returns[--this.depth];
  }
}

/** A copy with room for at least `needed` elements. */
export function grown<Data extends Int32Array | BigInt64Array | Float64Array>(data: Data, needed: number): Data {
  const larger = new (data.constructor as new (length: number) => Data)(Math.max(8, 2 * needed));
  larger.set(data as never);
  return larger;
}
