// The options of a run or a call, checked for callers that TypeScript does not check.
import { misuse, rejectUnknownOptions } from '../host/misuse.ts';
import { integerOf } from '../program/exact.ts';
import { DEFAULT_LIMITS, type Limits } from '../runtime/runtime.ts';
import type { Integer } from '../runtime/values.ts';
import { Lines } from './lines.ts';
import type { Abortable, RunOptions } from './types.ts';

/** Whether the caller gets the result at once, or a promise of it. */
export type Timing = 'sync' | 'async';

export interface Settings extends Pick<RunOptions, 'onOutput' | 'onErrorOutput' | 'shouldStop'>, Abortable {
  readonly engine: 'vm' | 'ast';
  readonly jit: boolean;
  readonly seed: Integer | undefined;
  readonly args: readonly string[];
  readonly lines: Lines | undefined;
  readonly limits: Limits;
}

const DEFAULTS: Settings = {
  engine: 'vm',
  jit: false,
  seed: undefined,
  args: [],
  lines: undefined,
  limits: DEFAULT_LIMITS,
};

const OF_A_CALL = ['args', 'stdin', 'onOutput', 'onErrorOutput', 'shouldStop', 'maxSteps', 'maxDepth'];
const OF_A_RUN = ['engine', 'jit', 'inputs', 'seed', ...OF_A_CALL, 'maxMemory'];

const KNOWN = {
  run: { sync: OF_A_RUN, async: [...OF_A_RUN, 'signal'] },
  call: { sync: OF_A_CALL, async: [...OF_A_CALL, 'signal'] },
};

/** All but the inputs, which are checked as they are copied. */
export function readRunOptions(given: unknown, timing: Timing): Settings {
  return read(given, KNOWN.run[timing], DEFAULTS);
}

/** What is not given stays as in `before`. */
export function readCallOptions(given: unknown, timing: Timing, before: Settings): Settings {
  return given === undefined ? before : read(given, KNOWN.call[timing], before);
}

function read(given: unknown, known: readonly string[], before: Settings): Settings {
  rejectUnknownOptions(given, known);
  const options = given as RunOptions & Abortable;
  const { engine = before.engine, jit = before.jit, seed, args, stdin, signal = before.signal } = options;
  if (engine !== 'vm' && engine !== 'ast') throw misuse('`engine`', '"vm" or "ast"', engine);
  if (typeof jit !== 'boolean') throw misuse('`jit`', 'true or false', jit);
  if (stdin !== undefined && !(Symbol.iterator in Object(stdin))) {
    throw misuse('`stdin`', 'a string or an iterable of lines', stdin);
  }
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw misuse('`signal`', 'an AbortSignal', signal);
  }
  return {
    engine,
    jit,
    seed: seed === undefined ? before.seed : readSeed(seed),
    args: args === undefined ? before.args : readArguments(args),
    limits: {
      maxSteps: readLimit('maxSteps', options.maxSteps ?? before.limits.maxSteps, 0),
      maxDepth: readLimit('maxDepth', options.maxDepth ?? before.limits.maxDepth, 0),
      maxMemory: readLimit('maxMemory', options.maxMemory ?? before.limits.maxMemory, 1),
    },
    onOutput: readCallback('onOutput', options.onOutput) ?? before.onOutput,
    onErrorOutput: readCallback('onErrorOutput', options.onErrorOutput) ?? before.onErrorOutput,
    shouldStop: readCallback('shouldStop', options.shouldStop) ?? before.shouldStop,
    lines: stdin === undefined ? before.lines : new Lines(stdin),
    signal,
  };
}

function readSeed(seed: unknown): Integer {
  if (typeof seed === 'bigint') return integerOf(seed);
  if (Number.isSafeInteger(seed)) return seed as number;
  throw misuse('`seed`', 'a whole number', seed);
}

function readArguments(args: unknown): string[] {
  if (!Array.isArray(args) || args.some((argument) => typeof argument !== 'string')) {
    throw misuse('`args`', 'an array of strings', args);
  }
  return args.map((argument: string) => argument.toWellFormed());
}

function readLimit(name: keyof Limits, value: number, least: number): number {
  if ((Number.isInteger(value) || value === Infinity) && value >= least) return value;
  throw misuse(`\`${name}\``, `a whole number of at least ${least}`, value);
}

function readCallback<Callback>(name: string, callback: Callback | undefined): Callback | undefined {
  if (callback === undefined || typeof callback === 'function') return callback;
  throw misuse(`\`${name}\``, 'a function', callback);
}
