// The library's functions that have instructions of their own. The rest are called through `library`.
import type { LibraryCall } from '../../program/tree.ts';
import { type ArrayType, type Type } from '../../program/types.ts';
import { LIBRARY } from '../../runtime/library/index.ts';
import type { LibraryOrigin, Origin } from '../bytecode.ts';
import { typed } from '../opcodes.ts';
import { FLOAT, INT, kindFor, REF, storageFor, type Register } from '../registers.ts';
import type { Context, Result } from './context.ts';
import { evaluateAll } from './expressions.ts';
import { inKind } from './moves.ts';
import { rounded, workingKind } from './numbers.ts';
import { find } from './places.ts';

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
      return c.produce(result, 'arrayLength', node, first);
    case 'string.length':
      return c.produce(result, 'textLength', node, first);
    case 'array.is_empty': {
      // Only a length of 0 gives a 1 when it is cut down to 1 and flipped.
      const one = c.constant(INT, 1);
      const narrow = { ...result, kind: INT, hint: undefined } as const;
      const some = c.produce(narrow, 'minInt', node, c.produce(narrow, 'arrayLength', node, first), one);
      return c.produce(result, 'xorInt', node, some, one);
    }
    case 'array.pop':
      return c.produce(result, 'pop', node, first);
    case 'map.get':
      return find(c, result, first, second, node);
    case 'map.contains':
      return c.produce(
        result,
        'isFound',
        node,
        find(c, { ...result, kind: REF, hint: undefined }, first, second, node),
      );
    case 'iterator.next':
      return c.produce(result, 'takeNext', node, first);
    case 'concat':
      return concatenate(c, node, operands, result);
    case 'array.push':
      push(c, first, second, node.operands[0].type, node);
      c.reset(result.mark);
      return c.constant(REF, undefined);
    case 'sqrt':
    case 'floor':
    case 'ceil':
    case 'sin':
    case 'cos':
    case 'exp':
    case 'ln':
      return rounded(c, c.produce(result, node.name, node, inKind(c, first, FLOAT, node)), node);
    case 'abs':
    case 'min':
    case 'max': {
      const kind = workingKind(node.type, operands);
      const [head, ...rest] = operands.map((operand) => inKind(c, operand, kind, node));
      const name = typed(node.name, kind);
      const last = rest.splice(-1);
      const between = { mark: c.mark(), kind, hint: undefined };
      const soFar = rest.reduce((left, right) => c.produce(between, name, node, left, right), head);
      return c.produce({ ...result, kind }, name, node, soFar, ...last);
    }
    default: {
      const origin: LibraryOrigin = { span: node.span, call: node, implementation: LIBRARY[node.name] };
      return c.produce(result, 'library', origin, c.assembler.list(operands));
    }
  }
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
    c.emit('append', originOf(at), scratch, text, operands[at]);
    text = scratch;
  }
  return c.produce(result, 'append', originOf(last), text, operands[last]);
}

export function push(c: Context, array: Register, value: Register, type: Type, origin: Origin): void {
  const storage = storageFor((type as ArrayType).element);
  c.emit(typed('push', storage), origin, storage === REF ? value : inKind(c, value, storage, origin), array);
}
