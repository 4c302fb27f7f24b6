// The types that users of the API see.
import type { LocatedDiagnostic as Diagnostic, LocatedPanic as Panic } from '../syntax/located.ts';
import type { FromLoopi, NoStructs, StructTypes, ToLoopi } from './spelling.ts';

/** The Loopi type of each input, by its name. */
export type InputTypes = Readonly<Record<string, string>>;

export interface Loopi {
  /** The errors and warnings, in source order. Bytes are decoded as a file is. */
  check<const Types extends StructTypes = NoStructs>(
    source: string | Uint8Array,
    options?: CompileOptions<InputTypes, Types>,
  ): Diagnostic[];
  compile<
    const Inputs extends InputTypes = Record<never, never>,
    const Types extends StructTypes = NoStructs,
    const Result extends string = 'void',
  >(
    source: string | Uint8Array,
    options?: CompileOptions<Inputs, Types, Result>,
  ): Compilation<Inputs, Types, Result>;
}

/** The contents of a loopi.json are such options too. */
export interface CompileOptions<
  Inputs extends InputTypes = InputTypes,
  Types extends StructTypes = StructTypes,
  Result extends string = string,
> {
  /** What diagnostics call the source. */
  readonly name?: string;
  /** Structs that the script and the other options can name: `{ Order: { id: 'string', total: 'f64' } }`. */
  readonly types?: Types;
  /** Variables that the script can read and every run supplies: `{ prices: '[_]f64' }`. */
  readonly inputs?: Inputs;
  /** Functions that the script can call, each made by `hostFunction`, or only declared as in loopi.json. */
  readonly functions?: Readonly<Record<string, DeclaredFunction<NoInfer<Types>>>>;
  /** What the functions do that are only declared. */
  readonly implementations?: Readonly<Record<string, (...values: never[]) => unknown>>;
  /** The type of the expression with which the source ends. A run gives it as its `value`. */
  readonly result?: Result;
  /** Of the format of loopi.json. */
  readonly version?: number;
  readonly $schema?: string;
}

interface DeclaredFunction<Types> {
  readonly parameters: readonly string[];
  readonly result: string;
  readonly call?: (...values: never[]) => unknown;
  /** Never present. It tells `hostFunction` which structs its types can name. */
  readonly structs?: Types;
}

export interface HostFunction<Types = never> extends DeclaredFunction<Types> {
  readonly call: (...values: never[]) => unknown;
}

export interface Compilation<
  Inputs extends InputTypes = InputTypes,
  Types extends StructTypes = NoStructs,
  Result extends string = string,
> {
  /** `null` if there is an error. */
  readonly script: Script<Inputs, Types, Result> | null;
  /** The errors and warnings, in source order. */
  readonly diagnostics: Diagnostic[];
}

export interface Script<
  Inputs extends InputTypes = InputTypes,
  Types extends StructTypes = NoStructs,
  Result extends string = string,
> {
  readonly functions: readonly Signature[];
  /** Runs to the end, or to a panic, before it returns. No run leaves anything behind for the next. */
  run(...options: WithInputs<RunOptions, Inputs, Types>): RunResult<FromLoopi<Result, Types>>;
  /** Waits for host functions that return promises, and gives the event loop a turn every few milliseconds. */
  runAsync(...options: WithInputs<RunOptions & Abortable, Inputs, Types>): Promise<RunResult<FromLoopi<Result, Types>>>;
  /** Runs the top level, but not `main`, and keeps the globals. */
  start(...options: WithInputs<RunOptions, Inputs, Types>): StartResult<FromLoopi<Result, Types>>;
  startAsync(
    ...options: WithInputs<RunOptions & Abortable, Inputs, Types>
  ): Promise<StartResult<FromLoopi<Result, Types>>>;
}

type WithInputs<Options, Inputs extends InputTypes, Types extends StructTypes> = [keyof Inputs] extends [never]
  ? [options?: Options]
  : [options: Options & { readonly inputs: { readonly [Name in keyof Inputs]: ToLoopi<Inputs[Name], Types> } }];

