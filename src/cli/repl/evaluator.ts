// The terminal thread's handle on the thread that runs entries.
import { once } from 'node:events';
import { MessageChannel, type Worker } from 'node:worker_threads';
import { ClosedPipe, Failure } from '../io/failure.ts';
import { stdout } from '../io/output.ts';
import { startWorker } from '../process/workers.ts';
import { LINE_SENT, STOP_WANTED } from './protocol.ts';
import type { Answers, Reply, Request, Settings, Setup } from './protocol.ts';

type AskForLine = (question: string) => Promise<string | null>;

export class Evaluator {
  readonly #flags = new Int32Array(new SharedArrayBuffer(8));
  readonly #lines = new MessageChannel();
  readonly #worker: Worker;
  readonly #askForLine: AskForLine;
  /** Requests take turns, since Enter can follow Tab before its answer. */
  #latest: Promise<unknown> = Promise.resolve();

  constructor(settings: Settings, askForLine: AskForLine) {
    const setup: Setup = { ...settings, flags: this.#flags, lines: this.#lines.port2 };
    this.#worker = startWorker('repl', { workerData: setup, transferList: [setup.lines] });
    this.#askForLine = askForLine;
  }

  ask<Kind extends keyof Answers>(kind: Kind, text: string): Promise<Answers[Kind]> {
    return (this.#latest = this.#latest.then(() => this.#request({ kind, text }))) as Promise<Answers[Kind]>;
  }

  /** While a stop is wanted, an entry that runs ends with a panic. */
  set isStopWanted(isWanted: boolean) {
    Atomics.store(this.#flags, STOP_WANTED, Number(isWanted));
  }

  async #request(request: Request): Promise<unknown> {
    stdout.flush();
    this.#worker.postMessage(request);
    for (;;) {
      const [reply] = (await once(this.#worker, 'message')) as [Reply];
      if (reply.kind === 'done') return reply.answer;
      if (reply.kind === 'closedPipe') throw new ClosedPipe();
      if (reply.kind === 'failure') throw new Failure(reply.message);
      this.#lines.port1.postMessage(await this.#askForLine(reply.question));
      Atomics.store(this.#flags, LINE_SENT, 1);
      Atomics.notify(this.#flags, LINE_SENT);
    }
  }
}
