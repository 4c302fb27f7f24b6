// Values cross between a script and its host as copies, so neither ever holds an object of the other.
import { integerOf } from '../program/exact.ts';
import { typeName, type ArrayType, type PairType, type Type } from '../program/types.ts';
import { makeArray, type LoopiArray } from '../runtime/arrays.ts';
import { LoopiMap } from '../runtime/maps.ts';
import type { Memory } from '../runtime/memory.ts';
import type { Visits } from '../runtime/runtime.ts';
import { stringOf, textOfPart, type Text } from '../runtime/text.ts';
import type { Integer, Tuple, Value } from '../runtime/values.ts';
import { describe } from './misuse.ts';

const CROSSING = new Set<Type['kind']>([
  'i32',
  'i64',
  'f32',
  'f64',
  'bool',
  'string',
  'optional',
  'array',
  'map',
  'tuple',
]);

/** Of the type itself, whatever its parts are. */
export function canCross({ kind }: Type): boolean {
  return CROSSING.has(kind);
}

/** What an element costs the host, to a rough measure. */
const ELEMENT_BYTES = 16;

export function toHost(value: Value, type: Type, visits: Visits): unknown {
  switch (type.kind) {
    case 'i64':
      return BigInt(value as Integer);
    case 'string':
      visits.enter((value as Text).length);
      return stringOf(value as Text);
    case 'optional':
      return value === null ? null : toHost(value, type.inner, visits);
    case 'tuple':
      visits.enter(ELEMENT_BYTES * type.elements.length);
      return type.elements.map((element, at) => toHost((value as Tuple)[at], element, visits));
    case 'array': {
      const array = value as LoopiArray;
      visits.enter(ELEMENT_BYTES * array.length);
      return Array.from({ length: array.length }, (_, at) => toHost(array.get(at), type.element, visits));
    }
    case 'map': {
      const copy = new Map<unknown, unknown>();
      visits.enter(2 * ELEMENT_BYTES * (value as LoopiMap).length);
      for (const [key, held] of (value as LoopiMap).entries) {
        copy.set(toHost(key, type.key, visits), toHost(held, type.value, visits));
      }
      return copy;
    }
    default:
      return value;
  }
}

/** A value of the host that does not have its declared type. */
export class Mismatch {
  readonly #type: Type;
  readonly #found: unknown;
  /** From the whole value to the part that is wrong, such as `[2][0]`. */
  path = '';

  constructor(type: Type, found: unknown) {
    this.#type = type;
    this.#found = found;
  }

  about(subject: string): string {
    const part = this.path === '' ? subject : `${subject}, at ${this.path},`;
    const form = this.#type.kind === 'map' ? ' (a Map)' : '';
    return `${part} must be \`${typeName(this.#type)}\`${form}, but is ${describe(this.#found)}`;
  }
}

/** Throws a `Mismatch`, or a `Panic` if the copy does not fit in the memory limit. */
export function fromHost(value: unknown, type: Type, memory: Memory): Value {
  const copy = copyOf(value, type, memory);
  if (copy === undefined) throw new Mismatch(type, value);
  return copy;
}

/** `undefined` if the value is not of the type. */
function copyOf(value: unknown, type: Type, memory: Memory): Value {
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
      return typeof value === 'string' ? textOfPart(value.toWellFormed(), memory) : undefined;
    case 'optional':
      return value === null || value === undefined ? null : copyOf(value, type.inner, memory);
    case 'tuple':
      if (!Array.isArray(value) || value.length !== type.elements.length) return undefined;
      return type.elements.map((element, at) => partFromHost(value[at], element, at, memory));
    case 'array':
      return Array.isArray(value) ? arrayFromHost(value, type, memory) : undefined;
    case 'map':
      return value instanceof Map ? mapFromHost(value, type, memory) : undefined;
    default:
      return undefined;
  }
}

function arrayFromHost(values: readonly unknown[], { element, length }: ArrayType, memory: Memory): Value {
  if (length !== null && values.length !== length) return undefined;
  const array = makeArray(element, [], memory);
  return memory.building(array, () => {
    for (let at = 0; at < values.length; at++) array.push(partFromHost(values[at], element, at, memory), memory);
  });
}

function mapFromHost(entries: ReadonlyMap<unknown, unknown>, type: PairType, memory: Memory): Value {
  const map = new LoopiMap(memory);
  return memory.building(map, () => {
    for (const [key, value] of entries) {
      map.set(partFromHost(key, type.key, 'a key', memory), partFromHost(value, type.value, { key }, memory), memory);
    }
  });
}

function partFromHost(value: unknown, type: Type, step: number | 'a key' | { key: unknown }, memory: Memory): Value {
  try {
    return fromHost(value, type, memory);
  } catch (error) {
    if (error instanceof Mismatch)
      error.path = `[${typeof step === 'object' ? describe(step.key) : step}]${error.path}`;
    throw error;
  }
}
