// Loops over arrays, slices, strings, ranges and iterators. An instruction that moves on can count the step too.
import { UNBOUNDED_LOOP_EXPRESSION } from '../../program/faults.ts';
import type { Slice } from '../../program/tree.ts';
import type { Type } from '../../program/types.ts';
import type { LoopiArray } from '../../runtime/arrays.ts';
import { iterate } from '../../runtime/iterators.ts';
import type { FloatIterator, LoopiIterator, MapIterator, SequenceIterator } from '../../runtime/iterators.ts';
import { panicOf } from '../../runtime/panic.ts';
import { Range, select } from '../../runtime/ranges.ts';
import { peekCode, textOfCode, type Text } from '../../runtime/text.ts';
import type { Integer } from '../../runtime/values.ts';
import { followEdits, lastInRange, lastValue } from '../machine/walks.ts';
import { fail, jump, memory, origin, slowly, stepTo, unboxed } from './notation.ts';
import type { Any, ArrayOf, Bool, Cursor, Flag, Float, Int, Long, Ref, Target, Var, Walk } from './notation.ts';

/** start the walk a over the array c, with b before its first index */
export function openArray(walk: Walk<LoopiArray>, index: Var<Int>, array: LoopiArray): void {
  walk.seen = array.newestEdit?.seen ? array.newestEdit : array.watch();
  walk.array = array;
  index.value = -1;
}

/** if c has more: b = c[++d], count e steps, go to a */
export function next<Kind extends Int | Bool | Long | Float | Ref>(
  target: Target,
  element: Var<Kind>,
  walk: Walk<ArrayOf<Kind>>,
  index: Var<Int>,
  counts: Flag,
): void {
  const array = walk.array;
  if (array.newestEdit !== walk.seen) {
    slowly();
    index.value = followEdits(walk.seen, index.value);
    walk.seen = array.watch();
  }
  const position = (index.value + 1) | 0;
  if (position < array.length) {
    index.value = position;
    element.value = array.data[(array.start + position) | 0];
    stepTo(target, counts);
  }
}

/** a = whether no element of b follows the index c */
export function lastInArray(walk: Walk<LoopiArray>, index: Var<Int>): Bool {
  slowly();
  index.value = followEdits(walk.seen, index.value);
  walk.seen = walk.array.watch();
  return index.value + 1 >= walk.array.length ? 1 : 0;
}

/** start the walk a, b over the range d of the array c */
export function openSlice(walk: Walk<LoopiArray>, cursor: Cursor, array: LoopiArray, range: Range): void {
  slowly();
  const selected = select(range, array.length, origin<Slice>().clamped);
  // A step that leaves the array at once may not fit in a register, and any other but 1 does as well.
  const stride = selected.step !== 1 && selected.count <= 1 ? -1 : selected.step | 0;
  walk.seen = array.watch();
  walk.array = array;
  cursor.index = (selected.first - stride) | 0;
  cursor.left = selected.count | 0;
  cursor.stride = stride;
  cursor.firstLength = array.length;
}

/** if the slice has more: move d on, b = c[d], count e steps, go to a */
export function nextInSlice<Kind extends Int | Bool | Long | Float | Ref>(
  target: Target,
  element: Var<Kind>,
  walk: Walk<ArrayOf<Kind>>,
  cursor: Cursor,
  counts: Flag,
): void {
  const array = walk.array;
  const stride = cursor.stride;
  if (array.newestEdit !== walk.seen) {
    if (stride !== 1) fail();
    slowly();
    cursor.index = followEdits(walk.seen, cursor.index);
    walk.seen = array.watch();
  } else if (array.length !== cursor.firstLength && stride !== 1) fail();
  const position = (cursor.index + stride) | 0;
  if (cursor.left !== 0 && position < array.length) {
    cursor.left = (cursor.left - 1) | 0;
    cursor.index = position;
    element.value = array.data[(array.start + position) | 0];
    stepTo(target, counts);
  }
}

/** a = whether no element of the slice follows */
export function lastInSlice(walk: Walk<LoopiArray>, cursor: Cursor): Bool {
  slowly();
  if (cursor.stride === 1) {
    cursor.index = followEdits(walk.seen, cursor.index);
    walk.seen = walk.array.watch();
  }
  return cursor.left === 0 || (cursor.stride === 1 && cursor.index + 1 >= walk.array.length) ? 1 : 0;
}

