// A function's registers are fixed, so a caller writes the operands straight into its parameters. Only a call that can
// re-enter its caller has anything to save.
import type { Call, FunctionDefinition, Return } from '../../program/tree.ts';
import { frameBytes } from '../../runtime/runtime.ts';
import type { Origin } from '../bytecode.ts';
import {
  fileOf,
  FILES,
  indexOf,
  INT,
  kindFor,
  kindOf,
  REF,
  registerAt,
  resultRegister,
  type Register,
} from '../registers.ts';
import type { Instruction } from './assembler.ts';
import type { Callable, Context, Mark } from './context.ts';
import { CALLS } from './effects.ts';
import { evaluate, evaluateAll, evaluateInto, protect } from './expressions.ts';
import { takeBack } from './fusion.ts';
import { copy, inKind, move } from './moves.ts';

const SAVES = ['saveInts', 'saveLongs', 'saveFloats', 'saveRefs'] as const;
const RESTORES = ['restoreInts', 'restoreLongs', 'restoreFloats', 'restoreRefs'] as const;

/** After a call that `isLast` in its function, only references matter, as they count towards the memory limit. */
export function call(c: Context, node: Call, hint?: Register, isLast = false): Register {
  const mark = c.mark();
  const callee = c.callables.get(node.callee) as Callable;
  if (c.definition && c.callables.get(c.definition)?.base === callee.base) recursiveCall(c, node, callee, mark, isLast);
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
 *
 * Where the last operand to be computed takes one instruction, that moves below the saves and writes its parameter.
 */
function recursiveCall(
  c: Context,
  node: Call,
  { entry, parameters, base }: Callable,
  mark: Mark,
  isLast: boolean,
): void {
  const operands = evaluateAll(c, node.operands);
  const delayed = delayLast(c, operands, parameters, mark);
  const inUse = FILES.filter((file) => mark.tops[file] > base[file] && (file === REF || !isLast));
  for (const file of inUse) c.emit(SAVES[file], node, registerAt(file, base[file]), mark.tops[file] - base[file]);
  if (delayed) c.emit(delayed.name, delayed.origin, ...delayed.operands);
  // The copies must lie above the parameters, which may be more than the caller has registers.
  c.tops = c.tops.map((top, file) => Math.max(top, base[file] + parameters.length));
  const overwritten = new Set<Register>();
  const values = operands.map((value, at) => {
    const safe = value !== parameters[at] && overwritten.has(slotOf(value)) ? copy(c, value, node) : value;
    if (value !== parameters[at]) overwritten.add(slotOf(parameters[at]));
    return safe;
  });
  values.forEach((value, at) => move(c, parameters[at], value, node));
  c.reset(mark);
  const savedRefs = { first: base[REF], count: mark.tops[REF] - base[REF] };
  c.emit('call', { span: node.span, savedRefs }, entry, frameBytes(node.callee));
  for (const file of inUse) c.emit(RESTORES[file], node, registerAt(file, base[file]), mark.tops[file] - base[file]);
}

const DELAYABLE = /^(add|sub|mul|div|rem|shr)(Int|Long)$/;

/** Takes back the instruction that computed an operand, and aims it at the parameter, if no operand lies there. */
function delayLast(
  c: Context,
  operands: Register[],
  parameters: readonly Register[],
  mark: Mark,
): Instruction | undefined {
  const { last } = c.assembler;
  if (!last || !DELAYABLE.test(last.name)) return undefined;
  const at = operands.indexOf(last.operands[0]);
  if (at < 0 || kindOf(operands[at]) !== kindOf(parameters[at])) return undefined;
  if (operands.some((operand) => slotOf(operand) === slotOf(parameters[at]))) return undefined;
  if (!takeBack(c, last.name, operands[at], mark)) return undefined;
  operands[at] = parameters[at];
  return { ...last, operands: last.operands.with(0, parameters[at]) };
}

/** The same for an int and a bool in one place. */
function slotOf(register: Register): Register {
  return registerAt(fileOf(register), indexOf(register));
}

export function returnStatement(c: Context, node: Return): void {
  const { definition } = c;
  if (!definition) return c.emit('halt', node, node.value ? evaluate(c, node.value) : c.constant(REF, undefined));
  const { value } = node;
  const kind = kindFor(definition.result);
  const result = resultRegister(kind);
  const given = !value ? undefined : value.kind === 'call' ? call(c, value, result, true) : evaluate(c, value, result);
  if (given === undefined || definition.result.kind === 'void') return leaveFunction(c, definition, node);
  if (fileOf(kind) === INT) return leaveFunction(c, definition, node, inKind(c, given, kind, node));
  move(c, result, given, node);
  leaveFunction(c, definition, node);
}

export function leaveFunction(
  c: Context,
  definition: FunctionDefinition,
  origin: Origin,
  int = resultRegister(INT),
): void {
  c.returns.push(c.assembler.pc);
  c.emit('return', origin, resultRegister(REF), 0, frameBytes(definition), int);
}
