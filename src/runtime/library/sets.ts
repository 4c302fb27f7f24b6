import { arrayOf, BOOL } from '../../program/types.ts';
import type { LoopiMap } from '../maps.ts';
import type { Value } from '../values.ts';
import { element, type Builtins } from './builtin.ts';
import { MAPS } from './maps.ts';

export const SETS = {
  'set.length': { ...MAPS['map.length'], summary: 'How many elements it has.' },
  'set.is_empty': { ...MAPS['map.is_empty'], summary: 'Whether it has no elements.' },
  'set.contains': { ...MAPS['map.contains'], takes: { value: element }, summary: 'Whether `value` is an element.' },
  'set.add': {
    takes: { value: element },
    gives: BOOL,
    effect: 'changes-owner',
    summary: 'Adds `value` at the end unless it is there already, and says whether it was new.',
    run: ([set, value]: readonly [LoopiMap, Value], _, { memory }) => set.add(value, memory),
  },
  'set.remove': { ...MAPS['map.remove'], takes: { value: element }, summary: 'Takes out `value`, if it is there.' },
  'set.clear': { ...MAPS['map.clear'], summary: 'Takes out every element.' },
  'set.copy': { ...MAPS['map.copy'], summary: 'A new set with the same elements.' },
  'set.values': {
    ...MAPS['map.keys'],
    gives: (set) => arrayOf(element(set)),
    summary: 'A new array of the elements, in the order of insertion.',
  },
} satisfies Builtins;
