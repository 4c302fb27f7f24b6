import { DEFAULT_SECONDS, examine, type Agreement, type ExamineOptions } from '../../conformance/examine.ts';
import { readExpectations } from '../../conformance/expectations.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import type { Source } from '../../syntax/source.ts';
import { defineCommand, flag, text, wholeNumber } from '../usage/command.ts';
import { PlainReport, TapReport, type Result } from './conform-report.ts';
import { Exit, Failure, UsageError } from '../io/failure.ts';
import { findPrograms, suitePrograms } from '../sources/find-programs.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { OtherEngine } from './other-engine.ts';
import { Progress } from '../io/progress.ts';
import { readSource } from '../sources/sources.ts';
import { createWatchdog } from './watchdog.ts';

const A_DAY = 24 * 60 * 60;

export const command = defineCommand({
  usage: ['[OPTIONS] [PATH...]'],
  description:
    'Checks for each program that both parsers agree, that the interpreter, the VM and its translated code agree, ' +
    'that the bytecode verifies, and that the expectations in its comments hold. A folder stands for the `.loopi` ' +
    "files within it, and no path for Loopi's own suite. The exit status is 3 if a check fails, " +
    'and else 2 if a file cannot be read.',
  options: {
    tap: flag('report in the Test Anything Protocol'),
    command: text(
      'COMMAND',
      'hold another engine to the same results: a shell command with `{}` for the file, and perhaps `{limits}`',
    ),
    timeout: wholeNumber('SECONDS', `the longest that the VM may take over one program (default: ${DEFAULT_SECONDS})`, {
      least: 1,
      most: A_DAY,
    }),
  },

  async run({ tap, command, timeout: seconds = DEFAULT_SECONDS }, paths) {
    if (command !== undefined && paths.includes('-')) throw new UsageError('`--command` needs files, not `-`');
    const other = command === undefined ? undefined : new OtherEngine(command, seconds);
    const programs = paths.length > 0 ? findPrograms(paths) : suitePrograms();
    const parser = await loadNodeParser();
    const options = { seconds, watchdog: createWatchdog() };
    const progress = new Progress(programs.length);
    const report = tap ? new TapReport(programs.length) : new PlainReport(progress);
    for (const { path, name } of programs) report.add(name, await resultOf(path, parser, options, other));
    report.close();
    return report.counts.failed > 0 ? Exit.disagreement : report.counts.unreadable > 0 ? Exit.rejected : Exit.done;
  },
});

async function resultOf(
  path: string,
  parser: LoopiParser,
  options: ExamineOptions,
  other?: OtherEngine,
): Promise<Result> {
  const source = readOrExplain(path);
  if (typeof source === 'string') return { kind: 'unreadable', title: 'the file cannot be read', details: source };
  const verdict = examine(parser, source, options);
  if (verdict.failure) return { kind: 'failed', ...verdict.failure };

  const expectations = readExpectations(source);
  const note = expectations.behaviour ? undefined : shortfallOf(verdict, expectations.limits.maxSteps);
  if (!other) return { kind: 'passed', note };
  if (note !== undefined && verdict.run) return { kind: 'skipped', note: 'it does not end' };
  const obstacle = other.obstacleTo(expectations, verdict);
  if (obstacle !== undefined) return { kind: 'skipped', note: obstacle };
  const failure = await other.failureOn(path, expectations, verdict);
  return failure ? { kind: 'failed', ...failure } : { kind: 'passed', note };
}

function readOrExplain(path: string): Source | string {
  try {
    const { source, diagnostic } = readSource(path);
    return diagnostic
      ? `error[${diagnostic.code}] on line ${source.lineAt(diagnostic.span.start)}: ${diagnostic.message}`
      : source;
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}

/** A program that expects nothing passes by agreement alone, so the user should know if little of it was compared. */
function shortfallOf({ run, diagnostics }: Agreement, ownMaxSteps?: number): string | undefined {
  if (!run)
    return `it is rejected with error[${diagnostics.find(({ severity }) => severity === 'error')?.code}], so nothing ran`;
  const { panic, steps } = run.outcome;
  if (panic?.code === 'interrupted') return `compared until ${panic.message}`;
  return panic?.code === 'step-limit' && steps !== ownMaxSteps ? `compared for its first ${steps} steps` : undefined;
}
