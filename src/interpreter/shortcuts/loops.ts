// The forms of ../loops.ts, as plain functions.
import type * as tree from '../../program/tree.ts';
import type { Frame } from '../frame.ts';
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
} from '../iteration.ts';
import type { RunningLoop } from '../machine.ts';
import { allOf, inTurn, shortcutOf, shortcutsOf, type Shortcut } from './shortcut.ts';

type Form = (running: RunningLoop, frame: Frame) => void;

export function loopShortcut(loop: tree.Loop, collects: boolean): Shortcut {
  const form = formOf(loop.header, shortcutOf(loop.body) as Shortcut, collects);
  return (frame) => {
    const running = open(loop, frame);
    try {
      form(running, frame);
    } catch (signal) {
      catchBreak(signal, running, frame);
    } finally {
      close(running, frame);
    }
    const otherwise = elseOf(running);
    return otherwise && (shortcutOf(otherwise) as Shortcut)(frame);
  };
}

function formOf(header: tree.Header, body: Shortcut, collects: boolean): Form {
  if (header.kind === 'counted') return counted(header, body);
  if (header.kind === 'each') return each(header, body, collects);
  const holds = allOf(shortcutsOf(header.conditions));
  if (header.kind === 'threePart') return threePart(header, holds, body);
  return header.kind === 'while' ? whileLoop(holds, body) : doWhile(holds, body);
}

function threePart(header: tree.ThreePart, holds: Shortcut, body: Shortcut): Form {
  const [init, update] = [header.init, header.update].map((part) => inTurn(shortcutsOf(part)));
  return (running, frame) => {
    for (init(frame); holds(frame); running.count++) {
      runBody(body, running, frame);
      update(frame);
    }
  };
}

function whileLoop(holds: Shortcut, body: Shortcut): Form {
  return (running, frame) => {
    for (; holds(frame); running.count++) runBody(body, running, frame);
  };
}

function doWhile(holds: Shortcut, body: Shortcut): Form {
  return (running, frame) => {
    do {
      runBody(body, running, frame);
      running.count++;
    } while (holds(frame));
  };
}

function counted(header: tree.Counted, body: Shortcut): Form {
  const init = header.init && shortcutOf(header.init);
  const [counter, bound] = shortcutsOf([header.counter, header.bound]);
  return (running, frame) => {
    for (init?.(frame); isWithin(header, counter(frame), bound(frame)); running.count++) {
      runBody(body, running, frame);
      countOn(header, frame);
    }
  };
}

function each(header: tree.Each, body: Shortcut, collects: boolean): Form {
  const { iterable, receivers } = header;
  const { type } = iterable;
  const operands = shortcutsOf(operandsOf(header));
  const receive = shortcutsOf(receivers.map(({ receiver }) => receiver));
  return (running, frame) => {
    frame.release(header.outliving);
    const values = frame.evaluateAll(operands);
    frame.dropWaiting(running.height);
    const iterator = (running.iterator = iteratorOver(header, values, collects, frame));
    for (; ; running.count++) {
      frame.at = iterable;
      const element = iterator.next(frame.runtime.memory);
      if (element === undefined) return;
      for (let at = 0; at < receive.length; at++) {
        frame.at = iterable;
        receive[at](frame, partOf(element, receivers[at].part, type, running));
      }
      runBody(body, running, frame);
    }
  };
}

function runBody(body: Shortcut, running: RunningLoop, frame: Frame): void {
  beginIteration(running, frame);
  try {
    body(frame);
  } catch (signal) {
    catchContinue(signal, running, frame);
  }
}
