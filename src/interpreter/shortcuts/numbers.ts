// A function for each common operator, since one that serves them all is slower.
import type * as tree from '../../program/tree.ts';
import { isInteger, type Type } from '../../program/types.ts';
import { arithmetic } from '../../runtime/arithmetic.ts';
import type { Integer } from '../../runtime/values.ts';
import type { Frame } from '../frame.ts';
import type { Shortcut } from './shortcut.ts';

type Operand = (frame: Frame) => number;

/** Gives the result or the panic for any operands. */
type Exact = (x: Integer, y: Integer, frame: Frame) => Integer;

export function arithmeticShortcut(
  node: tree.Arithmetic | tree.Update,
  type: Type,
  left: Shortcut,
  right: Shortcut,
): Shortcut {
  const { operator } = node;
  const [a, b] = [left, right] as Operand[];
  const exact: Exact = (x, y, frame) => {
    frame.at = node;
    return arithmetic(operator, x, y, type);
  };
  const quick = isInteger(type) ? onIntegers(operator, a, b, exact) : type.kind === 'f64' && onFloats(operator, a, b);
  return quick || ((frame): Integer => exact(a(frame), b(frame), frame));
}

/** Where the operands and the result fit 32 bits, the width of their type makes no difference. */
function isSmall(value: Integer): boolean {
  return typeof value === 'number' && (value | 0) === value;
}

// prettier-ignore
function onIntegers(operator: string, a: Operand, b: Operand, exact: Exact): Shortcut | undefined {
  switch (operator) {
    case '+': return (frame) => {
      const x = a(frame), y = b(frame);
      return isSmall(x) && isSmall(y) && isSmall(x + y) ? (x + y) | 0 : exact(x, y, frame);
    };
    case '-': return (frame) => {
      const x = a(frame), y = b(frame);
      return isSmall(x) && isSmall(y) && isSmall(x - y) ? (x - y) | 0 : exact(x, y, frame);
    };
    case '*': return (frame) => {
      const x = a(frame), y = b(frame);
      return isSmall(x) && isSmall(y) && isSmall(x * y) ? (x * y) | 0 : exact(x, y, frame);
    };
    case '/': return (frame) => {
      const x = a(frame), y = b(frame);
      return isSmall(x) && isSmall(y) && y > 0 ? (x / y) | 0 : exact(x, y, frame);
    };
    case '%': return (frame) => {
      const x = a(frame), y = b(frame);
      return isSmall(x) && isSmall(y) && y > 0 ? ((x | 0) % (y | 0)) | 0 : exact(x, y, frame);
    };
    default: return undefined;
  }
}

// prettier-ignore
function onFloats(operator: string, a: Operand, b: Operand): Shortcut | undefined {
  switch (operator) {
    case '+': return (frame) => a(frame) + b(frame);
    case '-': return (frame) => a(frame) - b(frame);
    case '*': return (frame) => a(frame) * b(frame);
    case '/': return (frame) => a(frame) / b(frame);
    default: return undefined;
  }
}

// prettier-ignore
export function comparisonShortcut({ operator }: tree.Comparison, left: Shortcut, right: Shortcut): Shortcut {
  const [a, b] = [left, right] as Operand[];
  switch (operator) {
    case '==': return (frame) => a(frame) === b(frame);
    case '!=': return (frame) => a(frame) !== b(frame);
    case '<': return (frame) => a(frame) < b(frame);
    case '<=': return (frame) => a(frame) <= b(frame);
    case '>': return (frame) => a(frame) > b(frame);
    case '>=': return (frame) => a(frame) >= b(frame);
  }
}
