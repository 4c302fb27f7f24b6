// The REPL's other thread: it holds the definitions, and runs each entry on the VM.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { check, EMPTY_SESSION, type Session } from '../../check/check.ts';
import { walk } from '../../program/children.ts';
import type { Variable } from '../../program/tree.ts';
import { Panic } from '../../runtime/panic.ts';
import { Runtime, type Host } from '../../runtime/runtime.ts';
import type { Value } from '../../runtime/values.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import { Source } from '../../syntax/source.ts';
import { compile } from '../../vm/compile.ts';
import { execute } from '../../vm/execute.ts';
import { ClosedPipe, Exit, Failure } from '../io/failure.ts';
import { checkHeap } from '../process/heap.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { stdout } from '../io/output.ts';
import { LINE_SENT, STOP_WANTED, type Reply, type Request, type Setup } from './protocol.ts';
import { report, reportOutcome } from '../io/report.ts';

const { limits, flags, lines } = workerData as Setup;

/** Of a line that a program leaves open, only so much is remembered. */
const LONGEST_QUESTION = 200;

class ReplHost implements Host {
  readonly args = [];
  readonly globals = new Map<Variable, Value>();
  readonly keepsGlobals = true;
  #openLine = '';

  write(text: string): void {
    stdout.write(text);
    const lineStart = text.lastIndexOf('\n') + 1;
    this.#openLine = (lineStart > 0 ? text.slice(lineStart) : this.#openLine + text).slice(-LONGEST_QUESTION);
  }

  readLine(): string | null {
    stdout.flush();
    Atomics.store(flags, LINE_SENT, 0);
    reply({ kind: 'needsLine', question: this.#openLine });
    Atomics.wait(flags, LINE_SENT, 0);
    if (stdout.isTerminal) this.#openLine = '';
    const line = receiveMessageOnPort(lines)?.message as string | null;
    if (this.shouldStop()) throw new Panic('interrupted', 'the program was stopped');
    return line;
  }

  shouldStop(): boolean {
    stdout.flushIfOverdue();
    checkHeap();
    return Atomics.load(flags, STOP_WANTED) === 1;
  }

  /** The next prompt would overwrite an open line. */
  endLine(): void {
    if (this.#openLine !== '') this.write('\n');
    stdout.flush();
  }
}

const host = new ReplHost();
let session = EMPTY_SESSION;
let entryCount = 0;

function run(parser: LoopiParser, entry: string): number {
  const source = new Source(`<entry ${++entryCount}>`, entry);
  const checked = check(source, parser.parse(source), { echo: true, session });
  const isLost = !checked.program && /^\s*\.?(exit|quit|help)(\(\))?\s*$/.test(entry);
  const help = 'type `:help` for help, and `:quit` or Ctrl-D to leave';
  report(source, isLost ? checked.diagnostics.map((found) => ({ ...found, help })) : checked.diagnostics);
  if (!checked.program) return Exit.rejected;
  const outcome = execute(compile(checked.program), new Runtime(host, limits));
  host.endLine();
  session = outcome.panic ? withoutUnassigned(checked.session, session) : checked.session;
  releaseUnreachable();
  return reportOutcome(outcome);
}

/** A variable whose name was defined again would count against the memory limit for ever. */
function releaseUnreachable(): void {
  const unreachable = new Set(host.globals.keys());
  for (const binding of session.bindings.values())
    if (binding.kind === 'variable') unreachable.delete(binding.variable);
  if (unreachable.size === 0) return;
  for (const { body } of session.functions)
    walk(body, (node) => node.kind === 'read' && unreachable.delete(node.variable));
  for (const variable of unreachable) host.globals.delete(variable);
}

/** An entry that stops early keeps what it had defined by then. Its other names mean what they meant before. */
function withoutUnassigned(after: Session, before: Session): Session {
  const bindings = new Map(before.bindings);
  for (const [name, binding] of after.bindings) {
    if (binding.kind !== 'variable' || host.globals.has(binding.variable)) bindings.set(name, binding);
  }
  return { ...after, bindings };
}

function answer(parser: LoopiParser, { kind, entry }: Request): Reply {
  try {
    return {
      kind: 'done',
      status: kind === 'run' ? run(parser, entry) : Number(parser.isUnfinished(new Source('', entry))),
    };
  } catch (error) {
    if (error instanceof ClosedPipe) return { kind: 'closedPipe' };
    if (error instanceof Failure) return { kind: 'failure', message: error.message };
    throw error;
  }
}

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

void loadNodeParser().then((parser) => parentPort?.on('message', (request: Request) => reply(answer(parser, request))));
