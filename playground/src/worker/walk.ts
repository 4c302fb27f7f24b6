import { typeName } from '../../../src/program/types.ts';
import { WIDTH, type Bytecode } from '../../../src/vm/bytecode.ts';
import { Stepper, type VariableInView } from '../../../src/vm/stepper.ts';
import type { Instruction, Snapshot, Stride } from '../protocol.ts';
import { listingOf } from './listing.ts';
import { endingOf, Sandbox } from './sandbox.ts';

const MS_BETWEEN_SNAPSHOTS = 80;
const INSTRUCTIONS_BETWEEN_CLOCKS = 256;

/** One stepped run, with a tally of what it has done. */
export class Walk {
  readonly #sandbox: Sandbox;
  readonly #stepper: Stepper;
  /** By pc. */
  readonly #listing: Instruction[] = [];
  readonly #counts: Float64Array;
  /** As the program left them. The stepper has none after the end. */
  #lastVariables: VariableInView[] = [];
  #output = '';
  #instructions = 0;
  #jumps = 0;
  #jumpedFrom: number | null = null;

  constructor(bytecode: Bytecode, seed: number) {
    this.#sandbox = new Sandbox((text) => (this.#output += text), seed);
    this.#stepper = new Stepper(bytecode, this.#sandbox.runtime);
    this.#counts = new Float64Array(bytecode.code.length / WIDTH);
    for (const instruction of listingOf(bytecode)) this.#listing[instruction.pc] = instruction;
  }

  /** A program has no input and its seed is given, so running it afresh is the way to go back. */
  skip(instructions: number): Snapshot {
    while (this.#instructions < instructions && !this.#stepper.outcome) this.#step();
    return this.#snapshot(true);
  }

  advance(stride: Stride): Snapshot {
    const deadline = performance.now() + MS_BETWEEN_SNAPSHOTS;
    while (!this.#stepper.outcome) {
      this.#step();
      const hasJumpedBack = this.#jumpedFrom !== null && this.#stepper.pc <= this.#jumpedFrom;
      if (stride === 'instruction' || (stride === 'iteration' && hasJumpedBack)) break;
      const isLate = this.#instructions % INSTRUCTIONS_BETWEEN_CLOCKS === 0 && performance.now() > deadline;
      if (isLate) return this.#snapshot(false);
    }
    return this.#snapshot(true);
  }

  #step(): void {
    const from = this.#stepper.pc;
    const { name, target } = this.#listing[from];
    if (name === 'halt') this.#lastVariables = this.#stepper.variables();
    const hasEnded = this.#stepper.step() !== null;
    this.#counts[from]++;
    this.#instructions++;
    this.#jumpedFrom = !hasEnded && this.#stepper.pc === target ? from : null;
    if (this.#jumpedFrom !== null) this.#jumps++;
  }

  #snapshot(hasArrived: boolean): Snapshot {
    const { pc, depth, outcome } = this.#stepper;
    const variables = outcome ? this.#lastVariables : this.#stepper.variables();
    this.#sandbox.flush();
    return {
      pc,
      jumpedFrom: this.#jumpedFrom,
      counts: this.#counts,
      instructions: this.#instructions,
      jumps: this.#jumps,
      depth,
      variables: variables.map(({ variable: { name, type }, value }) => ({ name, type: typeName(type), value })),
      output: this.#output,
      ending: outcome && endingOf(outcome),
      hasArrived,
    };
  }
}
