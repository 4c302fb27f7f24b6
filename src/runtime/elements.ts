// Indexing and slicing, by the static type of what is indexed.
import { I64, STRING, type PairType, type Type } from '../program/types.ts';
import type { LoopiArray } from './arrays.ts';
import { showKeyBriefly } from './printing.ts';
import type { LoopiMap } from './maps.ts';
import { Panic } from './panic.ts';
import { select, type Range } from './ranges.ts';
import type { Runtime } from './runtime.ts';
import { characterAt, subtext, type Text } from './text.ts';
import type { Integer, Value } from './values.ts';

export function getElement(target: Value, index: Value, type: Type, runtime: Runtime): Value {
  if (type.kind === 'array') return (target as LoopiArray).get((target as LoopiArray).checkIndex(index as Integer));
  if (type.kind === 'string') return characterAt(target as Text, index as Integer, runtime.memory);
  const value = (target as LoopiMap).get(index);
  if (value === undefined) throw missingKey(index, (type as PairType).key);
  return value;
}

export function setElement(target: Value, index: Value, value: Value, type: Type, { memory }: Runtime): void {
  if (type.kind === 'map') (target as LoopiMap).set(index, value, memory);
  else (target as LoopiArray).set((target as LoopiArray).checkIndex(index as Integer), value, memory);
}

export function missingKey(
  key: Value,
  keyType: Type = typeof key === 'string' || typeof key === 'object' ? STRING : I64,
): Panic {
  return new Panic('missing-key', `the map has no key ${showKeyBriefly(key, keyType)}`, {
    help: 'write `m.get(key) ?: fallback` where a key may be missing',
  });
}

export function copySlice(target: Value, range: Range, clamped: boolean, type: Type, runtime: Runtime): Value {
  const { first, count, step } = select(range, (target as LoopiArray | Text).length, clamped);
  return type.kind === 'array'
    ? (target as LoopiArray).copy(first, count, step, runtime.memory)
    : subtext(target as Text, first, count, step, runtime.memory);
}
