// Tuples, structs and the variants of enums. Each finds a field by its position.
import type { MakeVariant } from '../../program/tree.ts';
import type { StructType } from '../../program/types.ts';
import { makeStruct, type Struct } from '../../runtime/structs.ts';
import type { Tuple } from '../../runtime/values.ts';
import { makeVariant, type VariantValue } from '../../runtime/variants.ts';
import type { StructOrigin } from '../bytecode.ts';
import { extraBytesOfAll } from '../machine/weights.ts';
import { memory, origin, slowly, unboxed } from './notation.ts';
import type { Any, Float, Int, List, Literal, Ref, Slot, Slots } from './notation.ts';

/** a = a tuple or an entry of b */
export function tuple(parts: List): Ref {
  return parts;
}

/** a = part c of the tuple or entry b */
export function part<Kind extends Int | Float | Ref>(tuple: Tuple, position: Literal): Kind {
  return unboxed(tuple[position]);
}

/** a = a struct with the fields b */
export function struct(fields: List): Ref {
  slowly();
  return makeStruct((origin().type as StructType).definition, fields, memory);
}

/** a = a struct that weighs b, whose fields are set next */
export function blankStruct(bytes: Literal): Ref {
  if (memory.allowance < bytes) {
    slowly();
    memory.charge(bytes);
  } else {
    memory.allowance -= bytes;
  }
  const made = new (origin<StructOrigin>().Struct)();
  made.mark = 0;
  return made;
}

/** a = a struct that weighs b, and what its fields c add, whose fields are set next */
export function blankHeavyStruct(bytes: Literal, heavyFields: List): Ref {
  slowly();
  const weight = bytes + extraBytesOfAll(heavyFields);
  return blankStruct(weight);
}

/** a = field c of the struct b */
export function getField<Kind extends Int | Float | Ref>(struct: Slots, slot: Slot): Kind {
  return unboxed(struct[slot]);
}

/** field c of the struct b = a, with no charge */
export function setField<Kind extends Int | Float | Ref>(value: Kind, struct: Slots, slot: Slot): void {
  struct[slot] = value;
}

/** field c of the struct b = a */
export function setHeavyField(value: Any, struct: Struct, position: Literal): void {
  slowly();
  struct.set(position, value, memory);
}

/** a = a variant with the fields b */
export function variant(fields: List): Ref {
  slowly();
  return makeVariant(origin<MakeVariant>().variant.index, fields, memory);
}

/** a = which variant b is */
export function variantIndex(variant: VariantValue): Int {
  return variant.index;
}

/** a = field c of the variant b */
export function variantField<Kind extends Int | Float | Ref>(variant: Slots, slot: Slot): Kind {
  return unboxed(variant[slot]);
}
