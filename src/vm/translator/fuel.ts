// Where translated code counts its steps. That is `runtime.fuel`, which callees and the runtime see too. But a loop
// that seldom calls either counts in the variable `fuel`, which makes a short loop a quarter faster.
import { nameAt } from '../bytecode.ts';
import { instructionsOf, type Stretch, type Survey } from './units.ts';

export const LOAD_FUEL = 'fuel = runtime.fuel | 0;';
export const STORE_FUEL = 'runtime.fuel = fuel;';

export class Fuel {
  /** By instruction: the outermost loop round it that counts in the variable. */
  readonly #loops = new Map<number, Stretch>();

  /** Outer loops come before those within them. */
  constructor(survey: Survey, loops: readonly Stretch[]) {
    const { bytecode } = survey;
    const seldomCalls = (pc: number): boolean => {
      const template = survey.templateAt(pc);
      // A `yield` and the like store the fuel, and do not come back.
      if (/^(yield|finish|halt)$/.test(nameAt(bytecode, pc))) return true;
      return nameAt(bytecode, pc) !== 'call' && template.split('$slowly').length === template.split('$resume').length;
    };
    for (const loop of loops) {
      const pcs = instructionsOf(loop);
      if (!this.#loops.has(loop.start) && pcs.every(seldomCalls)) for (const pc of pcs) this.#loops.set(pc, loop);
    }
  }

  get hasVariable(): boolean {
    return this.#loops.size > 0;
  }

  isVariableAt(pc: number): boolean {
    return this.#loops.has(pc);
  }

  beforeLoop(start: number): string[] {
    return this.#loops.get(start)?.start === start ? [LOAD_FUEL] : [];
  }

  afterLoop(last: number): string[] {
    return this.#loops.get(last)?.end === last + 1 ? [STORE_FUEL] : [];
  }

  /** A statement that goes from one instruction to another, or out of the code. */
  going(from: number, to: number | null, statement: string): string {
    const loop = this.#loops.get(from);
    return loop && loop !== this.#loops.get(to ?? -1) ? `{ ${STORE_FUEL} ${statement} }` : statement;
  }
}
