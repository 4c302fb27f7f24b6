// Whether a value is of a type. Values carry no types, so this goes by how each kind is represented.
import type { Pattern } from '../../program/tree.ts';
import { I32_MAX, I32_MIN, I64_MAX, I64_MIN, partsOf, type FieldDefinition, type Type } from '../../program/types.ts';
import { LoopiArray } from '../../runtime/arrays.ts';
import { LoopiIterator } from '../../runtime/iterators.ts';
import { LoopiMap } from '../../runtime/maps.ts';
import { Range } from '../../runtime/ranges.ts';
import { structClass } from '../../runtime/structs.ts';
import { BufferText, FlatText, stringOf, type Text } from '../../runtime/text.ts';
import type { Integer, Value } from '../../runtime/values.ts';
import { VariantValue } from '../../runtime/variants.ts';

/** It is asked of every value that a program touches, so it looks only so deep, and at so many elements. */
const DEEPEST = 3;
const ELEMENTS = 8;

/** What a range or an iterator gives is tested when a program reads it. */
export function hasType(value: Value, type: Type, depth = 0): boolean {
  const holds = (part: Value, partType: Type): boolean => depth === DEEPEST || hasType(part, partType, depth + 1);
  const holdsFields = (fields: readonly FieldDefinition[], get: (position: number) => Value): boolean =>
    fields.every((field, at) => holds(get(at), field.type));
  switch (type.kind) {
    case 'i32':
      return isIntegerIn(value, I32_MIN, I32_MAX);
    case 'i64':
      return isIntegerIn(value, I64_MIN, I64_MAX);
    case 'flexInt':
      return isIntegerIn(value, type.min, type.max);
    case 'f32':
      return typeof value === 'number' && Object.is(Math.fround(value), value);
    case 'f64':
    case 'flexFloat':
      return typeof value === 'number';
    case 'bool':
      return typeof value === 'boolean';
    case 'string':
      return typeof value === 'string' || value instanceof FlatText || value instanceof BufferText;
    case 'void':
      return true;
    case 'never':
    case 'unknown':
      return false;
    case 'optional':
      return value === null || hasType(value, type.inner, depth);
    case 'conditional':
      return value === undefined || hasType(value, type.inner, depth);
    case 'tuple':
    case 'entry': {
      const parts = partsOf(type);
      return Array.isArray(value) && value.length === parts.length && parts.every((part, at) => holds(value[at], part));
    }
    case 'array':
      return value instanceof LoopiArray && someIndices(value.length).every((at) => holds(value.get(at), type.element));
    case 'set':
    case 'map': {
      const [key, element] = partsOf(type);
      const holdsEntry = (map: LoopiMap, slot: number): boolean =>
        map.values[slot] === undefined ||
        (holds(map.keyAt(slot), key) && (type.kind === 'set' || holds(map.values[slot], element)));
      return value instanceof LoopiMap && someIndices(value.slotCount).every((slot) => holdsEntry(value, slot));
    }
    case 'struct':
      return (
        value instanceof structClass(type.definition) && holdsFields(type.definition.fields, (at) => value.get(at))
      );
    case 'enum': {
      const { isPlain, variants } = type.definition;
      if (isPlain) return typeof value === 'number' && value in variants;
      const fields = value instanceof VariantValue && variants.at(value.index)?.fields;
      return !!fields && holdsFields(fields, (at) => value.get(at));
    }
    case 'range':
      return value instanceof Range;
    case 'iterator':
      return value instanceof LoopiIterator;
    case 'iterable':
      return typeof value === 'object' && value !== null && 'source' in value && holds(value.source, value.type);
  }
}

/** Each integer has one form, which is a `bigint` only beyond the safe range. */
function isIntegerIn(value: Value, min: bigint, max: bigint): boolean {
  if (typeof value === 'bigint') return !Number.isSafeInteger(Number(value)) && value >= min && value <= max;
  return (
    typeof value === 'number' && Number.isSafeInteger(value) && !Object.is(value, -0) && value >= min && value <= max
  );
}

/** The last ones, since those were added last. */
function someIndices(length: number): number[] {
  const indices: number[] = [];
  for (let at = Math.max(0, length - ELEMENTS); at < length; at++) indices.push(at);
  return indices;
}

export function fitsPattern(value: Value, pattern: Pattern): boolean {
  switch (pattern.kind) {
    case 'any':
      return true;
    case 'variant':
      return (value instanceof VariantValue ? value.index : value) === pattern.variant.index;
    case 'integers':
      return (value as Integer) >= pattern.min && (value as Integer) <= pattern.max;
    case 'text':
      return stringOf(value as Text) === pattern.value;
    case 'bool':
      return value === pattern.value;
  }
}
