// Runs a checked program on several engines, within bounds that no program can escape.
import type { Host, Outcome } from '../runtime/engine.ts';
import { Panic } from '../runtime/panic.ts';
import { DEFAULT_LIMITS, Runtime, type Limits } from '../runtime/runtime.ts';
import { differenceBetween, type Run } from './compare-runs.ts';
import type { Setting } from './expectations.ts';
import { disagreement, Failed, guarded } from './failure.ts';

/** In UTF-16 units. */
export const MAX_OUTPUT = 8 * 1024 * 1024;

/** How many times longer than the VM a slow engine may take over a program that must run to its end. */
export const SLOWNESS = 20;

/** After so many, an engine asks its host as seldom as usual, so that a long run is not much slower. */
const FREQUENT_POLLS = 500;

/** Where `random` starts in every run. */
export const RANDOM_SEED = 1;

export interface Engine {
  readonly name: string;
  readonly isSlow?: boolean;
  /** How often it asks its host, at the start of a run. */
  readonly stepsBetweenPolls?: number;
  /** Whether it is paused, and at once resumed, each time that it asks. */
  readonly pauses?: boolean;
  run(runtime: Runtime): Outcome;
}

export interface TimedRun extends Run {
  readonly timedOut: boolean;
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
  const written = { output: '', errorOutput: '' };
  let linesRead = 0;
  let polls = 0;
  let timedOut = false;
  const writer = (stream: keyof typeof written) => (text: string) => {
    if (written[stream].length + text.length > MAX_OUTPUT) {
      throw new Panic('interrupted', `the program printed more than ${MAX_OUTPUT} characters`);
    }
    written[stream] += text;
  };
  const host: Host = {
    args,
    seed: RANDOM_SEED,
    write: writer('output'),
    writeError: writer('errorOutput'),
    readLine: () => stdin.at(linesRead++) ?? null,
    shouldStop: () => (timedOut = performance.now() > deadline),
    shouldPause: () => engine.pauses === true,
    get stepsBetweenPolls() {
      return polls++ < FREQUENT_POLLS ? engine.stepsBetweenPolls : undefined;
    },
  };
  const allLimits: Limits = { ...DEFAULT_LIMITS, ...limits };
  const outcome = guarded(engine.name, () => engine.run(new Runtime(host, allLimits)));
  return { ...written, outcome, timedOut };
}
