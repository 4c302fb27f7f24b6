// The fuzzer. Each seed gives a generated program, and a mutant of a second, smaller one: a mutation is a local matter.
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import { Source } from '../syntax/source.ts';
import { examine, hang, type Agreement, type Observer, type Verdict, type Watchdog } from './examine.ts';
import type { Failure } from './failure.ts';
import { generate, type Generated } from './generate/program.ts';
import { Random } from './generate/random.ts';
import type { Oracle } from './generate/scope.ts';
import { mutate } from './mutate.ts';
import { shrink } from './shrink.ts';

export interface Finding extends Failure {
  readonly seed: number;
  readonly isMutant: boolean;
  /** With the comments that set its limits and its input. */
  readonly program: string;
}

export interface Tally {
  programs: number;
  /** Of the programs, those that printed something and ended without a panic. */
  ranToEnd: number;
  mutants: number;
  mutantsParsed: number;
  mutantsRun: number;
}

export interface FuzzOptions {
  readonly watchdog: Watchdog;
  readonly observer?: Observer;
  readonly onProgress?: (done: number) => void;
}

interface Sample extends Generated {
  readonly seed: number;
  readonly isMutant: boolean;
}

/** Shrinking must leave the oracle that found it whole, and must not add errors to a program that was rejected. */
type Fault = Failure & { readonly oracle?: Oracle; readonly errorCount?: number };

/** Generated programs take milliseconds, so these leave room for a very busy machine. */
const RUN_SECONDS = 2;
const HANG_SECONDS = 20;
/** Setting the watchdog costs a thread, so it is set once for as many samples as fit in this time. */
const SHIFT_MS = 200;
const SHRINKING_MS = 60_000;

/** The first is the seed itself. The others lie far apart, so that runs from neighbouring seeds share no program. */
export function seedAt(first: number, position: number): number {
  return position === 0 ? first : (first + Math.imul(position, 0x9e3779b1)) >>> 0;
}

function sampleOf(seed: number, isMutant: boolean): Sample {
  if (!isMutant) return { ...generate(new Random(seed), 'full'), seed, isMutant };
  const random = new Random(-1 - seed);
  const { setting, text } = generate(random, 'small');
  return { setting, text: mutate(text, random.next), oracles: [], seed, isMutant };
}

/** Stops at the first failure. */
export function fuzz(
  parser: LoopiParser,
  seed: number,
  count: number,
  options: FuzzOptions,
): { tally: Tally; finding?: Finding } {
  const { watchdog, observer, onProgress } = options;
  const tally: Tally = { programs: 0, ranToEnd: 0, mutants: 0, mutantsParsed: 0, mutantsRun: 0 };
  let sample = sampleOf(seed, false);
  const shift = (): Fault | null => {
    for (const end = performance.now() + SHIFT_MS; tally.mutants < count && performance.now() < end;) {
      const isMutant = tally.mutants < tally.programs;
      sample = sampleOf(seedAt(seed, isMutant ? tally.mutants++ : tally.programs++), isMutant);
      const verdict = examine(parser, sourceOf(sample), { seconds: RUN_SECONDS, observer });
      const fault = faultOf(sample, verdict);
      if (fault) return fault;
      if (!verdict.failure) record(tally, sample, verdict);
    }
    return null;
  };
  while (tally.mutants < count) {
    onProgress?.(tally.mutants);
    const fault = watchdog(HANG_SECONDS, shift);
    if (fault !== null) return { tally, finding: shrunk(parser, sample, fault ?? hang(HANG_SECONDS), watchdog) };
  }
  return { tally };
}

function sourceOf({ setting, text }: Sample): Source {
  return new Source('fuzz.loopi', setting + text);
}

function record(tally: Tally, { isMutant }: Sample, { run, diagnostics }: Agreement): void {
  if (isMutant && !diagnostics.some(({ code }) => code === 'syntax')) tally.mutantsParsed++;
  if (isMutant && run) tally.mutantsRun++;
  if (!isMutant && run?.outcome.panic === null && run.output !== '') tally.ranToEnd++;
}

function shrunk(parser: LoopiParser, sample: Sample, fault: Fault, watchdog: Watchdog): Finding {
  const deadline = performance.now() + SHRINKING_MS;
  const { title, oracle, errorCount = 0 } = fault;
  let { details } = fault;
  const smallest = shrink(sample.text, (text) => {
    if (performance.now() > deadline || (oracle && !text.includes(oracle.text))) return false;
    const candidate = { ...sample, text };
    const found = faultOf(candidate, examine(parser, sourceOf(candidate), { seconds: RUN_SECONDS / 8, watchdog }));
    if (found?.title !== title || found.oracle !== oracle || (found.errorCount ?? 0) > errorCount) return false;
    details = found.details;
    return true;
  });
  return { title, details, program: sample.setting + smallest, seed: sample.seed, isMutant: sample.isMutant };
}

/** Beyond what is asked of any program, a generated one must be accepted, and its oracles must hold. */
function faultOf(sample: Sample, verdict: Verdict): Fault | undefined {
  if (verdict.failure || sample.isMutant) return verdict.failure ?? undefined;
  const errors = verdict.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return brokenOracle(sample, verdict);
  const title = `a well-typed program is rejected: ${errors[0].message}`;
  return { title, details: describe(errors[0], sourceOf(sample)), errorCount: errors.length };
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
