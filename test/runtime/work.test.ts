// An operation of several passes must count each, or it could be stopped in one and not in the next.
import test from 'ava';
import { ReferenceArray } from '../../src/runtime/arrays.ts';
import { sortOrder } from '../../src/runtime/compare.ts';
import { copier } from '../../src/runtime/copy.ts';
import { weigh } from '../../src/runtime/memory.ts';
import { sortNumbers, stableOrder } from '../../src/runtime/sorting.ts';
import { makeStruct } from '../../src/runtime/structs.ts';
import { TextBuilder } from '../../src/runtime/text-builder.ts';
import { concat, indexOfText, matchesAt, stringOf, textOf, textsEqual } from '../../src/runtime/text.ts';
import { makeVariant } from '../../src/runtime/variants.ts';
import { polling, work, WORK_BETWEEN_POLLS } from '../../src/runtime/work.ts';
import { array, counted, I32, memory, STRING, structOf, times, tupleOf } from './support.ts';

const N = 1000;

/** The work of `act`, in multiples of `N`. It must be less than the work between two polls. */
function passesOf(act) {
  let [left, isPolled] = [0, false];
  polling({ poll: () => (isPolled = true) }, () => {
    act();
    for (; !isPolled; left += 100) work(100);
  });
  return Math.round(Math.abs(WORK_BETWEEN_POLLS - left) / N);
}

const indices = times(N, (at) => at);
const numbers = array(I32, indices);
const strings = array(STRING, times(N, String));
const [flat, twin] = times(2, () => textOf('a'.repeat(N), memory));
const built = concat('b', flat, memory);
const copy = copier(
  array(
    STRING,
    times(N, () => numbers.copy(0, 0, 1, memory)),
  ),
);
const wide = tupleOf(...times(N, () => I32));

const PASSES = {
  'reading numbers': [1, () => indices.forEach((at) => numbers.get(at))],
  'writing numbers': [1, () => indices.forEach((at) => numbers.set(at, at, memory))],
  'writing strings': [1, () => indices.forEach((at) => strings.set(at, '', memory))],
  'weighing elements': [1, () => new ReferenceArray(indices, memory)],
  'copying and weighing them': [2, () => strings.copy(0, N, 1, memory)],
  'counting them': [1, () => counted(strings)],
  'reordering them': [1, () => strings.reorder(indices)],
  'numbering and comparing what is in order': [2, () => stableOrder(N, (a, b) => a - b)],
  'merging what is not': [12, () => stableOrder(N, (a, b) => b - a)],
  'one native sort': [1, () => sortNumbers(new Int32Array(N))],
  'ordering numbers': [1, () => indices.forEach((at) => sortOrder(at, 0, I32))],
  'ordering tuples': [1, () => sortOrder(indices, indices, wide)],
  'weighing a tuple': [1, () => weigh(indices)],
  'making a struct': [1, () => makeStruct(structOf(() => indices).definition, indices, memory)],
  'making a variant': [1, () => makeVariant(0, indices, memory)],
  'planning a deep copy': [2, () => copier(strings)],
  'a deep copy: reading, weighing, visiting, charging and linking': [5, () => copy(memory)],
  'finding the width of a string': [1, () => textOf('a'.repeat(N), memory)],
  'that of two units a character, and decoding it': [3, () => textOf('😀'.repeat(N), memory)],
  'reading a built string': [1, () => stringOf(built)],
  'reading two strings to compare them': [2, () => textsEqual(flat, twin)],
  'matching a string': [1, () => matchesAt(built, flat, 1)],
  'searching in vain': [1, () => indexOfText(flat, 'b')],
  'searching a built string': [1, () => indexOfText(built, 'c')],
  'searching as far as a match': [0, () => indexOfText(flat, 'a')],
  'adding to a builder': [1, () => new TextBuilder(memory).add('a'.repeat(N))],
  'adding nothing to it again and again': [
    1,
    () => ((builder) => indices.forEach(() => builder.add('')))(new TextBuilder(memory)),
  ],
};

for (const [title, [passes, act]] of Object.entries(PASSES)) test(title, (t) => t.is(passesOf(act), passes));
