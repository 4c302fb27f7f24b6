import type { Collect, FunctionDefinition, LibraryCall, Variable } from '../program/tree.ts';
import type { Type } from '../program/types.ts';
import type { LibraryFunction } from '../runtime/library/index.ts';
import type { StructClass } from '../runtime/structs.ts';
import type { Value } from '../runtime/values.ts';
import type { Span } from '../syntax/source.ts';
import { OP_NAMES, OPERAND_KINDS, type OpName } from './opcodes.ts';
import { isRegister, widthOf, type OperandKind } from './operands.ts';
import { after, type Register } from './registers.ts';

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
  /** By instruction, and then by file: the first register that is not in use while it runs. */
  readonly tops: readonly (readonly number[])[];
  readonly lists: readonly (readonly Register[])[];
  /** By file. */
  readonly files: readonly FileLayout[];
  /** In the order of their code. The script, where a run starts, is the last. */
  readonly functions: readonly CompiledFunction[];
  readonly globals: readonly Binding[];
  readonly stepsBetweenPolls: number;
}

/** The constants follow the registers that can be written. */
export interface FileLayout {
  readonly writable: number;
  readonly constants: readonly Value[];
}

export interface CompiledFunction {
  readonly definition: FunctionDefinition;
  /** Its position among the functions. */
  readonly index: number;
  readonly start: number;
  readonly end: number;
  /** By file: its registers are those from `base` to below `top`. Functions that can call each other have one `base`. */
  readonly base: readonly number[];
  readonly top: readonly number[];
  /** A generator is its own first parameter. */
  readonly parameters: readonly Register[];
  /** Of a generator: its start, and then the place after each `yield`. */
  readonly resumePoints: readonly ResumePoint[];
  /** Of a generator: where the registers of each file begin in its saved frame, and then where that ends. */
  readonly firstSlots: readonly number[];
}

export interface ResumePoint {
  readonly pc: number;
  readonly tops: readonly number[];
  readonly held: Held | null;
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
  /** For a call or an advance that can lead back to its own function: how many references were saved for it. */
  readonly savedRefs?: number;
}

export interface LibraryOrigin extends Origin {
  readonly call: LibraryCall;
  readonly implementation: LibraryFunction;
}

export interface StructOrigin extends Origin {
  readonly Struct: StructClass;
}

export interface FloatOrigin extends Origin {
  readonly onFloats: (a: number, b: number) => number;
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
  /**
   * A `walk` is a loop's array and edit. A `counter` stands for a loop over a range or a string, and refers to nothing.
   * What is `uncounted` is still needed, but is no root for the memory limit.
   */
  readonly role: Binding | 'operand' | 'walk' | 'counter' | 'uncounted';
  readonly next: Held | null;
}

export function functionAt({ functions }: Bytecode, pc: number): CompiledFunction {
  let [low, high] = [0, functions.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pc < functions[middle].end) high = middle;
    else low = middle + 1;
  }
  return functions[low];
}

export function nameAt({ code }: Bytecode, pc: number): OpName {
  return OP_NAMES[code[pc * WIDTH]];
}

export function kindsAt({ code }: Bytecode, pc: number): readonly OperandKind[] {
  return OPERAND_KINDS[code[pc * WIDTH]];
}

export function operandAt({ code }: Bytecode, pc: number, position: number): number {
  return code[pc * WIDTH + 1 + position];
}

/** Where the instruction may jump to within its function. */
export function targetAt(bytecode: Bytecode, pc: number): number | null {
  return kindsAt(bytecode, pc)[0] === 'target' && nameAt(bytecode, pc) !== 'call' ? operandAt(bytecode, pc, 0) : null;
}

/** The registers that the instruction names, with each of a walk, a cursor or a list. */
export function registersAt(bytecode: Bytecode, pc: number): Register[] {
  return kindsAt(bytecode, pc).flatMap((kind, position) => {
    const operand = operandAt(bytecode, pc, position);
    if (kind === 'list') return bytecode.lists[operand];
    return isRegister(kind) ? Array.from({ length: widthOf(kind) }, (_, offset) => after(operand, offset)) : [];
  });
}
