// A function's registers are fixed, so a caller writes the operands straight into its parameters. Only a call that can
// re-enter its caller has anything to save.
import type { Call, FunctionDefinition, Return } from '../../check/tree.ts';
import { frameBytes } from '../../runtime/runtime.ts';
import type { Origin } from '../bytecode.ts';
import { fileOf, FILES, kindFor, REF, registerAt, resultRegister, type Register } from '../registers.ts';
import type { Callable, Context, Mark } from './context.ts';
import { CALLS } from './effects.ts';
import { evaluate, evaluateAll, evaluateInto, protect } from './expressions.ts';
import { copy, move } from './moves.ts';

const SAVES = ['saveInts', 'saveLongs', 'saveFloats', 'saveRefs'] as const;
const RESTORES = ['restoreInts', 'restoreLongs', 'restoreFloats', 'restoreRefs'] as const;

export function call(c: Context, node: Call, hint?: Register): Register {
  const mark = c.mark();
  const callee = c.callables.get(node.callee) as Callable;
  if (c.definition && c.callables.get(c.definition)?.base === callee.base) recursiveCall(c, node, callee, mark);
  else plainCall(c, node, callee, mark);
  if (node.type.kind === 'void') return c.constant(REF, undefined);
  const kind = kindFor(node.callee.result);
  const result = resultRegister(kind);
  return kind !== REF || hint === result ? result : c.produce({ mark, kind, hint }, 'takeRef', node, result);
}

function plainCall(c: Context, node: Call, { entry, parameters }: Callable, mark: Mark): void {
  const later = c.effects.after(node.operands);
  const values: Register[] = [];
  for (let at = 0; at < parameters.length; at++) {
    const operand = node.operands[at];
    // A call in a later operand could overwrite the parameter.
    if (later[at] & CALLS) {
      values.push(protect(c, evaluate(c, operand), operand, later[at]));
    } else {
      evaluateInto(c, operand, parameters[at]);
      values.push(c.hold(parameters[at]));
    }
  }
  values.forEach((value, at) => move(c, parameters[at], value, node));
  c.reset(mark);
  c.emit('call', node, entry, frameBytes(node.callee));
}

/**
 *     operands → temporaries
 *     save the registers in use
 *     temporaries → parameters
 *     call
 *     restore
 */
function recursiveCall(c: Context, node: Call, { entry, parameters, base }: Callable, mark: Mark): void {
  const overwritten = new Set<number>();
  const slotOf = (register: Register): number => registerAt(fileOf(register), register >> 3);
  const operands = evaluateAll(c, node.operands);
  // The copies must lie above the parameters, which may be more than the caller has registers.
  c.tops = c.tops.map((top, file) => Math.max(top, base[file] + parameters.length));
  const values = operands.map((value, at) => {
    const safe = overwritten.has(slotOf(value)) ? copy(c, value, node) : value;
    if (value !== parameters[at]) overwritten.add(slotOf(parameters[at]));
    return safe;
  });
  const inUse = FILES.filter((file) => mark.tops[file] > base[file]);
  for (const file of inUse) c.emit(SAVES[file], node, registerAt(file, base[file]), mark.tops[file] - base[file]);
  values.forEach((value, at) => move(c, parameters[at], value, node));
  c.reset(mark);
  const savedRefs = { first: base[REF], count: mark.tops[REF] - base[REF] };
  c.emit('call', { span: node.span, savedRefs }, entry, frameBytes(node.callee));
  for (const file of inUse) c.emit(RESTORES[file], node, registerAt(file, base[file]), mark.tops[file] - base[file]);
}

export function returnStatement(c: Context, node: Return): void {
  const { definition } = c;
  if (!definition) return c.emit('halt', node, node.value ? evaluate(c, node.value) : c.constant(REF, undefined));
  const result = resultRegister(kindFor(definition.result));
  if (node.value && definition.result.kind !== 'void') evaluateInto(c, node.value, result);
  else if (node.value) evaluate(c, node.value);
  leaveFunction(c, definition, node);
}

export function leaveFunction(c: Context, definition: FunctionDefinition, origin: Origin): void {
  c.returns.push(c.assembler.pc);
  c.emit('return', origin, resultRegister(REF), 0, frameBytes(definition));
}
