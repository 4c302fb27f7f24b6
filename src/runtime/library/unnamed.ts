// What the checker makes of literals, formats and conversions. A program cannot name these.
import type { EnumType, PairType } from '../../program/types.ts';
import { makeArray } from '../arrays.ts';
import { LoopiMap } from '../maps.ts';
import { Printer } from '../printing.ts';
import type { Text } from '../text.ts';
import type { Value } from '../values.ts';
import { element, type Operation } from './builtin.ts';
import { parseOrPanic } from './conversions.ts';
import { formatted } from './text/formatting.ts';

export const UNNAMED = {
  array: { run: (elements, { type }, { memory }) => makeArray(element(type), elements, memory) },
  tuple: { run: (fields) => fields },
  map: {
    run(keysAndValues, { type }, { memory }) {
      const map = new LoopiMap(memory, (type as PairType).value.kind === 'i32');
      for (let at = 0; at < keysAndValues.length; at += 2) map.set(keysAndValues[at], keysAndValues[at + 1], memory);
      return map;
    },
  },
  set: {
    run(elements, _, { memory }) {
      const set = new LoopiMap(memory);
      for (const value of elements) set.add(value, memory);
      return set;
    },
  },
  /** `Token.values`, which has no operands. */
  'enum.values': {
    run(_, { type }, { memory }) {
      const { variants } = (element(type) as EnumType).definition;
      return makeArray(
        element(type),
        variants.map((_, index) => index),
        memory,
      );
    },
  },
  /** `{value:format}`. The format is a text constant that suits the value. */
  format: { run: ([value]: readonly [Value, Text], call, runtime) => formatted(value, call, runtime) },
  /** Prints one value as it would stand in an array, as the REPL does. */
  show: {
    run([value], { operands }, runtime) {
      for (const chunk of new Printer(runtime).literal(value, operands[0].type).chunks()) runtime.host.write(chunk);
      runtime.host.write('\n');
    },
  },
  /** `int(text)` and its like. */
  parse: { run: ([text]: readonly [Text], { type }) => parseOrPanic(text, type) },
} satisfies Record<string, Operation>;
