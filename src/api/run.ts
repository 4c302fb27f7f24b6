// One run of a script: the host as the engine sees it, and the result as the caller sees it.
import type { HostFunction as Signature, Program, Variable } from '../program/tree.ts';
import { Panic } from '../runtime/panic.ts';
import { Runtime, Visits, type Host, type Outcome } from '../runtime/runtime.ts';
import type { Value } from '../runtime/values.ts';
import { locate, type LocatedDiagnostic } from '../syntax/located.ts';
import { fromHost, Mismatch, toHost } from './host-values.ts';
import { CapturedOutput } from './captured-output.ts';
import type { Declarations } from './declarations.ts';
import { describe, misuse } from './misuse.ts';
import type { Settings } from './run-options.ts';
import type { RunResult } from './types.ts';

export type Engine = (runtime: Runtime) => Outcome;

/** Makes the runtime ask `shouldStop` at least every 16 calls. */
const HOST_CALL_WORK = 1 << 14;

export class Run implements Host {
  readonly args: readonly string[];
  readonly globals = new Map<Variable, Value>();
  readonly #program: Program;
  readonly #declarations: Declarations;
  readonly #settings: Settings;
  readonly #runtime: Runtime;
  readonly #output = new CapturedOutput();
  #lines: Iterator<unknown> | undefined;
  #thrown: { readonly cause: unknown } | undefined;

  constructor(program: Program, declarations: Declarations, settings: Settings) {
    this.args = settings.args;
    this.#program = program;
    this.#declarations = declarations;
    this.#settings = settings;
    this.#runtime = new Runtime(this, settings.limits);
  }

  on(engine: Engine): RunResult {
    const { status, panic, steps } = this.#copyInputs() ?? engine(this.#runtime);
    return { status, output: this.#output.text, panic: panic && locatePanic(panic), ...this.#thrown, steps };
  }

  write(text: string): void {
    const { onOutput } = this.#settings;
    if (onOutput) onOutput(text);
    else this.#output.add(text, this.#runtime.memory);
  }

  readLine(): string | null {
    const { done, value } = (this.#lines ??= this.#settings.lines[Symbol.iterator]()).next();
    if (done) return null;
    if (typeof value !== 'string') throw misuse('a line of `stdin`', 'a string', value);
    return value.toWellFormed();
  }

  shouldStop(): boolean {
    const { shouldStop } = this.#settings;
    return Boolean(shouldStop?.());
  }

  call(callee: Signature, operands: readonly Value[], runtime: Runtime): Value {
    const { name, parameters, result } = callee;
    const visits = new Visits(runtime, `pass to \`${name}\``);
    const values = parameters.map((type, at) => toHost(operands[at], type, visits));
    // A host function may be slow, and is no step: a stop is asked for sooner after one.
    runtime.work(HOST_CALL_WORK);
    try {
      const returned = this.#declarations.functions.get(callee)?.(...values);
      return result.kind === 'void' ? undefined : fromHost(returned, result, runtime.memory);
    } catch (cause) {
      if (cause instanceof Panic) throw cause;
      if (cause instanceof Mismatch) throw new Panic('host-error', cause.about(`the result of \`${name}\``));
      this.#thrown = { cause };
      throw new Panic('host-error', `\`${name}\` failed: ${reasonOf(cause)}`);
    }
  }

  /** Returns an outcome only if the inputs do not fit in the memory limit. */
  #copyInputs(): Outcome | undefined {
    const { inputs } = this.#declarations;
    const given = this.#settings.inputs;
    for (const name of given.keys()) {
      if (!inputs.some((input) => input.name === name)) throw new TypeError(`the script has no input \`${name}\``);
    }
    const { memory } = this.#runtime;
    memory.addRoots = (census) => this.globals.forEach((value) => census.add(value));
    for (const [slot, { name, type }] of inputs.entries()) {
      try {
        this.globals.set(this.#program.globals[slot], fromHost(given.get(name), type, memory));
      } catch (error) {
        if (error instanceof Mismatch) throw new TypeError(error.about(`the input \`${name}\``));
        if (!(error instanceof Panic)) throw error;
        return this.#runtime.panicked(error, { source: this.#program.script.source, span: { start: 0, end: 0 } });
      }
    }
    return undefined;
  }
}

function reasonOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return typeof thrown === 'string' ? thrown : `it threw ${describe(thrown)}`;
}

/** The runtime's help names the command's flags. Here `--max-steps` is `maxSteps`. */
function locatePanic(panic: NonNullable<Outcome['panic']>): LocatedDiagnostic {
  const help = panic.help?.replace(/`--max-(\w)/, (_, initial: string) => `\`max${initial.toUpperCase()}`);
  return locate({ ...panic, help }, panic.source);
}
