import { arrayOf, BOOL, conditionalOf, entryOf, I32, VOID, type PairType, type Type } from '../../program/types.ts';
import { emptyArray } from '../arrays.ts';
import type { LoopiMap } from '../maps.ts';
import type { Value } from '../values.ts';
import { element, same, type Builtins, type Operation } from './builtin.ts';

type Owned = readonly [LoopiMap, Value];

export const MAPS = {
  'map.length': {
    gives: I32,
    summary: 'How many entries it has.',
    run: ([map]: Owned) => map.length,
  },
  'map.is_empty': {
    takes: {},
    gives: BOOL,
    summary: 'Whether it has no entries.',
    run: ([map]: Owned) => map.length === 0,
  },
  'map.contains': {
    takes: { key: keyType },
    gives: BOOL,
    summary: 'Whether it has an entry for `key`.',
    run: ([map, key]: Owned) => map.get(key) !== undefined,
  },
  'map.get': {
    takes: { key: keyType },
    gives: (map) => conditionalOf(valueType(map)),
    summary: 'The value for `key`, if there is one.',
    run: ([map, key]: Owned) => map.get(key),
  },
  'map.remove': {
    takes: { key: keyType },
    gives: VOID,
    effect: 'changes-owner',
    summary: 'Takes out the entry for `key`, if there is one.',
    run: ([map, key]: Owned) => void map.remove(key),
  },
  'map.clear': {
    takes: {},
    gives: VOID,
    effect: 'changes-owner',
    summary: 'Takes out every entry.',
    run: ([map]: Owned) => map.clear(),
  },
  'map.copy': {
    takes: {},
    gives: same,
    summary: 'A new map with the same keys and values.',
    run: ([map]: Owned, _, { memory }) => map.copy(memory),
  },
  'map.keys': {
    gives: (map) => arrayOf(keyType(map)),
    summary: 'A new array of the keys, in the order of insertion.',
    run: listing((key) => key),
  },
  'map.values': {
    gives: (map) => arrayOf(valueType(map)),
    summary: 'A new array of the values, in the order of insertion.',
    run: listing((_, value) => value),
  },
  'map.entries': {
    gives: (map) => arrayOf(entryOf(map as PairType)),
    summary: 'A new array of the entries, in the order of insertion. Each has a `key` and a `value`.',
    run: listing((key, value) => [key, value]),
  },
} satisfies Builtins;

function keyType(map: Type): Type {
  return (map as PairType).key;
}

function valueType(map: Type): Type {
  return (map as PairType).value;
}

/** A new array with something of each entry of a map. */
function listing(pick: (key: Value, value: Value) => Value): Operation['run'] {
  return ([owner], { type }, { memory }) => {
    const map = owner as LoopiMap;
    const array = emptyArray(element(type), map.length, memory);
    return memory.building(array, () => map.forEach((key, value) => array.push(pick(key, value), memory)));
  };
}
