// The notation in which each instruction is defined, once. Nothing in this folder runs as it stands:
// `npm run generate:vm` makes the table of opcodes, the dispatch loop and the translator's templates from it.
//
// An exported function is an instruction, and the comment above it is its meaning. Its operands are called a, b, c, d and
// e: first its result, if it has one, and then its parameters. One with a type parameter is a family, such as `getInt`
// and `getFloat`. A call of another function of the same file is replaced by that function's body. A name that
// JavaScript reserves has an underscore after it.
//
// A body writes its operands last, after every `fail` and `slowly`, since the instruction may then start again.
import type { LoopiArray } from '../../runtime/arrays.ts';
import type { Edit } from '../../runtime/edits.ts';
import type { Memory } from '../../runtime/memory.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Value } from '../../runtime/values.ts';
import type { Origin } from '../bytecode.ts';
import type { Execution, Stop } from '../machine/execution.ts';
import type { Stack } from '../machine/stack.ts';

// Registers. A parameter of any type that is not listed here is a reference.

export type Int = number;
/** An int that is 0 or 1. */
export type Bool = number;
export type Long = bigint;
export type Float = number;
export type Ref = Value;
/** A register of any kind, boxed or unboxed as needed. */
export type Any<Content extends Value = Value> = Content;
/** An int or a long, as the last operand. It reads as its low 32 bits, so test it with `isWide`. */
export type Index = number;

/** A register that is written, and perhaps read. */
export interface Var<Content> {
  value: Content;
}

/** An array, and how it stores its elements. */
export type ArrayOf<Kind> = LoopiArray & { readonly data: Kind[]; readonly end: number };

/** Two references in a row: an array that a loop runs over, and the last of its edits that the loop has seen. */
export interface Walk<Walked> {
  array: Walked;
  seen: Edit;
}

/** Four ints in a row, for a loop over a slice. */
export interface Cursor {
  index: Int;
  left: Int;
  stride: Int;
  firstLength: Int;
}

/** The registers from this one on. A `Count` follows. */
export type Registers<Content> = Content[];
/** Registers of any kinds, as a new array of their values. */
export type List = Value[];

// Operands that are no registers.

export type Literal = number;
/** Written as 0 or 1. */
export type Flag = boolean;
export type Count = number;
export type Target = number;
/** The position of a struct's field, for use as `struct[slot]`. */
export type Slot = number;
export type Slots = Value[];

// What an instruction can reach.

export declare const runtime: Runtime;
export declare const memory: Memory;
export declare const stack: Stack;
export declare const execution: Execution;
/** The number of the instruction after this one. */
export declare const following: number;
export declare function origin<Found = Origin>(): Found;

/** The halves of a long operand. Reading them makes no bigint. */
export declare function low(operand: Long): Int;
export declare function high(operand: Long): Int;
/** A long operand as a value. */
export declare function boxed(operand: Long): Value;
/** Whether the index is a long that is negative or needs more than 32 bits. */
export declare function isWide(operand: Index): boolean;

/** In a family: a boxed int or float as the member's kind. */
export declare function unboxed<Kind>(value: Value): Kind;

// How an instruction ends, other than by going on to the next.

export declare function jump(target: Target): never;
/** Counts a step, unless the flag is false, and jumps. */
export declare function stepTo(target: Target, counts?: Flag): never;
/** Counts a step, and goes on. */
export declare function stepOn(): never;
/** The instruction panics. `machine/failures.ts` works out how. */
export declare function fail(): never;
/** Leaves the dispatch loop, which can go on from the next instruction. */
export declare function stop(reason: Stop): never;

/**
 * What follows calls the runtime, which may panic, count memory or call the host. The dispatch loop leaves that to a
 * function of its own, and translated code first notes where it is and what it holds.
 */
export declare function slowly(): void;