/** if the string c has more: b = c[++d], count e steps, go to a */
export function nextCharacter(target: Target, element: Var<Ref>, text: Text, index: Var<Int>, counts: Flag): void {
  const position = (index.value + 1) | 0;
  if (position < text.length) {
    const code = peekCode(text, position);
    if (code > 0xffff) {
      slowly();
      element.value = textOfCode(code, memory);
    } else {
      element.value = String.fromCharCode(code);
    }
    index.value = position;
    stepTo(target, counts);
  }
}

/** a = b..c:d, inclusive if e is 1 */
export function range(from: Any<Integer>, to: Any<Integer>, step: Any<Integer>, inclusive: Flag): Ref {
  if (step === 0) fail();
  return new Range(from, to, step, inclusive);
}

/** b..=c:d = the range e, or go to a if it is empty */
export function openRange(ifEmpty: Target, counter: Var<Any>, end: Var<Any>, step: Var<Any>, range: Range): void {
  slowly();
  const last = lastInRange(range, origin().type as Type);
  if (last === null) jump(ifEmpty);
  counter.value = range.first;
  end.value = last;
  step.value = range.step ?? 1;
}

/** a = whether the range b has no end */
export function isEndless(range: Range): Bool {
  return range.to === null ? 1 : 0;
}

/** b = the last of c..b:d (..= if e), or go to a */
export function lastOfRange(
  ifEmpty: Target,
  end: Var<Any<Integer>>,
  from: Any<Integer>,
  step: Any<Integer>,
  inclusive: Flag,
): void {
  if (step === 0) fail();
  const last = lastValue(from, end.value, step, inclusive);
  if (last === null) jump(ifEmpty);
  end.value = last;
}

/** a = an iterator over b, which must have an end if c is 1 */
export function openIterator(source: Ref, mustEnd: Flag): Ref {
  slowly();
  const iterator = iterate(source, origin().type as Type);
  if (mustEnd && iterator.endless) throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
  return iterator;
}

/** if the iterator c, which is no generator, has more: b = its next, count d steps, go to a */
export function nextValue(target: Target, element: Var<Any>, iterator: LoopiIterator, counts: Flag): void {
  slowly();
  const value = iterator.next(memory);
  if (value !== undefined) {
    element.value = value;
    stepTo(target, counts);
  }
}

/** if c is no failure: b = c, count d steps, go to a */
export function nextResult<Kind extends Int | Float | Ref>(
  target: Target,
  element: Var<Kind>,
  result: Ref,
  counts: Flag,
): void {
  if (result !== undefined) {
    element.value = unboxed(result);
    stepTo(target, counts);
  }
}

/** if the iterator c over a range has more: b = its next, count d steps, go to a */
export function nextInFloatRange(target: Target, element: Var<Float>, iterator: FloatIterator, counts: Flag): void {
  const position = iterator.position;
  const steps = iterator.steps;
  if (position < steps.count) {
    element.value =
      position > 0 && position < steps.plainCount ? steps.from + position * steps.step : +steps.valueAt(position);
    iterator.position = position + 1;
    stepTo(target, counts);
  }
}

function moveOn(iterator: MapIterator): void {
  if (!iterator.movesAtOnce()) {
    slowly();
    iterator.search();
  }
}

/** if the iterator d over a map has more: b, c = its next key and value, count e steps, go to a */
export function nextEntry(target: Target, key: Var<Any>, value: Var<Any>, iterator: MapIterator, counts: Flag): void {
  moveOn(iterator);
  if (!iterator.hasEnded) {
    key.value = iterator.key;
    value.value = iterator.value;
    stepTo(target, counts);
  }
}

/** if the iterator c over a map has more: b = its next value, count d steps, go to a */
export function nextInMap(target: Target, value: Var<Any>, iterator: MapIterator, counts: Flag): void {
  moveOn(iterator);
  if (!iterator.hasEnded) {
    value.value = iterator.value;
    stepTo(target, counts);
  }
}

/** a = whether no element of b follows */
export function lastInIterator(iterator: SequenceIterator): Bool {
  slowly();
  return iterator.hasNext() ? 0 : 1;
}
