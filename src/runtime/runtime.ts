import { memoised } from '../program/memo.ts';
import type { Program } from '../program/tree.ts';
import type { Host } from './engine.ts';
import { Memory } from './memory.ts';
import { Panic } from './panic.ts';
import { polling } from './work.ts';

export interface Limits {
  readonly maxSteps: number;
  readonly maxDepth: number;
  /** In MB of 2^20 bytes. */
  readonly maxMemory: number;
}

export const DEFAULT_LIMITS: Limits = { maxSteps: Infinity, maxDepth: 10_000, maxMemory: 512 };

const STEPS_BETWEEN_POLLS = 1 << 12;
/** About as much source as the interpreter runs in a tenth of a second. */
const CHARACTERS_BETWEEN_POLLS = 1 << 23;

/** One step may run all of a function's text, so a program with a long function must poll after fewer steps. */
export const stepsBetweenPollsOf = memoised(({ script, functions }: Program): number => {
  const lengths = [script, ...functions].map(({ body: { span } }) => span.end - span.start);
  const longest = lengths.reduce((most, length) => Math.max(most, length));
  return Math.min(STEPS_BETWEEN_POLLS, Math.ceil(CHARACTERS_BETWEEN_POLLS / longest));
});

/** The state of one execution that does not depend on the engine. */
export class Runtime {
  readonly host: Host;
  readonly limits: Limits;
  readonly memory: Memory;
  /** The steps that may be taken before `refuel`. A step is `if (--fuel < 0) fuel = refuel()`. */
  fuel = 0;
  /** Set when the host asks for a pause, and cleared by the engine. */
  pauseIsDue = false;
  /** Whoever starts an execution sets it from `stepsBetweenPollsOf`. */
  stepsBetweenPolls = STEPS_BETWEEN_POLLS;
  #stepsGranted = 0;

  constructor(
    host: Host,
    limits: Limits = DEFAULT_LIMITS,
    memory = new Memory(limits.maxMemory * 2 ** 20, host.keepsGlobals),
  ) {
    this.host = host;
    this.limits = limits;
    this.memory = memory;
  }

  /** `fuel` must be up to date. */
  get steps(): number {
    return this.#stepsGranted - Math.max(0, this.fuel);
  }

  /** Whatever works on values for this execution must run within this, to be stoppable by its host. */
  during<Result>(body: () => Result): Result {
    return polling(this, body);
  }

  /** Takes the step for which there was no fuel, and returns the fuel that is left after it. */
  refuel(): number {
    const { stepsBetweenPolls = this.stepsBetweenPolls } = this.host;
    const grant = Math.min(stepsBetweenPolls, this.limits.maxSteps - this.#stepsGranted);
    if (grant <= 0) {
      throw new Panic('step-limit', `the program took more than ${this.limits.maxSteps} steps`, {
        help: 'look for a loop that never ends, or raise the limit with `--max-steps`',
        notes: ['a step is one iteration of a loop or one call of a function'],
      });
    }
    this.poll();
    this.#stepsGranted += grant;
    return grant - 1;
  }

  poll(): void {
    if (this.host.shouldStop?.()) throw new Panic('interrupted', 'the program was stopped');
    if (!this.host.shouldPause?.()) return;
    this.pauseIsDue = true;
    // Without fuel, the very next step brings the engine to where it looks for a pause.
    if (this.fuel <= 0) return;
    this.#stepsGranted -= this.fuel;
    this.fuel = 0;
  }

  /** For a call that would make `depth` calls in progress, which is above `maxDepth` or weighs above `STACK_BYTES`. */
  tooDeep(depth: number): Panic {
    const { maxDepth } = this.limits;
    if (depth <= maxDepth) return new Panic('depth-limit', `there is no room for more than ${depth - 1} nested calls`);
    return new Panic('depth-limit', `calls are nested more than ${maxDepth} deep`, {
      help: 'look for a recursion that never ends, or raise the limit with `--max-depth`',
    });
  }
}
