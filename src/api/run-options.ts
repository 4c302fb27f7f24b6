// The options of one run, checked for callers that TypeScript does not check.
import { DEFAULT_LIMITS, type Limits } from '../runtime/runtime.ts';
import { entriesOf, misuse, rejectUnknownOptions } from './misuse.ts';
import type { RunOptions } from './types.ts';

export interface Settings extends Pick<RunOptions, 'onOutput' | 'shouldStop'> {
  readonly engine: 'vm' | 'ast';
  readonly args: readonly string[];
  readonly lines: Iterable<unknown>;
  readonly inputs: ReadonlyMap<string, unknown>;
  readonly limits: Limits;
}

const KNOWN = ['engine', 'inputs', 'args', 'stdin', 'onOutput', 'shouldStop', 'maxSteps', 'maxDepth', 'maxMemory'];

export function readRunOptions(given: unknown): Settings {
  rejectUnknownOptions(given, KNOWN);
  const options = given as RunOptions & { readonly inputs?: unknown };
  const { engine = 'vm', args = [], stdin = '', onOutput, shouldStop } = options;

  if (engine !== 'vm' && engine !== 'ast') throw misuse('`engine`', '"vm" or "ast"', engine);
  if (!Array.isArray(args) || args.some((argument) => typeof argument !== 'string')) {
    throw misuse('`args`', 'an array of strings', args);
  }
  if (!(Symbol.iterator in Object(stdin))) throw misuse('`stdin`', 'a string or an iterable of lines', stdin);
  for (const [name, callback] of Object.entries({ onOutput, shouldStop })) {
    if (callback !== undefined && typeof callback !== 'function') throw misuse(`\`${name}\``, 'a function', callback);
  }

  const limit = (name: keyof Limits, least: number): number => {
    const value = options[name] ?? DEFAULT_LIMITS[name];
    if ((Number.isInteger(value) || value === Infinity) && value >= least) return value;
    throw misuse(`\`${name}\``, `a whole number of at least ${least}`, value);
  };
  return {
    engine,
    args: args.map((argument: string) => argument.toWellFormed()),
    lines: typeof stdin === 'string' ? linesOf(stdin) : stdin,
    inputs: new Map(entriesOf('`inputs`', options.inputs)),
    limits: { maxSteps: limit('maxSteps', 0), maxDepth: limit('maxDepth', 0), maxMemory: limit('maxMemory', 1) },
    onOutput,
    shouldStop,
  };
}

function* linesOf(text: string): Generator<string> {
  for (const [whole, line] of text.replace(/^\uFEFF/, '').matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (whole !== '') yield line;
  }
}
