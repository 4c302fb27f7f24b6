// The host's values enter a script as checked copies, so a script never holds an object of the host.
import { isRecursive } from '../host/crossing.ts';
import { isRecord, mustBe } from '../host/misuse.ts';
import { integerOf } from '../program/exact.ts';
import * as types from '../program/types.ts';
import type { Type } from '../program/types.ts';
import { makeArray } from '../runtime/arrays.ts';
import { LoopiMap } from '../runtime/maps.ts';
import { extraBytes, type Memory } from '../runtime/memory.ts';
import { Panic } from '../runtime/panic.ts';
import { makeStruct } from '../runtime/structs.ts';
import { textOfPart } from '../runtime/text.ts';
import type { Value } from '../runtime/values.ts';
import { makeVariant } from '../runtime/variants.ts';
import { work } from '../runtime/work.ts';
import { Deferred } from './deferred.ts';
import { Mismatch, type Path } from './mismatch.ts';

/** Throws a `Mismatch`, or a `Panic` at a limit. */
export function fromHost(value: unknown, type: Type, memory: Memory): Value {
  return new Intake(memory).copyWhole(value, type);
}

type Fields = readonly types.FieldDefinition[];

class Intake {
  readonly #memory: Memory;
  readonly #deferred = new Deferred();
  /** The copy of each object of a recursive type, so that a cycle stays a cycle. */
  #copies: Map<object, Map<unknown, Value>> | undefined;
  /** The part that is being read. */
  #path: Path = null;

  constructor(memory: Memory) {
    this.#memory = memory;
  }

  copyWhole(value: unknown, type: Type): Value {
    try {
      return this.#memory.building(this.#copy(value, type, null), () => this.#deferred.finish());
    } catch (cause) {
      if (cause instanceof Mismatch || cause instanceof Panic) throw cause;
      throw Mismatch.unreadable(this.#path, cause);
    }
  }

  #copy(value: unknown, type: Type, path: Path): Value {
    work(1);
    const copy = this.#copyIfItFits(value, type, path);
    if (copy !== undefined) return copy;
    throw new Mismatch(path, (subject) => mustBe(subject, `\`${types.typeName(type)}\`${formOf(type)}`, value));
  }

  #copyIfItFits(value: unknown, type: Type, path: Path): Value {
    switch (type.kind) {
      case 'i32':
        return typeof value === 'number' && value === (value | 0) ? value | 0 : undefined;
      case 'i64':
        if (Number.isSafeInteger(value)) return (value as number) + 0;
        return typeof value === 'bigint' && value === BigInt.asIntN(64, value) ? integerOf(value) : undefined;
      case 'f32':
        return typeof value === 'number' ? Math.fround(value) : undefined;
      case 'f64':
        return typeof value === 'number' ? value : undefined;
      case 'bool':
        return typeof value === 'boolean' ? value : undefined;
      case 'string':
        return typeof value === 'string' ? textOfPart(value.toWellFormed(), this.#memory) : undefined;
      case 'optional':
        return value === null || value === undefined ? null : this.#copyIfItFits(value, type.inner, path);
      case 'tuple':
        return Array.isArray(value) ? this.#tuple(value, type, path) : undefined;
      case 'array':
        return Array.isArray(value) ? this.#array(value, type, path) : undefined;
      case 'set':
        return value instanceof Set ? this.#set(value, type, path) : undefined;
      case 'map':
        return value instanceof Map ? this.#map(value, type, path) : undefined;
      case 'struct':
        return isRecord(value) && !(value instanceof Promise) ? this.#struct(value, type, path) : undefined;
      case 'enum':
        if (type.definition.isPlain) return variantNamed(value, type)?.index;
        return isRecord(value) ? this.#variant(value, type, path) : undefined;
      case 'entry':
      case 'range':
      case 'iterator':
      case 'iterable':
      case 'conditional':
      case 'flexInt':
      case 'flexFloat':
      case 'void':
      case 'never':
      case 'unknown':
        return undefined;
    }
  }

  #part(owner: object, step: string | number, type: Type, parent: Path): Value {
    const path = (this.#path = { parent, step });
    return this.#copy(propertyOf(owner, step), type, path);
  }

