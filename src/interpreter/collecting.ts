// The arrays that loop expressions build.
import type { Collect, Loop } from '../program/tree.ts';
import type { ArrayType } from '../program/types.ts';
import { makeArray, type LoopiArray } from '../runtime/arrays.ts';
import { appendRow, collectsRows } from '../runtime/rows.ts';
import type { Value } from '../runtime/values.ts';
import type { Frame } from './frame.ts';
import { Break } from './signals.ts';

export function startCollecting(collect: Collect, frame: Frame): LoopiArray {
  frame.at = collect;
  const array = makeArray((collect.type as ArrayType).element, [], frame.runtime.memory);
  frame.machine.collecting.push({ collect, array });
  return array;
}

export function append(collect: Collect, value: Value, frame: Frame): void {
  const array = frame.machine.arrayOf(collect);
  frame.waiting.push(value);
  if (collectsRows(collect)) appendRow(array, value as LoopiArray, collect, frame.runtime);
  else array.push(value, frame.runtime.memory);
  frame.waiting.pop();
}

/** A `break` to a loop of which this is a row takes the row along, as far as it has come. */
export function keepPartialRow(signal: unknown, row: Collect, height: number, frame: Frame): void {
  if (!(signal instanceof Break && row.rowOf && isRowWithin(row, signal.loop))) return;
  frame.dropWaiting(height);
  frame.at = row;
  append(row.rowOf, frame.machine.arrayOf(row), frame);
}

/** Whether an unbroken chain of `-> for` leads from the loop down to this one. */
function isRowWithin({ rowOf }: Collect, loop: Loop): boolean {
  return rowOf !== null && (rowOf.loop === loop || isRowWithin(rowOf, loop));
}
