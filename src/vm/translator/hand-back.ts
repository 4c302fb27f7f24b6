// Frames that leave translated code are put on the VM's own stack, as if the dispatch loop had run them, and it goes on
// from there. So failed checks, pauses, waiting for the host and deep recursion each have one home.
import { frameBytes } from '../../runtime/frames.ts';
import type { Value } from '../../runtime/values.ts';
import type { CompiledFunction } from '../bytecode.ts';
import type { Execution, Stop } from '../machine/execution.ts';
import { fileOf, kindFor, LONG, resultRegister } from '../registers.ts';
import type { Site } from './sites.ts';

export interface LeavingFrame {
  readonly site: Site;
  /** Of the site's registers. */
  readonly values: readonly Value[];
}

/** The outermost comes first. It is on the VM's stack already. */
export function handBackFrames(execution: Execution, frames: readonly LeavingFrame[]): Stop {
  const { stack, core, bytecode } = execution;
  for (const frame of frames) {
    const { kind, registers, within, at, pc, saves } = frame.site;
    for (let position = 0; position < registers.length; position++)
      execution.write(registers[position], frame.values[position]);
    if (kind === 'refusal') {
      execution.pc = execution.at;
      break;
    }
    if (frame !== frames[0]) stack.push(execution.pc, frameBytes(within.definition));
    for (const file of kind === 'call' ? saves : []) stack.save(core, file, within.base[file], bytecode.tops[at][file]);
    execution.at = at;
    execution.pc = pc;
    if (kind === 'step' || kind === 'pending') return kind;
  }
  return 'returned';
}

/** For a function that has returned, or a generator that has yielded or ended. A long is in its register already. */
export function handBackResult(execution: Execution, { definition }: CompiledFunction, result: Value): Stop {
  const file = fileOf(kindFor(definition.result));
  if (file !== LONG) execution.write(resultRegister(file), result);
  execution.pc = execution.stack.pop(frameBytes(definition));
  return 'returned';
}
