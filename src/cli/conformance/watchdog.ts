import { createContext, Script } from 'node:vm';
import type { Watchdog } from '../../conformance/examine.ts';
import { codeOf } from '../io/failure.ts';

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** Node can end synchronous code only as a script with a time-out, so the work is called from one. */
export function createWatchdog(): Watchdog {
  const context = createContext();
  const script = new Script('work()');
  return <Result>(seconds: number, work: () => Result): Result | undefined => {
    context.work = work;
    try {
      return script.runInContext(context, { timeout: Math.min(seconds * 1000, LONGEST_TIMEOUT_MS) }) as Result;
    } catch (error) {
      if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
      throw error;
    }
  };
}
