import { BOOL, isInteger, partsOf, type FieldDefinition, type Type } from '../program/types.ts';
import type { ComparisonOperator } from '../syntax/ast.ts';
import type { LoopiArray } from './arrays.ts';
import { NO_SLOT, type LoopiMap } from './maps.ts';
import { Numbering } from './numbering.ts';
import { countOf, FloatSteps, type Range } from './ranges.ts';
import type { Runtime } from './runtime.ts';
import type { Struct } from './structs.ts';
import { compareTexts, textsEqual, type Text } from './text.ts';
import type { Integer, Tuple, Value } from './values.ts';
import { VariantValue } from './variants.ts';
import { Visits } from './visits.ts';
import { work } from './work.ts';

/** `type` is that of the left operand. */
export function compare(operator: ComparisonOperator, a: Value, b: Value, type: Type, runtime: Runtime): boolean {
  switch (operator) {
    case '==':
      return equal(a, b, type, runtime);
    case '!=':
      return !equal(a, b, type, runtime);
    case '<':
      return order(a, b, type, false) < 0;
    case '<=':
      return order(a, b, type, false) <= 0;
    case '>':
      return order(a, b, type, false) > 0;
    case '>=':
      return order(a, b, type, false) >= 0;
  }
}

/** The order of `sort()`: that of `<`, with `nan` last. */
export function sortOrder(a: Value, b: Value, type: Type): number {
  work(1);
  return order(a, b, type, true);
}

/** Negative, zero or positive; NaN where a `nan` decides, unless that is to come last. */
function order(a: Value, b: Value, type: Type, nanIsLast: boolean): number {
  if (type.kind === 'string') return compareTexts(a as Text, b as Text);
  if (type.kind !== 'tuple') {
    if (a === b) return 0;
    if ((a as Integer) < (b as Integer)) return -1;
    if ((a as Integer) > (b as Integer)) return 1;
    return nanIsLast ? Number(Number.isNaN(a)) - Number(Number.isNaN(b)) : NaN;
  }
  work(type.elements.length);
  for (let at = 0; at < type.elements.length; at++) {
    const found = order((a as Tuple)[at], (b as Tuple)[at], type.elements[at], nanIsLast);
    if (found !== 0) return found;
  }
  return 0;
}

export function equal(a: Value, b: Value, type: Type, runtime: Runtime): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  return sameContents(a, b, type, new Visits(runtime, 'compare'));
}

export function sameContents(a: Value, b: Value, type: Type, visits: Visits): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return new Comparison(visits).decide(a, b, type);
}

/** The values through which a value can reach itself, or be deeper than its type. */
type Linked = Struct | VariantValue;

/** Linked values that lie deeper than this are put off, to spare the host's stack. */
const MAX_DEPTH = 64;
/** Most comparisons end before this many linked values, and need not remember them. */
const UNREMEMBERED = 256;

class Comparison {
  readonly #visits: Visits;
  #linkedCount = 0;
  #assumed: AssumedEqual | null = null;
  #putOff: [Linked, Linked, readonly FieldDefinition[]][] | null = null;

  constructor(visits: Visits) {
    this.#visits = visits;
  }

