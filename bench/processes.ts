import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const LOOPI = [process.execPath, join(import.meta.dirname, '../dist/cli/loopi.cjs')];

const TIME_LIMIT = 600_000;

/** These would add the same time to every start of Node, and so flatter the ratios. */
const { NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...ENVIRONMENT } = process.env;

export interface Timed {
  /** Of the whole process, by the clock. */
  readonly seconds: number;
  readonly output: string;
}

export function timed([command, ...args]: readonly string[]): Timed {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    encoding: 'utf8',
    env: ENVIRONMENT,
    timeout: TIME_LIMIT,
  });
  const seconds = (performance.now() - start) / 1000;
  if (error || status !== 0) fail(`\`${[command, ...args].join(' ')}\` failed: ${error?.message ?? stderr}`);
  return { seconds, output: stdout.trim() };
}

/** As `timed`, but by the processor time of all the threads, which other work on the machine disturbs far less. */
export function timedOnProcessor(command: readonly string[]): Timed {
  const lines = timed(['sh', '-c', '"$@" && times', 'sh', ...command]).output.split('\n');
  // The shell's own times come first, then those of its child, as in `0m1.25s 0m0.03s`.
  const parts = [...(lines.at(-1) as string).matchAll(/(\d+)m([\d.]+)s/g)];
  const seconds = parts.reduce((sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest), 0);
  return { seconds, output: lines.slice(0, -2).join('\n') };
}

/** The same, or `null` if it was stopped on having used so many seconds. */
export function timedOnProcessorUpTo(seconds: number, command: readonly string[]): Timed | null {
  // The shell gives 137 for a child that the kernel has killed.
  const limited = `(ulimit -t ${seconds}; "$@") || { [ $? = 137 ] && echo stopped; }`;
  const result = timedOnProcessor(['sh', '-c', limited, 'sh', ...command]);
  return result.output.endsWith('stopped') ? null : result;
}

export function fail(message: string): never {
  console.error(`error: ${message}`);
  process.exit(1);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** In Markdown, with the first column to the left and the others to the right. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join(' | ')} |`;
  return [rows[0], rule, ...rows.slice(1)].map(line).join('\n');
}
