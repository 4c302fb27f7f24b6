// Decides when a program's code is translated, and where the dispatch loop hands over to the translation.
import { functionAt, nameAt } from '../bytecode.ts';
import type { Execution, Stop } from '../machine/execution.ts';
import type { LoadedProgram } from '../machine/program.ts';
import { canMakeCode, Linker, type Linked } from './linker.ts';
import { Crossing } from './crossing.ts';

export const JIT_MODES = ['auto', 'off', 'always'] as const;

/** `auto` translates what turns hot, and `always` all that runs. */
export type Jit = (typeof JIT_MODES)[number];

export interface TierOptions {
  /** `off` unless it is given. */
  readonly jit?: Jit;
  /**
   * For tests. It is asked wherever translated code could be entered, where `true` enters it, and at each refuel and
   * call within it, where `true` leaves it. It also chooses between translating a loop and its whole function.
   */
  readonly switches?: () => boolean;
}

/** By then the dispatch loop has taken about as long as a first translation does. */
const WARM_STEPS = 2000;
/** How often a place is reached after that before it is translated. */
const HOT_VISITS = 16;
/** After so many steps in a row in code that cannot be translated, the dispatch loop runs on until its fuel ends. */
const MOST_MISSES = 64;

/** `null` while the program has not run for long, and where the host forbids making code from strings. */
export function tierFor({ instance: { program, options }, runtime }: Execution): Tier | null {
  if (options.jit === 'auto' && program.steps + runtime.steps <= WARM_STEPS) return null;
  return canMakeCode() ? (program.tier ??= new Tier(program)) : null;
}

export class Tier {
  readonly #linker: Linker;
  /** By instruction. */
  readonly #visits: Uint8Array;
  /** By the instruction that takes a step, or that a function starts with: the code that goes on from there. */
  readonly #afterStep = new Map<number, Linked | null>();
  readonly #fromStart = new Map<number, Linked | null>();
  #misses = 0;

  constructor(program: LoadedProgram) {
    this.#linker = new Linker(program);
    this.#visits = new Uint8Array(program.hostPc + 1);
  }

  /** Whether the dispatch loop is to come back after each step. */
  get isWatching(): boolean {
    return this.#misses < MOST_MISSES;
  }

  /** Runs translated code from where the execution stands, if it can, and tells how that stopped. */
  enter(execution: Execution, stop: Stop): Stop | undefined {
    if (stop !== 'step' && stop !== 'entered') return undefined;
    const { at, pc, bytecode } = execution;
    const { jit, switches } = execution.instance.options;
    const isStart = stop === 'entered' || nameAt(bytecode, at) === 'call';
    const [known, place] = isStart ? [this.#fromStart, pc] : [this.#afterStep, at];
    let linked = known.get(place);
    if (linked === undefined) {
      if (jit === 'auto' && ++this.#visits[place] < HOT_VISITS) return undefined;
      known.set(place, (linked = this.#codeFor(execution, isStart)));
    }
    const entry = isStart ? 0 : linked?.steps.get(at);
    // Where no call is free, a function that makes one would only come straight back.
    if (!linked || entry === undefined || (isStart && execution.stack.depth > execution.stack.freeDepth)) {
      this.#misses++;
      return undefined;
    }
    this.#misses = 0;
    return switches?.() === false ? undefined : this.#crossingOf(execution).run(linked, entry);
  }

  #crossingOf(execution: Execution): Crossing {
    return (execution.crossing ??= new Crossing(execution, this.#linker));
  }

  #codeFor(execution: Execution, isStart: boolean): Linked | null {
    const { survey } = this.#linker;
    const { jit, switches } = execution.instance.options;
    const whole = survey.wholeOf(functionAt(execution.bytecode, execution.pc));
    // Most of the top level runs only once.
    const takesWhole = whole && (whole.isFunction || jit === 'always') && (isStart || !switches?.());
    const unit = takesWhole ? whole : isStart ? null : survey.loopAt(execution.pc);
    return unit && this.#linker.link(this.#crossingOf(execution), unit);
  }
}
