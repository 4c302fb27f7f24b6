// One function for each form of loop.
import { UNBOUNDED_LOOP_EXPRESSION } from '../program/faults.ts';
import type * as tree from '../program/tree.ts';
import { I32, I64 } from '../program/types.ts';
import { arithmetic, convertNumber } from '../runtime/arithmetic.ts';
import type { LoopiArray } from '../runtime/arrays.ts';
import { ArrayIterator, iterate, type LoopiIterator, type MapIterator } from '../runtime/iterators.ts';
import { panicOf } from '../runtime/panic.ts';
import { select, type Range } from '../runtime/ranges.ts';
import type { Integer, Value } from '../runtime/values.ts';
import { allHold } from './branches.ts';
import { evaluate, evaluateOperands, unlessAbandoned } from './expressions.ts';
import { takeStep, type Frame, type RunningLoop } from './frame.ts';
import { advance } from './generators.ts';
import { ABANDON, Break, Continue } from './jumps.ts';
import { receive } from './places.ts';
import { execute, executeAll } from './statements.ts';
import type { Steps } from './steps.ts';

/** What all forms share: `break` ends the loop, its variables end with it, and the `else` runs if the body never did. */
export function* runLoop(loop: tree.Loop, frame: Frame): Steps<void> {
  const running: RunningLoop = { loop, count: 0, entered: false, iterator: null };
  const height = frame.waiting.length;
  frame.loops.push(running);
  try {
    yield* runForm(loop.header, running, frame);
  } catch (jump) {
    if (!(jump instanceof Break && jump.loop === loop)) throw jump;
    frame.dropWaiting(height);
  } finally {
    frame.loops.pop();
    frame.release(loop.variables);
    running.iterator = null;
  }
  if (loop.otherwise && !running.entered) yield* execute(loop.otherwise, frame);
}

/** One iteration, which is one step, and which `continue` ends early. */
function* runBody(running: RunningLoop, frame: Frame): Steps<void> {
  const { loop } = running;
  const height = frame.waiting.length;
  frame.at = loop.header;
  takeStep(frame.runtime);
  if (frame.runtime.pauseIsDue) yield { kind: 'paused' };
  running.entered = true;
  try {
    yield* execute(loop.body, frame);
  } catch (jump) {
    if (!(jump instanceof Continue && jump.loop === loop)) throw jump;
    frame.dropWaiting(height);
  }
}

function runForm(header: tree.Header, running: RunningLoop, frame: Frame): Steps<void> {
  switch (header.kind) {
    case 'while':
      return whileLoop(header, running, frame);
    case 'doWhile':
      return doWhile(header, running, frame);
    case 'threePart':
      return threePart(header, running, frame);
    case 'counted':
      return counted(header, running, frame);
    case 'each':
      return each(header, running, frame);
  }
}

function* whileLoop({ conditions }: tree.While, running: RunningLoop, frame: Frame): Steps<void> {
  while (yield* allHold(conditions, frame)) {
    yield* runBody(running, frame);
    running.count++;
  }
}

function* doWhile({ conditions }: tree.DoWhile, running: RunningLoop, frame: Frame): Steps<void> {
  do {
    yield* runBody(running, frame);
    running.count++;
  } while (yield* allHold(conditions, frame));
}

/** `for (init; conditions; update)` */
function* threePart({ init, conditions, update }: tree.ThreePart, running: RunningLoop, frame: Frame): Steps<void> {
  yield* executeAll(init, frame);
  while (yield* allHold(conditions, frame)) {
    yield* runBody(running, frame);
    yield* executeAll(update, frame);
    running.count++;
  }
}

/** `for i = 0 to n` and `for i = 0 till n` */
function* counted(header: tree.Counted, running: RunningLoop, frame: Frame): Steps<void> {
  const { init, counter, inclusive } = header;
  if (init) yield* execute(init, frame);
  for (;;) {
    const current = (yield* evaluate(counter, frame)) as Integer;
    const bound = yield* unlessAbandoned(() => evaluate(header.bound, frame), frame);
    if (bound === ABANDON || (inclusive ? current > (bound as Integer) : current >= (bound as Integer))) return;
    yield* runBody(running, frame);
    frame.at = header;
    frame.write(counter.variable, arithmetic('+', frame.read(counter) as Integer, 1, counter.type));
    running.count++;
  }
}

/** For-in, for-each and the implicit loop. */
function* each(header: tree.Each, running: RunningLoop, frame: Frame): Steps<void> {
  const { iterable, receivers } = header;
  frame.release(header.outliving);
  const iterator = yield* unlessAbandoned(() => iteratorOver(iterable, frame), frame);
  if (iterator === ABANDON) return;
  if (iterator.endless && frame.collecting.at(-1)?.collect.loop === running.loop) {
    throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
  }
  running.iterator = iterator;
  for (;;) {
    frame.at = iterable;
    const element = yield* advance(iterator, frame);
    if (element === undefined) return;
    // All are taken first, since storing one may change the map.
    const parts = receivers.map(({ part }) => partOf(element, part, header, running));
    for (let at = 0; at < receivers.length; at++) yield* receive(receivers[at].receiver, parts[at], frame);
    yield* runBody(running, frame);
    running.count++;
  }
}

/** A slice of an array is not copied: the loop runs over that part of the array itself. */
function* iteratorOver(iterable: tree.Expression, frame: Frame): Steps<LoopiIterator> {
  if (iterable.kind === 'slice' && iterable.type.kind === 'array') {
    const [array, range] = (yield* evaluateOperands(iterable, frame)) as [LoopiArray, Range];
    frame.waiting.pop();
    return new ArrayIterator(array, select(range, array.length, iterable.clamped));
  }
  const value = yield* evaluate(iterable, frame);
  frame.at = iterable;
  return iterate(value, iterable.type);
}

/** The iterator of a map gives keys; all others give values. */
function partOf(element: Value, part: 'key' | 'value' | 'entry', { iterable }: tree.Each, running: RunningLoop): Value {
  if (iterable.type.kind === 'map') {
    const { value } = running.iterator as MapIterator;
    return part === 'key' ? element : part === 'value' ? value : [element, value];
  }
  if (part === 'value') return element;
  if (iterable.type.kind === 'array') return (running.iterator as ArrayIterator).index;
  return convertNumber(running.count, I64, I32);
}
