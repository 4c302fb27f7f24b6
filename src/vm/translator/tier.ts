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
const WARM_STEPS = 500;
/** How often a place is reached after that before it is translated. */
const HOT_VISITS = 16;
/**
 * To come back after each step slows the dispatch loop. So when it has often come back for nothing, or for code that took
 * fewer steps than these, it runs on until its fuel ends. A deep recursion is like that, on its way up the VM's stack.
 */
const WORTHWHILE_STEPS = 8;
const MOST_MISSES = 64;

/** `null` while the program has not run for long, and where the host forbids making code from strings. */
export function tierFor({ instance: { program, options }, runtime }: Execution): Tier | null {
  if (options.jit === 'auto' && program.steps + runtime.steps <= WARM_STEPS) return null;
  return canMakeCode() ? (program.tier ??= new Tier(program)) : null;
}

/** Into translated code. */
interface Way {
  readonly linked: Linked;
  readonly entry: number;
}

export class Tier {
  readonly #linker: Linker;
  /** By instruction. */
  readonly #visits: Uint8Array;
  /** By the instruction that takes a step, and by the one that a call begins at. `null` is for code that is too large. */
  readonly #afterStep: (Way | null | undefined)[];
  readonly #fromStart: (Way | null | undefined)[];
  #misses = 0;

  constructor(program: LoadedProgram) {
    this.#linker = new Linker(program);
    this.#visits = new Uint8Array(program.hostPc + 1);
    this.#afterStep = Array.from(this.#visits, () => undefined);
    this.#fromStart = [...this.#afterStep];
  }

  /** Whether the dispatch loop is to come back after each step. */
  get isWatching(): boolean {
    return this.#misses < MOST_MISSES;
  }

  /** Runs translated code from where the execution stands, if it can, and tells how that stopped. */
  enter(execution: Execution, stop: Stop): Stop | undefined {
    if (stop !== 'step' && stop !== 'entered') return undefined;
    const { at, pc, bytecode, runtime } = execution;
    const { jit, switches } = execution.instance.options;
    const isStart = stop === 'entered' || nameAt(bytecode, at) === 'call';
    const ways = isStart ? this.#fromStart : this.#afterStep;
    const place = isStart ? pc : at;
    if (ways[place] === undefined) {
      if (jit === 'auto' && !this.#isHot(place, isStart)) return undefined;
      const linked = this.#codeFor(execution, isStart);
      const entry = isStart ? 0 : linked?.steps.get(at);
      ways[place] = linked && entry !== undefined ? { linked, entry } : null;
    }
    const way = ways[place];
    this.#misses = Math.min(this.#misses + 1, MOST_MISSES);
    if (!way || switches?.() === false) return undefined;
    const { steps } = runtime;
    const next = this.#crossingOf(execution).run(way.linked, way.entry);
    if (jit === 'always' || runtime.steps - steps >= WORTHWHILE_STEPS) this.#misses = 0;
    return next;
  }

  /** A function with a loop in a loop will soon be. If it began untranslated, V8 would compile it once too often. */
  #isHot(place: number, isStart: boolean): boolean {
    const visits = ++this.#visits[place];
    return visits >= HOT_VISITS || (visits === 1 && isStart && this.#linker.survey.hasNestedLoops(place));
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
