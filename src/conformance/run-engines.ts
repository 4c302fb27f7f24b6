// Runs a checked program three times, within bounds that no program can escape.
import type { Program } from '../program/tree.ts';
import { interpret } from '../interpreter/interpret.ts';
import { Panic } from '../runtime/panic.ts';
import { DEFAULT_LIMITS, Runtime, type Limits, type Outcome } from '../runtime/runtime.ts';
import { compile, type Bytecode } from '../vm/compile.ts';
import { execute } from '../vm/execute.ts';
import { verify } from '../vm/verify.ts';
import { differenceBetween, type Run } from './compare-runs.ts';
import type { Setting } from './expectations.ts';
import { disagreement, Failed, guarded } from './failure.ts';

/** In UTF-16 units. */
export const MAX_OUTPUT = 8 * 1024 * 1024;

const LAYOUTS = ['top', 'bottom'] as const;

export interface Engine {
  readonly name: string;
  run(runtime: Runtime): Outcome;
}

export interface TimedRun extends Run {
  readonly timedOut: boolean;
}

/** The interpreter, then the VM in each layout. Bytecode that does not verify is never run. */
export function enginesFor(program: Program, extra?: (bytecode: Bytecode) => Engine | undefined): Engine[] {
  const machines = LAYOUTS.flatMap((layout): Engine[] => {
    const bytecode = guarded('the compiler', () => compile(program, layout));
    const faults = guarded('the verifier', () => verify(bytecode));
    if (faults.length > 0) {
      throw new Failed({ title: `the bytecode (test at the ${layout}) does not verify`, details: faults.join('\n') });
    }
    const machine: Engine = { name: `the VM (test at the ${layout})`, run: (runtime) => execute(bytecode, runtime) };
    return [machine, extra?.(bytecode) ?? []].flat();
  });
  return [{ name: 'the interpreter', run: (runtime) => interpret(program, runtime) }, ...machines];
}

/** The run on which all engines agree, or else the first that ran out of time, which says nothing about the others. */
export function runOnAll(engines: readonly Engine[], setting: Setting, seconds: number): TimedRun {
  const [first, ...others] = engines;
  const model = runOn(first, setting, seconds);
  if (model.timedOut) return model;
  for (const engine of others) {
    const run = runOn(engine, setting, seconds);
    if (run.timedOut) return run;
    const difference = differenceBetween(model, run);
    if (difference) throw new Failed(disagreement('the engines disagree', difference, first.name, engine.name));
  }
  return model;
}

function runOn(engine: Engine, { stdin, args, limits }: Setting, seconds: number): TimedRun {
  const deadline = performance.now() + seconds * 1000;
  let output = '';
  let linesRead = 0;
  let timedOut = false;
  const host = {
    args,
    write(text: string): void {
      if (output.length + text.length > MAX_OUTPUT) {
        throw new Panic('interrupted', `the program printed more than ${MAX_OUTPUT} characters`);
      }
      output += text;
    },
    readLine: (): string | null => stdin.at(linesRead++) ?? null,
    shouldStop: (): boolean => (timedOut = performance.now() > deadline),
  };
  const allLimits: Limits = { ...DEFAULT_LIMITS, ...limits };
  const outcome = guarded(engine.name, () => engine.run(new Runtime(host, allLimits)));
  return { output, outcome, timedOut };
}
