// The types that users of the API see.
import type { LocatedDiagnostic as Diagnostic } from '../syntax/located.ts';
import type { ToLoopi } from './spelling.ts';

/** The Loopi type of each input, by its name. */
export type InputTypes = Readonly<Record<string, string>>;

export interface Loopi {
  /** The errors and warnings, in source order. Bytes are decoded as a file is. */
  check(source: string | Uint8Array, options?: CompileOptions): Diagnostic[];
  compile<const Inputs extends InputTypes = Record<never, never>>(
    source: string | Uint8Array,
    options?: CompileOptions<Inputs>,
  ): Compilation<Inputs>;
}

export interface CompileOptions<Inputs extends InputTypes = InputTypes> {
  /** What diagnostics call the source. */
  readonly name?: string;
  /** Variables that the script can read and every run supplies: `{ prices: '[_]f64' }`. */
  readonly inputs?: Inputs;
  /** Functions that the script can call, each made by `hostFunction`. */
  readonly functions?: Readonly<Record<string, HostFunction>>;
}

export interface HostFunction {
  readonly parameters: readonly string[];
  readonly result: string;
  readonly call: (...values: never[]) => unknown;
}

export interface Compilation<Inputs extends InputTypes = InputTypes> {
  /** `null` if there is an error. */
  readonly script: Script<Inputs> | null;
  /** The errors and warnings, in source order. */
  readonly diagnostics: Diagnostic[];
}

export interface Script<Inputs extends InputTypes = InputTypes> {
  /** Runs to the end, or to a panic, before it returns. No run leaves anything behind for the next. */
  run(
    ...options: [keyof Inputs] extends [never]
      ? [options?: RunOptions]
      : [options: RunOptions & { readonly inputs: { readonly [Name in keyof Inputs]: ToLoopi<Inputs[Name]> } }]
  ): RunResult;
}

export interface RunOptions {
  /** The bytecode VM, which is the default, or the tree-walking interpreter. */
  readonly engine?: 'vm' | 'ast';
  /** What `args()` returns. */
  readonly args?: readonly string[];
  /** What `readline()` reads: a whole text, or lines without their ends, each taken when it is asked for. */
  readonly stdin?: string | Iterable<string>;
  /** Takes the output as it is written, so that none is captured. */
  readonly onOutput?: (text: string) => void;
  /** Asked every few thousand steps. `true` ends the run with the panic `interrupted`. */
  readonly shouldStop?: () => boolean;
  /** The most loop iterations and calls. There is no limit by default. */
  readonly maxSteps?: number;
  /** The most calls in progress at once; 10,000 by default. */
  readonly maxDepth?: number;
  /** The most memory for values, in MB; 512 by default. Captured output has a bound of the same size. */
  readonly maxMemory?: number;
}

export interface RunResult {
  /** 1 after a panic; else what `main` returned, modulo 256, or 0. */
  readonly status: number;
  /** All that was written, up to a panic if there was one. Empty if `onOutput` took it. */
  readonly output: string;
  readonly panic: Diagnostic | null;
  /** What a host function threw, if that caused the panic. */
  readonly cause?: unknown;
  readonly steps: number;
}
