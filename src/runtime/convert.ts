import { wrongLength } from '../program/faults.ts';
import { hasFixedLength, isNumber, partsOf, withoutOptional, type Type } from '../program/types.ts';
import { convertNumber } from './arithmetic.ts';
import type { LoopiArray } from './arrays.ts';
import type { LoopiMap } from './maps.ts';
import { panicOf } from './panic.ts';
import { Range } from './ranges.ts';
import { Visits, type Runtime } from './runtime.ts';
import type { Integer, Tuple, Value } from './values.ts';

/** Any conversion that the checker allows. Most leave the value as it is, since widening does not change its form. */
export function convert(value: Value, from: Type, to: Type, runtime: Runtime): Value {
  if (value === null || value === undefined) return value;
  if (isNumber(to)) return convertNumber(value as Integer, from, to);
  if ('inner' in to) return convert(value, 'inner' in from ? withoutOptional(from.inner) : from, to.inner, runtime);
  if (to.kind === 'range' && from.kind === 'range') return convertRange(value as Range, from.element, to.element);
  if (to.kind === 'iterable' && from.kind !== 'iterable') {
    return { source: value, type: from, entries: to.element.kind === 'entry' };
  }
  if (hasFixedLength(to)) checkLengths(value, to, new Visits(runtime, 'check'));
  return value;
}

function convertRange(range: Range, from: Type, to: Type): Range {
  const part = (value: Integer | null): Integer | null => (value === null ? null : convertNumber(value, from, to));
  return new Range(part(range.from), part(range.to), part(range.step), range.inclusive);
}

function checkLengths(value: Value, type: Type, visits: Visits): void {
  if (value === null) return;
  if (type.kind === 'optional') return checkLengths(value, type.inner, visits);
  if (type.kind === 'tuple' || type.kind === 'entry') {
    partsOf(type).forEach((part, at) => checkLengths((value as Tuple)[at], part, visits));
  } else if (type.kind === 'map' && hasFixedLength(type.value)) {
    visits.enter((value as LoopiMap).length);
    (value as LoopiMap).forEach((_, part) => checkLengths(part, type.value, visits));
  } else if (type.kind === 'array') {
    const array = value as LoopiArray;
    if (type.length !== null && array.length !== type.length) throw panicOf(wrongLength(type.length, array.length));
    if (!hasFixedLength(type.element)) return;
    visits.enter(16 * array.length);
    for (let at = 0; at < array.length; at++) checkLengths(array.get(at), type.element, visits);
  }
}
