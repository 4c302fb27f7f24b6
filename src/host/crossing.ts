// Which types of value can pass between a script and its host.
import { fieldsOf, partsOf, type EnumType, type StructType, type Type } from '../program/types.ts';

export const CROSSING_KINDS = 'numbers, bools, strings, optionals, arrays, maps, sets, tuples, structs and enums';

/** The first type within it that cannot cross. An iterator can leave a script, but none can enter. */
export function firstThatCannotCross(type: Type, way: 'in' | 'out'): Type | undefined {
  return [type, ...typesWithin(type)].find((part) => !crosses(part, way));
}

function crosses({ kind }: Type, way: 'in' | 'out'): boolean {
  switch (kind) {
    case 'i32':
    case 'i64':
    case 'f32':
    case 'f64':
    case 'bool':
    case 'string':
    case 'optional':
    case 'array':
    case 'map':
    case 'set':
    case 'tuple':
    case 'struct':
    case 'enum':
      return true;
    case 'void':
    case 'conditional':
    case 'iterator':
      return way === 'out';
    case 'entry':
    case 'range':
    case 'iterable':
    case 'flexInt':
    case 'flexFloat':
    case 'never':
    case 'unknown':
      return false;
  }
}

const recursive = new WeakMap<object, boolean>();

/** Whether a value of the type can hold another, and so also itself. */
export function isRecursive(type: StructType | EnumType): boolean {
  const { definition } = type;
  let known = recursive.get(definition);
  if (known === undefined) {
    known = typesWithin(type).some((part) => 'definition' in part && part.definition === definition);
    recursive.set(definition, known);
  }
  return known;
}

/** At any depth. The fields of each struct and enum are listed once. */
function typesWithin(root: Type): Type[] {
  const found = [root];
  const entered = new Set<object>();
  for (const type of found) {
    for (const part of partsOf(type)) found.push(part);
    if (!('definition' in type) || entered.has(type.definition)) continue;
    entered.add(type.definition);
    for (const field of fieldsOf(type)) found.push(field.type);
  }
  return found.slice(1);
}
