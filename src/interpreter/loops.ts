// One function for each form of loop.
import type * as tree from '../program/tree.ts';
import type { Value } from '../runtime/values.ts';
import { unlessAbandoned, valueOf, valuesOf } from './expressions.ts';
import type { Frame } from './frame.ts';
import {
  beginIteration,
  catchBreak,
  catchContinue,
  close,
  countOn,
  elseOf,
  isWithin,
  iteratorOver,
  open,
  operandsOf,
  partOf,
} from './iteration.ts';
import type { RunningLoop } from './machine.ts';
import { ABANDON } from './signals.ts';
import { allHold, receive, run, runAll } from './statements.ts';
import type { Steps } from './steps.ts';

/** What all forms share: `break` ends the loop, its scope ends with it, and then the `else` may run. */
export function* runLoop(loop: tree.Loop, frame: Frame, collects = false): Steps<void> {
  const running = open(loop, frame);
  try {
    yield* runForm(loop.header, running, frame, collects);
  } catch (signal) {
    catchBreak(signal, running, frame);
  } finally {
    close(running, frame);
  }
  const otherwise = elseOf(running);
  if (otherwise) yield* run(otherwise, frame);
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

function* threePart({ init, conditions, update }: tree.ThreePart, running: RunningLoop, frame: Frame): Steps<void> {
  for (yield* runAll(init, frame); yield* allHold(conditions, frame); running.count++) {
    yield* runBody(running, frame);
    yield* runAll(update, frame);
  }
}

function* whileLoop({ conditions }: tree.While, running: RunningLoop, frame: Frame): Steps<void> {
  for (; yield* allHold(conditions, frame); running.count++) yield* runBody(running, frame);
}

function* doWhile({ conditions }: tree.DoWhile, running: RunningLoop, frame: Frame): Steps<void> {
  do {
    yield* runBody(running, frame);
    running.count++;
  } while (yield* allHold(conditions, frame));
}

function* counted(header: tree.Counted, running: RunningLoop, frame: Frame): Steps<void> {
  if (header.init) yield* run(header.init, frame);
  for (; ; running.count++) {
    const current = frame.read(header.counter);
    const bound = yield* unlessAbandoned(() => valueOf(header.bound, frame), frame);
    if (bound === ABANDON || !isWithin(header, current, bound)) return;
    yield* runBody(running, frame);
    countOn(header, frame);
  }
}

/** For-in, for-each and the implicit loop. */
function* each(header: tree.Each, running: RunningLoop, frame: Frame, collects: boolean): Steps<void> {
  const { iterable, receivers } = header;
  frame.release(header.outliving);
  const start = (): Steps<Value[]> => valuesOf(operandsOf(header), frame);
  const operands = yield* header.abandonable ? unlessAbandoned(start, frame) : start();
  if (operands === ABANDON) return;
  frame.dropWaiting(running.height);
  const iterator = (running.iterator = iteratorOver(header, operands, collects, frame));
  for (; ; running.count++) {
    frame.at = iterable;
    const element = iterator.next(frame.runtime.memory);
    if (element === undefined) return;
    for (const { part, receiver } of receivers) {
      frame.at = iterable;
      yield* receive(receiver, partOf(element, part, iterable.type, running), frame);
    }
    yield* runBody(running, frame);
  }
}

/** One iteration, which `continue` ends early. */
function* runBody(running: RunningLoop, frame: Frame): Steps<void> {
  beginIteration(running, frame);
  try {
    yield* run(running.loop.body, frame);
  } catch (signal) {
    catchContinue(signal, running, frame);
  }
}
