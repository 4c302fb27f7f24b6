// A function's registers are fixed, so a caller writes the operands straight into its parameters. Only a call that can
// re-enter its caller has anything to save.
import type { Call, FunctionDefinition, GeneratorYield, Return } from '../../program/tree.ts';
import { callBytes, frameBytes } from '../../runtime/frames.ts';
import type { Origin } from '../bytecode.ts';
import { fileOf, FILES, INT, kindFor, kindOf, placeOf, REF, registerAt, resultRegister } from '../registers.ts';
import type { File, Register } from '../registers.ts';
import type { OpName } from '../opcodes.ts';
import type { Instruction, Label } from './assembler.ts';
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
  if (node.callee.isGenerator) {
    const operands = c.assembler.list(evaluateAll(c, node.operands));
    return c.produce({ mark, kind: REF, hint }, 'generate', node, operands, c.graph.indexes.get(node.callee) as number);
  }
  if (ownCallable(c)?.base === callee.base) recursiveCall(c, node, callee, mark, isLast);
  else plainCall(c, node, callee, mark);
  if (node.type.kind === 'void') return c.constant(REF, undefined);
  const kind = kindFor(node.callee.result);
  const result = resultRegister(kind);
  return kind !== REF || hint === result ? result : c.produce({ mark, kind, hint }, 'takeRef', node, result);
}

function ownCallable(c: Context): Callable | undefined {
  return c.definition ? c.callables.get(c.definition) : undefined;
}

function emitCall(c: Context, { callee }: Call, origin: Origin, entry: Label): void {
  c.emit('call', origin, entry, frameBytes(callee), callBytes(callee, 1));
}

/** Emits the saves or the restores of those files that have registers in use at the mark. */
function emitForFrame(
  c: Context,
  names: readonly OpName[],
  files: readonly File[],
  { tops }: Mark,
  origin: Origin,
): void {
  const { base } = ownCallable(c) as Callable;
  for (const file of files)
    if (tops[file] > base[file]) c.emit(names[file], origin, registerAt(file, base[file]), tops[file] - base[file]);
}

function plainCall(c: Context, node: Call, { entry, parameters }: Callable, mark: Mark): void {
  const later = c.effects.after(node.operands);
  const values: Register[] = [];
  for (let at = 0; at < parameters.length; at++) {
    const operand = node.operands[at];
    // A call in this operand or a later one could overwrite the parameter.
    if ((c.effects.of(operand) | later[at]) & CALLS) {
      values.push(protect(c, evaluate(c, operand), operand, later[at]));
    } else {
      evaluateInto(c, operand, parameters[at]);
      values.push(c.hold(parameters[at]));
    }
  }
  values.forEach((value, at) => move(c, parameters[at], value, node));
  c.reset(mark);
  emitCall(c, node, node, entry);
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
  const files: readonly File[] = isLast ? [REF] : FILES;
  emitForFrame(c, SAVES, files, mark, node);
  if (delayed) c.emit(delayed.name, delayed.origin, ...delayed.operands);
  // The copies must lie above the parameters, which may be more than the caller has registers.
  c.tops = c.tops.map((top, file) => Math.max(top, base[file] + parameters.length));
  const overwritten = new Set<Register>();
  const values = operands.map((value, at) => {
    const safe = value !== parameters[at] && overwritten.has(placeOf(value)) ? copy(c, value, node) : value;
    if (value !== parameters[at]) overwritten.add(placeOf(parameters[at]));
    return safe;
  });
  values.forEach((value, at) => move(c, parameters[at], value, node));
  c.reset(mark);
  emitCall(c, node, { span: node.span, savedRefs: mark.tops[REF] - base[REF] }, entry);
  emitForFrame(c, RESTORES, files, mark, node);
}

/** Gives the register that then holds the iterator's next element, or a failure. */
export function advance(c: Context, iterator: Register, { span }: Origin): Register {
  if (c.definition && c.graph.underGenerators.has(c.definition)) {
    emitForFrame(c, SAVES, FILES, c, { span });
    c.emit('advance', { span, savedRefs: c.tops[REF] - (ownCallable(c) as Callable).base[REF] }, iterator);
    emitForFrame(c, RESTORES, FILES, c, { span });
  } else {
    c.emit('advance', { span }, iterator);
  }
  return resultRegister(REF);
}

export function generatorYield(c: Context, node: GeneratorYield): void {
  const mark = c.mark();
  const value = evaluate(c, node.value);
  c.reset(mark);
  c.emit('yield', node, (ownCallable(c) as Callable).parameters[0], value, c.resumePoints.length);
  c.markResumePoint();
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
  if (operands.some((operand) => placeOf(operand) === placeOf(parameters[at]))) return undefined;
  if (!takeBack(c, last.name, operands[at], mark)) return undefined;
  operands[at] = parameters[at];
  return { ...last, operands: last.operands.with(0, parameters[at]) };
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
  if (definition.isGenerator) return c.emit('finish', origin, (ownCallable(c) as Callable).parameters[0]);
  c.returns.push(c.assembler.pc);
  c.emit('return', origin, resultRegister(REF), 0, frameBytes(definition), int, resultRegister(INT));
}
