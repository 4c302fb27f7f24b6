// A struct keeps its fields in properties named by position. Each definition has a class of its own, so that V8 sees
// one shape wherever a field is used, and keeps a float in place rather than boxing each new value.
import type { StructDefinition } from '../program/types.ts';
import { Counted, extraBytes, PLACE_BYTES, type Census, type Memory } from './memory.ts';
import type { Value } from './values.ts';
import { work } from './work.ts';

/** How many of a struct's fields are properties. The others are in its `rest`. */
export const NAMED_FIELDS = 8;

/** A new one has no properties. Whoever makes it sets `mark`, and then its fields in order. */
export abstract class Struct extends Counted {
  declare mark: number;
  declare f0: Value;
  declare f1: Value;
  declare f2: Value;
  declare f3: Value;
  declare f4: Value;
  declare f5: Value;
  declare f6: Value;
  declare f7: Value;
  /** The fields after those, if it has any. */
  declare rest: Value[];

  /** How many fields it has. */
  abstract get size(): number;

  // prettier-ignore
  get(position: number): Value {
    switch (position) {
      case 0: return this.f0;
      case 1: return this.f1;
      case 2: return this.f2;
      case 3: return this.f3;
      case 4: return this.f4;
      case 5: return this.f5;
      case 6: return this.f6;
      case 7: return this.f7;
      default: return this.rest[position - NAMED_FIELDS];
    }
  }

  set(position: number, value: Value, memory: Memory): void {
    memory.charge(extraBytes(value));
    this.store(position, value);
  }

  /** For a value that has been charged for. */
  // prettier-ignore
  store(position: number, value: Value): void {
    switch (position) {
      case 0: this.f0 = value; break;
      case 1: this.f1 = value; break;
      case 2: this.f2 = value; break;
      case 3: this.f3 = value; break;
      case 4: this.f4 = value; break;
      case 5: this.f5 = value; break;
      case 6: this.f6 = value; break;
      case 7: this.f7 = value; break;
      default: this.rest[position - NAMED_FIELDS] = value;
    }
  }

  copy(memory: Memory): Struct {
    return newStruct(this.constructor as StructClass, fieldsOf(this), memory);
  }

  measure(census: Census): number {
    for (let position = 0; position < this.size; position++) census.addPlace(this.get(position));
    return structBytes(0);
  }
}

/** Of a struct or a variant, in a new array. */
export function fieldsOf(owner: Pick<Struct, 'size' | 'get'>): Value[] {
  const fields: Value[] = [];
  for (let position = 0; position < owner.size; position++) fields.push(owner.get(position));
  return fields;
}

export type StructClass = new () => Struct;

const CLASSES = new WeakMap<StructDefinition, StructClass>();

export function structClass(definition: StructDefinition): StructClass {
  let made = CLASSES.get(definition);
  if (made === undefined) {
    made = class extends Struct {
      get size(): number {
        return definition.fields.length;
      }
    };
    CLASSES.set(definition, made);
  }
  return made;
}

/** How generated code names a field, after the dot. */
export function fieldPath(position: number): string {
  return position < NAMED_FIELDS ? `f${position}` : `rest[${position - NAMED_FIELDS}]`;
}

/** Without the `extraBytes` of its fields. */
export function structBytes(size: number): number {
  return 32 + PLACE_BYTES * size;
}

/** `fields` are by position. */
export function makeStruct(definition: StructDefinition, fields: readonly Value[], memory: Memory): Struct {
  return newStruct(structClass(definition), fields, memory);
}

export function newStruct(made: StructClass, fields: readonly Value[], memory: Memory): Struct {
  work(fields.length);
  let bytes = structBytes(fields.length);
  for (let position = 0; position < fields.length; position++) bytes += extraBytes(fields[position]);
  memory.charge(bytes);
  const struct = new made();
  struct.mark = 0;
  for (let position = 0; position < fields.length; position++) {
    if (position === NAMED_FIELDS) struct.rest = [];
    struct.store(position, fields[position]);
  }
  return struct;
}
