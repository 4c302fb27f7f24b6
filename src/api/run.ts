// One run, call or advance: the host as the engine sees it, and the result as the caller sees it.
import type { HostFunction } from '../program/tree.ts';
import type { Type } from '../program/types.ts';
import { panicked, statusOf, type Ending, type Host, type PENDING, type Progress } from '../runtime/engine.ts';
import type { LoopiIterator } from '../runtime/iterators.ts';
import type { MersenneTwister } from '../runtime/library/mersenne-twister.ts';
import { Panic } from '../runtime/panic.ts';
import { Runtime } from '../runtime/runtime.ts';
import type { Location } from '../runtime/trace.ts';
import type { Integer, Value } from '../runtime/values.ts';
import { locatePanic, type LocatedPanic } from '../syntax/located.ts';
import { CapturedOutput } from './captured-output.ts';
import { fromHost } from './from-host.ts';
import { callHost, type Reply } from './host-calls.ts';
import { scriptIterator } from './iterator.ts';
import { Mismatch } from './mismatch.ts';
import type { Settings, Timing } from './run-options.ts';
import type { State } from './state.ts';
import { Export, type Recipient } from './to-host.ts';
import { isTurnDue } from './turns.ts';
import type { RunResult } from './types.ts';

/** What a run is to do. */
export interface Task {
  /** Of a panic in copying the values, or before the engine starts. */
  readonly location: Location;
  /** The type of its value. Without one, the value is an exit status. */
  readonly result: Type | undefined;
  /** The types of the values that the host gives. */
  readonly parameters: readonly { readonly name: string; readonly type: Type }[];
  /** What a message calls a part of one of those, such as `orders[3].total`. */
  describe(part: string): string;
  begin(state: State, operands: Value[], runtime: Runtime): Progress;
  /** Adds to the result, while the run's input is still open. */
  conclude?(result: RunResult, run: Run): RunResult;
}

/** Each call back into an instance takes some of the host's stack. */
const MOST_NESTED_RUNS = 200;

export class Run implements Host, Recipient {
  readonly state: State;
  readonly settings: Settings;
  readonly runtime: Runtime;
  readonly timing: Timing;
  /** Of the host call that the engine waits for. */
  pending: Promise<Reply> | undefined;
  /** What caused the panic, for the result. */
  thrown: { readonly cause: unknown } | undefined;
  readonly #task: Task;
  #output: CapturedOutput | undefined;
  #errorOutput: CapturedOutput | undefined;
  /** What `shouldStop` threw. It is kept until the end, so that it cannot pass for the failure of a getter. */
  #escaping: { readonly error: unknown } | undefined;

  constructor(state: State, task: Task, settings: Settings, timing: Timing) {
    this.state = state;
    this.settings = settings;
    this.#task = task;
    this.timing = timing;
    this.runtime = new Runtime(this, settings.limits, state.memory);
  }

  // The run, in order

  /** Throws a `TypeError` if a value does not have its type. */
  copyIn(values: readonly unknown[]): Value[] | Panic {
    const task = this.#task;
    const { memory } = this.state;
    const operands: Value[] = [];
    const fill = (): void => {
      for (const { type } of task.parameters) operands.push(fromHost(values[operands.length], type, memory));
    };
    try {
      return this.attempt(() => memory.building(operands, fill));
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      const { name } = task.parameters[operands.length];
      throw new TypeError(
        error.message((path) => task.describe(name + path)),
        error.thrown,
      );
    }
  }

  begin(operands: Value[] | Panic): Progress {
    const progress =
      operands instanceof Panic ? operands : this.attempt(() => this.#task.begin(this.state, operands, this.runtime));
    return progress instanceof Panic ? this.#refused(progress) : progress;
  }

  resultOf(ending: Ending): RunResult {
    const type = this.#task.result;
    const copy = type && !ending.panic ? this.#copyOut(ending.value, type) : undefined;
    if (this.#escaping) throw this.#escaping.error;
    const { panic, steps } = copy instanceof Panic ? this.#refused(copy) : ending;
    const result: { -readonly [Key in keyof RunResult]: RunResult[Key] } = {
      status: panic ? 1 : type ? 0 : statusOf(ending),
      output: this.#output?.text ?? '',
      errorOutput: this.#errorOutput?.text ?? '',
      panic: panic && locateForHost(panic),
      steps,
    };
    if (type) result.value = panic ? undefined : copy;
    if (this.thrown) result.cause = this.thrown.cause;
    // A generator that waits may keep its last runtime, and so this run.
    this.#output = this.#errorOutput = this.pending = undefined;
    return this.#task.conclude?.(result, this) ?? result;
  }

  /** Does work under this run's limits, and gives a panic as a value. */
  attempt<Result>(action: () => Result): Result | Panic {
    const { state } = this;
    if (state.nestedRuns >= MOST_NESTED_RUNS) {
      return new Panic('depth-limit', `the script and its host call each other more than ${MOST_NESTED_RUNS} deep`);
    }
    state.nestedRuns++;
    try {
      return this.runtime.during(action);
    } catch (error) {
      if (error instanceof Panic) return error;
      throw error;
    } finally {
      state.nestedRuns--;
    }
  }

  #copyOut(value: Value, type: Type): unknown {
    return this.attempt(() => new Export(this, 'pass to the host').copyWhole(value, type));
  }

  #refused(panic: Panic): Ending {
    return panicked(panic, this.#task.location, [], this.runtime);
  }

  iteratorFor(iterator: LoopiIterator, element: Type): unknown {
    return scriptIterator(iterator, element, this.#task.location, this);
  }

  // The host

  get args(): readonly string[] {
    return this.settings.args;
  }

  get seed(): Integer | undefined {
    return this.settings.seed;
  }

  get random(): MersenneTwister | undefined {
    return this.state.random;
  }

  set random(random: MersenneTwister | undefined) {
    this.state.random = random;
  }

  write(text: string): void {
    const { onOutput } = this.settings;
    if (onOutput) onOutput(text);
    else (this.#output ??= new CapturedOutput()).add(text, this.state.memory);
  }

  writeError(text: string): void {
    const { onErrorOutput } = this.settings;
    if (onErrorOutput) onErrorOutput(text);
    else (this.#errorOutput ??= new CapturedOutput()).add(text, this.state.memory);
  }

  readLine(): string | null {
    return this.settings.lines?.read() ?? null;
  }

  shouldStop(): boolean {
    const { shouldStop, signal } = this.settings;
    if (signal?.aborted) this.thrown = { cause: signal.reason };
    try {
      return Boolean(signal?.aborted || shouldStop?.());
    } catch (error) {
      this.#escaping = { error };
      return true;
    }
  }

  shouldPause(): boolean {
    return this.timing === 'async' && isTurnDue();
  }

  call(callee: HostFunction, operands: readonly Value[]): Value | typeof PENDING {
    return callHost(callee, operands, this);
  }
}

/** The runtime's help names the command's flags. Here `--max-steps` is `maxSteps`. */
function locateForHost(panic: NonNullable<Ending['panic']>): LocatedPanic {
  const help = panic.help?.replace(/`--max-(\w)/, (_, initial: string) => `\`max${initial.toUpperCase()}`);
  return locatePanic({ ...panic, help }, panic.source);
}
