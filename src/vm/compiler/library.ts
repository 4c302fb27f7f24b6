// The library's functions that have instructions of their own. The rest are called through `library`.
import type { LibraryCall } from '../../program/tree.ts';
import { type ArrayType, type Type } from '../../program/types.ts';
import { implementationOf, OPERATIONS, type LibraryName } from '../../runtime/library/index.ts';
import type { FloatOrigin, LibraryOrigin, Origin } from '../bytecode.ts';
import { typed } from '../opcodes.ts';
import { FLOAT, INT, kindFor, REF, storageFor, type Register } from '../registers.ts';
import { advance } from './calls.ts';
import type { Context, Result } from './context.ts';
import { evaluateAll } from './expressions.ts';
import { inKind } from './moves.ts';
import { rounded, workingKind } from './numbers.ts';
import { appending, find } from './places.ts';
import { filled } from './records.ts';

/** Up to this length, a literal of numbers is filled by an instruction for each element. */
const SHORT_LITERAL = 16;

const WRAPPING = { wrapping_add: 'wrappingAdd', wrapping_sub: 'wrappingSub', wrapping_mul: 'wrappingMul' };

export function library(c: Context, node: LibraryCall, hint?: Register): Register {
  const result = { mark: c.mark(), kind: kindFor(node.type), hint };
  return apply(c, node, evaluateAll(c, node.operands), result);
}

function apply(c: Context, node: LibraryCall, operands: Register[], result: Result): Register {
  const [first, second] = operands;
  const name = node.name as LibraryName;
  const origin: LibraryOrigin = { span: node.span, call: node, implementation: implementationOf(node) };
  switch (name) {
    case 'array':
      return arrayLiteral(c, node, operands, result);
    case 'tuple':
      return c.produce(result, name, node, c.assembler.list(operands));
    case 'array.length':
    case 'map.length':
    case 'set.length':
      return c.produce(result, 'length', node, first);
    case 'string.length':
      return c.produce(result, 'textLength', node, first);
    case 'array.is_empty':
    case 'map.is_empty':
    case 'set.is_empty':
    case 'string.is_empty': {
      const narrow = { ...result, kind: INT, hint: undefined } as const;
      const length = c.produce(narrow, name === 'string.is_empty' ? 'textLength' : 'length', node, first);
      return c.produce(result, 'isZero', node, length);
    }
    case 'array.pop':
      return c.produce(result, 'pop', node, first);
    case 'map.get':
      return find(c, result, first, second, node);
    case 'map.contains':
    case 'set.contains':
      return c.produce(
        result,
        'isFound',
        node,
        find(c, { ...result, kind: REF, hint: undefined }, first, second, node),
      );
    case 'set.add':
      return c.produce(result, 'addToSet', node, first, second);
    case 'iterator.next':
      return c.produce(result, 'takeRef', node, advance(c, first, node));
    case 'ord':
      return c.produce(result, 'ord', origin, first);
    case 'concat':
      return concatenate(c, node, operands, result);
    case 'array.push':
      push(c, first, second, node.operands[0].type, node);
      c.reset(result.mark);
      return c.constant(REF, undefined);
    case 'sqrt':
    case 'floor':
      return rounded(c, c.produce(result, name, node, inKind(c, first, FLOAT, node)), node);
    case 'wrapping_add':
    case 'wrapping_sub':
    case 'wrapping_mul': {
      const widened = operands.map((operand) => inKind(c, operand, result.kind, node));
      return c.produce(result, typed(WRAPPING[name], result.kind), node, ...widened);
    }
    case 'wrapping_shl':
      return c.produce(result, typed('wrappingShl', result.kind), origin, inKind(c, first, result.kind, node), second);
    case 'abs':
    case 'min':
    case 'max': {
      const kind = workingKind(node.type, operands);
      const [head, ...rest] = operands.map((operand) => inKind(c, operand, kind, node));
      const opcode = typed(name, kind);
      const last = rest.splice(-1);
      const between = { mark: c.mark(), kind, hint: undefined };
      const soFar = rest.reduce((left, right) => c.produce(between, opcode, node, left, right), head);
      return c.produce({ ...result, kind }, opcode, node, soFar, ...last);
    }
    default: {
      const { onFloats } = OPERATIONS[name];
      if (!onFloats) return c.produce(result, 'library', origin, c.assembler.list(operands));
      const [x, y = x] = operands.map((operand) => inKind(c, operand, FLOAT, node));
      const applying: FloatOrigin = { ...origin, onFloats };
      return rounded(c, c.produce(result, 'applyToFloats', applying, x, y), node);
    }
  }
}

function arrayLiteral(c: Context, node: LibraryCall, operands: readonly Register[], result: Result): Register {
  const storage = storageFor((node.type as ArrayType).element);
  if (operands.length === 0) return c.produce(result, 'blankArray', node, 0);
  if (storage === REF || operands.length > SHORT_LITERAL)
    return c.produce(result, 'array', node, c.assembler.list(operands));
  const elements = operands.map((operand) => inKind(c, operand, storage, node));
  return filled(c, result, ['blankArray', node, elements.length], (array) =>
    elements.forEach((element, at) => c.emit(typed('set', storage), node, element, array, c.constant(INT, at))),
  );
}

/** The text so far is not held, as it is no operand. */
function concatenate(
  c: Context,
  { span, operands: nodes }: LibraryCall,
  operands: Register[],
  result: Result,
): Register {
  const originOf = (at: number): Origin => ({ span, operandType: nodes[at].type });
  const last = operands.length - 1;
  if (last === 0) return c.produce(result, 'toText', originOf(0), operands[0]);
  let text = operands[0];
  const scratch = c.reserve(REF);
  if (nodes[0].type.kind !== 'string') c.emit('toText', originOf(0), (text = scratch), operands[0]);
  for (let at = 1; at < last; at++) {
    c.emit(appending(nodes[at].type, operands[at]), originOf(at), scratch, text, operands[at]);
    text = scratch;
  }
  return c.produce(result, appending(nodes[last].type, operands[last]), originOf(last), text, operands[last]);
}

export function push(c: Context, array: Register, value: Register, type: Type, origin: Origin): void {
  const storage = storageFor((type as ArrayType).element);
  c.emit(typed('push', storage), origin, storage === REF ? value : inKind(c, value, storage, origin), array);
}
