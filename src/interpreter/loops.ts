// One function for each form of loop. Each part of a loop runs by its short cut, if it has one.
import { UNBOUNDED_LOOP_EXPRESSION } from '../check/faults.ts';
import type * as tree from '../check/tree.ts';
import { I32, I64, type Type } from '../check/types.ts';
import { arithmetic, convertNumber } from '../runtime/arithmetic.ts';
import type { LoopiArray } from '../runtime/arrays.ts';
import { ArrayIterator, iterate, type LoopiIterator, type MapIterator } from '../runtime/iterators.ts';
import { panicOf } from '../runtime/panic.ts';
import { select, type Range } from '../runtime/ranges.ts';
import type { Integer, Value } from '../runtime/values.ts';
import { unlessAbandoned, valueOf, valuesOf } from './expressions.ts';
import type { Frame, RunningLoop } from './frame.ts';
import { sequenceOf, shortcutOf, testOf } from './shortcuts.ts';
import { ABANDON, Break, Continue } from './signals.ts';
import { allHold, receive, run, runAll } from './statements.ts';
import type { Steps } from './steps.ts';

/** What all forms share: `break` ends the loop, its scope ends with it, and `else` runs if the body never did. */
export function* runLoop(loop: tree.Loop, frame: Frame, collects = false): Steps<void> {
  const running: RunningLoop = { loop, count: 0, entered: false, iterator: null, height: frame.waiting.length };
  frame.loops.push(running);
  try {
    yield* runForm(loop.header, running, frame, collects);
  } catch (signal) {
    if (!(signal instanceof Break && signal.loop === loop)) throw signal;
    frame.dropWaiting(running.height);
  } finally {
    frame.loops.pop();
    frame.release(loop.variables);
  }
  if (!running.entered && loop.otherwise) yield* run(loop.otherwise, frame);
}

function runForm(header: tree.Header, running: RunningLoop, frame: Frame, collects: boolean): Steps<void> {
  switch (header.kind) {
    case 'threePart':
      return threePart(header, running, frame);
    case 'while':
      return whileLoop(header, running, frame);
    case 'doWhile':
      return doWhile(header, running, frame);
    case 'counted':
      return counted(header, running, frame);
    case 'each':
      return each(header, running, frame, collects);
  }
}

function* threePart(header: tree.ThreePart, running: RunningLoop, frame: Frame): Steps<void> {
  const test = testOf(header.conditions);
  const update = sequenceOf(header.update);
  yield* runAll(header.init, frame);
  while (test ? test(frame) : yield* allHold(header.conditions, frame)) {
    if (!runBodyAtOnce(running, frame)) yield* runBody(running, frame);
    if (update) update(frame);
    else yield* runAll(header.update, frame);
    running.count++;
  }
}

function* whileLoop({ conditions }: tree.While, running: RunningLoop, frame: Frame): Steps<void> {
  const test = testOf(conditions);
  while (test ? test(frame) : yield* allHold(conditions, frame)) {
    if (!runBodyAtOnce(running, frame)) yield* runBody(running, frame);
    running.count++;
  }
}

function* doWhile({ conditions }: tree.DoWhile, running: RunningLoop, frame: Frame): Steps<void> {
  const test = testOf(conditions);
  do {
    if (!runBodyAtOnce(running, frame)) yield* runBody(running, frame);
    running.count++;
  } while (test ? test(frame) : yield* allHold(conditions, frame));
}

function* counted(header: tree.Counted, running: RunningLoop, frame: Frame): Steps<void> {
  const { init, counter, inclusive } = header;
  const boundOf = shortcutOf(header.bound);
  if (init) yield* run(init, frame);
  for (;;) {
    const current = frame.read(counter) as Integer;
    const bound = boundOf ? boundOf(frame) : yield* unlessAbandoned(() => valueOf(header.bound, frame), frame);
    if (bound === ABANDON || !(inclusive ? current <= (bound as Integer) : current < (bound as Integer))) return;
    if (!runBodyAtOnce(running, frame)) yield* runBody(running, frame);
    frame.at = header;
    frame.write(counter.variable, arithmetic('+', frame.read(counter) as Integer, 1, counter.type));
    running.count++;
  }
}

/** For-in, for-each and the implicit loop. */
function* each(header: tree.Each, running: RunningLoop, frame: Frame, collects: boolean): Steps<void> {
  const { iterable, receivers } = header;
  const { type } = iterable;
  frame.release(header.outliving);
  const start = (): Steps<LoopiIterator> => iteratorOver(iterable, frame);
  const iterator = yield* header.abandonable ? unlessAbandoned(start, frame) : start();
  if (iterator === ABANDON) return;
  if (collects && iterator.endless) throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
  running.iterator = iterator;
  for (; ; running.count++) {
    frame.at = iterable;
    const element = iterator.next(frame.runtime.memory);
    if (element === undefined) return;
    for (let at = 0; at < receivers.length; at++) {
      const { part, receiver } = receivers[at];
      frame.at = iterable;
      const value = partOf(element, part, type, running);
      const shortcut = shortcutOf(receiver);
      if (shortcut) shortcut(frame, value);
      else yield* receive(receiver, value, frame);
    }
    if (!runBodyAtOnce(running, frame)) yield* runBody(running, frame);
  }
}

function* iteratorOver(iterable: tree.Expression, frame: Frame): Steps<LoopiIterator> {
  if (iterable.kind !== 'slice' || iterable.type.kind !== 'array') {
    const value = yield* valueOf(iterable, frame);
    frame.at = iterable;
    return iterate(value, iterable.type);
  }
  const height = frame.waiting.length;
  const [array, range] = (yield* valuesOf([iterable.target, iterable.range], frame)) as [LoopiArray, Range];
  frame.dropWaiting(height);
  frame.at = iterable;
  return new ArrayIterator(array, select(range, array.length, iterable.clamped));
}

/** The iterator of a map gives keys; all others give values. */
function partOf(element: Value, part: 'key' | 'value' | 'entry', over: Type, { iterator, count }: RunningLoop): Value {
  if (over.kind === 'map') {
    const { value } = iterator as MapIterator;
    return part === 'key' ? element : part === 'value' ? value : [element, value];
  }
  if (part === 'value') return element;
  return over.kind === 'array' ? (iterator as ArrayIterator).index : convertNumber(count, I64, I32);
}

/** One iteration, which `continue` ends early. */
function* runBody(running: RunningLoop, frame: Frame): Steps<void> {
  begin(running, frame);
  try {
    yield* run(running.loop.body, frame);
  } catch (signal) {
    catchContinue(signal, running, frame);
  }
}

/** The same, if the body has a short cut. */
function runBodyAtOnce(running: RunningLoop, frame: Frame): boolean {
  const body = shortcutOf(running.loop.body);
  if (!body) return false;
  begin(running, frame);
  try {
    body(frame);
  } catch (signal) {
    catchContinue(signal, running, frame);
  }
  return true;
}

function begin(running: RunningLoop, frame: Frame): void {
  frame.step(running.loop.header);
  running.entered = true;
}

function catchContinue(signal: unknown, running: RunningLoop, frame: Frame): void {
  if (!(signal instanceof Continue && signal.loop === running.loop)) throw signal;
  frame.dropWaiting(running.height);
}
