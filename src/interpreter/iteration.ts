// The parts of a loop that evaluate nothing, and so are the same with and without a short cut.
import { UNBOUNDED_LOOP_EXPRESSION } from '../program/faults.ts';
import type * as tree from '../program/tree.ts';
import { I32, I64, type Type } from '../program/types.ts';
import { arithmetic, convertNumber } from '../runtime/arithmetic.ts';
import type { LoopiArray } from '../runtime/arrays.ts';
import { ArrayIterator, iterate, type LoopiIterator, type MapIterator } from '../runtime/iterators.ts';
import { panicOf } from '../runtime/panic.ts';
import { select, type Range } from '../runtime/ranges.ts';
import type { Integer, Value } from '../runtime/values.ts';
import type { Frame } from './frame.ts';
import type { RunningLoop } from './machine.ts';
import { Break, Continue } from './signals.ts';

export function open(loop: tree.Loop, frame: Frame): RunningLoop {
  const running: RunningLoop = { loop, count: 0, entered: false, iterator: null, height: frame.waiting.length };
  frame.machine.loops.push(running);
  return running;
}

export function close({ loop }: RunningLoop, frame: Frame): void {
  frame.machine.loops.pop();
  frame.release(loop.variables);
}

/** The `else` runs if the body never did. */
export function elseOf(running: RunningLoop): tree.Block | null {
  return running.entered ? null : running.loop.otherwise;
}

export function beginIteration(running: RunningLoop, frame: Frame): void {
  frame.step(running.loop.header);
  running.entered = true;
}

export function catchBreak(signal: unknown, running: RunningLoop, frame: Frame): void {
  if (!(signal instanceof Break && signal.loop === running.loop)) throw signal;
  frame.dropWaiting(running.height);
}

export function catchContinue(signal: unknown, running: RunningLoop, frame: Frame): void {
  if (!(signal instanceof Continue && signal.loop === running.loop)) throw signal;
  frame.dropWaiting(running.height);
}

export function isWithin({ inclusive }: tree.Counted, current: Value, bound: Value): boolean {
  return inclusive ? (current as Integer) <= (bound as Integer) : (current as Integer) < (bound as Integer);
}

export function countOn(header: tree.Counted, frame: Frame): void {
  const { counter } = header;
  frame.at = header;
  frame.write(counter.variable, arithmetic('+', frame.read(counter) as Integer, 1, counter.type));
}

/** What a loop evaluates of its iterable. A slice of an array is a view, so its parts stand for it. */
export function operandsOf({ iterable }: tree.Each): readonly tree.Expression[] {
  return isView(iterable) ? [iterable.target, iterable.range] : [iterable];
}

function isView(iterable: tree.Expression): iterable is tree.Slice {
  return iterable.kind === 'slice' && iterable.type.kind === 'array';
}

/** `operands` are the values of `operandsOf`. */
export function iteratorOver(
  { iterable }: tree.Each,
  operands: Value[],
  collects: boolean,
  frame: Frame,
): LoopiIterator {
  frame.at = iterable;
  if (isView(iterable)) {
    const array = operands[0] as LoopiArray;
    return new ArrayIterator(array, select(operands[1] as Range, array.length, iterable.clamped));
  }
  const iterator = iterate(operands[0], iterable.type);
  if (collects && iterator.endless) throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
  return iterator;
}

/** The iterator of a map gives keys; all others give values. */
export function partOf(
  element: Value,
  part: 'key' | 'value' | 'entry',
  over: Type,
  { iterator, count }: RunningLoop,
): Value {
  if (over.kind === 'map') {
    const { value } = iterator as MapIterator;
    return part === 'key' ? element : part === 'value' ? value : [element, value];
  }
  if (part === 'value') return element;
  return over.kind === 'array' ? (iterator as ArrayIterator).index : convertNumber(count, I64, I32);
}
