// What the program can still reach, for the memory limit. The compiler has noted for each instruction which references
// are held. A census drops all others, so that what a temporary has left behind is neither counted nor kept.
import type { Edit } from '../../runtime/edits.ts';
import { callBytes } from '../../runtime/frames.ts';
import { ITERATOR_BYTES } from '../../runtime/iterators.ts';
import type { Census } from '../../runtime/memory.ts';
import type { Value } from '../../runtime/values.ts';
import { nameAt, registersAt, type CompiledFunction, type Held } from '../bytecode.ts';
import { indexOf, kindOf, REF } from '../registers.ts';
import type { Execution } from './execution.ts';
import { framesOf, type Window } from './frames.ts';

export function addRoots(execution: Execution, census: Census): void {
  const { bytecode, ownRefs, called, crossing } = execution;
  const frames = framesOf(execution);
  // Any other execution may be between two instructions, with a result that nothing holds yet.
  const mayDrop =
    execution.isRunning || (frames.length > 0 && nameAt(bytecode, frames[frames.length - 1].pc) === 'callHost');
  const neededRegisters = new Set<number>();
  frames.forEach(({ within, pc, window }, at) => {
    const needed = addFrame(within, bytecode.held[pc], window, ownRefs, census);
    const depth = called ? at + 1 : at;
    if (depth > 0 && !within.definition.isGenerator) census.addBytes(callBytes(within.definition, depth));
    const isSaved = window.values !== ownRefs;
    for (const index of needed) if (!isSaved || !isInWindow(within, window, index)) neededRegisters.add(index);
    if (isSaved && mayDrop) dropUnneeded(within, window, needed);
  });
  for (const operand of execution.entering ?? []) census.add(operand);
  if (!mayDrop) return;
  crossing?.dropUnneeded();
  const operands = crossing?.isRunning || frames.length === 0 ? [] : registersAt(bytecode, execution.at);
  for (const register of operands) if (kindOf(register) === REF) neededRegisters.add(indexOf(register));
  if (!neededRegisters.has(0)) ownRefs[0] = undefined;
  for (let index = bytecode.functions[0].base[REF]; index < bytecode.files[REF].writable; index++)
    if (!neededRegisters.has(index)) ownRefs[index] = undefined;
}

/** Gives the indexes of the references that are held. One that is outside the window is among `registers`. */
export function addFrame(
  within: CompiledFunction,
  first: Held | null,
  window: Window,
  registers: readonly Value[],
  census: Census,
): number[] {
  const needed: number[] = [];
  const take = (index: number): Value => {
    needed.push(index);
    return isInWindow(within, window, index)
      ? window.values[window.start + index - within.base[REF]]
      : registers[index];
  };
  for (let held = first; held; held = held.next) {
    const { register, role } = held;
    // A running loop weighs as much as an iterator, although it lives in registers.
    if (role === 'walk' || role === 'counter') census.addBytes(ITERATOR_BYTES);
    if (kindOf(register) !== REF) continue;
    const value = take(indexOf(register));
    if (role !== 'uncounted') census.add(value);
    if (role === 'walk') census.add((take(indexOf(register) + 1) as Edit | undefined)?.next);
  }
  return needed;
}

export function dropUnneeded(
  { base }: CompiledFunction,
  { values, start, count }: Window,
  needed: readonly number[],
): void {
  const kept = new Set(needed);
  for (let at = 0; at < count; at++) if (!kept.has(base[REF] + at)) values[start + at] = undefined;
}

function isInWindow({ base }: CompiledFunction, { count }: Window, index: number): boolean {
  return index >= base[REF] && index < base[REF] + count;
}
