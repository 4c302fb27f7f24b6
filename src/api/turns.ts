// Asynchronous runs share the thread with the event loop. Together they take a few milliseconds, and then it has a turn.
const MILLISECONDS_BETWEEN_TURNS = 4;

/** When the event loop should next have a turn. `undefined` if no script has run since its last one. */
let deadline: number | undefined;
/** One goes on after each turn, so that timers are no later with a thousand runs than with one. */
const waiting: (() => void)[] = [];

export function isTurnDue(): boolean {
  return performance.now() > (deadline ?? startClock());
}

export function afterTurn(): Promise<void> {
  if (deadline === undefined) startClock();
  return new Promise((resolve) => waiting.push(resolve));
}

function startClock(): number {
  inNextTask(() => {
    deadline = undefined;
    if (waiting.length > 0) startClock();
    waiting.shift()?.();
  });
  return (deadline = performance.now() + MILLISECONDS_BETWEEN_TURNS);
}

/** A timer would be late by up to 4 ms, which would halve a script's speed. */
function inNextTask(action: () => void): void {
  if (typeof setImmediate === 'function') return void setImmediate(action);
  if (typeof MessageChannel !== 'function') return void setTimeout(action);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    action();
  };
  port2.postMessage(null);
}
