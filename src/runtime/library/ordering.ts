// What the members of arrays that need an order do.
import { isNumber, type Type } from '../../program/types.ts';
import type { LoopiArray } from '../arrays.ts';
import { sortOrder } from '../compare.ts';
import { Panic } from '../panic.ts';
import { stableOrder } from '../sorting.ts';
import type { Integer, Value } from '../values.ts';
import { greater, lesser } from './math.ts';

export function sort(array: LoopiArray, element: Type): void {
  array.sort((a, b) => sortOrder(a, b, element));
}

export function sortBy(array: LoopiArray, keys: LoopiArray, key: Type): void {
  if (keys.length !== array.length) {
    throw new Panic(
      'length-mismatch',
      `\`sort_by\` needs one key for each element: ${array.length}, not ${keys.length}`,
      {
        help: 'write one for each with a loop, as in `xs.sort_by(for x in xs { -> x.length })`',
      },
    );
  }
  array.reorder(stableOrder(array.length, (a, b) => sortOrder(keys.get(a), keys.get(b), key)));
}

/** Of equal elements it gives the first. */
export function extreme(which: 'min' | 'max', array: LoopiArray, element: Type): Value {
  if (array.length === 0) throw new Panic('out-of-bounds', `an empty array has no \`${which}\``);
  const [choose, direction] = which === 'min' ? [lesser, -1] : [greater, 1];
  const hasNumbers = isNumber(element);
  let best = array.get(0);
  for (let at = 1; at < array.length; at++) {
    const value = array.get(at);
    if (hasNumbers) best = choose(best as Integer, value as Integer, element);
    else if (direction * sortOrder(value, best, element) > 0) best = value;
  }
  return best;
}
