import { isInteger, type Type } from '../program/types.ts';
import type { ComparisonOperator } from '../syntax/ast.ts';
import type { LoopiArray } from './arrays.ts';
import type { LoopiMap } from './maps.ts';
import { countOf, FloatSteps, type Range } from './ranges.ts';
import { Visits, type Runtime } from './runtime.ts';
import { compareTexts, textsEqual, type Text } from './text.ts';
import type { Integer, Tuple, Value } from './values.ts';

/** `type` is that of the left operand. */
export function compare(operator: ComparisonOperator, a: Value, b: Value, type: Type, runtime: Runtime): boolean {
  if (operator === '==') return equal(a, b, type, runtime);
  if (operator === '!=') return !equal(a, b, type, runtime);
  const isText = type.kind === 'string';
  const left = isText ? compareTexts(a as Text, b as Text) : (a as Integer);
  const right = isText ? 0 : (b as Integer);
  switch (operator) {
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
  }
}

export function equal(a: Value, b: Value, type: Type, runtime: Runtime): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return sameContents(a, b, type, new Visits(runtime, 'compare'));
}

export function sameContents(a: Value, b: Value, type: Type, visits: Visits): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  switch (type.kind) {
    case 'optional':
      return sameContents(a, b, type.inner, visits);
    case 'string':
      visits.enter((a as Text).length);
      return textsEqual(a as Text, b as Text);
    case 'array':
      return sameElements(a as LoopiArray, b as LoopiArray, type.element, visits);
    case 'map':
      return sameEntries(a as LoopiMap, b as LoopiMap, type.value, visits);
    case 'range':
      return sameValues(a as Range, b as Range, type.element);
    case 'entry':
    case 'tuple': {
      const types = type.kind === 'tuple' ? type.elements : [type.key, type.value];
      visits.enter(types.length);
      return types.every((part, at) => sameContents((a as Tuple)[at], (b as Tuple)[at], part, visits));
    }
    default:
      return a === b;
  }
}

function sameElements(a: LoopiArray, b: LoopiArray, element: Type, visits: Visits): boolean {
  if (a.length !== b.length) return false;
  visits.enter(a.length);
  for (let at = 0; at < a.length; at++) if (!sameContents(a.get(at), b.get(at), element, visits)) return false;
  return true;
}

/** The order of insertion makes no difference. */
function sameEntries(a: LoopiMap, b: LoopiMap, valueType: Type, visits: Visits): boolean {
  if (a.length !== b.length) return false;
  visits.enter(16 * a.length);
  for (const [key, value] of a.entries) if (!sameContents(value, b.get(key), valueType, visits)) return false;
  return true;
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

/** The order of `sort()`, for strings and tuples. As among plain floats, `nan` comes last. */
export function sortOrder(a: Value, b: Value, type: Type): number {
  if (type.kind === 'string') return compareTexts(a as Text, b as Text);
  if (type.kind !== 'tuple') {
    if ((a as Integer) < (b as Integer)) return -1;
    return (a as Integer) > (b as Integer) ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  }
  for (let at = 0; at < type.elements.length; at++) {
    const order = sortOrder((a as Tuple)[at], (b as Tuple)[at], type.elements[at]);
    if (order !== 0) return order;
  }
  return 0;
}
