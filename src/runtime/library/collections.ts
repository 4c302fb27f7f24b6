import type { LibraryCall } from '../../program/tree.ts';
import { I32, I64, type ArrayType, type SequenceType, type Type } from '../../program/types.ts';
import { convertNumber } from '../arithmetic.ts';
import { makeArray, type LoopiArray } from '../arrays.ts';
import { sameContents, sortOrder } from '../compare.ts';
import { Printer } from '../format.ts';
import { iterate, ITERATOR_BYTES, type LoopiIterator } from '../iterators.ts';
import { keyValue, LoopiMap } from '../maps.ts';
import { outOfBounds, Panic } from '../panic.ts';
import { countOf, rangeContains, type Range } from '../ranges.ts';
import { Visits, type Runtime } from '../runtime.ts';
import { stringOf, textOf, type Text } from '../text.ts';
import type { Integer, Value } from '../values.ts';
import type { Library, LibraryFunction } from './index.ts';

export const COLLECTIONS = {
  array: (elements, { type }, { memory }) => makeArray((type as ArrayType).element, elements, memory),
  tuple: (elements) => elements,
  map(keysAndValues, _, { memory }) {
    const map = new LoopiMap(memory);
    for (let at = 0; at < keysAndValues.length; at += 2) map.set(keysAndValues[at], keysAndValues[at + 1], memory);
    return map;
  },

  iterate([source], call, { memory }) {
    memory.charge(ITERATOR_BYTES);
    return iterate(source, call.operands[0].type, (call.type as SequenceType).element.kind === 'entry');
  },
  'iterator.next': ([iterator], _, { memory }) => (iterator as LoopiIterator).next(memory),

  'array.length': ([array]) => (array as LoopiArray).length,
  'array.is_empty': ([array]) => (array as LoopiArray).length === 0,
  'array.contains': (operands, call, runtime) => find(operands, call, runtime) !== undefined,
  'array.find': find,
  'array.push': ([array, value], _, { memory }) => void (array as LoopiArray).push(value, memory),
  'array.pop': ([array], _, { memory }) => (array as LoopiArray).pop(memory),
  'array.insert': linear((array, [, index, value], _, { memory }) => {
    const at = index as Integer;
    if (at < 0 || at > array.length) throw outOfBounds(at, array.length);
    array.insert(at as number, value, memory);
  }),
  'array.remove': linear((array, [, index], _, { memory }) => {
    const removed = array.get(array.checkIndex(index as Integer));
    array.remove(index as number, 1, memory);
    return removed;
  }),
  'array.splice': linear((array, operands, _, { memory }) => {
    const [, index, count] = operands as Integer[];
    if (index < 0 || count < 0 || Number(index) + Number(count) > array.length) {
      throw new Panic('out-of-bounds', `\`splice(${index}, ${count})\` is out of bounds for length ${array.length}`);
    }
    array.remove(index as number, count as number, memory);
  }),
  'array.reverse': linear((array) => array.reverse()),
  'array.sort': linear((array, _, call) => array.sort((a, b) => sortOrder(a, b, elementType(call)))),
  'array.join': linear((array, [, separator], call, runtime) => {
    const printer = new Printer(runtime);
    const between = stringOf(separator as Text);
    for (let at = 0; at < array.length; at++) {
      if (at > 0) printer.add(between);
      printer.display(array.get(at), elementType(call));
    }
    return textOf(printer.finish(), runtime.memory);
  }),

  'map.length': ([map]) => (map as LoopiMap).length,
  'map.is_empty': ([map]) => (map as LoopiMap).length === 0,
  'map.contains': ([map, key]) => (map as LoopiMap).get(key) !== undefined,
  'map.get': ([map, key]) => (map as LoopiMap).get(key),
  'map.remove': ([map, key]) => void (map as LoopiMap).remove(key),
  'map.keys': listing((key) => key()),
  'map.values': listing((_, value) => value),
  'map.entries': listing((key, value) => [key(), value]),

  'range.length'([range], call) {
    const count = countOf(range as Range, elementType(call));
    if (count === Infinity) throw new Panic('overflow', 'a range without an end has no length');
    return convertNumber(count, I64, I32);
  },
  'range.is_empty': ([range], call) => countOf(range as Range, elementType(call)) === 0,
  'range.contains': ([range, value], call) => rangeContains(range as Range, value as Integer, elementType(call)),
} satisfies Library;

function elementType(call: LibraryCall): Type {
  return (call.operands[0].type as ArrayType).element;
}

function find([owner, wanted]: readonly Value[], call: LibraryCall, runtime: Runtime): number | undefined {
  const array = owner as LoopiArray;
  const element = elementType(call);
  const visits = new Visits(runtime, 'search');
  visits.enter(array.length);
  for (let at = 0; at < array.length; at++) if (sameContents(array.get(at), wanted, element, visits)) return at;
  return undefined;
}

/** A member of arrays whose time grows with the length. */
function linear(member: (array: LoopiArray, ...rest: Parameters<LibraryFunction>) => Value | void): LibraryFunction {
  return (operands, call, runtime) => {
    const array = operands[0] as LoopiArray;
    runtime.work(array.length);
    return member(array, operands, call, runtime) as Value;
  };
}

/** A new array with something of each entry of a map. */
function listing(pick: (key: () => Value, value: Value) => Value): LibraryFunction {
  return ([owner], { type }, runtime) => {
    const map = owner as LoopiMap;
    runtime.work(map.length);
    const picked: Value[] = [];
    map.forEach((key, value) => picked.push(pick(() => keyValue(key, runtime.memory), value)));
    return makeArray((type as ArrayType).element, picked, runtime.memory);
  };
}
