// Whether two runs of a program did the same, and if not, where they first part.
import type { Outcome } from '../runtime/engine.ts';
import { printable, widthOf } from '../syntax/printable.ts';
import type { Source, Span } from '../syntax/source.ts';

export interface Run {
  readonly output: string;
  /** What `eprint` wrote. */
  readonly errorOutput?: string;
  readonly outcome: Outcome;
}

export interface Difference {
  /** What differs, such as `line 3 of the output`. */
  readonly what: string;
  readonly left: string;
  readonly right: string;
}

const ASPECTS: readonly [what: string, describe: (outcome: Outcome) => string][] = [
  ['the panic', ({ panic }) => (panic ? `panic[${panic.code}]` : '(no panic)')],
  ['the message of the panic', ({ panic }) => panic?.message ?? ''],
  ['the place of the panic', placeOfPanic],
  ['the help and notes of the panic', ({ panic }) => [panic?.help ?? [], panic?.notes ?? []].flat().join('; ')],
  ['the calls in progress at the panic', traceOfPanic],
  ['the exit status', ({ status }) => `${status}`],
  ['the number of steps', ({ steps }) => `${steps}`],
];

export function differenceBetween(a: Run, b: Run): Difference | undefined {
  const [ourErrors, theirErrors] = [a.errorOutput ?? '', b.errorOutput ?? ''];
  if (a.output !== b.output) return differenceInText(a.output, b.output, 'the output');
  if (ourErrors !== theirErrors) return differenceInText(ourErrors, theirErrors, 'the error output');
  for (const [what, describe] of ASPECTS) {
    const [left, right] = [describe(a.outcome), describe(b.outcome)];
    if (left !== right) return { what, left, right };
  }
  return undefined;
}

function differenceInText(a: string, b: string, stream: string): Difference {
  const sides = ['the line is ended', 'the line is left open'];
  const [left, right] = a.endsWith('\n') ? sides : sides.reverse();
  return differenceInLines(linesOf(a), linesOf(b), stream) ?? { what: `the end of ${stream}`, left, right };
}

export function differenceInLines(
  a: readonly string[],
  b: readonly string[],
  stream = 'the output',
): Difference | undefined {
  for (let at = 0; at < Math.max(a.length, b.length); at++) {
    if (a[at] === b[at]) continue;
    return { what: `line ${at + 1} of ${stream}`, left: describeLine(a.at(at)), right: describeLine(b.at(at)) };
  }
  return undefined;
}

export function linesOf(output: string): string[] {
  const lines = output.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

function describeLine(line: string | undefined): string {
  return line === undefined ? '(no such line)' : line === '' ? '(an empty line)' : line;
}

function placeOfPanic({ panic }: Outcome): string {
  return panic ? describePlace(panic.source, panic.span) : '';
}

function traceOfPanic({ panic }: Outcome): string {
  const lines = panic?.trace?.map(
    ({ name, span, omitted }) => `${name} at ${describePlace(panic.source, span)}${omitted ? `, ${omitted} more` : ''}`,
  );
  return lines?.join('\n') || '(none)';
}

function describePlace(source: Source, span: Span): string {
  const [start, end] = [source.positionAt(span.start), source.positionAt(span.end)];
  return `${start.line}:${start.column} to ${end.line}:${end.column}`;
}

const COLUMN = 48;

/** Lines of plain text, without a last line end, with each side under its name. */
export function renderDifference({ what, left, right }: Difference, leftName: string, rightName: string): string {
  const isOneLine = !`${left}${right}`.includes('\n');
  const [ours, theirs] = isOneLine
    ? excerpts([...printable(left)], [...printable(right)]).map((excerpt) => [excerpt])
    : [left, right].map((side) => side.split('\n').map(printable));
  const [width, rightWidth] = [
    [leftName, ...ours],
    [rightName, ...theirs],
  ].map((side) => Math.max(...side.map(widthOf)));
  const row = (a = '', b = ''): string => `  ${a}${' '.repeat(width - widthOf(a))} | ${b}`.trimEnd();
  return [
    `the first difference is in ${what}:`,
    row(leftName, rightName),
    `  ${'-'.repeat(width)}-+-${'-'.repeat(rightWidth)}`,
    ...Array.from({ length: Math.max(ours.length, theirs.length) }, (_, at) => row(ours[at], theirs[at])),
  ].join('\n');
}

/** The same stretch of both, chosen to hold the first character that differs. */
function excerpts(left: readonly string[], right: readonly string[]): string[] {
  let shared = 0;
  while (shared < left.length && left[shared] === right[shared]) shared++;
  const from = shared < COLUMN - 4 ? 0 : shared - COLUMN / 2;
  return [left, right].map(
    (side) =>
      `${from > 0 ? '…' : ''}${side.slice(from, from + COLUMN).join('')}${side.length > from + COLUMN ? '…' : ''}`,
  );
}
