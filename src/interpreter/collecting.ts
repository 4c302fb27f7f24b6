// Loop expressions, and the arrays that they build.
import type { Collect, Loop } from '../program/tree.ts';
import type { ArrayType } from '../program/types.ts';
import { makeArray, type LoopiArray } from '../runtime/arrays.ts';
import { appendRow, collectsRows } from '../runtime/rows.ts';
import type { Value } from '../runtime/values.ts';
import type { Frame } from './frame.ts';
import { Break } from './jumps.ts';
import { runLoop } from './loops.ts';
import type { Steps } from './steps.ts';

export function* collect(node: Collect, frame: Frame): Steps {
  const height = frame.waiting.length;
  frame.at = node;
  const array = makeArray((node.type as ArrayType).element, [], frame.runtime.memory);
  frame.collecting.push({ collect: node, array });
  try {
    yield* runLoop(node.loop, frame);
    return array;
  } catch (jump) {
    // A `break` to a loop of which this is a row takes the row along, as far as it has come.
    if (jump instanceof Break && node.rowOf && isRowWithin(node, jump.loop)) {
      frame.dropWaiting(height);
      frame.at = node;
      append(node.rowOf, array, frame);
    }
    throw jump;
  } finally {
    frame.collecting.pop();
  }
}

export function append(owner: Collect, value: Value, frame: Frame): void {
  const array = frame.collecting.findLast((entry) => entry.collect === owner)?.array as LoopiArray;
  frame.keepWaiting([value]);
  if (collectsRows(owner)) appendRow(array, value as LoopiArray, owner, frame.runtime);
  else array.push(value, frame.runtime.memory);
  frame.waiting.pop();
}

/** Whether an unbroken chain of `-> for` leads from the loop down to this one. */
function isRowWithin({ rowOf }: Collect, loop: Loop): boolean {
  return rowOf !== null && (rowOf.loop === loop || isRowWithin(rowOf, loop));
}
