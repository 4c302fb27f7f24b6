// What a program's comments say about how to run it and what it must do. docs/conformance.md has the format.
import type { Limits } from '../runtime/runtime.ts';
import { CODES, type Code, type Diagnostic } from '../syntax/diagnostic.ts';
import type { Source } from '../syntax/source.ts';
import { commentsIn } from './comments.ts';
import { differenceInLines, linesOf, type Difference } from './compare-runs.ts';

/** A diagnostic, as far as a comment describes it. */
export interface Mark {
  readonly severity: string;
  readonly code: string;
  readonly line: number;
}

/** What a program can be seen to do from outside. */
export interface Behaviour {
  readonly output: string;
  readonly marks: readonly Mark[];
  readonly status: number;
}

export interface Setting {
  readonly stdin: readonly string[];
  readonly args: readonly string[];
  readonly limits: Partial<Limits>;
}

export interface Expectations extends Setting {
  /** `null` if the comments expect nothing. */
  readonly behaviour: Behaviour | null;
  /** One message for each comment that begins as an expectation but is none. */
  readonly faults: readonly string[];
}

export const LIMIT_FLAGS: ReadonlyMap<string, keyof Limits> = new Map([
  ['--max-steps', 'maxSteps'],
  ['--max-depth', 'maxDepth'],
  ['--max-memory', 'maxMemory'],
]);

/** Older suites know nothing of these warnings, and must go on passing. Any further warning belongs here too. */
const COMPARED_ONLY_IF_NAMED: readonly string[] = [
  'empty-range',
  'empty-row',
  'negative-index',
  'no-effect',
  'plain-braces',
] satisfies Code[];

const DIRECTIVE = /^\/\/ ?(expect|error|panic|warning|exit|stdin|args|limits): ?(.*)$/s;

export function readExpectations(source: Source): Expectations {
  const reader = new Reader();
  for (const comment of commentsIn(source.text)) reader.read(source.slice(comment), source.lineAt(comment.start));
  const { stdin, args, limits, faults, lines, marks, status } = reader;
  const expectsSomething = lines.length > 0 || marks.length > 0 || status !== null;
  const output = lines.map((line) => `${line}\n`).join('');
  const behaviour = expectsSomething ? { output, marks, status: status ?? impliedStatus(marks) } : null;
  return { stdin, args, limits, faults, behaviour };
}

function impliedStatus(marks: readonly Mark[]): number {
  if (marks.some(({ severity }) => severity === 'error')) return 2;
  return marks.some(({ severity }) => severity === 'panic') ? 1 : 0;
}

class Reader {
  readonly lines: string[] = [];
  readonly marks: Mark[] = [];
  status: number | null = null;
  readonly stdin: string[] = [];
  readonly args: string[] = [];
  readonly limits: { -readonly [Name in keyof Limits]?: number } = {};
  readonly faults: string[] = [];

  read(comment: string, line: number): void {
    const directive = DIRECTIVE.exec(comment);
    if (!directive) return;
    const [, name, text] = directive;
    if (name === 'expect' || name === 'stdin') {
      (name === 'expect' ? this.lines : this.stdin).push(text);
      return;
    }
    // After anything but free text, another comment may follow on the line.
    const next = text.search(/\s\/\//);
    const fault = this.#readWords(name, (next < 0 ? text : text.slice(0, next)).match(/\S+/g) ?? [], line);
    if (fault) this.faults.push(`line ${line}: \`// ${name}:\` ${fault}`);
    if (next >= 0) this.read(text.slice(next + 1), line);
  }

  #readWords(name: string, words: readonly string[], line: number): string | undefined {
    switch (name) {
      case 'args':
        this.args.push(...words);
        return undefined;
      case 'exit':
        if (this.status !== null) return 'stands more than once';
        this.status = words.length === 1 ? wholeNumber(words[0]) : NaN;
        return this.status <= 255 ? undefined : 'takes one number from 0 to 255';
      case 'limits':
        return this.#readLimits(words);
      default:
        return this.#readMarks(name, words.join(' ').split(/ ?, ?/), line);
    }
  }

  #readLimits(words: readonly string[]): string | undefined {
    for (let at = 0; at < Math.max(1, words.length); at += 2) {
      const limit = LIMIT_FLAGS.get(words[at]);
      const value = wholeNumber(words[at + 1]);
      if (!limit || Number.isNaN(value)) return `takes ${[...LIMIT_FLAGS.keys()].join(', ')}, each with a whole number`;
      this.limits[limit] = value;
    }
    return undefined;
  }

  #readMarks(severity: string, codes: readonly string[], line: number): string | undefined {
    for (const code of codes) {
      if (!(CODES as readonly string[]).includes(code)) return `takes a diagnostic code, and \`${code}\` is none`;
      this.marks.push({ severity, code, line });
    }
    return undefined;
  }
}

function wholeNumber(word: string | undefined): number {
  return word !== undefined && /^\d+$/.test(word) ? Number(word) : NaN;
}

export function markOf({ severity, code, span }: Diagnostic, source: Source): Mark {
  return { severity, code, line: source.lineAt(span.start) };
}

export function unmetExpectation(expected: Behaviour, found: Behaviour): Difference | undefined {
  const isCompared = ({ severity, code }: Mark): boolean =>
    severity !== 'warning' ||
    !COMPARED_ONLY_IF_NAMED.includes(code) ||
    expected.marks.some((mark) => mark.code === code);
  return differenceInBehaviour(expected, { ...found, marks: found.marks.filter(isCompared) });
}

/** A program that was rejected printed nothing, so its errors are shown before its output is. */
export function differenceInBehaviour(a: Behaviour, b: Behaviour): Difference | undefined {
  return (
    differenceInMarks(a.marks, b.marks) ??
    differenceInLines(visibleLines(a.output), visibleLines(b.output)) ??
    (a.status === b.status ? undefined : { what: 'the exit status', left: `${a.status}`, right: `${b.status}` })
  );
}

function differenceInMarks(a: readonly Mark[], b: readonly Mark[]): Difference | undefined {
  const [ours, theirs] = [marksByLine(a), marksByLine(b)];
  for (const line of [...ours.keys(), ...theirs.keys()].sort((x, y) => x - y)) {
    const [left, right] = [ours, theirs].map((marks) => marks.get(line)?.sort().join(', ') ?? '(none)');
    if (left !== right) return { what: `the diagnostics of line ${line}`, left, right };
  }
  return undefined;
}

function marksByLine(marks: readonly Mark[]): Map<number, string[]> {
  const byLine = new Map<number, string[]>();
  for (const { severity, code, line } of marks) byLine.set(line, [...(byLine.get(line) ?? []), `${severity}[${code}]`]);
  return byLine;
}

/** A comment cannot show spaces at the end of a line, or that the last line was left open. */
function visibleLines(output: string): string[] {
  return linesOf(output).map((line) => line.trimEnd());
}
