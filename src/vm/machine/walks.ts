// The instructions that start loops, and that find where a loop is when the dispatch loop cannot tell at a glance.
import { integerOf } from '../../program/exact.ts';
import { UNBOUNDED_LOOP_EXPRESSION, ZERO_STEP } from '../../program/faults.ts';
import type { Slice } from '../../program/tree.ts';
import { I64_MAX, I64_MIN, type Type } from '../../program/types.ts';
import type { LoopiArray } from '../../runtime/arrays.ts';
import type { Edit } from '../../runtime/edits.ts';
import { iterate, type LoopiIterator, type MapIterator, type SequenceIterator } from '../../runtime/iterators.ts';
import { panicOf, resizedUnderSlice } from '../../runtime/panic.ts';
import { select, type Range } from '../../runtime/ranges.ts';
import type { Integer, Value } from '../../runtime/values.ts';
import type { Handlers } from './handlers.ts';
import type { Run } from './run.ts';

/** The parts of a cursor, after its index. */
const [LEFT, STRIDE, FIRST_LENGTH] = [1, 2, 3];

export const WALK_HANDLERS: Handlers = {
  openRange(run, ifEmpty, counter, end) {
    const { first, to, step: written, inclusive } = run.refs[run.loaded(4)] as Range;
    const step = written ?? 1;
    const last = lastValue(first, to ?? edgeOf(run.origin.type as Type, step), step, inclusive || to === null);
    if (last === null) run.pc = ifEmpty;
    run.write(counter, first);
    run.write(end, last ?? first);
    run.write(run.operand(3), step);
  },
  isEndless({ ints, refs }, result, range) {
    ints[result] = (refs[range] as Range).to === null ? 1 : 0;
  },
  lastOfRange(run, ifEmpty, end, from) {
    const step = run.read(run.operand(3)) as Integer;
    if (step === 0) throw panicOf(ZERO_STEP);
    const last = lastValue(run.read(from) as Integer, run.read(end) as Integer, step, run.operand(4) === 1);
    if (last === null) run.pc = ifEmpty;
    else run.write(end, last);
  },

  openArray(run, walk, index, array) {
    watch(run, walk, run.refs[array] as LoopiArray);
    run.ints[index] = -1;
  },
  lastInArray(run, result, walk, index) {
    run.ints[result] = isAtEnd(run, walk, index) ? 1 : 0;
  },

  openSlice(run, walk, cursor, owner) {
    const { ints, refs } = run;
    const array = refs[owner] as LoopiArray;
    const { first, count, step } = select(refs[run.loaded(3)] as Range, array.length, (run.origin as Slice).clamped);
    // A step that leaves the array at once may not fit in a register, and any other but 1 does as well.
    const stride = step !== 1 && count <= 1 ? -1 : step;
    watch(run, walk, array);
    ints[cursor] = first - stride;
    ints[cursor + LEFT] = count;
    ints[cursor + STRIDE] = stride;
    ints[cursor + FIRST_LENGTH] = array.length;
  },
  lastInSlice(run, result, walk, cursor) {
    const { ints } = run;
    ints[result] = (ints[cursor + STRIDE] === 1 && isAtEnd(run, walk, cursor)) || ints[cursor + LEFT] === 0 ? 1 : 0;
  },

  openIterator(run, result, source, mustEnd) {
    const iterator = iterate(run.refs[source], run.origin.type as Type);
    if (mustEnd === 1 && iterator.endless) throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
    run.refs[result] = iterator;
  },
  nextValue,
  nextInFloatRange: nextValue,
  takeNext({ refs, runtime }, result, iterator) {
    refs[result] = (refs[iterator] as LoopiIterator).next(runtime.memory);
  },
  nextEntry(run, target, key, value) {
    const iterator = run.refs[run.loaded(3)] as MapIterator;
    const next = iterator.next(run.runtime.memory);
    if (next === undefined) return;
    run.refs[key] = next;
    run.refs[value] = iterator.value;
    run.pc = target;
  },
  lastInIterator({ ints, refs }, result, iterator) {
    ints[result] = (refs[iterator] as SequenceIterator).hasNext() ? 0 : 1;
  },
};

function nextValue(run: Run, target: number, _result: number, iterator: number): void {
  const value = (run.refs[iterator] as LoopiIterator).next(run.runtime.memory);
  if (value === undefined) return;
  run.write(run.operand(1), value);
  run.pc = target;
}

/** The last value that is reached from `from` by whole steps, or `null` if the range is empty. */
function lastValue(from: Integer, to: Integer, step: Integer, inclusive: boolean): Integer | null {
  if (step > 0 ? from > to : from < to) return null;
  if (from === to) return inclusive ? from : null;
  if (typeof from === 'number' && typeof to === 'number' && typeof step === 'number') {
    const distance = to - from;
    if ((distance | 0) === distance && (step | 0) === step)
      return to - (((distance | 0) % (step | 0)) | 0 || (inclusive ? 0 : step));
  }
  return integerOf(BigInt(to) - ((BigInt(to) - BigInt(from)) % BigInt(step) || (inclusive ? 0n : BigInt(step))));
}

/** The furthest that a value of the type can go in the direction of the step. */
function edgeOf(type: Type, step: Integer): Integer {
  if (type.kind === 'i32') return step > 0 ? 0x7fffffff : -0x80000000;
  return step > 0 ? I64_MAX : I64_MIN;
}

function watch({ refs }: Run, walk: number, array: LoopiArray): void {
  refs[walk] = array;
  refs[walk + 1] = array.watch() as unknown as Value;
}

export function followEditsUnderSlice(run: Run, walk: number, cursor: number): void {
  if (run.ints[cursor + STRIDE] !== 1) throw resizedUnderSlice();
  followEdits(run, walk, cursor);
}

function isAtEnd(run: Run, walk: number, index: number): boolean {
  followEdits(run, walk, index);
  return run.ints[index] + 1 >= (run.refs[walk] as LoopiArray).length;
}

/** Moves the index of the element last visited as the insertions and removals since then have moved its successor. */
export function followEdits(run: Run, walk: number, index: number): void {
  const { ints, refs } = run;
  const seen = refs[walk + 1] as unknown as Edit;
  if (seen.next === null) return;
  let visited = ints[index];
  for (let edit: Edit | null = seen.next; edit; edit = edit.next) {
    if (edit.index > visited) continue;
    visited = edit.change > 0 ? visited + edit.change : Math.max(visited + edit.change, edit.index - 1);
  }
  ints[index] = visited;
  watch(run, walk, refs[walk] as LoopiArray);
}
