// What happens when a fast path in the dispatch loop does not apply. Most often the shared function for the operation
// then raises the panic, so that its words are the interpreter's too.
import { I64, type Type } from '../../check/types.ts';
import { arithmetic, convertNumber, negate } from '../../runtime/arithmetic.ts';
import type { LoopiArray } from '../../runtime/arrays.ts';
import { resizedUnderSlice } from '../../runtime/panic.ts';
import { STACK_BYTES } from '../../runtime/runtime.ts';
import type { Integer } from '../../runtime/values.ts';
import type { ArithmeticOperator } from '../../syntax/ast.ts';
import { WIDTH } from '../bytecode.ts';
import { OP_NAMES } from '../opcodes.ts';
import { indexOf } from '../registers.ts';
import type { Run } from './run.ts';
import { grown } from './stack.ts';
import { followEdits } from './walks.ts';

/** The instruction, with its operands as the compiler wrote them. */
interface Stuck {
  readonly run: Run;
  readonly operands: Int32Array;
  readonly type: Type;
}

/** It returns `true` if it has only cleared the way, and the instruction is to start again. */
type Recovery = (stuck: Stuck) => boolean | void;

/** By the name of the instruction, less its kind. */
const RECOVERIES: Readonly<Record<string, Recovery>> = {
  add: binary('+'),
  sub: binary('-'),
  mul: binary('*'),
  div: binary('/'),
  rem: binary('%'),
  shl: binary('<<'),
  shr: binary('>>'),
  neg: negation,
  abs: negation,
  longTo: conversion,
  floatTo: conversion,
  addLoopIfLess: addToCounter,
  addLoopIfAtMost: addToCounter,

  get: checkIndex,
  set: checkIndex,
  push({ run, operands: [value, array] }) {
    (run.read(array) as LoopiArray).push(run.read(value), run.runtime.memory);
  },
  next({ run, operands: [, , walk, index] }) {
    followEdits(run.core, indexOf(walk), indexOf(index));
    return true;
  },
  nextInSlice({ run, operands: [, cursor, walk] }) {
    if (run.core.ints[indexOf(cursor) + 2] !== 1) throw resizedUnderSlice();
    followEdits(run.core, indexOf(walk), indexOf(cursor));
    return true;
  },

  call({ run: { stack, runtime }, operands: [, bytes] }) {
    const { maxDepth } = runtime.limits;
    if (stack.depth >= maxDepth || stack.bytes + bytes > STACK_BYTES) {
      runtime.fuel--;
      throw runtime.tooDeep(stack.depth + 1);
    }
    stack.returns = grown(stack.returns, stack.depth + 1, maxDepth);
    return true;
  },
  saveInts({ run: { stack }, operands: [, count] }) {
    stack.ints = grown(stack.ints, stack.intCount + count);
    return true;
  },
  saveLongs({ run: { stack }, operands: [, count] }) {
    stack.longs = grown(stack.longs, stack.longCount + count);
    return true;
  },
  saveFloats({ run: { stack }, operands: [, count] }) {
    stack.floats = grown(stack.floats, stack.floatCount + count);
    return true;
  },
};

const BY_CODE = OP_NAMES.map((name) => RECOVERIES[name.replace(/(Int|Long|Float|Bool|Ref)$/, '')]);

/** Deals with the instruction at `run.pc`, and tells which is next. */
export function recover(run: Run): number {
  const { pc, bytecode } = run;
  const operands = bytecode.code.subarray(pc * WIDTH + 1, (pc + 1) * WIDTH);
  const startsAgain = BY_CODE[bytecode.code[pc * WIDTH]]({ run, operands, type: bytecode.origins[pc].type as Type });
  return startsAgain ? pc : pc + 1;
}

function binary(operator: ArithmeticOperator): Recovery {
  return ({ run, operands: [result, left, right], type }) =>
    run.write(result, arithmetic(operator, run.read(left) as Integer, run.read(right) as Integer, type));
}

function negation({ run, operands: [result, operand], type }: Stuck): void {
  run.write(result, negate(run.read(operand) as Integer, type));
}

function conversion({ run, operands: [result, operand], type }: Stuck): void {
  const from = run.bytecode.origins[run.pc].operandType ?? I64;
  run.write(result, convertNumber(run.read(operand) as Integer, from, type));
}

/** Only overflow leads here. */
function addToCounter({ run, operands: [, counter, , step], type }: Stuck): void {
  arithmetic('+', run.read(counter) as Integer, run.read(step) as Integer, type);
}

/** Only a bad index leads here. */
function checkIndex({ run, operands: [, array, index] }: Stuck): void {
  (run.read(array) as LoopiArray).checkIndex(run.read(index) as Integer);
}
