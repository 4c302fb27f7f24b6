// What is translated as one JavaScript function: a function of the program, or a loop where that would be too large.
import { callBytes, frameBytes } from '../../runtime/frames.ts';
import {
  functionAt,
  kindsAt,
  nameAt,
  operandAt,
  targetAt,
  WIDTH,
  type Bytecode,
  type CompiledFunction,
} from '../bytecode.ts';
import { isWritten, widthOf } from '../operands.ts';
import { after, fileOf, FILES, indexOf, placeOf, REF, type Register } from '../registers.ts';
import { templates } from './templates.generated.ts';

/** V8 does not optimise a function that is much larger. */
const MOST_INSTRUCTIONS = 2000;
const MOST_REGISTERS = 250;

/** Instructions from `start` to before `end`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface Unit extends Stretch {
  readonly within: CompiledFunction;
  /** Whether it is a whole function, which returns. Any other unit ends by leaving for the dispatch loop. */
  readonly isFunction: boolean;
}

/** What a call of it is charged as memory, up to the depth to which translated code calls. */
export function chargeOf({ isFunction, within: { definition } }: Unit): number {
  return isFunction && !definition.isGenerator ? callBytes(definition, 1) : 0;
}

export function instructionsOf({ start, end }: Stretch): number[] {
  const pcs: number[] = [];
  for (let pc = start; pc < end; pc++) pcs.push(pc);
  return pcs;
}

/** Each is from its first instruction to its last jump back there. Outer loops come before those within them. */
export function loopsIn(bytecode: Bytecode, { start, end }: Stretch): Stretch[] {
  const ends = new Map<number, number>();
  for (let pc = start; pc < end; pc++) {
    const target = targetAt(bytecode, pc);
    if (target !== null && target <= pc && target >= start) ends.set(target, pc + 1);
  }
  return Array.from(ends, ([first, last]) => ({ start: first, end: last })).sort((a, b) => a.start - b.start);
}

/** Of loops in the order of `loopsIn`. */
export function innermostOf(loops: readonly Stretch[]): Stretch[] {
  return loops.filter((loop, at) => at === loops.length - 1 || loops[at + 1].start >= loop.end);
}

/** The places that its instructions write. Leaving a frame and restoring it change nothing that it goes on to use. */
export function writtenIn(bytecode: Bytecode, stretch: Stretch): Set<Register> {
  const written = new Set<Register>();
  for (let pc = stretch.start; pc < stretch.end; pc++) {
    const name = nameAt(bytecode, pc);
    if (name === 'return' || name.startsWith('restore')) continue;
    kindsAt(bytecode, pc).forEach((kind, at, kinds) => {
      if (!isWritten(kind)) return;
      const length = kinds[at + 1] === 'count' ? operandAt(bytecode, pc, at + 1) : widthOf(kind);
      // A walk keeps its array once it is open.
      for (let offset = kind === 'walk' && !name.startsWith('open') ? 1 : 0; offset < length; offset++)
        written.add(placeOf(after(operandAt(bytecode, pc, at), offset)));
    });
  }
  return written;
}

/** What the translator needs to know about a whole program. */
export class Survey {
  readonly bytecode: Bytecode;
  /** The globals, and their flags, that a function assigns. */
  readonly changingGlobals = new Set<Register>();
  /** Of any function: the most `frameBytes`, and the most places that a frame notes. */
  readonly heaviestFrame: number = 0;
  readonly largestFrame: number = 0;
  /** By opcode. */
  readonly #templates = templates();
  /** The functions during which the runtime can be called, and so may ask what every call in progress holds. */
  readonly #callingRuntime = new Set<CompiledFunction['base']>();
  readonly #loops = new Map<CompiledFunction, Stretch[]>();

  constructor(bytecode: Bytecode) {
    this.bytecode = bytecode;
    for (const { definition, base, top } of bytecode.functions) {
      this.heaviestFrame = Math.max(this.heaviestFrame, frameBytes(definition));
      this.largestFrame = Math.max(this.largestFrame, 1 + Math.min(top[REF] - base[REF], MOST_REGISTERS));
    }
    // Callees come first, but for those that share a base.
    for (const { start, end, base, definition } of bytecode.functions.slice(0, -1)) {
      for (let pc = start; pc < end; pc++) {
        if (definition.isGenerator || this.mayCallRuntime(pc)) this.#callingRuntime.add(base);
        kindsAt(bytecode, pc).forEach((kind, position) => {
          const operand = operandAt(bytecode, pc, position);
          if (isWritten(kind) && this.isGlobal(operand)) this.changingGlobals.add(placeOf(operand));
        });
      }
    }
  }

  isGlobal(register: Register): boolean {
    const index = indexOf(register);
    return index > 0 && index < this.bytecode.functions[0].base[fileOf(register)];
  }

  templateAt(pc: number): string {
    return this.#templates[this.bytecode.code[pc * WIDTH]];
  }

  mayCallRuntime(pc: number): boolean {
    const { bytecode } = this;
    const name = nameAt(bytecode, pc);
    if (name === 'call') return this.#callingRuntime.has(functionAt(bytecode, operandAt(bytecode, pc, 0)).base);
    return !name.startsWith('save') && this.templateAt(pc).includes('$slowly');
  }

  /** The function as a unit, unless it is too large. */
  wholeOf(within: CompiledFunction): Unit | null {
    const { start, end } = within;
    return this.#fits(within, within)
      ? { within, start, end, isFunction: within !== this.bytecode.functions.at(-1) }
      : null;
  }

  /** Of the function round the instruction. */
  hasNestedLoops(pc: number): boolean {
    const loops = this.#loopsOf(functionAt(this.bytecode, pc));
    return innermostOf(loops).length < loops.length;
  }

  /** The outermost loop round the instruction that is not too large. */
  loopAt(pc: number): Unit | null {
    const within = functionAt(this.bytecode, pc);
    const found = this.#loopsOf(within).find((loop) => loop.start <= pc && pc < loop.end && this.#fits(within, loop));
    return found ? { within, ...found, isFunction: false } : null;
  }

  /** By file: the first register that no instruction of the stretch uses. */
  topOf({ base, top }: CompiledFunction, { start, end }: Stretch): number[] {
    const highest = [...base];
    for (let pc = start; pc < end; pc++)
      for (const file of FILES) highest[file] = Math.max(highest[file], this.bytecode.tops[pc][file]);
    // An instruction's result may lie just above those that are in use while it runs.
    return highest.map((index, file) => Math.min(index + 1, top[file]));
  }

  #loopsOf(within: CompiledFunction): Stretch[] {
    let loops = this.#loops.get(within);
    if (!loops) this.#loops.set(within, (loops = loopsIn(this.bytecode, within)));
    return loops;
  }

  #fits(within: CompiledFunction, stretch: Stretch): boolean {
    if (stretch.end - stretch.start > MOST_INSTRUCTIONS) return false;
    return (
      this.topOf(within, stretch).reduce((sum, index, file) => sum + index - within.base[file], 0) <= MOST_REGISTERS
    );
  }
}
