import { arrayOf } from '../../program/types.ts';
import { emptyArray, PackedArray } from '../arrays.ts';
import { copier } from '../copy.ts';
import { Panic } from '../panic.ts';
import type { Struct } from '../structs.ts';
import type { Integer, Value } from '../values.ts';
import { inPieces } from '../work.ts';
import { element, same, type Builtins } from './builtin.ts';

export const COPIES = {
  filled: {
    generic: 'element',
    takes: { count: 'integer', value: same },
    gives: (type) => arrayOf(type),
    summary: 'A new array of `count` separate copies of `value`.',
    run([count, value]: readonly [Integer, Value], { type }, { memory }) {
      const length = checkedCount('filled', count);
      const array = emptyArray(element(type), length, memory);
      if (array instanceof PackedArray) return fillNumbers(array, length, value);
      const copy = copier(value);
      return memory.building(array, () => {
        for (let at = 0; at < length; at++) array.push(copy(memory), memory);
      });
    },
  },
  'struct.copy': {
    takes: {},
    gives: same,
    summary: 'A new struct whose fields have the same values.',
    run: ([struct]: readonly [Struct], _, { memory }) => struct.copy(memory),
  },
} satisfies Builtins;

/** The array is new, and has room for them. */
function fillNumbers(array: PackedArray, length: number, value: Value): PackedArray {
  const { data, start } = array;
  array.set(0, value);
  inPieces(length, (from, to) => data.fill(data[start] as never, start + from, start + to));
  array.length = length;
  return array;
}

/** How many copies the function of this name is to make. */
export function checkedCount(name: string, count: Integer): number {
  if (count >= 0) return Number(count);
  throw new Panic('out-of-bounds', `\`${name}\` cannot make ${count} copies`, {
    help: 'write `max(count, 0)` where the count may be negative',
  });
}
