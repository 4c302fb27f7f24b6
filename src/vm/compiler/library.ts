// The library's functions that have instructions of their own. The rest are called through `library`.
import type { LibraryCall } from '../../check/tree.ts';
import { type ArrayType, type Type } from '../../check/types.ts';
import type { Origin } from '../bytecode.ts';
import { FLOAT, INT, kindFor, REF, storageFor, type Register } from '../registers.ts';
import type { Context, Result } from './context.ts';
import { evaluateAll } from './expressions.ts';
import { inKind } from './moves.ts';
import { rounded, typed, workingKind } from './numbers.ts';

export function library(c: Context, node: LibraryCall, hint?: Register): Register {
  const result = { mark: c.mark(), kind: kindFor(node.type), hint };
  return apply(c, node, evaluateAll(c, node.operands), result);
}

function apply(c: Context, node: LibraryCall, operands: Register[], result: Result): Register {
  const [first, second] = operands;
  switch (node.name) {
    case 'array':
    case 'tuple':
      return c.produce(result, node.name, node, c.assembler.list(operands));
    case 'array.length':
    case 'string.length':
    case 'map.length':
      return c.produce(result, 'length', node, first);
    case 'array.push':
      push(c, first, second, node.operands[0].type, node);
      c.reset(result.mark);
      return c.constant(REF, undefined);
    case 'sqrt':
    case 'floor':
      return rounded(c, c.produce(result, node.name, node, inKind(c, first, FLOAT, node)), node);
    case 'abs':
    case 'min':
    case 'max': {
      const kind = node.type.kind === 'i32' ? INT : workingKind(node.type, operands);
      const [head, ...rest] = operands.map((operand) => inKind(c, operand, kind, node));
      const name = typed(node.name, kind);
      const last = rest.splice(-1);
      const between = { mark: c.mark(), kind, hint: undefined };
      const soFar = rest.reduce((left, right) => c.produce(between, name, node, left, right), head);
      return c.produce({ ...result, kind }, name, node, soFar, ...last);
    }
    default:
      return c.produce(result, 'library', node, c.assembler.list(operands));
  }
}

export function push(c: Context, array: Register, value: Register, type: Type, origin: Origin): void {
  const storage = storageFor((type as ArrayType).element);
  c.emit(typed('push', storage), origin, storage === REF ? value : inKind(c, value, storage, origin), array);
}
