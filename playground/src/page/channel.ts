import type { Reply, Request, Services } from '../protocol.ts';

interface Waiter {
  resolve(result: never): void;
  reject(error: Error): void;
}

/** A worker, which is started when it is first needed, and again after a stop. */
export class Channel {
  readonly #onOutput: (text: string) => void;
  #worker: Worker | undefined;
  #waiting: Waiter[] = [];

  constructor(onOutput: (text: string) => void = () => {}) {
    this.#onOutput = onOutput;
  }

  get isBusy(): boolean {
    return this.#waiting.length > 0;
  }

  ask<Name extends keyof Services>(
    service: Name,
    ...operands: Parameters<Services[Name]>
  ): Promise<ReturnType<Services[Name]>> {
    (this.#worker ??= this.#start()).postMessage({ service, operands } satisfies Request);
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  /** What has been asked is never answered. */
  stop(): void {
    if (!this.isBusy) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#waiting = [];
  }

  #start(): Worker {
    const worker = new Worker('worker.js');
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.#worker) return;
      if ('output' in data) this.#onOutput(data.output);
      else if ('result' in data) this.#waiting.shift()?.resolve(data.result as never);
      else this.#fail(data.failure);
    });
    worker.addEventListener('error', ({ message }) => this.#fail(message ?? 'worker.js could not be loaded'));
    return worker;
  }

  #fail(reason: string): void {
    const waiting = this.#waiting;
    this.stop();
    for (const { reject } of waiting) reject(new Error(reason));
  }
}
