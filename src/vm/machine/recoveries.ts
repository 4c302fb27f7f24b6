// What happens when a fast path in the dispatch loop does not apply. Most often the shared function for the operation
// then raises the panic, so that its words are the interpreter's too.
import { I64, STRING, type Type } from '../../program/types.ts';
import { arithmetic, convertNumber, negate } from '../../runtime/arithmetic.ts';
import type { LoopiArray } from '../../runtime/arrays.ts';
import { equal } from '../../runtime/compare.ts';
import { missingKey } from '../../runtime/elements.ts';
import type { LoopiMap } from '../../runtime/maps.ts';
import { Panic } from '../../runtime/panic.ts';
import { STACK_BYTES } from '../../runtime/runtime.ts';
import type { Integer } from '../../runtime/values.ts';
import type { ArithmeticOperator } from '../../syntax/ast.ts';
import type { FusedOrigin, Origin } from '../bytecode.ts';
import type { OpName } from '../opcodes.ts';
import type { Handler } from './handlers.ts';
import type { Run } from './run.ts';
import { grown } from './stack.ts';
import { followEdits, followEditsUnderSlice } from './walks.ts';

/** By the name of the instruction, less its kind. */
const RECOVERIES: Readonly<Record<string, Handler>> = {
  box: transfer,
  unbox: transfer,
  add: binary('+'),
  sub: binary('-'),
  mul: binary('*'),
  div: binary('/'),
  rem: binary('%'),
  shl: binary('<<'),
  shr: binary('>>'),
  mulAdd: fused('*', '+'),
  mulRem: fused('*', '%'),
  addRem: fused('+', '%'),
  addIntTo: binary('+'),
  jumpOnRem(run, target) {
    const remainder = arithmetic('%', integerAt(run, 1), integerAt(run, 2), run.origin.type as Type);
    if ((remainder === integerAt(run, 3)) === (run.operand(4) === 1)) run.pc = target;
  },
  neg: negation,
  abs: negation,
  longTo: conversion,
  floatTo: conversion,
  addLoopIfLess: overflowCounter,
  addLoopIfAtMost: overflowCounter,

  get: rejectIndex,
  getCell(run, _, owner) {
    const rows = run.refs[owner] as LoopiArray;
    const row = placedAt((run.origin as FusedOrigin).first, () => rows.checkIndex(integerAt(run, 2)));
    (rows.get(row) as LoopiArray).checkIndex(integerAt(run, 3));
  },
  set: rejectIndex,
  push: (run, _, array) => (run.refs[array] as LoopiArray).push(run.read(run.operand(0)), run.runtime.memory),
  next(run, _target, _element, walk) {
    followEdits(run, walk, run.loaded(3));
    run.pc = run.at;
  },
  nextInSlice(run, _target, _element, walk) {
    followEditsUnderSlice(run, walk, run.loaded(3));
    run.pc = run.at;
  },

  findByInteger: findEntry,
  findByText: findEntry,
  setByInteger: setEntry,
  setByText: setEntry,
  expectFound(run, _, key) {
    throw missingKey(run.read(key));
  },
  jumpOnEqualText(run, target, a, b) {
    if (equal(run.refs[a], run.refs[b], STRING, run.runtime) === (run.operand(3) === 1)) run.pc = target;
  },

  call(run, _, bytes) {
    const { stack, runtime } = run;
    const { maxDepth } = runtime.limits;
    if (stack.depth >= maxDepth || stack.bytes + bytes > STACK_BYTES) {
      if (--runtime.fuel < 0) runtime.fuel = runtime.refuel();
      throw runtime.tooDeep(stack.depth + 1);
    }
    stack.returns = grown(stack.returns, stack.depth + 1, maxDepth);
    run.pc = run.at;
  },
  saveInts(run, _, count) {
    run.stack.ints = grown(run.stack.ints, run.stack.intCount + count);
    run.pc = run.at;
  },
  saveLongs(run, _, count) {
    run.stack.longs = grown(run.stack.longs, run.stack.longCount + count);
    run.pc = run.at;
  },
  saveFloats(run, _, count) {
    run.stack.floats = grown(run.stack.floats, run.stack.floatCount + count);
    run.pc = run.at;
  },
};

export function recoveryFor(name: OpName): Handler | undefined {
  return RECOVERIES[name.replace(/(Int|Long|Float|Bool|Ref)$/, '')];
}

function integerAt(run: Run, operand: number): Integer {
  return run.read(run.operand(operand)) as Integer;
}

function transfer(run: Run): void {
  run.write(run.operand(0), run.read(run.operand(1)));
}

function findEntry(run: Run, result: number, map: number): void {
  run.refs[result] = (run.refs[map] as LoopiMap).get(run.read(run.operand(2)));
}

function setEntry(run: Run, value: number, map: number): void {
  (run.refs[map] as LoopiMap).set(run.read(run.operand(2)), run.refs[value], run.runtime.memory);
}

function binary(operator: ArithmeticOperator): Handler {
  return (run) =>
    run.write(run.operand(0), arithmetic(operator, integerAt(run, 1), integerAt(run, 2), run.origin.type as Type));
}

function fused(firstOperator: ArithmeticOperator, operator: ArithmeticOperator): Handler {
  return (run) => {
    const { first, isRight, type } = run.origin as FusedOrigin;
    const partial = placedAt(first, () =>
      arithmetic(firstOperator, integerAt(run, 1), integerAt(run, 2), first.type as Type),
    );
    const [left, right] = isRight ? [integerAt(run, 3), partial] : [partial, integerAt(run, 3)];
    run.write(run.operand(0), arithmetic(operator, left, right, type as Type));
  };
}

function placedAt<Result>({ span }: Origin, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof Panic ? new Panic(thrown.code, thrown.message, thrown.advice, span) : thrown;
  }
}

function negation(run: Run): void {
  run.write(run.operand(0), negate(integerAt(run, 1), run.origin.type as Type));
}

function conversion(run: Run): void {
  const { operandType = I64, type } = run.origin;
  run.write(run.operand(0), convertNumber(integerAt(run, 1), operandType, type as Type));
}

function overflowCounter(run: Run): void {
  arithmetic('+', integerAt(run, 1), integerAt(run, 3), run.origin.type as Type);
}

function rejectIndex(run: Run, _: number, array: number): void {
  (run.refs[array] as LoopiArray).checkIndex(integerAt(run, 2));
}
