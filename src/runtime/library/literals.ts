// What the checker makes of literals and of conversions from text. A program cannot name these.
import type { EnumType } from '../../program/types.ts';
import { makeArray } from '../arrays.ts';
import { formatted } from '../formats/apply.ts';
import { LoopiMap } from '../maps.ts';
import type { Text } from '../text.ts';
import type { Value } from '../values.ts';
import { element, type Operation } from './builtin.ts';
import { parseOrPanic } from './conversions.ts';

export const LITERALS = {
  array: { run: (elements, { type }, { memory }) => makeArray(element(type), elements, memory) },
  tuple: { run: (fields) => fields },
  map: {
    run(keysAndValues, _, { memory }) {
      const map = new LoopiMap(memory);
      for (let at = 0; at < keysAndValues.length; at += 2) map.set(keysAndValues[at], keysAndValues[at + 1], memory);
      return map;
    },
  },
  set: {
    run(elements, _, { memory }) {
      const set = new LoopiMap(memory);
      for (const value of elements) set.set(value, true, memory);
      return set;
    },
  },
  /** `Token.values`, which has no operands. */
  'enum.values': {
    run(_, { type }, { memory }) {
      const { variants } = (element(type) as EnumType).definition;
      return makeArray(element(type), [...variants.keys()], memory);
    },
  },
  /** `{value:format}`. The format is a text constant that suits the value. */
  format: { run: ([value]: readonly [Value, Text], call, runtime) => formatted(value, call, runtime) },
  /** `int(text)` and its like. */
  parse: { run: ([text]: readonly [Text], { type }, runtime) => parseOrPanic(text, type, runtime) },
} satisfies Record<string, Operation>;
