// The REPL's other thread: it holds the session, and runs each entry on the VM.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { Host } from '../../runtime/engine.ts';
import { Panic } from '../../runtime/panic.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import { Source } from '../../syntax/source.ts';
import { compile } from '../../vm/compile.ts';
import { execute } from '../../vm/execute.ts';
import { ClosedPipe, Exit, Failure } from '../io/failure.ts';
import { stderr, stdout } from '../io/output.ts';
import { report, reportOutcome } from '../io/report.ts';
import { checkHeap } from '../process/heap.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { LINE_SENT, STOP_WANTED, type Answers, type Reply, type Request, type Setup } from './protocol.ts';
import { ReplSession } from './session.ts';

type Services = { readonly [Kind in keyof Answers]: (text: string) => Answers[Kind] };

const { limits, seed, flags, lines } = workerData as Setup;

/** Of a line that a program leaves open, only so much is remembered. */
const LONGEST_QUESTION = 200;

let openLine = '';

const host = {
  args: [],
  seed,
  write(text: string): void {
    stdout.write(text);
    const lineStart = text.lastIndexOf('\n') + 1;
    openLine = (lineStart > 0 ? text.slice(lineStart) : openLine + text).slice(-LONGEST_QUESTION);
  },
  writeError: (text: string): void => stderr.write(text),
  readLine(): string | null {
    stdout.flush();
    Atomics.store(flags, LINE_SENT, 0);
    reply({ kind: 'needsLine', question: openLine });
    Atomics.wait(flags, LINE_SENT, 0);
    if (stdout.isTerminal) openLine = '';
    const line = receiveMessageOnPort(lines)?.message as string | null;
    if (host.shouldStop()) throw new Panic('interrupted', 'the program was stopped');
    return line;
  },
  shouldStop(): boolean {
    stdout.flushIfOverdue();
    checkHeap();
    return Atomics.load(flags, STOP_WANTED) === 1;
  },
} satisfies Host;

function servicesOf(parser: LoopiParser): Services {
  const session = new ReplSession({
    parser,
    limits,
    host,
    report,
    quotes: stdout.isTerminal,
    engine: (program, runtime) => execute(compile(program), runtime, { jit: 'auto' }),
  });
  return {
    isUnfinished: (entry) => parser.isUnfinished(new Source('', entry)),
    complete: (entry) => session.complete(entry),
    run(entry) {
      const outcome = session.run(entry);
      // The next prompt would overwrite an open line.
      if (openLine !== '') host.write('\n');
      stdout.flush();
      return outcome ? reportOutcome(outcome) : Exit.rejected;
    },
    showType(expression) {
      const type = session.typeOf(expression);
      if (type === null) return Exit.rejected;
      stdout.write(`${type}\n`);
      stdout.flush();
      return Exit.done;
    },
  };
}

function answer(services: Services, { kind, text }: Request): Reply {
  try {
    return { kind: 'done', answer: services[kind](text) };
  } catch (error) {
    if (error instanceof ClosedPipe) return { kind: 'closedPipe' };
    if (error instanceof Failure) return { kind: 'failure', message: error.message };
    throw error;
  }
}

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

const loading = loadNodeParser().then(servicesOf);
parentPort?.on('message', async (request: Request) => reply(answer(await loading, request)));
