import { isNumber, withoutOptional, type Type } from '../program/types.ts';
import { convertNumber } from './arithmetic.ts';
import { checkLengths } from './lengths.ts';
import { Range } from './ranges.ts';
import type { Integer, Value } from './values.ts';

/** Any conversion that the checker allows. Most leave the value as it is, since widening does not change its form. */
export function convert(value: Value, from: Type, to: Type, _runtime?: unknown): Value {
  if (value === null || value === undefined) return value;
  if (isNumber(to)) return convertNumber(value as Integer, from, to);
  if ('inner' in to) return convert(value, 'inner' in from ? withoutOptional(from.inner) : from, to.inner);
  if (to.kind === 'range' && from.kind === 'range') return convertRange(value as Range, from.element, to.element);
  const isWrapped = to.kind === 'iterable' && from.kind !== 'iterable';
  const converted = isWrapped ? { source: value, type: from, entries: to.element.kind === 'entry' } : value;
  checkLengths(converted, to);
  return converted;
}

function convertRange(range: Range, from: Type, to: Type): Range {
  const part = (value: Integer | null): Integer | null => (value === null ? null : convertNumber(value, from, to));
  return new Range(part(range.from), part(range.to), part(range.step), range.inclusive);
}
