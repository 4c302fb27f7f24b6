// A generator is a saved frame. An advance copies it into its function's registers, and a `yield` copies it back.
import { frameBytes, generatorBytes } from '../../runtime/frames.ts';
import { generatorRunning, LoopiGenerator } from '../../runtime/generators.ts';
import type { LoopiIterator } from '../../runtime/iterators.ts';
import { readLong, writeLong } from '../../runtime/longs.ts';
import type { Census } from '../../runtime/memory.ts';
import type { Integer, Value } from '../../runtime/values.ts';
import type { CompiledFunction } from '../bytecode.ts';
import { BOOL, fileOf, FILES, FLOAT, indexOf, INT, kindOf, LONG, REF, type Register } from '../registers.ts';
import type { Execution } from './execution.ts';
import { addFrame, dropUnneeded } from './roots.ts';

export class Generator extends LoopiGenerator {
  /** A later entry in a REPL compiles the function again, to the same frame and resume points. */
  declare compiled: CompiledFunction;
  /** Which of the function's resume points it waits at. */
  declare point: number;
  /** Its registers, where `slotOf` says. A bool is 0 or 1. */
  declare readonly slots: Value[];

  constructor(compiled: CompiledFunction, slots: Value[]) {
    super(compiled.definition);
    this.compiled = compiled;
    this.point = 0;
    this.slots = slots;
  }

  end(): void {
    this.state = 'ended';
    this.slots.fill(undefined);
  }

  override measure(census: Census): number {
    // These are old copies, and the next `yield` makes new ones.
    if (this.state === 'running') this.slots.fill(undefined);
    return super.measure(census);
  }

  protected addSavedRoots(census: Census): void {
    const { compiled, slots } = this;
    const start = compiled.firstSlots[REF];
    const window = { values: slots, start, count: slots.length - start };
    dropUnneeded(compiled, window, addFrame(compiled, compiled.resumePoints[this.point].held, window, [], census));
  }
}

export function slotOf({ base, firstSlots }: CompiledFunction, register: Register): number {
  return firstSlots[fileOf(register)] + indexOf(register) - base[fileOf(register)];
}

export function makeGenerator(execution: Execution, compiled: CompiledFunction, operands: readonly Value[]): Generator {
  const { definition, parameters, firstSlots } = compiled;
  execution.chargeFor(operands, generatorBytes(definition));
  const slots: Value[] = [undefined];
  while (slots.length < firstSlots[FILES.length]) slots.push(undefined);
  for (let at = 0; at < operands.length; at++) {
    const parameter = parameters[at + 1];
    slots[slotOf(compiled, parameter)] = kindOf(parameter) === BOOL ? Number(operands[at]) : operands[at];
  }
  return new Generator(compiled, slots);
}

/** Gives `true` if a generator is now to run. Else the next element, or a failure, is in the result register. */
export function advanceIterator(execution: Execution, iterator: LoopiIterator): boolean {
  const { refs, ints, core } = execution;
  if (!(iterator instanceof Generator) || iterator.state === 'ended') {
    refs[0] = iterator instanceof Generator ? undefined : iterator.next(execution.runtime.memory);
    return false;
  }
  if (iterator.state === 'running') throw generatorRunning(iterator);
  if (execution.bytecode.functions[iterator.compiled.index] !== iterator.compiled)
    iterator.compiled = execution.instance.program.compiled(iterator.definition);
  const { compiled, slots } = iterator;
  execution.enter(compiled);
  const { base, firstSlots } = compiled;
  const { pc, tops } = compiled.resumePoints[iterator.point];
  for (let n = 0; n < tops[INT] - base[INT]; n++) ints[base[INT] + n] = slots[firstSlots[INT] + n] as number;
  for (let n = 0; n < tops[LONG] - base[LONG]; n++)
    writeLong(core.longs, base[LONG] + n, slots[firstSlots[LONG] + n] as Integer);
  for (let n = 0; n < tops[FLOAT] - base[FLOAT]; n++)
    core.floats[base[FLOAT] + n] = slots[firstSlots[FLOAT] + n] as number;
  for (let n = 1; n < tops[REF] - base[REF]; n++) refs[base[REF] + n] = slots[firstSlots[REF] + n];
  refs[base[REF]] = iterator;
  iterator.state = 'running';
  execution.pc = pc;
  return true;
}

export function suspendGenerator(execution: Execution, generator: Generator, value: Value, point: number): void {
  const { refs, ints, core } = execution;
  const { compiled, slots } = generator;
  const { base, firstSlots } = compiled;
  const { tops } = compiled.resumePoints[point];
  for (let n = 0; n < tops[INT] - base[INT]; n++) slots[firstSlots[INT] + n] = ints[base[INT] + n];
  for (let n = 0; n < tops[LONG] - base[LONG]; n++) slots[firstSlots[LONG] + n] = readLong(core.longs, base[LONG] + n);
  for (let n = 0; n < tops[FLOAT] - base[FLOAT]; n++) slots[firstSlots[FLOAT] + n] = core.floats[base[FLOAT] + n];
  for (let n = 1; n < tops[REF] - base[REF]; n++) slots[firstSlots[REF] + n] = refs[base[REF] + n];
  generator.point = point;
  generator.state = 'waiting';
  leave(execution, generator, value);
}

export function endGenerator(execution: Execution, generator: Generator): void {
  generator.end();
  leave(execution, generator, undefined);
}

function leave(execution: Execution, { definition }: Generator, result: Value): void {
  execution.refs[0] = result;
  execution.pc = execution.stack.pop(frameBytes(definition));
}
