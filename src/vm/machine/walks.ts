// What the instructions of loops call to find where a loop ends, and where it is after its array was edited.
import { integerOf } from '../../program/exact.ts';
import { I64_MAX, I64_MIN, type Type } from '../../program/types.ts';
import type { Edit } from '../../runtime/edits.ts';
import type { Range } from '../../runtime/ranges.ts';
import type { Integer } from '../../runtime/values.ts';
import { work } from '../../runtime/work.ts';

/** The last value that is reached from `from` by whole steps, or `null` if the range is empty. */
export function lastValue(from: Integer, to: Integer, step: Integer, inclusive: boolean): Integer | null {
  if (step > 0 ? from > to : from < to) return null;
  if (from === to) return inclusive ? from : null;
  if (typeof from === 'number' && typeof to === 'number' && typeof step === 'number') {
    const distance = to - from;
    if ((distance | 0) === distance && (step | 0) === step)
      return to - (((distance | 0) % (step | 0)) | 0 || (inclusive ? 0 : step));
  }
  return integerOf(BigInt(to) - ((BigInt(to) - BigInt(from)) % BigInt(step) || (inclusive ? 0n : BigInt(step))));
}

/** A range without an end goes as far as a value of the type can. */
export function lastInRange({ first, to, step: written, inclusive }: Range, type: Type): Integer | null {
  const step = written ?? 1;
  if (to !== null) return lastValue(first, to, step, inclusive);
  const [lowest, highest] = type.kind === 'i32' ? [-0x80000000, 0x7fffffff] : [I64_MIN, I64_MAX];
  return lastValue(first, step > 0 ? highest : lowest, step, true);
}

/** Moves the index of the element last visited as the insertions and removals since then have moved its successor. */
export function followEdits(seen: Edit, visited: number): number {
  for (let edit = seen.next; edit; edit = edit.next) {
    work(1);
    if (edit.index > visited) continue;
    visited = edit.change > 0 ? visited + edit.change : Math.max(visited + edit.change, edit.index - 1);
  }
  return visited | 0;
}
