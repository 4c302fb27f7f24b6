// Whatever the dispatch loop does not do itself. Each handler is a function of its own, so that V8 can optimise one
// without starting again on the others.
import { OP_NAMES, type OpName } from '../opcodes.ts';
import { recoveryFor } from './recoveries.ts';
import type { Run } from './run.ts';
import { VALUE_HANDLERS } from './values.ts';
import { WALK_HANDLERS } from './walks.ts';

/**
 * Carries out the instruction at `run.at`, given its first operands as they are loaded. `run.pc` is the one after it,
 * and is set to jump. It returns `true` to stop the dispatch loop.
 */
export type Handler = (run: Run, a: number, b: number, c: number) => true | void;

export type Handlers = Partial<Record<OpName, Handler>>;

const BY_NAME: Handlers = {
  ...VALUE_HANDLERS,
  ...WALK_HANDLERS,
  halt(run, result) {
    run.outcome = run.runtime.finished(run.read(result));
    return true;
  },
  pause: () => true,
};

/** By code. An instruction that always takes its fast path has none. */
export const HANDLERS = OP_NAMES.map((name) => (BY_NAME[name] ?? recoveryFor(name)) as Handler);
