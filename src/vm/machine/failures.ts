// How each instruction that calls `fail()` panics. The runtime's own function for the operation raises the panic, so
// that its words are the interpreter's too.
import { ZERO_STEP } from '../../program/faults.ts';
import { I64, type PairType, type Type } from '../../program/types.ts';
import { arithmetic, convertNumber, negate } from '../../runtime/arithmetic.ts';
import type { LoopiArray } from '../../runtime/arrays.ts';
import { missingKey } from '../../runtime/elements.ts';
import { outOfBounds, Panic, panicOf, resizedUnderSlice } from '../../runtime/panic.ts';
import type { Integer, Value } from '../../runtime/values.ts';
import type { ArithmeticOperator } from '../../syntax/ast.ts';
import { kindsAt, nameAt, operandAt, type FusedOrigin, type LibraryOrigin, type Origin } from '../bytecode.ts';
import type { OpName } from '../opcodes.ts';
import { isRegister } from '../operands.ts';
import type { Execution } from './execution.ts';

/** It is given the values of the instruction's operands, from a on, and throws. */
type Failure = (values: readonly Value[], origin: Origin, execution: Execution) => unknown;

/** By the name of the instruction, less its kind. */
const FAILURES: Readonly<Record<string, Failure>> = {
  add: binary('+'),
  sub: binary('-'),
  mul: binary('*'),
  div: binary('/'),
  rem: binary('%'),
  shl: binary('<<'),
  shr: binary('>>'),
  ushr: binary('>>>'),
  addIntTo: binary('+'),
  jumpOnRem: binary('%'),
  mulAdd: fused('*', '+'),
  mulRem: fused('*', '%'),
  addRem: fused('+', '%'),
  addToRem: fused('+', '%'),
  neg: negation,
  abs: negation,
  longTo: conversion,
  floatTo: conversion,
  floatToSingle: conversion,
  addLoopIfLess: counterOverflow,
  addLoopIfAtMost: counterOverflow,
  wrappingShl: libraryCall,
  ord: libraryCall,

  get: badIndex,
  set: badIndex,
  getCharacter: badIndex,
  getCell([, rows, row, index], origin) {
    placedAt((origin as FusedOrigin).first, () => (rows as LoopiArray).checkIndex(row as Integer));
    ((rows as LoopiArray).get(row as number) as LoopiArray).checkIndex(index as Integer);
  },
  expectFound([, key], { operandType }) {
    throw missingKey(key, (operandType as PairType).key);
  },
  range: zeroStep,
  lastOfRange: zeroStep,
  nextInSlice() {
    throw resizedUnderSlice();
  },
};

export function failureOf(name: OpName): Failure | undefined {
  return FAILURES[name.replace(/(Int|Long|Float|Bool|Ref)$/, '')];
}

export function explainFailure(execution: Execution): never {
  const { bytecode, at } = execution;
  const values = kindsAt(bytecode, at).map((kind, position) =>
    isRegister(kind) ? execution.read(operandAt(bytecode, at, position)) : undefined,
  );
  failureOf(nameAt(bytecode, at))?.(values, bytecode.origins[at], execution);
  throw new Error(`${nameAt(bytecode, at)} failed for no reason that the runtime knows`);
}

function binary(operator: ArithmeticOperator): Failure {
  return ([, left, right], { type }) => arithmetic(operator, left as Integer, right as Integer, type as Type);
}

function fused(firstOperator: ArithmeticOperator, operator: ArithmeticOperator): Failure {
  return (values, origin) => {
    const [, x, y, z] = values as Integer[];
    const { first, isRight, type } = origin as FusedOrigin;
    const partial = placedAt(first, () => arithmetic(firstOperator, x, y, first.type as Type));
    arithmetic(operator, isRight ? z : partial, isRight ? partial : z, type as Type);
  };
}

function placedAt<Result>({ span }: Origin, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof Panic ? new Panic(thrown.code, thrown.message, thrown.advice, span) : thrown;
  }
}

function negation([, value]: readonly Value[], { type }: Origin): void {
  negate(value as Integer, type as Type);
}

function conversion([, value]: readonly Value[], { operandType = I64, type }: Origin): void {
  convertNumber(value as Integer, operandType, type as Type);
}

function counterOverflow([, counter, , step]: readonly Value[], { type }: Origin): void {
  arithmetic('+', counter as Integer, step as Integer, type as Type);
}

function libraryCall([, ...operands]: readonly Value[], origin: Origin, { runtime }: Execution): void {
  const { implementation, call } = origin as LibraryOrigin;
  implementation(operands, call, runtime);
}

function badIndex([, sequence, index]: readonly Value[]): never {
  throw outOfBounds(index as Integer, (sequence as LoopiArray).length);
}

function zeroStep(): never {
  throw panicOf(ZERO_STEP);
}