/** A script that has been started. TypeScript cannot read its source, so say what a call gives: `call<number>(...)`. */
export interface Instance {
  readonly functions: readonly Signature[];
  call<Value = unknown>(name: string, args?: readonly unknown[], options?: CallOptions): RunResult<Value>;
  callAsync<Value = unknown>(
    name: string,
    args?: readonly unknown[],
    options?: CallOptions & Abortable,
  ): Promise<RunResult<Value>>;
}

/** A function of a script, with its types as Loopi spells them. */
export interface Signature {
  readonly name: string;
  readonly parameters: readonly { readonly name: string; readonly type: string }[];
  readonly result: string;
}

/** The `value` of a generator, or of any other iterator. In a `for...of`, a panic is thrown as an `Error` with a `panic`. */
export interface ScriptIterator<Element = unknown> extends Iterable<Element>, AsyncIterable<Element> {
  /** Runs to the next `yield`. */
  next(options?: CallOptions): AdvanceResult<Element>;
  nextAsync(options?: CallOptions & Abortable): Promise<AdvanceResult<Element>>;
  /** Lets go of it, so that it no longer counts towards the memory limit. */
  return(): AdvanceResult<Element>;
}

export type AdvanceResult<Element = unknown> = RunResult<Element> &
  ({ readonly done: false; readonly value: Element } | { readonly done: true; readonly value: undefined });

/** A call has the options of its instance's start, unless it is given others. */
export interface CallOptions {
  /** What `args()` returns. */
  readonly args?: readonly string[];
  /** What `readline()` reads: a whole text, or lines without their ends, each taken when it is asked for. */
  readonly stdin?: string | Iterable<string>;
  /** Takes the output as it is written, so that none is captured. */
  readonly onOutput?: (text: string) => void;
  /** The same for what `eprint` writes. */
  readonly onErrorOutput?: (text: string) => void;
  /** Asked every few thousand steps, and during long operations. `true` ends the run with the panic `interrupted`. */
  readonly shouldStop?: () => boolean;
  /** The most loop iterations and calls. There is no limit by default. */
  readonly maxSteps?: number;
  /** The most calls in progress at once; 10,000 by default. */
  readonly maxDepth?: number;
}

export interface RunOptions extends CallOptions {
  /** The bytecode VM, which is the default, or the tree-walking interpreter. */
  readonly engine?: 'vm' | 'ast';
  /** Lets the VM translate hot code to JavaScript, where code may be made from strings. It is off by default. */
  readonly jit?: boolean;
  /** Where `random` starts. Without one, each run picks its own. */
  readonly seed?: number | bigint;
  /** The most memory for values, in MB; 512 by default. Captured output has a bound of the same size. */
  readonly maxMemory?: number;
}

export interface Abortable {
  /** When it is aborted, the run ends with the panic `interrupted`, even while it waits. */
  readonly signal?: Signal;
}

/** An `AbortSignal`, for projects that have the types of neither the DOM nor Node. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void, options: { once: true }): void;
}

export interface RunResult<Value = unknown> {
  /** 1 after a panic; else what a `main` that ran by itself returned, modulo 256, or 0. */
  readonly status: number;
  /** What the function returned, or the source's last expression if there is a `result`. `undefined` after a panic. */
  readonly value?: Value;
  /** All that was written, up to a panic if there was one. Empty if `onOutput` took it. */
  readonly output: string;
  /** The same for `eprint` and `onErrorOutput`. */
  readonly errorOutput: string;
  readonly panic: Panic | null;
  /** What a host function threw, or the signal's reason, if that caused the panic. */
  readonly cause?: unknown;
  readonly steps: number;
}

export interface StartResult<Value = unknown> extends RunResult<Value> {
  /** `null` after a panic. */
  readonly instance: Instance | null;
}
