// Code with no loop and no call in it never has to be set aside, and so needs no generators. Each such node gets a
// plain function that calls those of its children, which also spares looking at the node again each time it runs.
import { childrenOf, walk } from '../check/children.ts';
import type * as tree from '../check/tree.ts';
import { hasFixedLength, sameType } from '../check/types.ts';
import { arithmetic } from '../runtime/arithmetic.ts';
import { compare } from '../runtime/compare.ts';
import { convert } from '../runtime/convert.ts';
import { getElement } from '../runtime/elements.ts';
import type { SequenceIterator } from '../runtime/iterators.ts';
import { textOf } from '../runtime/text.ts';
import type { Integer, Tuple, Value } from '../runtime/values.ts';
import { holdsReferences, type Frame } from './frame.ts';
import { combine, deliver, failureOf, increment, load, operationOf, store, type Operation } from './operations.ts';
import { Break, Continue, Return } from './signals.ts';

/** A condition's says whether it holds, a branch's whether it was taken. Only a receiver's takes a value. */
export type Shortcut = (frame: Frame, received?: Value) => Value;

export function shortcutOf(node: tree.Node): Shortcut | undefined {
  return node.shortcut as Shortcut | undefined;
}

/** For a list of conditions. */
export function testOf(conditions: readonly tree.Condition[]): Shortcut | undefined {
  return whenAllHaveOne(conditions, allOf);
}

/** For a list of statements. */
export function sequenceOf(statements: readonly tree.Statement[]): Shortcut | undefined {
  return whenAllHaveOne(statements, inTurn);
}

function whenAllHaveOne(
  nodes: readonly tree.Node[],
  make: (parts: Shortcut[]) => Shortcut | undefined,
): Shortcut | undefined {
  const parts = nodes.map(shortcutOf);
  return parts.every((part) => part !== undefined) ? make(parts) : undefined;
}

const prepared = new WeakSet<tree.Block>();

export function addShortcuts(body: tree.Block): void {
  if (prepared.has(body)) return;
  prepared.add(body);
  const parentsFirst: tree.Node[] = [];
  walk(body, (node) => parentsFirst.push(node));
  for (const node of parentsFirst.reverse()) {
    node.shortcut = whenAllHaveOne(childrenOf(node), (children) => makeShortcut(node, children));
  }
}

function makeShortcut(node: tree.Node, children: Shortcut[]): Shortcut | undefined {
  const [first, second] = children;
  switch (node.kind) {
    case 'constant': {
      const { value } = node;
      return () => value;
    }
    case 'text':
      return (frame) => {
        frame.at = node;
        return textOf(node.value, frame.runtime.memory);
      };
    case 'read': {
      const { global, slot } = node.variable;
      if (node.guard) return (frame) => frame.read(node);
      return global ? (frame): Value => frame.globals[slot] : (frame): Value => frame.locals[slot];
    }
    case 'labelVariable':
      return (frame) => {
        const { count, iterator } = frame.running(node.loop);
        if (node.name === 'last') return !(iterator as SequenceIterator).hasNext();
        return node.name === 'first' ? count === 0 : count;
      };
    case 'arithmetic':
      return (frame) => {
        const left = first(frame) as Integer;
        const right = second(frame) as Integer;
        frame.at = node;
        return arithmetic(node.operator, left, right, node.type);
      };
    case 'comparison': {
      const { type } = node.left;
      return (frame) => {
        const left = first(frame);
        const right = second(frame);
        frame.at = node;
        return compare(node.operator, left, right, type, frame.runtime);
      };
    }
    case 'index': {
      const { type } = node.target;
      return (frame) => {
        const target = first(frame);
        const index = second(frame);
        frame.at = node;
        return getElement(target, index, type, frame.runtime);
      };
    }
    case 'logical':
      if (node.operator === '&&') return (frame) => first(frame) && second(frame);
      return (frame) => first(frame) || second(frame);
    case 'fallback':
      return (frame) => first(frame) ?? second(frame);
    case 'unary':
    case 'convert':
    case 'field':
    case 'slice':
    case 'range':
    case 'library':
    case 'hostCall':
      return operation(node, children);
    default:
      return makeAction(node, children);
  }
}

function operation(node: Operation, children: readonly Shortcut[]): Shortcut {
  const perform = operationOf(node);
  return (frame) => {
    const { waiting } = frame;
    // oxlint-disable-next-line no-new-array -- sized at once, it is much faster than one that grows
    const operands = new Array<Value>(children.length);
    for (let at = 0; at < children.length; at++) waiting.push((operands[at] = children[at](frame)));
    frame.at = node;
    const result = perform(operands, frame.runtime);
    frame.dropWaiting(waiting.length - children.length);
    return result;
  };
}

/** `undefined` for loops and calls, and for rare nodes, which are left to the generators. */
function makeAction(node: tree.Node, children: Shortcut[]): Shortcut | undefined {
  const [first, second] = children;
  switch (node.kind) {
    case 'evaluate':
      return first;
    case 'declare':
      return node.value ? (frame): Value => void frame.write(node.variable, first(frame)) : nothing;
    case 'assign': {
      const [target, index] = partsOf(node.place);
      if (node.place.kind === 'read') return assignment(node.place.variable, second);
      return (frame) => void store(node.place, target(frame), index(frame), second(frame), frame);
    }
    case 'update': {
      const [targetOf, indexOf] = partsOf(node.place);
      if (node.place.kind === 'read') {
        return assignment(node.place.variable, (frame) => combine(node, first(frame), second(frame), frame));
      }
      return (frame) => {
        const target = targetOf(frame);
        const index = indexOf(frame);
        const updated = combine(node, load(node.place, target, index, frame), second(frame), frame);
        return void store(node.place, target, index, updated, frame);
      };
    }
    case 'increment': {
      const [target, index] = partsOf(node.place);
      return (frame) => increment(node, target(frame), index(frame), frame);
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

const nothing: Shortcut = () => undefined;

function partsOf(place: tree.Place): Shortcut[] {
  return place.kind === 'read' ? [nothing, nothing] : (childrenOf(place).map(shortcutOf) as Shortcut[]);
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

function allOf(conditions: readonly Shortcut[]): Shortcut {
  if (conditions.length === 1) return conditions[0];
  return (frame) => conditions.every((holds) => holds(frame));
}

function inTurn(statements: readonly Shortcut[]): Shortcut {
  if (statements.length === 1) return statements[0];
  return (frame) => {
    for (let at = 0; at < statements.length; at++) statements[at](frame);
    return undefined;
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
