import type { Signal } from './types.ts';

/** A signal gets one listener however many runs share it, since Node warns of more than ten. */
const listeners = new WeakMap<Signal, Set<() => void>>();

/** Waits until the promise, which must not reject, is fulfilled or the signal is aborted. */
export function untilAborted<Result>(
  promise: Promise<Result>,
  signal: Signal | undefined,
): Promise<Result | undefined> {
  if (!signal) return promise;
  if (signal.aborted) return Promise.resolve(undefined);
  const waiting = listeners.get(signal) ?? listenTo(signal);
  return new Promise((resolve) => {
    const end = (result?: Result): void => {
      waiting.delete(end);
      resolve(result);
    };
    waiting.add(end);
    void promise.then(end);
  });
}

function listenTo(signal: Signal): Set<() => void> {
  const waiting = new Set<() => void>();
  listeners.set(signal, waiting);
  signal.addEventListener('abort', () => waiting.forEach((end) => end()), { once: true });
  return waiting;
}