  #tuple(values: readonly unknown[], { elements }: types.TupleType, path: Path): Value {
    if (values.length !== elements.length) return undefined;
    const tuple: Value[] = [];
    return this.#memory.building(tuple, () => {
      for (let at = 0; at < elements.length; at++) tuple.push(this.#part(values, at, elements[at], path));
    });
  }

  #array(values: readonly unknown[], { element, length }: types.ArrayType, path: Path): Value {
    const count = values.length;
    if (length !== null && count !== length) return undefined;
    const array = makeArray(element, [], this.#memory);
    return this.#memory.building(array, () => {
      for (let at = 0; at < count; at++) array.push(this.#part(values, at, element, path), this.#memory);
    });
  }

  #set(values: ReadonlySet<unknown>, { element }: types.SetType, parent: Path): Value {
    const set = new LoopiMap(this.#memory);
    return this.#memory.building(set, () => {
      for (const value of values)
        set.add(this.#copy(value, element, { parent, step: { part: 'an element' } }), this.#memory);
    });
  }

  #map(entries: ReadonlyMap<unknown, unknown>, type: types.PairType, parent: Path): Value {
    const map = new LoopiMap(this.#memory);
    return this.#memory.building(map, () => {
      for (const [key, value] of entries) {
        const copiedKey = this.#copy(key, type.key, { parent, step: { part: 'a key' } });
        map.set(copiedKey, this.#copy(value, type.value, { parent, step: { key } }), this.#memory);
      }
    });
  }

  #struct(object: object, type: types.StructType, path: Path): Value {
    const copies = this.#copiesOf(type);
    if (copies?.has(object)) return copies.get(object);
    const { fields } = type.definition;
    const struct = makeStruct(type.definition, placeholdersOf(fields), this.#memory);
    copies?.set(object, struct);
    return this.#fill(struct, () => {
      for (let at = 0; at < fields.length; at++) {
        struct.set(at, this.#part(object, fields[at].name, fields[at].type, path), this.#memory);
      }
    });
  }

  #variant(object: object, type: types.EnumType, parent: Path): Value {
    const copies = this.#copiesOf(type);
    if (copies?.has(object)) return copies.get(object);
    this.#path = parent;
    const [name, given = {}] = [propertyOf(object, 'variant'), propertyOf(object, 'fields')];
    const variant = variantNamed(name, type);
    if (!variant) throw new Mismatch({ parent, step: 'variant' }, (subject) => mustBe(subject, choiceOf(type), name));
    const path = { parent, step: 'fields' };
    const { index, fields } = variant;
    const isList = Array.isArray(given) && given.length === fields.length;
    if (!isList && !isRecord(given)) {
      throw new Mismatch(path, (subject) => mustBe(subject, `an object with the fields of \`${variant.name}\``, given));
    }
    const copy = makeVariant(index, placeholdersOf(fields), this.#memory);
    copies?.set(object, copy);
    return this.#fill(copy, () => {
      for (const [at, field] of fields.entries()) {
        const value = this.#part(given, isList ? at : field.name, field.type, path);
        this.#memory.charge(extraBytes(value));
        copy.store(at, value);
      }
    });
  }

  #fill(copy: Value, fill: () => void): Value {
    return this.#memory.building(copy, () => this.#deferred.run(fill));
  }

  #copiesOf(type: types.StructType | types.EnumType): Map<unknown, Value> | undefined {
    if (!isRecursive(type)) return undefined;
    const all = (this.#copies ??= new Map<object, Map<unknown, Value>>());
    if (!all.has(type.definition)) all.set(type.definition, new Map());
    return all.get(type.definition);
  }
}

/** A getter of the object's class counts, but not what every object inherits, such as `constructor`. */
function propertyOf(object: object, key: string | number): unknown {
  if (typeof key === 'string' && key in Object.prototype && !Object.hasOwn(object, key)) return undefined;
  return (object as Record<string | number, unknown>)[key];
}

/** A number stays a number, so that V8 keeps the field unboxed. */
function placeholdersOf(fields: Fields): Value[] {
  return fields.map(({ type }) => (types.isNumber(type) ? 0 : null));
}

function variantNamed(name: unknown, { definition }: types.EnumType): types.Variant | undefined {
  return definition.variants.find((variant) => variant.name === name);
}

function choiceOf({ definition }: types.EnumType): string {
  return `one of ${definition.variants.map(({ name }) => `"${name}"`).join(', ')}`;
}

function formOf(type: Type): string {
  const required = types.withoutOptional(type);
  if (required.kind === 'enum')
    return required.definition.isPlain ? ` (${choiceOf(required)})` : ' ({ variant, fields })';
  return { map: ' (a Map)', set: ' (a Set)', struct: ' (an object)' }[required.kind as string] ?? '';
}
