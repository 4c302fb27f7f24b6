// The terminal thread's handle on the thread that runs entries.
import { once } from 'node:events';
import { MessageChannel, type Worker } from 'node:worker_threads';
import type { Limits } from '../../runtime/runtime.ts';
import { ClosedPipe, Failure } from '../io/failure.ts';
import { stdout } from '../io/output.ts';
import { LINE_SENT, STOP_WANTED, type Reply, type Request, type Setup } from './protocol.ts';
import { startWorker } from '../process/workers.ts';

type AskForLine = (question: string) => Promise<string | null>;

export class Evaluator {
  readonly #flags = new Int32Array(new SharedArrayBuffer(8));
  readonly #lines = new MessageChannel();
  readonly #worker: Worker;
  readonly #askForLine: AskForLine;

  constructor(limits: Limits, askForLine: AskForLine) {
    const setup: Setup = { limits, flags: this.#flags, lines: this.#lines.port2 };
    this.#worker = startWorker('repl', { workerData: setup, transferList: [setup.lines] });
    this.#askForLine = askForLine;
  }

  async isUnfinished(entry: string): Promise<boolean> {
    Atomics.store(this.#flags, STOP_WANTED, 0);
    return (await this.#request({ kind: 'isUnfinished', entry })) === 1;
  }

  /** Resolves to an exit status. */
  run(entry: string): Promise<number> {
    return this.#request({ kind: 'run', entry });
  }

  interrupt(): void {
    Atomics.store(this.#flags, STOP_WANTED, 1);
  }

  async #request(request: Request): Promise<number> {
    stdout.flush();
    this.#worker.postMessage(request);
    for (;;) {
      const [reply] = (await once(this.#worker, 'message')) as [Reply];
      if (reply.kind === 'done') return reply.status;
      if (reply.kind === 'closedPipe') throw new ClosedPipe();
      if (reply.kind === 'failure') throw new Failure(reply.message);
      this.#lines.port1.postMessage(await this.#askForLine(reply.question));
      Atomics.store(this.#flags, LINE_SENT, 1);
      Atomics.notify(this.#flags, LINE_SENT);
    }
  }
}
