// Where a loop is in a range or an array, when the dispatch loop cannot tell at a glance.
import { integerOf } from '../../check/exact.ts';
import { I32_MAX, I32_MIN, I64_MAX, I64_MIN, type Type } from '../../check/types.ts';
import type { LoopiArray } from '../../runtime/arrays.ts';
import type { Edit } from '../../runtime/edits.ts';
import type { Integer, Value } from '../../runtime/values.ts';
import type { Core } from './core.ts';

/** The last value that is reached from `from` by whole steps, or `null` if the range is empty. */
export function lastValue(from: Integer, to: Integer, step: Integer, inclusive: boolean): Integer | null {
  if (step > 0 ? from > to : from < to) return null;
  if (from === to) return inclusive ? from : null;
  if (typeof from === 'number' && typeof to === 'number' && typeof step === 'number') {
    const distance = to - from;
    if (Number.isSafeInteger(distance)) return to - (distance % step || (inclusive ? 0 : step));
  }
  return integerOf(BigInt(to) - ((BigInt(to) - BigInt(from)) % BigInt(step) || (inclusive ? 0n : BigInt(step))));
}

/** The furthest that a value of the type can go in the direction of the step. */
export function edgeOf(type: Type, step: Integer): Integer {
  if (type.kind === 'i32') return Number(step > 0 ? I32_MAX : I32_MIN);
  return step > 0 ? I64_MAX : I64_MIN;
}

export function watch({ refs }: Core, walk: number, array: LoopiArray): void {
  refs[walk] = array;
  refs[walk + 1] = array.watch() as unknown as Value;
}

export function hasEdits({ refs }: Core, walk: number): boolean {
  return (refs[walk + 1] as unknown as Edit).next !== null;
}

/** Moves the index of the element last visited as the insertions and removals since then have moved its successor. */
export function followEdits(core: Core, walk: number, index: number): void {
  if (!hasEdits(core, walk)) return;
  const { ints, refs } = core;
  let visited = ints[index];
  for (let edit = (refs[walk + 1] as unknown as Edit).next; edit; edit = edit.next) {
    if (edit.index > visited) continue;
    visited = edit.change > 0 ? visited + edit.change : Math.max(visited + edit.change, edit.index - 1);
  }
  ints[index] = visited;
  watch(core, walk, refs[walk] as LoopiArray);
}
