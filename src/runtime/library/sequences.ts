// The members of ranges and iterators.
import { BOOL, conditionalOf, elementOf, entryOf, I32, I64, isInteger, type Type } from '../../program/types.ts';
import { convertNumber } from '../arithmetic.ts';
import { iterate, ITERATOR_BYTES, type LoopiIterator } from '../iterators.ts';
import { Panic } from '../panic.ts';
import { countOf, rangeContains, type Range } from '../ranges.ts';
import type { Integer } from '../values.ts';
import { element, elementIn, type Builtins } from './builtin.ts';

export const SEQUENCES = {
  'range.length': {
    gives: I32,
    summary: 'How many values it has.',
    run([range]: readonly [Range], call) {
      const count = countOf(range, elementIn(call));
      if (count === Infinity) throw new Panic('overflow', 'a range without an end has no length');
      return convertNumber(count, I64, I32);
    },
  },
  'range.is_empty': {
    takes: {},
    gives: BOOL,
    summary: 'Whether it has no values.',
    run: ([range]: readonly [Range], call) => countOf(range, elementIn(call)) === 0,
  },
  'range.contains': {
    takes: { value: (range) => (isInteger(element(range)) ? 'integer' : element(range)) },
    gives: BOOL,
    summary: 'Whether `value` is one of its values.',
    run: ([range, value]: readonly [Range, Integer], call) => rangeContains(range, value, elementIn(call)),
  },

  iterate: {
    spelling: 'iterable.iterator',
    takes: {},
    gives(owner, expected) {
      const givesEntries =
        owner.kind === 'map' && expected && 'element' in expected && expected.element.kind === 'entry';
      return { kind: 'iterator', element: givesEntries ? entryOf(owner) : (elementOf(owner) as Type) };
    },
    summary: 'An iterator that starts at the first element.',
    run([source], call, { memory }) {
      memory.charge(ITERATOR_BYTES);
      return iterate(source, call.operands[0].type, element(call.type).kind === 'entry');
    },
  },
  /** It never meets a generator: engines advance those themselves. */
  'iterator.next': {
    takes: {},
    gives: (iterator) => conditionalOf(element(iterator)),
    effect: 'changes-owner',
    summary: 'Moves on to the next element, and gives it if there is one.',
    run: ([iterator]: readonly [LoopiIterator], _, { memory }) => iterator.next(memory),
  },
} satisfies Builtins;
