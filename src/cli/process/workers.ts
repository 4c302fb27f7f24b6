import { Worker, type WorkerOptions } from 'node:worker_threads';
import { builtPath } from './package-files.ts';

/** Starts a `<name>-worker.ts` of the command, which the build makes an entry of its own. */
export function startWorker(name: string, options?: WorkerOptions): Worker {
  return new Worker(builtPath(`${name}-worker.cjs`), options);
}
