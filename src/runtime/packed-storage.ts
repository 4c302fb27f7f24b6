// The typed arrays in which arrays of numbers and bools keep their elements.
import { allocate } from './memory.ts';
import { inPieces, PIECE, work } from './work.ts';

export type Numbers = Int32Array | Float64Array | BigInt64Array | Uint8Array;

/** `f32` is stored as `f64`, as each is also a double. */
export type Packing = 'i32' | 'i64' | 'f64' | 'bool';

/** One array that lives keeps its whole slab, so a slab is only a few times what the smallest array is counted as. */
const SLAB_BYTES = 1024;
const SMALL_BYTES = 128;
const MOST_SPARE_BYTES = 1 << 20;

/** A typed array is slow to make, so small arrays take their places from a shared one. No such place is given twice. */
class Supply {
  readonly elementBytes: number;
  /** Where the places that were taken last begin. */
  offset = 0;
  /** By the logarithm of its length: storage that an array has outgrown, for the next one that grows. */
  readonly #spares: (Numbers | undefined)[] = Array.from({ length: 32 });
  readonly #make: new (length: number) => Numbers;
  #slab: Numbers;
  #used = 0;

  constructor(make: { new (length: number): Numbers; readonly BYTES_PER_ELEMENT: number }) {
    this.elementBytes = make.BYTES_PER_ELEMENT;
    this.#make = make;
    this.#slab = new make(0);
  }

  take(places: number): Numbers {
    if (places * this.elementBytes > SMALL_BYTES) {
      this.offset = 0;
      return allocate(this.#make, places);
    }
    if (this.#used + places > this.#slab.length) {
      this.#slab = allocate(this.#make, SLAB_BYTES / this.elementBytes);
      this.#used = 0;
    }
    this.offset = this.#used;
    this.#used += places;
    return this.#slab;
  }

  /** As `take`, but the places need not be zero. */
  takeUsed(places: number): Numbers {
    const size = 31 - Math.clz32(places);
    const spare = this.#spares[size];
    if (spare?.length !== places) return this.take(places);
    this.#spares[size] = undefined;
    this.offset = 0;
    return spare;
  }

  /** For places that their array has left. */
  giveBack(data: Numbers, places: number): void {
    const bytes = places * this.elementBytes;
    if (bytes > SMALL_BYTES && bytes <= MOST_SPARE_BYTES) this.#spares[31 - Math.clz32(places)] = data;
  }
}

export const SUPPLIES: Readonly<Record<Packing, Supply>> = {
  i32: new Supply(Int32Array),
  i64: new Supply(BigInt64Array),
  f64: new Supply(Float64Array),
  bool: new Supply(Uint8Array),
};

/** Up to here a loop is quicker than making a view for a native copy. */
const FEW = 32;

/** The two ranges must not overlap. */
export function copyNumbers(source: Numbers, first: number, count: number, target: Numbers, offset: number): void {
  if (count <= FEW) for (let at = 0; at < count; at++) target[offset + at] = source[first + at];
  else if (count === source.length && count <= PIECE) {
    work(count);
    target.set(source as never, offset);
  } else inPieces(count, (from, to) => target.set(source.subarray(first + from, first + to) as never, offset + from));
}
