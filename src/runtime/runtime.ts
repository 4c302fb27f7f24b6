import type { FunctionDefinition, HostFunction, Variable } from '../program/tree.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { Source, Span } from '../syntax/source.ts';
import { Memory } from './memory.ts';
import { Panic } from './panic.ts';
import type { Integer, Value } from './values.ts';

export interface Limits {
  readonly maxSteps: number;
  readonly maxDepth: number;
  /** In MB of 2^20 bytes. */
  readonly maxMemory: number;
}

export const DEFAULT_LIMITS: Limits = { maxSteps: Infinity, maxDepth: 10_000, maxMemory: 512 };

/** All that a program can reach outside itself. Anything but a `Panic` that these throw passes through the engine. */
export interface Host {
  readonly args: readonly string[];
  write(text: string): void;
  /** Well formed, and without its line end. */
  readLine(): string | null;
  /** Asked every so often; `true` ends the run with the panic `interrupted`. */
  shouldStop?(): boolean;
  call?(callee: HostFunction, operands: readonly Value[], runtime: Runtime): Value;
  /** The values of globals that are assigned before the run starts. */
  readonly globals?: Map<Variable, Value>;
  /** Whether `globals` is to hold every assigned global when the run ends, however it ends. */
  readonly keepsGlobals?: boolean;
}

export interface Outcome {
  /** 1 after a panic; else what `main` returned, modulo 256, or 0. */
  readonly status: number;
  readonly panic: (Diagnostic & { readonly source: Source }) | null;
  readonly steps: number;
}

/** Where a program is. */
export interface Location {
  readonly source: Source;
  readonly span: Span;
}

const STEPS_BETWEEN_POLLS = 1 << 12;
const WORK_BETWEEN_POLLS = 1 << 18;

/** However high `maxDepth` is, the frames of the calls in progress may weigh no more than this. */
export const STACK_BYTES = 2 ** 30;

export function frameBytes({ slotCount }: FunctionDefinition): number {
  return 768 + 16 * slotCount;
}

/** The state of one run that does not depend on the engine. */
export class Runtime {
  readonly host: Host;
  readonly limits: Limits;
  readonly memory: Memory;
  /** The steps that may be taken before `refuel`. A step is `if (--fuel < 0) fuel = refuel()`. */
  fuel = 0;
  #stepsGranted = 0;
  #work = 0;

  constructor(host: Host, limits: Limits = DEFAULT_LIMITS) {
    this.host = host;
    this.limits = limits;
    this.memory = new Memory(limits.maxMemory * 2 ** 20, host.keepsGlobals);
  }

  /** Takes the step for which there was no fuel, and returns the fuel that is left after it. */
  refuel(): number {
    const grant = Math.min(STEPS_BETWEEN_POLLS, this.limits.maxSteps - this.#stepsGranted);
    if (grant <= 0) {
      throw new Panic('step-limit', `the program took more than ${this.limits.maxSteps} steps`, {
        help: 'look for a loop that never ends, or raise the limit with `--max-steps`',
        notes: ['a step is one iteration of a loop or one call of a function'],
      });
    }
    this.#poll();
    this.#stepsGranted += grant;
    return grant - 1;
  }

  /** Notes that an operation handles this many elements, so that a program of few, slow steps can be stopped too. */
  work(elements: number): void {
    this.#work += elements;
    if (this.#work < WORK_BETWEEN_POLLS) return;
    this.#work = 0;
    this.#poll();
  }

  /** For a call that would make `depth` calls in progress, which is above `maxDepth` or weighs above `STACK_BYTES`. */
  tooDeep(depth: number): Panic {
    const { maxDepth } = this.limits;
    if (depth <= maxDepth) return new Panic('depth-limit', `there is no room for more than ${depth - 1} nested calls`);
    return new Panic('depth-limit', `calls are nested more than ${maxDepth} deep`, {
      help: 'look for a recursion that never ends, or raise the limit with `--max-depth`',
    });
  }

  /** `result` is what the script returned. `fuel` must be up to date. */
  finished(result: Value): Outcome {
    const status = result === undefined ? 0 : Number(BigInt.asUintN(8, BigInt(result as Integer)));
    return { status, panic: null, steps: this.#steps };
  }

  /** `fuel` must be up to date. */
  panicked({ code, message, advice, span }: Panic, location: Location): Outcome {
    const { source } = location;
    const { start, end } = span ?? location.span;
    const panic = { severity: 'panic', code, message, ...advice, span: { start, end }, source } as const;
    return { status: 1, panic, steps: this.#steps };
  }

  get #steps(): number {
    return this.#stepsGranted - Math.max(0, this.fuel);
  }

  #poll(): void {
    if (this.host.shouldStop?.()) throw new Panic('interrupted', 'the program was stopped');
  }
}

/**
 * Bounds one operation that looks into a value. Arrays can share their rows, so a value of a few bytes can have more
 * elements than could ever be visited.
 */
export class Visits {
  readonly #runtime: Runtime;
  readonly #doing: string;
  #left: number;

  constructor(runtime: Runtime, doing: string) {
    this.#runtime = runtime;
    this.#doing = doing;
    this.#left = runtime.memory.limit;
  }

  /** Counts an array or a map as much as it would weigh at the least, were it not shared. */
  enter(length: number): void {
    this.#left -= 16 + length;
    if (this.#left < 0) throw this.#runtime.memory.exceeded(`the value is too large to ${this.#doing} within`);
    this.#runtime.work(1 + length);
  }
}
