import type * as tree from '../../program/tree.ts';
import { isNumber } from '../../program/types.ts';
import { getElement } from '../../runtime/elements.ts';
import type { SequenceIterator } from '../../runtime/iterators.ts';
import { textOf } from '../../runtime/text.ts';
import type { Value } from '../../runtime/values.ts';
import { catchReturn, finalResultOf, frameFor } from '../calls.ts';
import { keepPartialRow, startCollecting } from '../collecting.ts';
import { operationOf, type Operation } from '../operations.ts';
import { loopShortcut } from './loops.ts';
import { arithmeticShortcut, comparisonShortcut } from './numbers.ts';
import { inTurn, shortcutOf, shortcutsOf, type Shortcut } from './shortcut.ts';

/** `undefined` for other nodes. */
export function expressionShortcut(node: tree.Node, children: Shortcut[]): Shortcut | undefined {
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
        const { count, iterator } = frame.machine.running(node.loop);
        if (node.name === 'last') return !(iterator as SequenceIterator).hasNext();
        return node.name === 'first' ? count === 0 : count;
      };
    case 'arithmetic':
      return arithmeticShortcut(node, node.type, first, second);
    case 'comparison':
      return isNumber(node.left.type) ? comparisonShortcut(node, first, second) : operation(node, children);
    case 'index':
      return index(node, first, second);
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
    case 'call':
      return shortcutOf(node.callee.body) && call(node, children);
    case 'collect':
      return collect(node);
    default:
      return undefined;
  }
}

function index(node: tree.Index, targetOf: Shortcut, indexOf: Shortcut): Shortcut {
  const { type } = node.target;
  return (frame) => {
    const target = frame.keepWaiting(targetOf(frame));
    const position = indexOf(frame);
    frame.at = node;
    const element = getElement(target, position, type, frame.runtime);
    frame.waiting.pop();
    return element;
  };
}

function operation(node: Operation, children: readonly Shortcut[]): Shortcut {
  const perform = operationOf(node);
  return (frame) => {
    const height = frame.waiting.length;
    const operands = frame.evaluateAll(children);
    frame.at = node;
    const result = perform(operands, frame.runtime);
    frame.dropWaiting(height);
    return result;
  };
}

function call(node: tree.Call, operands: readonly Shortcut[]): Shortcut {
  const { statements } = node.callee.body;
  const result = finalResultOf(statements);
  const before = inTurn(shortcutsOf(result ? statements.slice(0, -1) : statements));
  const resultOf = result && shortcutOf(result);
  return (caller) => {
    const height = caller.waiting.length;
    const parameters = caller.evaluateAll(operands);
    caller.dropWaiting(height);
    const frame = frameFor(node, parameters, caller);
    frame.machine.enter(frame);
    let value: Value;
    try {
      before(frame);
      value = resultOf?.(frame);
    } catch (signal) {
      value = catchReturn(signal, height, frame);
    }
    frame.machine.leave();
    return value;
  };
}

function collect(node: tree.Collect): Shortcut {
  const loop = loopShortcut(node.loop, true);
  return (frame) => {
    const height = frame.waiting.length;
    const array = startCollecting(node, frame);
    try {
      loop(frame);
      return array;
    } catch (signal) {
      keepPartialRow(signal, node, height, frame);
      throw signal;
    } finally {
      frame.machine.collecting.pop();
    }
  };
}
