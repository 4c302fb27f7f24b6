// All that `conform` and `fuzz` ask of one program, in the order of the pipeline, up to the first failure.
import { check } from '../check/check.ts';
import type { Program } from '../program/tree.ts';
import type { Limits } from '../runtime/runtime.ts';
import type * as ast from '../syntax/ast.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import type { Source } from '../syntax/source.ts';
import { compareParsers } from './ast-difference.ts';
import type { Run } from './compare-runs.ts';
import { allEngines } from './engines.ts';
import { markOf, readExpectations, unmetExpectation, type Behaviour, type Expectations } from './expectations.ts';
import { disagreement, Failed, guarded, type Failure } from './failure.ts';
import { runOnAll, SLOWNESS, type Engine } from './run-engines.ts';

export const DEFAULT_SECONDS = 10;

/** A program that expects nothing need not end, so it is compared this far. */
const STEPS_WITHOUT_EXPECTATIONS = 10_000_000;

/** Time enough for every engine, the slow ones too, and for the parsers and the checker. */
const MOST_RUNS = 3 * SLOWNESS;

export interface ExamineOptions {
  /** For each run. */
  readonly seconds?: number;
  /** A program's own `// limits:` outrank these. */
  readonly limits?: Partial<Limits>;
  /** `false` leaves out the reference parser, which takes longer than all else. */
  readonly comparesParsers?: boolean;
  /** The first is the one that the others are compared with. */
  readonly engines?: (program: Program) => readonly Engine[];
  readonly watchdog?: Watchdog;
}

/** Gives `undefined` if it had to end the work by force. Only a host can do that, and only a fault in Loopi needs it. */
export type Watchdog = <Result>(seconds: number, work: () => Result) => Result | undefined;

/** What every parser and engine made of the program. */
export interface Agreement {
  readonly syntax: ast.Parsed;
  readonly diagnostics: readonly Diagnostic[];
  /** These two are `null` if the program was rejected. */
  readonly program: Program | null;
  readonly run: Run | null;
  readonly behaviour: Behaviour;
}

export type Verdict = { readonly failure: Failure } | ({ readonly failure: null } & Agreement);

export function examine(parser: LoopiParser, source: Source, options: ExamineOptions = {}): Verdict {
  const { watchdog, seconds = DEFAULT_SECONDS } = options;
  if (!watchdog) return judge(parser, source, options);
  const allowed = seconds * MOST_RUNS;

  return watchdog(allowed, () => judge(parser, source, options)) ?? { failure: hang(allowed) };
}

export function hang(seconds: number): Failure {
  return {
    title: 'Loopi hangs',
    details: `a parser, the checker, the compiler or an engine was busy for ${seconds} s`,
  };
}

function judge(parser: LoopiParser, source: Source, options: ExamineOptions): Verdict {
  try {
    const expectations = readExpectations(source);
    if (expectations.faults.length > 0) {
      return { failure: { title: 'an expectation is malformed', details: expectations.faults.join('\n') } };
    }
    const agreement = findAgreement(parser, source, expectations, options);
    const difference = expectations.behaviour && unmetExpectation(expectations.behaviour, agreement.behaviour);
    if (difference) return { failure: disagreement('an expectation is not met', difference, 'expected', 'found') };
    return { failure: null, ...agreement };
  } catch (error) {
    if (error instanceof Failed) return { failure: error.failure };
    throw error;
  }
}

function findAgreement(
  parser: LoopiParser,
  source: Source,
  expectations: Expectations,
  options: ExamineOptions,
): Agreement {
  const syntax = guarded('the tree-sitter parser', () => parser.parse(source));
  if (options.comparesParsers ?? true) requireSameParse({ ...parser, parse: () => syntax }, source);
  const { program, diagnostics } = guarded('the checker', () => check(source, syntax));
  const marks = diagnostics.map((diagnostic) => markOf(diagnostic, source));
  if (!program) return { syntax, diagnostics, program, run: null, behaviour: { output: '', marks, status: 2 } };

  const { engines = allEngines } = options;
  const run = runInTime(engines(program), expectations, options);
  const { panic, status } = run.outcome;
  if (panic) marks.push(markOf(panic, source));
  return { syntax, diagnostics, program, run, behaviour: { output: run.output, marks, status } };
}

function requireSameParse(parser: LoopiParser, source: Source): void {
  const comparison = guarded('the nearley parser', () => compareParsers(parser, source));
  if (comparison.kind !== 'different') return;
  const { line, column } = source.positionAt(comparison.span.start);
  const what = `${comparison.path}, at ${line}:${column}`;
  const difference = { what, left: comparison.treeSitter, right: comparison.nearley };
  throw new Failed(disagreement('the parsers disagree', difference, 'tree-sitter', 'nearley'));
}

function runInTime(engines: readonly Engine[], expectations: Expectations, options: ExamineOptions): Run {
  const seconds = options.seconds ?? DEFAULT_SECONDS;
  const mustEnd = expectations.behaviour !== null;
  const maxSteps = mustEnd ? Infinity : STEPS_WITHOUT_EXPECTATIONS;
  const limits = { maxSteps, ...options.limits, ...expectations.limits };
  let run = runOnAll(engines, { ...expectations, limits }, seconds, mustEnd);
  if (run.timedOut && !mustEnd) {
    // A clock stops each engine somewhere else, but a count of steps stops all in one place.
    const shorter = { ...limits, maxSteps: Math.floor(run.outcome.steps / 4) };
    run = runOnAll(engines, { ...expectations, limits: shorter }, 2 * seconds);
  }
  if (!run.timedOut) return run;
  const details = `it was stopped at step ${run.outcome.steps}; \`--timeout\` allows more than ${seconds} s`;
  throw new Failed({ title: 'the program ran out of time', details });
}