  decide(a: Value, b: Value, type: Type): boolean {
    if (!this.#same(a, b, type, 0)) return false;
    for (let next = this.#putOff?.pop(); next; next = this.#putOff?.pop())
      if (!this.#sameFields(...next, 0)) return false;
    return true;
  }

  #same(a: Value, b: Value, type: Type, depth: number): boolean {
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
    switch (type.kind) {
      case 'optional':
      case 'conditional':
        return this.#same(a, b, type.inner, depth);
      case 'string':
        if ((a as Text).length === (b as Text).length) this.#visits.enter((a as Text).length);
        return textsEqual(a as Text, b as Text);
      case 'array':
        return this.#sameElements(a as LoopiArray, b as LoopiArray, type.element, depth + 1);
      case 'map':
        return this.#sameEntries(a as LoopiMap, b as LoopiMap, type.value, depth + 1);
      case 'set':
        return this.#sameEntries(a as LoopiMap, b as LoopiMap, BOOL, depth);
      case 'range':
        return sameValues(a as Range, b as Range, type.element);
      case 'entry':
      case 'tuple': {
        const types = partsOf(type);
        this.#visits.enter(types.length);
        return types.every((part, at) => this.#same((a as Tuple)[at], (b as Tuple)[at], part, depth + 1));
      }
      case 'struct':
        return this.#sameLinked(a as Struct, b as Struct, type.definition.fields, depth + 1);
      case 'enum': {
        const [ours, theirs] = [a as VariantValue, b as VariantValue];
        const { fields } = type.definition.variants[ours.index];
        return ours.index === theirs.index && this.#sameLinked(ours, theirs, fields, depth + 1);
      }
      // These are no objects, or cannot be compared.
      case 'i32':
      case 'i64':
      case 'f32':
      case 'f64':
      case 'flexInt':
      case 'flexFloat':
      case 'bool':
      case 'iterator':
      case 'iterable':
      case 'void':
      case 'never':
      case 'unknown':
        return a === b;
    }
  }

  #sameElements(a: LoopiArray, b: LoopiArray, element: Type, depth: number): boolean {
    if (a.length !== b.length) return false;
    this.#visits.enter(a.length);
    for (let at = 0; at < a.length; at++) if (!this.#same(a.get(at), b.get(at), element, depth)) return false;
    return true;
  }

  /** The order of insertion makes no difference. */
  #sameEntries(a: LoopiMap, b: LoopiMap, valueType: Type, depth: number): boolean {
    if (a.length !== b.length) return false;
    this.#visits.enter(16 * a.length);
    for (let slot = a.nextSlot(0); slot !== NO_SLOT; slot = a.nextSlot(slot + 1)) {
      if (!this.#same(a.values[slot], b.get(a.keyAt(slot)), valueType, depth)) return false;
    }
    return true;
  }

  /** A pair that is met again is taken to be equal: if it is not, its first meeting finds that. */
  #sameLinked(a: Linked, b: Linked, fields: readonly FieldDefinition[], depth: number): boolean {
    if (++this.#linkedCount > UNREMEMBERED && !(this.#assumed ??= new AssumedEqual()).join(a, b)) return true;
    if (depth < MAX_DEPTH) return this.#sameFields(a, b, fields, depth);
    (this.#putOff ??= []).push([a, b, fields]);
    return true;
  }

  #sameFields(a: Linked, b: Linked, fields: readonly FieldDefinition[], depth: number): boolean {
    this.#visits.enter(fields.length);
    return fields.every(({ type }, at) => this.#same(a.get(at), b.get(at), type, depth));
  }
}

/** Classes of values, by union and find, so that two cycles take the sum of their lengths and not the product. */
class AssumedEqual {
  readonly #numbering = new Numbering<Linked>();
  readonly #parents: number[] = [];

  /** False if they were in one class already. A value is in none until it has been met, as `nan` is unequal to itself. */
  join(a: Linked, b: Linked): boolean {
    const known = this.#parents.length;
    const [ours, theirs] = [this.#classOf(a), this.#classOf(b)];
    this.#parents[ours] = theirs;
    return ours !== theirs || this.#parents.length > known;
  }

  #classOf(value: Linked): number {
    const parents = this.#parents;
    let number = this.#numbering.numberOf(value);
    parents[number] ??= number;
    while (parents[number] !== number) {
      const grandparent = parents[parents[number]];
      parents[number] = grandparent;
      number = grandparent;
    }
    return number;
  }
}

/** Ranges are equal if they give the same values. One without a start gives none, and is compared as written. */
function sameValues(a: Range, b: Range, element: Type): boolean {
  const sameStep = (a.step ?? 1) === (b.step ?? 1);
  if (a.from === null || b.from === null) {
    return a.from === b.from && a.to === b.to && a.inclusive === b.inclusive && sameStep;
  }
  const count = countOf(a, element);
  if (count !== countOf(b, element)) return false;
  if (count === 0) return true;
  if (a.from !== b.from || (count > 1 && !sameStep)) return false;
  const last = (range: Range): number => new FloatSteps(range, element).valueAt(Number(count) - 1);
  return isInteger(element) || last(a) === last(b);
}
