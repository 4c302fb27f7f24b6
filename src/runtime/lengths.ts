// Holds a value to the lengths in a type such as `[_][2]i32`, each time it is declared, passed, returned or stored.
//
// To look at every row each time would make a loop of calls quadratic. So a collection whose elements have passed keeps
// a `LengthCheck`, which looks at each element that is stored later. A row can also be resized through another name,
// and does not know what holds it. That is rare, so it simply makes every check that has been kept out of date.
import { wrongLength, type Fault } from '../program/faults.ts';
import { hasFixedLength, partsMatch, partsOf, type Type } from '../program/types.ts';
import type { LoopiArray, ReferenceArray } from './arrays.ts';
import type { LoopiMap } from './maps.ts';
import { panicOf } from './panic.ts';
import type { IterableValue, Tuple, Value } from './values.ts';
import { work } from './work.ts';

let era = 0;

export function forgetLengthChecks(): void {
  era++;
}

/** Says that all the elements of an array, or the values of a map, have the lengths of a type. */
export class LengthCheck {
  readonly #type: Type;
  readonly #era = era;

  constructor(type: Type) {
    this.#type = type;
  }

  get isCurrent(): boolean {
    return this.#era === era;
  }

  covers(type: Type): boolean {
    return this.isCurrent && sameLengths(this.#type, type);
  }

  /** For a value that is about to be stored in the collection. */
  admit(value: Value): void {
    if (this.isCurrent && faultIn(value, this.#type, true)) forgetLengthChecks();
  }
}

export function checkLengths(value: Value, type: Type): void {
  const fault = faultIn(value, type, false);
  if (fault) throw panicOf(fault);
}

/** `isElement` says that a collection's check will rest on the answer. */
function faultIn(value: Value, type: Type, isElement: boolean): Fault | undefined {
  work(1);
  if (value === null || value === undefined || !hasFixedLength(type)) return undefined;
  if ('inner' in type) return faultIn(value, type.inner, isElement);
  if (type.kind === 'map') return faultInElements(value as LoopiMap, type.value);
  if (type.kind === 'iterable') return faultInIterable(value as IterableValue, type.element);
  if (type.kind === 'array') {
    const array = value as LoopiArray;
    if (type.length !== null && array.length !== type.length) return wrongLength(type.length, array.length);
    if (type.length !== null && isElement) array.lengthIsChecked = true;
    return faultInElements(array as ReferenceArray, type.element);
  }
  // The elements of an iterator do not exist yet. They are checked when they are received.
  if (type.kind === 'iterator') return undefined;
  for (const [at, part] of partsOf(type).entries()) {
    const fault = faultIn((value as Tuple)[at], part, isElement);
    if (fault) return fault;
  }
  return undefined;
}

function faultInIterable({ source, type }: IterableValue, element: Type): Fault | undefined {
  if (type.kind === 'array') return faultInElements(source as ReferenceArray, element);
  return type.kind === 'map' && element.kind === 'entry'
    ? faultInElements(source as LoopiMap, element.value)
    : undefined;
}

function faultInElements(collection: ReferenceArray | LoopiMap, element: Type): Fault | undefined {
  if (!hasFixedLength(element) || collection.lengthCheck?.covers(element)) return undefined;
  // The check of whatever holds this collection may rest on the one that is about to be replaced.
  if (collection.lengthCheck?.isCurrent) forgetLengthChecks();
  const check = new LengthCheck(element);
  let fault: Fault | undefined;
  collection.forEachValue((value) => (fault ??= faultIn(value, element, true)));
  if (!fault) collection.lengthCheck = check;
  return fault;
}

function sameLengths(a: Type, b: Type): boolean {
  if (a === b || !(hasFixedLength(a) || hasFixedLength(b))) return true;
  return (a.kind !== 'array' || (b.kind === 'array' && a.length === b.length)) && partsMatch(a, b, sameLengths);
}
