import { childrenOf } from '../../program/children.ts';
import type * as tree from '../../program/tree.ts';
import { hasFixedLength, isNumber, sameType } from '../../program/types.ts';
import { convert } from '../../runtime/convert.ts';
import { assertionFailed } from '../../runtime/panic.ts';
import { stringOf, type Text } from '../../runtime/text.ts';
import type { Tuple, Value } from '../../runtime/values.ts';
import { holdsReferences } from '../frame.ts';
import { combine, deliver, failureOf, increment, load, store } from '../operations.ts';
import { Break, Continue, Return } from '../signals.ts';
import { loopShortcut } from './loops.ts';
import { arithmeticShortcut } from './numbers.ts';
import { allOf, inTurn, nothing, shortcutsOf, type Shortcut } from './shortcut.ts';

/** `undefined` for rare nodes, which are left to the generators. */
export function statementShortcut(node: tree.Node, children: Shortcut[]): Shortcut | undefined {
  const [first, second] = children;
  switch (node.kind) {
    case 'evaluate':
      return first;
    case 'declare':
      return node.value ? (frame): Value => void frame.write(node.variable, first(frame)) : nothing;
    case 'assign':
      return node.place.kind === 'read' ? assignment(node.place.variable, second) : elementAssignment(node, second);
    case 'update':
      if (node.place.kind !== 'read') return elementAssignment(node, second);
      return assignment(node.place.variable, updated(node, first, second));
    case 'increment': {
      if (node.place.kind === 'read') return (frame) => increment(node, undefined, undefined, frame);
      const [targetOf, indexOf] = shortcutsOf(childrenOf(node.place));
      return (frame) => {
        const target = frame.keepWaiting(targetOf(frame));
        const index = indexOf(frame);
        frame.waiting.pop();
        return increment(node, target, index, frame);
      };
    }
    case 'unpack':
      return (frame) => second(frame, first(frame));
    case 'placeReceiver':
      return node.place.kind === 'read' ? reception(node, node.place.variable) : undefined;
    case 'tupleReceiver':
      return (frame, tuple) => void children.forEach((receive, at) => receive(frame, (tuple as Tuple)[at]));
    case 'condition': {
      const failure = failureOf(node);
      if (!node.receiver) return first;
      return (frame) => {
        const value = first(frame);
        if (value !== failure) second(frame, value);
        return value !== failure;
      };
    }
    case 'branch': {
      const [holds, body] = [allOf(children.slice(0, -1)), children[children.length - 1]];
      return scoped(node.variables, (frame) => {
        if (!holds(frame)) return false;
        body(frame);
        return true;
      });
    }
    case 'if':
      return (frame) => {
        for (let at = 0; at < children.length; at++) if (children[at](frame)) break;
        return undefined;
      };
    case 'block':
      return scoped(node.variables, inTurn(children));
    case 'loop':
      return loopShortcut(node, false);
    // A header is run by its loop.
    case 'threePart':
    case 'while':
    case 'doWhile':
    case 'counted':
    case 'each':
      return nothing;
    case 'assert':
      return (frame) => {
        if (first(frame)) return undefined;
        const why = node.message ? stringOf(second(frame) as Text) : undefined;
        frame.at = node;
        throw assertionFailed(why);
      };
    case 'yield':
      return (frame) => void deliver(node, first(frame), frame);
    case 'break':
    case 'continue':
      return () => {
        throw node.kind === 'break' ? new Break(node.loop) : new Continue(node.loop);
      };
    case 'return':
      return (frame) => {
        throw new Return(node.value ? first(frame) : undefined);
      };
    default:
      return undefined;
  }
}

function updated(node: tree.Update, oldOf: Shortcut, valueOf: Shortcut): Shortcut {
  if (isNumber(node.place.type)) return arithmeticShortcut(node, node.place.type, oldOf, valueOf);
  return (frame) => {
    const old = frame.keepWaiting(oldOf(frame));
    const value = valueOf(frame);
    frame.waiting.pop();
    return combine(node, old, value, frame);
  };
}

function elementAssignment(node: tree.Assign | tree.Update, valueOf: Shortcut): Shortcut {
  const { place } = node;
  const [targetOf, indexOf] = shortcutsOf(childrenOf(place));
  return (frame) => {
    const height = frame.waiting.length;
    const target = frame.keepWaiting(targetOf(frame));
    const index = frame.keepWaiting(indexOf(frame));
    const value =
      node.kind === 'assign'
        ? valueOf(frame)
        : combine(node, frame.keepWaiting(load(place, target, index, frame)), valueOf(frame), frame);
    frame.dropWaiting(height);
    return void store(place, target, index, value, frame);
  };
}

function assignment({ global, slot }: tree.Variable, value: Shortcut): Shortcut {
  return global
    ? (frame): Value => (frame.globals[slot] = value(frame))
    : (frame): Value => (frame.locals[slot] = value(frame));
}

function reception(node: tree.PlaceReceiver, variable: tree.Variable): Shortcut {
  if (sameType(node.from, variable.type) && !hasFixedLength(variable.type)) {
    return (frame, value) => void frame.write(variable, value);
  }
  return (frame, value) => {
    frame.at = node;
    return void frame.write(variable, convert(value, node.from, variable.type, frame.runtime));
  };
}

function scoped(variables: readonly tree.Variable[], inner: Shortcut): Shortcut {
  if (!variables.some(holdsReferences)) return inner;
  return (frame) => {
    try {
      return inner(frame);
    } finally {
      frame.release(variables);
    }
  };
}
