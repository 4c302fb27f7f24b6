import { walkOfType } from '../program/memo.ts';
import { isNumber, partsOf, type Type } from '../program/types.ts';
import { convertNumber } from './arithmetic.ts';
import { checkLengths } from './lengths.ts';
import { Range } from './ranges.ts';
import type { Integer, Tuple, Value } from './values.ts';

/** Any conversion that the checker allows. Most leave the value as it is, since widening does not change its form. */
export function convert(value: Value, from: Type, to: Type): Value {
  if (isNumber(to) && value !== null && value !== undefined) return convertNumber(value as Integer, from, to);
  const converted = changeForm(value, from, to);
  checkLengths(converted, to);
  return converted;
}

function changeForm(value: Value, from: Type, to: Type): Value {
  if (value === null || value === undefined) return value;
  if ('inner' in from) return changeForm(value, from.inner, to);
  if ('inner' in to) return changeForm(value, from, to.inner);
  if (isNumber(to)) return convertNumber(value as Integer, from, to);
  if (to.kind === 'range' && from.kind === 'range') return convertRange(value as Range, from.element, to.element);
  if (to.kind === 'iterable' && from.kind !== 'iterable') {
    return { source: value, type: from, entries: from.kind === 'map' && to.element.kind === 'entry' };
  }
  if ((to.kind !== 'tuple' && to.kind !== 'entry') || !holdsIterable(to)) return value;
  const given = partsOf(from);
  return partsOf(to).map((part, at) => changeForm((value as Tuple)[at], given[at], part));
}

const holdsIterable = walkOfType(
  (type): boolean => type.kind === 'iterable' || partsOf(type).some((part) => holdsIterable(part)),
);

function convertRange(range: Range, from: Type, to: Type): Range {
  const part = (value: Integer | null): Integer | null => (value === null ? null : convertNumber(value, from, to));
  return new Range(part(range.from), part(range.to), part(range.step), range.inclusive);
}
