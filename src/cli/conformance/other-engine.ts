// Runs a program on someone else's engine, for `conform --command`. docs/conformance.md has the protocol.
import { spawn, type ChildProcess } from 'node:child_process';
import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { differenceInLines, linesOf, type Difference } from '../../conformance/compare-runs.ts';
import type { Agreement } from '../../conformance/examine.ts';
import { differenceInBehaviour, LIMIT_FLAGS, type Mark, type Setting } from '../../conformance/expectations.ts';
import { disagreement, type Failure } from '../../conformance/failure.ts';
import { MAX_OUTPUT, RANDOM_SEED } from '../../conformance/run-engines.ts';
import { walk } from '../../program/children.ts';
import type { Program } from '../../program/tree.ts';
import { OPERATIONS, type LibraryName } from '../../runtime/library/index.ts';
import { reasonOf, UsageError } from '../io/failure.ts';

const FILE = /(["']?)\{\}\1/g;
const LIMITS = '{limits}';
const SEED_FLAG = '--seed';
const DIAGNOSTIC = /^(error|panic)\[([a-z-]+)\].*\r?\n *--> .*:(\d+):\d+\r?$/gm;
const IS_WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

interface Finished {
  readonly output: string;
  readonly errors: string;
  readonly status: number;
}

export class OtherEngine {
  readonly #command: string;
  readonly #seconds: number;

  constructor(command: string, seconds: number) {
    if (!command.includes('{}')) {
      throw new UsageError('`--command` needs a `{}` where the file goes', "write it as in `--command 'my-engine {}'`");
    }
    this.#command = command;
    this.#seconds = seconds;
  }

  /** Why the command cannot run the program as Loopi did, if it cannot. */
  obstacleTo(setting: Setting, model: Agreement): string | undefined {
    const [flag] = flagsFor(setting, model);
    if (flag === undefined || this.#command.includes(LIMITS)) return undefined;
    return `it ${flag === SEED_FLAG ? 'calls `random`' : 'sets limits'}, and the command has no \`${LIMITS}\``;
  }

  async failureOn(path: string, setting: Setting, agreement: Agreement): Promise<Failure | undefined> {
    const { behaviour: model, run } = agreement;
    const child = this.#start(path, setting.args, flagsFor(setting, agreement));
    const finished = await finish(child, setting.stdin, this.#seconds);
    if (typeof finished === 'string') return { title: 'the command did not finish', details: finished };
    const { output, errors, status } = finished;
    // Warnings are left to each engine, and so is whether it words its errors as Loopi does.
    const marks = [...errors.matchAll(DIAGNOSTIC)].map(([, severity, code, line]): Mark => ({
      severity,
      code,
      line: Number(line),
    }));
    const wanted = marks.length > 0 ? model.marks.filter(({ severity }) => severity !== 'warning') : [];
    const difference =
      differenceInBehaviour({ ...model, marks: wanted }, { output, marks, status }) ??
      missingErrorOutput(run?.errorOutput ?? '', errors);
    if (!difference) return undefined;
    const { title, details } = disagreement('the command disagrees', difference, 'Loopi', 'the command');
    const [complaint] = errors.trim().split('\n', 1);
    return {
      title,
      details: complaint ? `${details}\nits standard error begins: ${complaint.slice(0, 200)}` : details,
    };
  }

  /** The file's name and the arguments travel in the environment, so that the shell never reads them as commands. */
  #start(path: string, args: readonly string[], flags: readonly string[]): ChildProcess {
    const words = [resolve(path), ...args].map((word, at) => [`LOOPI_WORD_${at}`, word.replaceAll('\0', '')]);
    const references = words.map(([name]) => (IS_WINDOWS ? `"%${name}%"` : `"$${name}"`)).join(' ');
    const line = this.#command.replace(FILE, () => references).replaceAll(LIMITS, flags.join(' '));
    // In a process group of its own, so that whatever it starts can be ended with it.
    return spawn(line, { shell: true, detached: !IS_WINDOWS, env: { ...process.env, ...Object.fromEntries(words) } });
  }
}

function flagsFor({ limits }: Setting, { program }: Agreement): string[] {
  const flags = [...LIMIT_FLAGS].flatMap(([flag, name]) =>
    limits[name] === undefined ? [] : [flag, `${limits[name]}`],
  );
  return program && drawsRandom(program) ? [...flags, SEED_FLAG, `${RANDOM_SEED}`] : flags;
}

function drawsRandom({ script, functions }: Program): boolean {
  let draws = false;
  for (const { body } of [script, ...functions]) {
    walk(body, (node) => {
      if (node.kind === 'library') draws ||= OPERATIONS[node.name as LibraryName].effect === 'draws-random';
    });
  }
  return draws;
}

/** Standard error also holds diagnostics, so what `eprint` wrote need only stand somewhere in it. */
function missingErrorOutput(wanted: string, errors: string): Difference | undefined {
  const [ours, theirs] = [wanted, errors].map((text) => text.replaceAll('\r\n', '\n'));
  if (theirs.includes(ours)) return undefined;
  const lines = linesOf(theirs);
  const start = Math.max(0, lines.indexOf(linesOf(ours)[0]));
  return differenceInLines(linesOf(ours), lines.slice(start), 'the error output');
}

/** Resolves to what the process did, or to why it did not finish. */
function finish(child: ChildProcess, stdin: readonly string[], seconds: number): Promise<Finished | string> {
  return new Promise((resolve) => {
    const settle = (result: Finished | string): void => {
      clearTimeout(timer);
      for (const signal of SIGNALS) process.off(signal, passOn);
      if (typeof result === 'string') kill(child);
      resolve(result);
    };
    const passOn = (signal: NodeJS.Signals): void => {
      settle('it was interrupted');
      process.kill(process.pid, signal);
    };
    const timer = setTimeout(settle, seconds * 1000, `it was stopped after ${seconds} s; \`--timeout\` allows more`);
    for (const signal of SIGNALS) process.on(signal, passOn);

    const [output, errors] = [child.stdout, child.stderr].map((stream) => collect(stream, settle));
    child.on('error', (error) => settle(`it could not be started: ${reasonOf(error)}`));
    child.on('close', (status, signal) =>
      settle(status === null ? `it was ended by ${signal}` : { output: output.text, errors: errors.text, status }),
    );
    // A program need not read all its input.
    child.stdin?.on('error', () => {}).end(stdin.map((line) => `${line}\n`).join(''));
  });
}

function collect(stream: Readable | null, giveUp: (why: string) => void): { text: string } {
  const collected = { text: '' };
  stream?.setEncoding('utf8').on('data', (chunk: string) => {
    collected.text += chunk;
    if (collected.text.length > MAX_OUTPUT) giveUp(`it printed more than ${MAX_OUTPUT} characters`);
  });
  return collected;
}

function kill(child: ChildProcess): void {
  child.removeAllListeners('close');
  child.stdout?.destroy();
  child.stderr?.destroy();
  try {
    if (IS_WINDOWS || child.pid === undefined) child.kill('SIGKILL');
    else process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
}
