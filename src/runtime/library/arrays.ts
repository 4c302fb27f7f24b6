import type { LibraryCall } from '../../program/tree.ts';
import { arrayOf, BOOL, conditionalOf, I32, STRING, VOID, type Type } from '../../program/types.ts';
import { arithmetic } from '../arithmetic.ts';
import type { LoopiArray } from '../arrays.ts';
import { sameContents } from '../compare.ts';
import { outOfBounds, Panic } from '../panic.ts';
import { Printer } from '../printing.ts';
import type { Runtime } from '../runtime.ts';
import type { Text } from '../text.ts';
import type { Integer, Value } from '../values.ts';
import { Visits } from '../visits.ts';
import { element, elementIn, type Builtins } from './builtin.ts';
import { extreme, sort, sortBy } from './ordering.ts';

type Arrays = readonly LoopiArray[];

export const ARRAYS = {
  'array.length': {
    gives: I32,
    summary: 'How many elements it has.',
    run: ([array]: Arrays) => array.length,
  },
  'array.is_empty': {
    takes: {},
    gives: BOOL,
    summary: 'Whether it has no elements.',
    run: ([array]: Arrays) => array.length === 0,
  },
  'array.contains': {
    takes: { value: element },
    gives: BOOL,
    needs: 'equality',
    summary: 'Whether an element equals `value`.',
    run: (operands: readonly [LoopiArray, Value], call, runtime) => find(operands, call, runtime) !== undefined,
  },
  'array.find': {
    takes: { value: element },
    gives: conditionalOf(I32),
    needs: 'equality',
    summary: 'The index of the first element that equals `value`, if there is one.',
    run: find,
  },

  'array.push': {
    takes: { value: element },
    gives: VOID,
    effect: 'changes-owner',
    summary: 'Adds `value` at the end.',
    run: ([array, value]: readonly [LoopiArray, Value], _, { memory }) => array.push(value, memory),
  },
  'array.extend': {
    takes: { values: ofAnyLength },
    gives: VOID,
    effect: 'changes-owner',
    summary: 'Adds the elements of `values` at the end.',
    run: ([array, values]: Arrays, _, { memory }) => array.extend(values, memory),
  },
  'array.insert': {
    takes: { index: 'integer', value: element },
    gives: VOID,
    effect: 'changes-owner',
    summary: 'Puts `value` before `index`, which may be the length.',
    run([array, index, value]: readonly [LoopiArray, Integer, Value], _, { memory }) {
      if (index < 0 || index > array.length) throw outOfBounds(index, array.length);
      array.insert(index as number, value, memory);
    },
  },
  'array.pop': {
    takes: {},
    gives: element,
    effect: 'changes-owner',
    summary: 'Takes out the last element and gives it.',
    run: ([array]: Arrays, _, { memory }) => array.pop(memory),
  },
  'array.remove': {
    takes: { index: 'integer' },
    gives: element,
    effect: 'changes-owner',
    summary: 'Takes out the element at `index` and gives it.',
    run([array, index]: readonly [LoopiArray, Integer], _, { memory }) {
      const removed = array.get(array.checkIndex(index));
      array.remove(index as number, 1, memory);
      return removed;
    },
  },
  'array.splice': {
    takes: { index: 'integer', count: 'integer' },
    gives: VOID,
    effect: 'changes-owner',
    summary: 'Takes out `count` elements from `index` on, all of which must exist.',
    run([array, index, count]: readonly [LoopiArray, Integer, Integer], _, { memory }) {
      if (index < 0 || count < 0 || Number(index) + Number(count) > array.length) {
        throw new Panic('out-of-bounds', `\`splice(${index}, ${count})\` is out of bounds for length ${array.length}`);
      }
      array.remove(index as number, count as number, memory);
    },
  },
  'array.clear': {
    takes: {},
    gives: VOID,
    effect: 'changes-owner',
    summary: 'Takes out every element.',
    run: ([array]: Arrays, _, { memory }) => array.clear(memory),
  },
  'array.copy': {
    takes: {},
    gives: ofAnyLength,
    summary: 'A new array with the same elements.',
    run: ([array]: Arrays, _, { memory }) => array.copy(0, array.length, 1, memory),
  },

  'array.reverse': {
    takes: {},
    gives: VOID,
    effect: 'changes-owner',
    summary: 'Reverses the elements in place.',
    run: ([array]: Arrays) => array.reverse(),
  },
  'array.reversed': {
    takes: {},
    gives: ofAnyLength,
    summary: 'A new array with the elements in reverse order.',
    run: ([array]: Arrays, _, { memory }) => array.copy(array.length - 1, array.length, -1, memory),
  },
  'array.sort': {
    takes: {},
    gives: VOID,
    needs: 'order',
    effect: 'changes-owner',
    summary: 'Puts the elements in ascending order, in place.',
    run: ([array]: Arrays, call) => sort(array, elementIn(call)),
  },
  'array.sorted': {
    takes: {},
    gives: ofAnyLength,
    needs: 'order',
    summary: 'A new array with the elements in ascending order.',
    run([array]: Arrays, call, { memory }) {
      const copy = array.copy(0, array.length, 1, memory);
      sort(copy, elementIn(call));
      return copy;
    },
  },
  'array.sort_by': {
    takes: { keys: 'keys' },
    gives: VOID,
    effect: 'changes-owner',
    summary: 'Sorts in place by `keys`, which has one for each element. Elements with equal keys keep their order.',
    run: ([array, keys]: Arrays, { operands }) => sortBy(array, keys, element(operands[1].type)),
  },

  'array.sum': {
    takes: {},
    gives: element,
    needs: 'numbers',
    summary: 'The elements added from first to last, or 0 if there are none.',
    run([array]: Arrays, { type }) {
      let total: Integer = 0;
      for (let at = 0; at < array.length; at++) total = arithmetic('+', total, array.get(at) as Integer, type);
      return total;
    },
  },
  'array.min': {
    takes: {},
    gives: element,
    needs: 'order',
    summary: 'The least element, of which there must be one.',
    run: ([array]: Arrays, { type }) => extreme('min', array, type),
  },
  'array.max': {
    takes: {},
    gives: element,
    needs: 'order',
    summary: 'The greatest element, of which there must be one.',
    run: ([array]: Arrays, { type }) => extreme('max', array, type),
  },
  'array.join': {
    takes: { separator: STRING },
    gives: STRING,
    summary: 'The elements as they print, with `separator` between them.',
    run([array, separator]: readonly [LoopiArray, Text], call, runtime) {
      const printer = new Printer(runtime);
      const type = elementIn(call);
      for (let at = 0; at < array.length; at++) {
        if (at > 0) printer.display(separator, STRING);
        printer.display(array.get(at), type);
      }
      return printer.toText();
    },
  },
} satisfies Builtins;

function ofAnyLength(array: Type): Type {
  return arrayOf(element(array));
}

function find([array, wanted]: readonly [LoopiArray, Value], call: LibraryCall, runtime: Runtime): number | undefined {
  const type = elementIn(call);
  const visits = new Visits(runtime, 'search');
  for (let at = 0; at < array.length; at++) if (sameContents(array.get(at), wanted, type, visits)) return at;
  return undefined;
}
