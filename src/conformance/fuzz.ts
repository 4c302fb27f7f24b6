// One trial of the fuzzer: a generated program, then a mutant of it. The seed alone decides both.
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import { Source } from '../syntax/source.ts';
import { examine, type Agreement, type ExamineOptions, type Verdict } from './examine.ts';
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

/** A failure, with the oracle that found it, which shrinking must leave whole. */
type Fault = Failure & { readonly oracle?: Oracle };

/** Generated programs take milliseconds, so a second is room enough on a busy machine. */
const SECONDS = 2;
const SHRINKING_MS = 60_000;

/** The first is the seed itself. The others lie far apart, so that runs from neighbouring seeds share no program. */
export function seedAt(first: number, position: number): number {
  return position === 0 ? first : (first + Math.imul(position, 0x9e3779b1)) >>> 0;
}

export class Fuzzer {
  readonly tally: Tally = { programs: 0, ranToEnd: 0, mutants: 0, mutantsParsed: 0, mutantsRun: 0 };
  readonly #parser: LoopiParser;
  readonly #options: ExamineOptions;

  constructor(parser: LoopiParser, options: Pick<ExamineOptions, 'observer' | 'watchdog'> = {}) {
    this.#parser = parser;
    this.#options = { ...options, seconds: SECONDS };
  }

  trial(seed: number): Finding | undefined {
    const generated = generate(seed);
    const { setting, text } = generated;
    const verdict = this.#examine(setting + text);
    const fault = faultOfGenerated(verdict, generated, text);
    this.tally.programs++;
    if (fault) {
      const find = (candidate: string): Fault | undefined =>
        faultOfGenerated(this.#examine(setting + candidate), generated, candidate);
      return { ...shrunk(text, fault, find, setting), seed, isMutant: false };
    }
    if (!verdict.failure && verdict.run?.outcome.panic === null && verdict.run.output !== '') this.tally.ranToEnd++;
    return this.#mutantTrial(seed, generated);
  }

  #mutantTrial(seed: number, { setting, text }: Generated): Finding | undefined {
    const mutant = mutate(text, new Random(~seed).next);
    const verdict = this.#examine(setting + mutant);
    this.tally.mutants++;
    if (verdict.failure) {
      const find = (candidate: string): Fault | undefined => this.#examine(setting + candidate).failure ?? undefined;
      return { ...shrunk(mutant, verdict.failure, find, setting), seed, isMutant: true };
    }
    if (!verdict.diagnostics.some(({ code }) => code === 'syntax')) this.tally.mutantsParsed++;
    if (verdict.run) this.tally.mutantsRun++;
    return undefined;
  }

  #examine(text: string): Verdict {
    return examine(this.#parser, new Source('fuzz.loopi', text), this.#options);
  }
}

function shrunk(
  text: string,
  fault: Fault,
  find: (text: string) => Fault | undefined,
  setting: string,
): Failure & { program: string } {
  const deadline = performance.now() + SHRINKING_MS;
  let { details } = fault;
  const smallest = shrink(text, (candidate) => {
    if (performance.now() > deadline || (fault.oracle && !candidate.includes(fault.oracle.text))) return false;
    const found = find(candidate);
    if (found?.title !== fault.title || found.oracle !== fault.oracle) return false;
    details = found.details;
    return true;
  });
  return { title: fault.title, details, program: setting + smallest };
}

/** Beyond what is asked of any program, a generated one must be accepted, and its oracles must hold. */
function faultOfGenerated(verdict: Verdict, { setting, oracles }: Generated, text: string): Fault | undefined {
  if (verdict.failure) return verdict.failure;
  const error = verdict.diagnostics.find(({ severity }) => severity === 'error');
  if (!error) return brokenOracle(verdict, oracles, setting + text);
  const title = `a well-typed program is rejected: ${error.message}`;
  return { title, details: describe(error, setting + text) };
}

function brokenOracle({ run }: Agreement, oracles: readonly Oracle[], program: string): Fault | undefined {
  const panic = run?.outcome.panic;
  if (!panic || panic.code.endsWith('-limit')) return undefined;
  const oracle = oracles.find(({ text }) => {
    const start = program.indexOf(text);
    return start >= 0 && panic.span.start >= start && panic.span.start < start + text.length;
  });
  if (!oracle || oracle.panic === panic.code) return undefined;
  return { title: 'the engines agree on a wrong result', details: describe(panic, program), oracle };
}

function describe({ severity, code, message, span }: Diagnostic, program: string): string {
  const { line, column } = new Source('', program).positionAt(span.start);
  return `${severity}[${code}] at ${line}:${column}: ${message}`;
}
