// The sources that one seed gives, and what is asked of each.
import type { Program } from '../program/tree.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import { Source } from '../syntax/source.ts';
import type { Coverage } from './coverage.ts';
import { someEngines, watchedInterpreter } from './engines.ts';
import { examine, type Agreement, type ExamineOptions } from './examine.ts';
import type { Failure } from './failure.ts';
import { failureOfFormatter } from './formatting.ts';
import { generate, generateDamaged, type Generated } from './generate/program.ts';
import { Random } from './generate/random.ts';
import type { Oracle } from './generate/scope.ts';
import { mutate } from './mutate.ts';
import type { Engine } from './run-engines.ts';

/** A `program` is well typed. A `mutant` has its tokens or layout changed, and a `damaged` one its types or its flow. */
export type SampleKind = 'program' | 'mutant' | 'damaged';

export const SAMPLES_OF_A_SEED: readonly SampleKind[] = ['program', 'mutant', 'damaged', 'damaged'];

/** How often a sample gets each of the checks that take longest. Each kind gets most of those that it is made for. */
const CHANCES: Record<SampleKind, Record<'parsers' | 'engines' | 'translation' | 'formatter', number>> = {
  program: { parsers: 0.25, engines: 1, translation: 0.6, formatter: 0.06 },
  mutant: { parsers: 1, engines: 1, translation: 0.1, formatter: 0.35 },
  damaged: { parsers: 0, engines: 0.2, translation: 0.1, formatter: 0 },
};

export interface Sample extends Omit<Generated, 'entries'> {
  readonly kind: SampleKind;
  readonly seed: number;
  /** Decides how it is run, which must stay the same while it is shrunk. */
  readonly choices: number;
}

/** Shrinking must leave the oracle that found it whole, and must not add errors to a program that was rejected. */
export type Fault = Failure & { readonly oracle?: Oracle; readonly errorCount?: number };

export type Result = { readonly fault: Fault } | ({ readonly fault: undefined } & Agreement);

export interface TestOptions extends Pick<ExamineOptions, 'seconds' | 'watchdog'> {
  readonly coverage?: Coverage;
}

/** `position` is in `SAMPLES_OF_A_SEED`. */
export function sampleOf(seed: number, position: number): Sample {
  const kind = SAMPLES_OF_A_SEED[position];
  const random = new Random(seed + position * 2 ** 32);
  return { ...sourceFor(kind, random), kind, seed, choices: random.between(0, 2 ** 31) };
}

function sourceFor(kind: SampleKind, random: Random): Omit<Generated, 'entries'> {
  switch (kind) {
    case 'program':
      return generate(random, 'full');
    case 'mutant': {
      // A mutation is a local matter, so a small program will do.
      const { setting, text } = generate(random, 'small');
      return { setting, text: mutate(text, random.next), oracles: [] };
    }
    case 'damaged':
      return generateDamaged(random);
  }
}

export function testSample(parser: LoopiParser, sample: Sample, { coverage, ...options }: TestOptions): Result {
  const source = new Source('fuzz.loopi', sample.setting + sample.text);
  const random = new Random(sample.choices);
  const chances = CHANCES[sample.kind];
  const [comparesParsers, comparesEngines, formats] = [chances.parsers, chances.engines, chances.formatter].map(
    (chance) => random.chance(chance),
  );
  const engines = (program: Program): Engine[] =>
    comparesEngines ? someEngines(program, random, chances.translation, coverage) : [watchedInterpreter(program)];
  const verdict = examine(parser, source, { ...options, comparesParsers, engines });
  if (verdict.failure) return { fault: verdict.failure };
  coverage?.add(verdict);
  const fault =
    (sample.kind === 'program' ? (rejection(verdict, source) ?? brokenOracle(sample, verdict)) : undefined) ??
    (formats ? failureOfFormatter(parser, source.text, verdict.syntax) : undefined);
  return fault ? { fault } : { ...verdict, fault };
}

function rejection({ diagnostics }: Agreement, source: Source): Fault | undefined {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return undefined;
  const title = `a well-typed program is rejected: ${errors[0].message}`;
  return { title, details: describe(errors[0], source), errorCount: errors.length };
}

function brokenOracle({ oracles }: Sample, { run }: Agreement): Fault | undefined {
  const panic = run?.outcome.panic;
  if (!panic || panic.code.endsWith('-limit')) return undefined;
  const oracle = oracles.find(({ text }) => {
    const start = panic.source.text.indexOf(text);
    return start >= 0 && panic.span.start >= start && panic.span.start < start + text.length;
  });
  if (!oracle || oracle.panic === panic.code) return undefined;
  return { title: 'the engines agree on a wrong result', details: describe(panic, panic.source), oracle };
}

function describe({ severity, code, message, span }: Diagnostic, source: Source): string {
  const { line, column } = source.positionAt(span.start);
  return `${severity}[${code}] at ${line}:${column}: ${message}`;
}
