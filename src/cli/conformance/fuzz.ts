import { randomInt } from 'node:crypto';
import { Coverage } from '../../conformance/coverage.ts';
import { fuzz, type Finding, type Tally } from '../../conformance/fuzz.ts';
import { printable } from '../../syntax/printable.ts';
import { defineCommand, flag, wholeNumber } from '../usage/command.ts';
import { counted, indented } from './wording.ts';
import { Exit, UsageError } from '../io/failure.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { stdout } from '../io/output.ts';
import { Progress } from '../io/progress.ts';
import { createWatchdog } from './watchdog.ts';

const DEFAULT_COUNT = 500;

export const command = defineCommand({
  usage: ['[OPTIONS]'],
  description:
    'Generates well-typed programs, as many with mutated tokens and layout, and others with damaged types or flow. ' +
    'It checks them as `loopi conform` does, holds each value to its type, and tests the formatter on them. ' +
    'The first failure is shrunk and printed with its seed, and the exit status is then 3.',
  options: {
    seed: wholeNumber('N', 'the same seed gives the same programs (default: a random one)'),
    count: wholeNumber('N', `how many programs (default: ${DEFAULT_COUNT})`, { least: 1 }),
    coverage: flag('also report the kinds of node and the opcodes that were never reached'),
  },

  async run({ seed = randomInt(1_000_000), count = DEFAULT_COUNT, coverage: wantsCoverage }, operands) {
    if (operands.length > 0) throw new UsageError(`this command takes only options, but \`${operands[0]}\` is none`);
    const coverage = wantsCoverage ? new Coverage() : undefined;
    const parser = await loadNodeParser();
    const progress = new Progress(count);
    const startedAt = performance.now();
    const onProgress = (done: number): void => progress.show(done);
    const { tally, finding } = fuzz(parser, seed, count, { watchdog: createWatchdog(), coverage, onProgress });
    progress.clear();
    if (finding) stdout.write(describeFinding(finding, wantsCoverage));
    if (coverage) stdout.write(describeCoverage(coverage));
    const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
    stdout.write(`seed ${seed}: ${describeTally(tally)}, ${finding ? '1 failure' : 'no failures'}, ${seconds} s\n`);
    return finding ? Exit.disagreement : Exit.done;
  },
});

/** With `--coverage` the VM's stepper is compared too, so a failure may need it. */
function describeFinding({ seed, kind, title, details, program }: Finding, coverage: boolean): string {
  return [
    `FAIL seed ${seed}${kind === 'program' ? '' : ` (${kind})`}: ${printable(title)}\n`,
    indented(program.trimEnd(), '    '),
    indented(details, '  '),
    `To see it again: loopi fuzz --seed ${seed} --count 1${coverage ? ' --coverage' : ''}\n\n`,
  ].join('\n');
}

function describeCoverage(coverage: Coverage): string {
  const lines = coverage.report().map(({ what, total, missed }) => {
    return `${what}: ${total - missed.length} of ${total}; never reached: ${missed.join(', ') || 'none'}\n`;
  });
  return lines.join('');
}

function describeTally({ program, mutant, damaged }: Tally): string {
  return [
    `${counted(program.made, 'program')} (${program.ranToEnd} ran to the end)`,
    `${counted(mutant.made, 'mutant')} (${mutant.parsed} parsed, ${mutant.ran} ran)`,
    `${damaged.made} damaged (${damaged.ran} accepted)`,
  ].join(', ');
}
