// The values of an enum that has fields somewhere. All have one class, so that a `match` meets one shape.
import { Counted, weigh, type Census, type Memory } from './memory.ts';
import { NAMED_FIELDS } from './structs.ts';
import type { Value } from './values.ts';
import { work } from './work.ts';

const VARIANT_BYTES = 96;
/** So many fields lie in the value itself, which saves making and fetching an array. */
const OWN_FIELDS = 3;

export class VariantValue extends Counted {
  declare mark: number;
  /** Of its variant. */
  declare readonly index: number;
  /** How many fields it has. */
  declare readonly size: number;
  declare private f0: Value;
  declare private f1: Value;
  declare private f2: Value;
  declare private readonly rest: Value[] | null;

  /** It charges nothing. */
  constructor(index: number, fields: readonly Value[]) {
    super();
    const size = fields.length;
    this.mark = 0;
    this.index = index;
    this.size = size;
    this.f0 = size > 0 ? fields[0] : undefined;
    this.f1 = size > 1 ? fields[1] : undefined;
    this.f2 = size > 2 ? fields[2] : undefined;
    this.rest = size > OWN_FIELDS ? fields.slice(OWN_FIELDS) : null;
  }

  get(position: number): Value {
    if (position === 0) return this.f0;
    if (position === 1) return this.f1;
    return position === 2 ? this.f2 : this.rest?.[position - OWN_FIELDS];
  }

  /** Only for one that is still being made, and a value that has been charged for. */
  store(position: number, value: Value): void {
    if (position === 0) this.f0 = value;
    else if (position === 1) this.f1 = value;
    else if (position === 2) this.f2 = value;
    else (this.rest as Value[])[position - OWN_FIELDS] = value;
  }

  measure(census: Census): number {
    for (let position = 0; position < this.size; position++) census.addPlace(this.get(position));
    return this.size === 0 ? 0 : VARIANT_BYTES;
  }
}

/** Its fields have the names of a struct's, so generated code finds each as it would the field of this slot. */
export function slotOfField(position: number): number {
  return position < OWN_FIELDS ? position : NAMED_FIELDS + position - OWN_FIELDS;
}

/** By index. Values carry no types, so all enums share these. */
const WITHOUT_FIELDS: VariantValue[] = [];

export function makeVariant(index: number, fields: readonly Value[], memory: Memory): VariantValue {
  if (fields.length === 0) return (WITHOUT_FIELDS[index] ??= new VariantValue(index, fields));
  work(fields.length);
  let bytes = VARIANT_BYTES;
  for (let position = 0; position < fields.length; position++) bytes += weigh(fields[position]);
  memory.charge(bytes);
  return new VariantValue(index, fields);
}
