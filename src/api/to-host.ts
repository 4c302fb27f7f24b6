// A script's values reach the host as copies, so the host never holds an object of the script.
import { isRecursive } from '../host/crossing.ts';
import type { EnumType, FieldDefinition, StructType, Type } from '../program/types.ts';
import type { LoopiArray } from '../runtime/arrays.ts';
import type { LoopiIterator } from '../runtime/iterators.ts';
import type { LoopiMap } from '../runtime/maps.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Struct } from '../runtime/structs.ts';
import { stringOf, type Text } from '../runtime/text.ts';
import type { Integer, Tuple, Value } from '../runtime/values.ts';
import type { VariantValue } from '../runtime/variants.ts';
import { Visits } from '../runtime/visits.ts';
import { work } from '../runtime/work.ts';
import { Deferred } from './deferred.ts';

/** What an element or a field costs the host, to a rough measure. */
const ELEMENT_BYTES = 16;

export interface Recipient {
  readonly runtime: Runtime;
  /** An iterator cannot be copied, so the host gets a way to advance it. */
  iteratorFor(iterator: LoopiIterator, element: Type): unknown;
}

/** Copies values that together may be as large as the memory limit. It throws a `Panic` past that. */
export class Export {
  readonly #recipient: Recipient;
  readonly #visits: Visits;
  readonly #deferred = new Deferred();
  /** The copy of each value of a recursive type, so that a cycle stays a cycle. */
  #copies: Map<Value, object> | undefined;

  constructor(recipient: Recipient, doing: string) {
    this.#recipient = recipient;
    this.#visits = new Visits(recipient.runtime, doing);
  }

  /** `undefined` stands for no result, for the end of an iterator, and for a conditional function that failed. */
  copyWhole(value: Value, type: Type): unknown {
    if (value === undefined) return type.kind === 'conditional' ? null : undefined;
    const copy = this.#copy(value, type);
    this.#deferred.finish();
    return copy;
  }

  #copy(value: Value, type: Type): unknown {
    work(1);
    switch (type.kind) {
      case 'i32':
      case 'f32':
      case 'f64':
      case 'bool':
        return value;
      case 'i64':
        return BigInt(value as Integer);
      case 'string':
        this.#visits.enter((value as Text).length);
        return stringOf(value as Text);
      case 'optional':
      case 'conditional':
        return value === null ? null : this.#copy(value, type.inner);
      case 'tuple':
        this.#count(type.elements.length);
        return type.elements.map((element, at) => this.#copy((value as Tuple)[at], element));
      case 'array': {
        const array = value as LoopiArray;
        this.#count(array.length);
        return Array.from({ length: array.length }, (_, at) => this.#copy(array.get(at), type.element));
      }
      case 'set': {
        const copy = new Set<unknown>();
        this.#count(2 * (value as LoopiMap).length);
        (value as LoopiMap).forEach((element) => copy.add(this.#copy(element, type.element)));
        return copy;
      }
      case 'map': {
        const copy = new Map<unknown, unknown>();
        this.#count(2 * (value as LoopiMap).length);
        (value as LoopiMap).forEach((key, held) => copy.set(this.#copy(key, type.key), this.#copy(held, type.value)));
        return copy;
      }
      case 'struct':
        return this.#copies?.get(value) ?? this.#struct(value as Struct, type);
      case 'enum':
        if (type.definition.isPlain) return type.definition.variants[value as number].name;
        return this.#copies?.get(value) ?? this.#variant(value as VariantValue, type);
      case 'iterator':
        return this.#recipient.iteratorFor(value as LoopiIterator, type.element);
      case 'entry':
      case 'range':
      case 'iterable':
      case 'flexInt':
      case 'flexFloat':
      case 'void':
      case 'never':
      case 'unknown':
        throw new Error(`a value of the kind ${type.kind} cannot cross`);
    }
  }

  #struct(struct: Struct, type: StructType): object {
    const copy = {};
    if (isRecursive(type)) (this.#copies ??= new Map()).set(struct, copy);
    this.#fill(copy, type.definition.fields, (at) => struct.get(at));
    return copy;
  }

  #variant(value: VariantValue, type: EnumType): object {
    const { name, fields } = type.definition.variants[value.index];
    const copy = { variant: name, fields: {} };
    // One without fields may be shared between enums.
    if (fields.length > 0 && isRecursive(type)) (this.#copies ??= new Map()).set(value, copy);
    this.#fill(copy.fields, fields, (at) => value.get(at));
    return copy;
  }

  #fill(copy: Record<string, unknown>, fields: readonly FieldDefinition[], fieldAt: (position: number) => Value): void {
    this.#count(fields.length);
    this.#deferred.run(() => {
      for (let at = 0; at < fields.length; at++)
        define(copy, fields[at].name, this.#copy(fieldAt(at), fields[at].type));
    });
  }

  #count(parts: number): void {
    this.#visits.enter(ELEMENT_BYTES * parts);
  }
}

/** To assign `__proto__` would change the object's prototype. */
function define(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key in Object.prototype)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}
