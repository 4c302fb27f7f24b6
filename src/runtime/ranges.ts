import { integerOf } from '../program/exact.ts';
import { RANGE_WITHOUT_START, ZERO_STEP } from '../program/faults.ts';
import { isInteger, type Type } from '../program/types.ts';
import { Panic, panicOf } from './panic.ts';
import type { Integer } from './values.ts';

/** As written: an omitted part is `null`. */
export class Range {
  declare readonly from: Integer | null;
  declare readonly to: Integer | null;
  declare readonly step: Integer | null;
  declare readonly inclusive: boolean;

  constructor(from: Integer | null, to: Integer | null, step: Integer | null, inclusive: boolean) {
    if (step === 0) throw panicOf(ZERO_STEP);
    this.from = from;
    this.to = to;
    this.step = step;
    this.inclusive = inclusive;
  }

  get first(): Integer {
    if (this.from === null) throw panicOf(RANGE_WITHOUT_START);
    return this.from;
  }
}

/** How many values it has; `Infinity` without an end. */
export function countOf(range: Range, element: Type): Integer {
  if (!isInteger(element)) return new FloatSteps(range, element).count;
  const first = range.first;
  if (range.to === null) return Infinity;
  if (typeof first === 'number' && typeof range.to === 'number' && typeof range.step !== 'bigint') {
    const span = (range.step ?? 1) > 0 ? range.to - first : first - range.to;
    // Below 2^52, a quotient cannot be rounded up to a whole number.
    if (Math.abs(span) < 2 ** 52) {
      const reach = range.inclusive ? span : span - 1;
      return reach < 0 ? 0 : Math.floor(reach / Math.abs(range.step ?? 1)) + 1;
    }
  }
  const step = BigInt(range.step ?? 1);
  const direction = step > 0n ? 1n : -1n;
  const distance = (BigInt(range.to) - BigInt(first)) * direction - (range.inclusive ? 0n : 1n);
  return distance < 0n ? 0 : integerOf(distance / (step * direction) + 1n);
}

export function rangeContains(range: Range, value: Integer, element: Type): boolean {
  const { from, to } = range;
  const step = range.step ?? 1;
  if (from !== null && !isInteger(element)) {
    const steps = new FloatSteps(range, element);
    const nearest = Math.round(((value as number) - (from as number)) / (step as number));
    return nearest >= 0 && nearest < steps.count && steps.valueAt(nearest) === value;
  }
  const beforeEnd = to === null || (step > 0 ? value < to : value > to) || (range.inclusive && value === to);
  if (from === null || !beforeEnd) return beforeEnd;
  return (step > 0 ? value >= from : value <= from) && (BigInt(value) - BigInt(from)) % BigInt(step) === 0n;
}

/** The values of a float range. Each is computed from its position, so that errors of rounding do not add up. */
export class FloatSteps {
  readonly count: number;
  readonly from: number;
  readonly step: number;
  /** For the VM: from position 1 to below this one, a value is just `from + position * step`. */
  readonly plainCount: number = 0;
  readonly #single: boolean;
  /** The written end, where the range includes it and lands on it but for rounding. */
  readonly #landing: number | null = null;

  constructor(range: Range, element: Type) {
    const from = (this.from = range.first as number);
    const step = (this.step = range.step as number);
    const to = range.to as number | null;
    this.#single = element.kind === 'f32';
    if (to === null) {
      this.count = Infinity;
      return;
    }
    const quotient = Number.isFinite(to - from) ? (to - from) / step : to / step - from / step;
    const whole = Math.round(quotient);
    // The error of the quotient grows with the size of the ends, counted in steps.
    const epsilon = this.#single ? 2 ** -23 : 2 ** -52;
    const tolerance = Math.min(0.25, 2 * epsilon * (Math.abs(from / step) + Math.abs(to / step)));
    // A quotient of zero may have underflowed, or come from an infinite step.
    const lands = quotient === 0 ? from === to : Math.abs(quotient - whole) <= tolerance;
    if (lands) this.count = Math.max(0, whole + (range.inclusive ? 1 : 0));
    else if (quotient === 0) this.count = to > from === step > 0 ? 1 : 0;
    else this.count = quotient > 0 ? Math.ceil(quotient) : 0;
    if (lands && range.inclusive) this.#landing = to;
    if (!this.#single) this.plainCount = this.count - 1;
  }

  valueAt(position: number): number {
    if (position === 0) return this.from;
    if (this.#landing !== null && position === this.count - 1) return this.#landing;
    const value = this.from + position * this.step;
    return this.#single ? Math.fround(value) : value;
  }
}

/** The elements of an array or a string that a slice takes. */
export interface Selection {
  readonly first: number;
  readonly count: number;
  readonly step: number;
}

export function select(range: Range, length: number, clamped: boolean): Selection {
  const step = Number(range.step ?? 1);
  const direction = step > 0 ? 1 : -1;
  let first = range.from !== null ? Number(range.from) : step > 0 ? 0 : length - 1;
  let end = range.to !== null ? Number(range.to) + (range.inclusive ? direction : 0) : step > 0 ? length : -1;
  if (clamped) {
    first = Math.min(first, length);
    end = Math.min(end, length);
  }
  const lowest = step > 0 ? 0 : -1;
  if (first < lowest || first > length + lowest || end < lowest || end > length) {
    const separator = clamped ? ':' : range.inclusive ? '..=' : '..';
    const written = `${range.from ?? ''}${separator}${range.to ?? ''}${range.step === null ? '' : `:${range.step}`}`;
    throw new Panic('out-of-bounds', `the slice ${written} is out of bounds for length ${length}`, {
      notes: [
        clamped ? 'a slice has no negative bounds' : '`xs[a..b]` must lie within `xs`; `xs[a:b]` stops at its end',
      ],
    });
  }
  return { first, count: Math.max(0, Math.ceil((end - first) / step)), step };
}
