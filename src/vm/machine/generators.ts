// A generator is a saved frame. An advance copies it into its function's registers, and a `yield` copies it back.
import { frameBytes, generatorBytes } from '../../runtime/frames.ts';
import { generatorRunning, LoopiGenerator } from '../../runtime/generators.ts';
import type { LoopiIterator } from '../../runtime/iterators.ts';
import { readLong, writeLong } from '../../runtime/longs.ts';
import type { Census } from '../../runtime/memory.ts';
import type { Integer, Value } from '../../runtime/values.ts';
import type { CompiledFunction } from '../bytecode.ts';
import { BOOL, fileOf, FLOAT, indexOf, INT, kindOf, LONG, REF, type File, type Register } from '../registers.ts';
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
    const window = { values: slots, start: 0, count: compiled.savedTop[REF] - compiled.base[REF] };
    dropUnneeded(compiled, window, addFrame(compiled, compiled.resumePoints[this.point].held, window, [], census));
  }
}

/** The references come first, and then the ints, the floats and the longs. */
function firstSlot({ base, savedTop: top }: CompiledFunction, file: File): number {
  const refs = top[REF] - base[REF];
  if (file === REF || file === INT) return file === REF ? 0 : refs;
  return refs + top[INT] - base[INT] + (file === LONG ? top[FLOAT] - base[FLOAT] : 0);
}

export function slotOf(compiled: CompiledFunction, register: Register): number {
  return firstSlot(compiled, fileOf(register)) + indexOf(register) - compiled.base[fileOf(register)];
}

export function makeGenerator(execution: Execution, compiled: CompiledFunction, operands: readonly Value[]): Generator {
  const { definition, parameters, base, savedTop: top } = compiled;
  execution.chargeFor(operands, generatorBytes(definition));
  const slots: Value[] = [undefined];
  for (let size = firstSlot(compiled, LONG) + top[LONG] - base[LONG]; slots.length < size;) slots.push(undefined);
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
  const { base } = compiled;
  const { pc, tops } = compiled.resumePoints[iterator.point];
  refs[base[REF]] = iterator;
  for (let index = base[REF] + 1, slot = 1; index < tops[REF];) refs[index++] = slots[slot++];
  for (let index = base[INT], slot = firstSlot(compiled, INT); index < tops[INT];)
    ints[index++] = slots[slot++] as number;
  for (let index = base[FLOAT], slot = firstSlot(compiled, FLOAT); index < tops[FLOAT];)
    core.floats[index++] = slots[slot++] as number;
  for (let index = base[LONG], slot = firstSlot(compiled, LONG); index < tops[LONG];)
    writeLong(core.longs, index++, slots[slot++] as Integer);
  iterator.state = 'running';
  execution.pc = pc;
  return true;
}

export function suspendGenerator(execution: Execution, generator: Generator, value: Value, point: number): void {
  const { refs, ints, core } = execution;
  const { compiled, slots } = generator;
  const { base } = compiled;
  const { tops } = compiled.resumePoints[point];
  for (let index = base[REF] + 1, slot = 1; index < tops[REF];) slots[slot++] = refs[index++];
  for (let index = base[INT], slot = firstSlot(compiled, INT); index < tops[INT];) slots[slot++] = ints[index++];
  for (let index = base[FLOAT], slot = firstSlot(compiled, FLOAT); index < tops[FLOAT];)
    slots[slot++] = core.floats[index++];
  for (let index = base[LONG], slot = firstSlot(compiled, LONG); index < tops[LONG];)
    slots[slot++] = readLong(core.longs, index++);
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
