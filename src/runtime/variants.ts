// The values of an enum that has fields somewhere. All have one class, so that a `match` meets one shape.
import { Counted, weigh, type Census, type Memory } from './memory.ts';
import type { Value } from './values.ts';
import { work } from './work.ts';

const VARIANT_BYTES = 96;

export class VariantValue extends Counted {
  mark = 0;
  /** Of its variant. */
  readonly index: number = 0;
  /** By position. */
  readonly fields: readonly Value[];

  /** It charges nothing. */
  constructor(index: number, fields: readonly Value[]) {
    super();
    this.index = index;
    this.fields = fields;
  }

  measure(census: Census): number {
    for (const field of this.fields) census.addPlace(field);
    return this.fields.length === 0 ? 0 : VARIANT_BYTES;
  }
}

/** By index. Values carry no types, so all enums share these. */
const WITHOUT_FIELDS: VariantValue[] = [];

/** Takes the fields over. */
export function makeVariant(index: number, fields: readonly Value[], memory: Memory): VariantValue {
  if (fields.length === 0) return (WITHOUT_FIELDS[index] ??= new VariantValue(index, fields));
  work(fields.length);
  let bytes = VARIANT_BYTES;
  for (let position = 0; position < fields.length; position++) bytes += weigh(fields[position]);
  memory.charge(bytes);
  return new VariantValue(index, fields);
}
