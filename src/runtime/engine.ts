// What an engine offers to those who run programs, and the rules by which both engines give the same results.
//
// Executions. An instance holds the globals of one program. Each `run`, `call` or `advance` on it is an execution, with
// a `Runtime` of its own: its host, steps and depth. All the runtimes of one instance share one `Memory`. A host
// function may start an execution on any instance, its own too, and any number may be suspended, to be resumed in any
// order. So globals may change during a host call or a pause. An exception that is no `Panic` ends the execution as a
// panic does, and then passes through. However an execution ends, the instance can be used again.
//
// Steps. One is taken before each run of a loop's body, each call, and each advance of a generator that is waiting.
// A call of a generator function takes none, and nor does advancing a generator that has ended.
//
// Depth. A call or an advance first takes its step, and then checks that the calls in progress, with itself, are within
// `maxDepth` and `STACK_BYTES`. The top level is no call, and the calls of other executions do not count.
// What `Instance.call` and `Instance.advance` begin is a call like any other, placed at the function's name.
//
// Memory. The roots are the globals and, for every execution that has not ended, in each call in progress: the
// variables in scope, what its loops run over or build, the operands that wait for their operation, and the generator
// if the call is an advance. Any other call weighs its `callBytes`, charged after its check of depth.
// The operands of a host call wait until it has its result.
import type { FunctionDefinition, HostFunction, Program, Variable } from '../program/tree.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { Source } from '../syntax/source.ts';
import type { LoopiGenerator } from './generators.ts';
import type { MersenneTwister } from './library/mersenne-twister.ts';
import type { Census } from './memory.ts';
import type { Panic } from './panic.ts';
import type { Runtime } from './runtime.ts';
import { traceOf, type CallInProgress, type Location } from './trace.ts';
import type { Integer, Value } from './values.ts';

/** What a host function gives when its result will come later. The engine then suspends the execution. */
export const PENDING = Symbol('pending');

/** All that a program can reach outside itself. */
export interface Host {
  readonly args: readonly string[];
  /** Where `random` starts. Without one, it picks its own. */
  readonly seed?: Integer;
  /** The state of `random`, which the library sets. An instance's executions go on with one sequence by sharing it. */
  random?: MersenneTwister;
  write(text: string): void;
  /** For `eprint`. */
  writeError?(text: string): void;
  /** Well formed, and without its line end. */
  readLine(): string | null;
  /** Asked every so often; `true` ends the execution with the panic `interrupted`. */
  shouldStop?(): boolean;
  /**
   * Asked with `shouldStop`; `true` sets `runtime.pauseIsDue`. The engine looks at that after each `refuel`, and soon
   * after any operation that was given the runtime. It clears it and pauses. A program cannot tell where it was paused,
   * so the engines need not agree on that.
   */
  shouldPause?(): boolean;
  /** The most steps between two of these questions. Without it, the engine sets the runtime's own. */
  readonly stepsBetweenPolls?: number;
  call?(callee: HostFunction, operands: readonly Value[], runtime: Runtime): Value | typeof PENDING;
  /** For `runProgram`: the values of globals that are assigned before the run starts. */
  readonly globals?: Map<Variable, Value>;
  /** For `runProgram`: whether `globals` is to hold every assigned global when the run ends, however it ends. */
  readonly keepsGlobals?: boolean;
}

/** One program's globals, all unassigned at first. It is small while nothing runs. */
export interface Instance {
  /** `undefined` if it is unassigned. */
  readGlobal(variable: Variable): Value;
  writeGlobal(variable: Variable, value: Value): void;
  /** Runs `program.script`, at most once. */
  run(runtime: Runtime): Progress;
  /** Calls any of `program.functions`, whether or not the program does. The engine may keep `operands`. */
  call(callee: FunctionDefinition, operands: Value[], runtime: Runtime): Progress;
  /** The value is what the generator yields, or `undefined` if it has ended. */
  advance(generator: LoopiGenerator, runtime: Runtime): Progress;
  /** Whoever makes the instance's `Memory` calls this from its `addRoots`. */
  addRoots(census: Census): void;
}

/** How far an execution has come. */
export type Progress = Ending | Suspension;

export interface Ending {
  readonly kind: 'ended';
  /** `undefined` after a panic. */
  readonly value: Value;
  readonly panic: (Diagnostic & { readonly source: Source }) | null;
  readonly steps: number;
}

export interface Suspension {
  /** `pending` is at a host call that gave `PENDING`. */
  readonly kind: 'pending' | 'paused';
  /**
   * Goes on, once, with the result of the host call, or with `undefined` after a pause. A `Panic` is raised where the
   * execution stands, which is also the way to abandon one.
   */
  resume(reply: Value | Panic): Progress;
}

/** `runtime.fuel` must be up to date. */
export function finished(value: Value, runtime: Runtime): Ending {
  return { kind: 'ended', value, panic: null, steps: runtime.steps };
}

/** `runtime.fuel` must be up to date. `calls` are innermost first, without one that its step or its depth refused. */
export function panicked(
  { code, message, advice, span }: Panic,
  location: Location,
  calls: Iterable<CallInProgress>,
  runtime: Runtime,
): Ending {
  const { source } = location;
  const { start, end } = span ?? location.span;
  const trace = traceOf(calls);
  const panic = { severity: 'panic', code, message, ...advice, span: { start, end }, source, trace } as const;
  return { kind: 'ended', value: undefined, panic, steps: runtime.steps };
}

/** The end of a whole program. */
export interface Outcome extends Pick<Ending, 'panic' | 'steps'> {
  /** 1 after a panic; else what `main` returned, modulo 256, or 0. */
  readonly status: number;
}

export function statusOf({ value, panic }: Ending): number {
  if (panic) return 1;
  return value === undefined ? 0 : Number(BigInt.asUintN(8, BigInt(value as Integer)));
}

/** Runs a program to its end, on a new instance, for a host whose functions never give `PENDING`. */
export function runProgram({ globals }: Pick<Program, 'globals'>, instance: Instance, runtime: Runtime): Outcome {
  const { globals: given, keepsGlobals } = runtime.host;
  for (const global of globals) if (given?.has(global)) instance.writeGlobal(global, given.get(global));
  runtime.memory.addRoots = (census) => instance.addRoots(census);
  try {
    let progress = instance.run(runtime);
    while (progress.kind !== 'ended') progress = progress.resume(undefined);
    return { status: statusOf(progress), panic: progress.panic, steps: progress.steps };
  } finally {
    for (const global of keepsGlobals ? globals : []) {
      const value = instance.readGlobal(global);
      if (value !== undefined) given?.set(global, value);
    }
  }
}
