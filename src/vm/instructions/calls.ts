// Calls. The translator makes JavaScript calls and variables of those that work on the VM's own stack.
import type { HostCall } from '../../program/tree.ts';
import { PENDING } from '../../runtime/engine.ts';
import { STACK_BYTES } from '../../runtime/frames.ts';
import type { LoopiIterator } from '../../runtime/iterators.ts';
import type { LibraryOrigin } from '../bytecode.ts';
import { advanceIterator, endGenerator, makeGenerator, suspendGenerator } from '../machine/generators.ts';
import type { Generator } from '../machine/generators.ts';
import { grown } from '../machine/stack.ts';
import { execution, following, jump, memory, origin, runtime, slowly, stack, stepTo, stop } from './notation.ts';
import type { Any, Count, Float, Int, List, Literal, Long, Ref, Registers, Target, Var } from './notation.ts';

/** count a step, and call the function at a, whose frame weighs b, and is charged c as memory */
export function call(target: Target, bytes: Literal, charge: Literal): void {
  const depth = stack.depth;
  const weight = stack.bytes + bytes;
  if (depth >= stack.freeDepth || weight > STACK_BYTES || charge > memory.allowance) {
    slowly();
    execution.enterAt(target);
    jump(target);
  }
  if (charge !== 0) memory.allowance -= charge;
  stack.returns[depth] = following;
  stack.depth = depth + 1;
  stack.bytes = weight;
  stepTo(target);
}

/** release b references from a on, and leave a frame that weighs c, with d as the int result e */
export function return_(first: Var<Registers<Ref>>, count: Count, bytes: Literal, value: Int, result: Var<Int>): void {
  for (let n = 0; n < count; n++) first.value[n] = undefined;
  result.value = value;
  stack.bytes -= bytes;
  jump(stack.returns[--stack.depth]);
}

/** push the b registers from a on, before a recursive call */
export function saveInts(first: Registers<Int>, count: Count): void {
  const top = stack.intCount;
  if (top + count > stack.ints.length) {
    slowly();
    stack.ints = grown(stack.ints, top + count);
  }
  const saved = stack.ints;
  for (let n = 0; n < count; n++) saved[top + n] = first[n];
  stack.intCount = top + count;
}

/** push the b registers from a on, before a recursive call */
export function saveLongs(first: Registers<Long>, count: Count): void {
  const top = stack.longCount;
  if (top + count > stack.longs.length) {
    slowly();
    stack.longs = grown(stack.longs, top + count);
  }
  const saved = stack.longs;
  for (let n = 0; n < count; n++) saved[top + n] = first[n];
  stack.longCount = top + count;
}

/** push the b registers from a on, before a recursive call */
export function saveFloats(first: Registers<Float>, count: Count): void {
  const top = stack.floatCount;
  if (top + count > stack.floats.length) {
    slowly();
    stack.floats = grown(stack.floats, top + count);
  }
  const saved = stack.floats;
  for (let n = 0; n < count; n++) saved[top + n] = first[n];
  stack.floatCount = top + count;
}

/** push the b registers from a on, before a recursive call */
export function saveRefs(first: Registers<Ref>, count: Count): void {
  for (let n = 0; n < count; n++) stack.refs.push(first[n]);
}

/** pop the b registers from a on, after a recursive call */
export function restoreInts(first: Var<Registers<Int>>, count: Count): void {
  const saved = stack.ints;
  const top = (stack.intCount -= count);
  for (let n = 0; n < count; n++) first.value[n] = saved[top + n];
}

/** pop the b registers from a on, after a recursive call */
export function restoreLongs(first: Var<Registers<Long>>, count: Count): void {
  const saved = stack.longs;
  const top = (stack.longCount -= count);
  for (let n = 0; n < count; n++) first.value[n] = saved[top + n];
}

/** pop the b registers from a on, after a recursive call */
export function restoreFloats(first: Var<Registers<Float>>, count: Count): void {
  const saved = stack.floats;
  const top = (stack.floatCount -= count);
  for (let n = 0; n < count; n++) first.value[n] = saved[top + n];
}

/** pop the b registers from a on, after a recursive call */
export function restoreRefs(first: Var<Registers<Ref>>, count: Count): void {
  for (let n = count - 1; n >= 0; n--) first.value[n] = stack.refs.pop();
}

/** a = a generator of the function c, with the operands b */
export function generate(operands: List, index: Literal): Ref {
  slowly();
  return makeGenerator(execution, execution.bytecode.functions[index], operands);
}

/** put the next element of a, or a failure, in the result register; for a generator, this is a call */
export function advance(iterator: LoopiIterator): void {
  slowly();
  if (advanceIterator(execution, iterator)) stop('entered');
}

/** save the frame in the generator a, to go on from its yield number c, and leave with the result b */
export function yield_(generator: Generator, value: Any, point: Literal): void {
  slowly();
  suspendGenerator(execution, generator, value, point);
}

/** end the generator a, and leave with a failure as the result */
export function finish(generator: Generator): void {
  slowly();
  endGenerator(execution, generator);
}

/** a = a library function of b */
export function library(operands: List): Any {
  slowly();
  return origin<LibraryOrigin>().implementation(operands, origin<LibraryOrigin>().call, runtime);
}

/** a = a host function of b */
export function callHost(operands: List): Any {
  slowly();
  const result = runtime.host.call?.(origin<HostCall>().callee, operands, runtime);
  if (result === PENDING) stop('pending');
  return result;
}

/** end the run with the result a */
export function halt(result: Any): void {
  slowly();
  execution.result = result;
  stop('halted');
}

/** stop for now; no compiled program has one */
export function pause(): void {
  slowly();
  stop('paused');
}
