import type { Collect, FunctionDefinition, LibraryCall, Variable } from '../program/tree.ts';
import type { Type } from '../program/types.ts';
import type { LibraryFunction } from '../runtime/library/index.ts';
import type { Value } from '../runtime/values.ts';
import type { Span } from '../syntax/source.ts';
import type { Register } from './registers.ts';

/** Where a loop tests whether to go on. */
export type Layout = 'top' | 'bottom';

/** The words of one instruction: its opcode and five operands. */
export const WIDTH = 6;

/** A compiled program. It is never changed, so any number of runs can share it. */
export interface Bytecode {
  readonly layout: Layout;
  /** Instructions are numbered from 0, and that number is what a jump names. */
  readonly code: Int32Array;
  /** By instruction. */
  readonly origins: readonly Origin[];
  /** By instruction: what is in use while it runs. */
  readonly held: readonly (Held | null)[];
  readonly lists: readonly (readonly Register[])[];
  /** By file. */
  readonly files: readonly FileLayout[];
  /** In the order of their code. The script, where a run starts, is the last. */
  readonly functions: readonly CompiledFunction[];
  readonly globals: readonly Binding[];
}

/** The constants follow the registers that can be written. */
export interface FileLayout {
  readonly writable: number;
  readonly constants: readonly Value[];
}

export interface CompiledFunction {
  readonly definition: FunctionDefinition;
  readonly start: number;
  readonly end: number;
}

/** What an instruction was compiled from: most often a node of the checked tree. */
export interface Origin {
  /** Where it panics. */
  readonly span: Span;
  /** Of the result. */
  readonly type?: Type;
  /** Of what is converted, indexed or appended. */
  readonly operandType?: Type;
  /** Where a step that it counts panics, if not at `span`. */
  readonly stepSpan?: Span;
  /** For a row: the loop expression that takes it. */
  readonly collect?: Collect;
  /** For a recursive call: the references that were saved for it. */
  readonly savedRefs?: { readonly first: number; readonly count: number };
}

export interface LibraryOrigin extends Origin {
  readonly call: LibraryCall;
  readonly implementation: LibraryFunction;
}

/** Of an instruction that does the work of two. The rest describes the second. */
export interface FusedOrigin extends Origin {
  readonly first: Origin;
  /** Whether the result of the first is the right operand of the second. */
  readonly isRight?: boolean;
}

export interface Binding {
  readonly variable: Variable;
  readonly register: Register;
  /** An int that is 1 once the variable is assigned. Only globals and guarded variables have one. */
  readonly flag: Register | null;
}

/** A list of the registers in use, the newest first. Instructions share its tail. */
export interface Held {
  readonly register: Register;
  /** A `walk` is a loop's array and edit. A `range` stands for a loop over one, and refers to nothing. */
  readonly role: Binding | 'operand' | 'walk' | 'range';
  readonly next: Held | null;
}

export function functionAt({ functions }: Bytecode, pc: number): CompiledFunction {
  return functions.find(({ end }) => pc < end) as CompiledFunction;
}
