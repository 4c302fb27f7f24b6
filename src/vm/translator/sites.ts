import type { CompiledFunction } from '../bytecode.ts';
import type { File, Register } from '../registers.ts';

/** A place in translated code from which it can leave, or at which the runtime may ask what it holds. */
export interface Site {
  /**
   * - `step`: the step at `at` found no fuel.
   * - `other`: the dispatch loop is to go on from `pc`, which may be an instruction that has to fail.
   * - `pending`: the host call at `at` has no result yet.
   * - `call`: the call or advance at `at` is in progress.
   * - `refusal`: that call did not begin after all, and the dispatch loop is to make it.
   * - `runtime`: the instruction at `at` is calling the runtime.
   */
  readonly kind: 'step' | 'other' | 'pending' | 'call' | 'refusal' | 'runtime';
  readonly within: CompiledFunction;
  readonly at: number;
  readonly pc: number;
  /** The registers whose values are handed over on leaving. A bool is given as an int. */
  readonly registers: readonly Register[];
  /** For a recursive call: the files whose registers in use the bytecode saves before it. */
  readonly saves: readonly File[];
  /** How many places its frame takes, and how many of those after the first are for references. */
  readonly size: number;
  readonly refCount: number;
}

/** A site's number is its index. None has the number 0, which as an `entry` stands for the start. */
export function newSites(): Site[] {
  return Array.from({ length: 1 });
}

export function refusal(within: CompiledFunction, registers: readonly Register[]): Site {
  return { kind: 'refusal', within, at: within.start, pc: within.start, registers, saves: [], size: 0, refCount: 0 };
}

/** The value of `entry` that leads past all of a unit's instructions. */
export const PRIMING_ENTRY = -1;
