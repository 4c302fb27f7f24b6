// The fuzzer: tests the samples of one seed after another, and shrinks the first that fails.
import type { LoopiParser } from '../syntax/parser.ts';
import type { Coverage } from './coverage.ts';
import { hang, type Agreement, type Watchdog } from './examine.ts';
import type { Failure } from './failure.ts';
import { sampleOf, SAMPLES_OF_A_SEED, testSample, type Fault, type Sample, type SampleKind } from './samples.ts';
import { shrink } from './shrink.ts';

export interface Finding extends Failure {
  readonly seed: number;
  readonly kind: SampleKind;
  /** With the comments that set its limits and its input. */
  readonly program: string;
}

export interface Counts {
  made: number;
  parsed: number;
  ran: number;
  /** Those that printed something and ended without a panic. */
  ranToEnd: number;
}

export type Tally = Record<SampleKind, Counts>;

export interface FuzzOptions {
  readonly watchdog: Watchdog;
  readonly coverage?: Coverage;
  readonly onProgress?: (seedsDone: number) => void;
}

/** Generated programs take milliseconds, so these leave room for a very busy machine. */
const RUN_SECONDS = 2;
const HANG_SECONDS = 20;
/** Setting the watchdog costs a thread, so it is set once for as many samples as fit in this time. */
const BATCH_MS = 200;
const SHRINKING_MS = 60_000;

/** The first is the seed itself. The others lie far apart, so that runs from neighbouring seeds share no program. */
export function seedAt(first: number, position: number): number {
  return position === 0 ? first : (first + Math.imul(position, 0x9e3779b1)) >>> 0;
}

export function fuzz(
  parser: LoopiParser,
  firstSeed: number,
  seedCount: number,
  options: FuzzOptions,
): { tally: Tally; finding?: Finding } {
  const { tally, failed } = search(parser, firstSeed, seedCount, options);
  return { tally, finding: failed && shrunk(parser, failed.sample, failed.fault, options.watchdog) };
}

/** Stops at the first failure. */
export function search(
  parser: LoopiParser,
  firstSeed: number,
  seedCount: number,
  { watchdog, coverage, onProgress }: FuzzOptions,
): { tally: Tally; failed?: { sample: Sample; fault: Fault } } {
  const noCounts = (): Counts => ({ made: 0, parsed: 0, ran: 0, ranToEnd: 0 });
  const tally: Tally = { program: noCounts(), mutant: noCounts(), damaged: noCounts() };
  const perSeed = SAMPLES_OF_A_SEED.length;
  const total = seedCount * perSeed;
  let done = 0;
  let sample = sampleOf(firstSeed, 0);
  const batch = (): Fault | null => {
    for (const end = performance.now() + BATCH_MS; done < total && performance.now() < end; done++) {
      sample = sampleOf(seedAt(firstSeed, Math.floor(done / perSeed)), done % perSeed);
      tally[sample.kind].made++;
      const result = testSample(parser, sample, { seconds: RUN_SECONDS, coverage });
      if (result.fault) return result.fault;
      count(tally[sample.kind], result);
    }
    return null;
  };
  while (done < total) {
    onProgress?.(Math.floor(done / perSeed));
    const fault = watchdog(HANG_SECONDS, batch);
    if (fault === null) continue;
    return { tally, failed: { sample, fault: fault ?? hang(HANG_SECONDS) } };
  }
  return { tally };
}

function count(counts: Counts, { run, diagnostics }: Agreement): void {
  if (!diagnostics.some(({ code }) => code === 'syntax')) counts.parsed++;
  if (run) counts.ran++;
  if (run?.outcome.panic === null && run.output !== '') counts.ranToEnd++;
}

export function shrunk(parser: LoopiParser, sample: Sample, fault: Fault, watchdog: Watchdog): Finding {
  const deadline = performance.now() + SHRINKING_MS;
  const { title, oracle, errorCount = 0 } = fault;
  let { details } = fault;
  const smallest = shrink(sample.text, (text) => {
    if (performance.now() > deadline || (oracle && !text.includes(oracle.text))) return false;
    const found = testSample(parser, { ...sample, text }, { seconds: RUN_SECONDS / 8, watchdog }).fault;
    if (found?.title !== title || found.oracle !== oracle || (found.errorCount ?? 0) > errorCount) return false;
    details = found.details;
    return true;
  });
  return { title, details, program: sample.setting + smallest, seed: sample.seed, kind: sample.kind };
}
