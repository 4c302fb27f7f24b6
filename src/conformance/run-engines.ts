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

/** How many times longer than the VM a slow engine may take over a program that must run to its end. */
export const SLOWNESS = 20;

const LAYOUTS = ['top', 'bottom'] as const;

export interface Engine {
  readonly name: string;
  readonly isSlow?: boolean;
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
  return [{ name: 'the interpreter', isSlow: true, run: (runtime) => interpret(program, runtime) }, ...machines];
}

/**
 * The run on which all engines agree, or else the first that ran out of time, which says nothing about the others.
 * If the program `mustEnd`, the slow engines get more time, once the others have shown that it does end.
 */
export function runOnAll(engines: readonly Engine[], setting: Setting, seconds: number, mustEnd = false): TimedRun {
  const getsLonger = ({ isSlow = false }: Engine): boolean => mustEnd && isSlow;
  const runs: TimedRun[] = [];
  for (const engine of engines.toSorted((a, b) => Number(getsLonger(a)) - Number(getsLonger(b)))) {
    const run = runOn(engine, setting, getsLonger(engine) ? SLOWNESS * seconds : seconds);
    if (run.timedOut) return run;
    runs[engines.indexOf(engine)] = run;
  }
  for (let at = 1; at < runs.length; at++) {
    const difference = differenceBetween(runs[0], runs[at]);
    if (difference)
      throw new Failed(disagreement('the engines disagree', difference, engines[0].name, engines[at].name));
  }
  return runs[0];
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
