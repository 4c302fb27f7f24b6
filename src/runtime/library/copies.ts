import { arrayOf } from '../../program/types.ts';
import { Panic } from '../panic.ts';
import { same, type Builtins } from './builtin.ts';

export const COPIES = {
  filled: {
    generic: 'element',
    takes: { count: 'integer', value: same },
    gives: (type) => arrayOf(type),
    summary: 'A new array of `count` separate copies of `value`.',
    run: awaitingValues,
  },
  'struct.copy': {
    takes: {},
    gives: same,
    summary: 'A new struct whose fields have the same values.',
    run: awaitingValues,
  },
} satisfies Builtins;

export function awaitingValues(): never {
  throw new Panic('assertion', 'this part of the library does not run yet');
}
