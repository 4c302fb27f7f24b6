// A script's calls of its host's functions. Whatever goes wrong in one is the panic `host-error`.
import type { HostFunction } from '../program/tree.ts';
import { PENDING } from '../runtime/engine.ts';
import { Panic } from '../runtime/panic.ts';
import type { Value } from '../runtime/values.ts';
import { work } from '../runtime/work.ts';
import { fromHost } from './from-host.ts';
import { Mismatch, reasonOf } from './mismatch.ts';
import type { Run } from './run.ts';
import { Export } from './to-host.ts';

/** A host function may be slow, and is no step. This makes the runtime ask `shouldStop` every few calls. */
const HOST_CALL_WORK = 1 << 14;

/** Gives the result of a host call that was pending, or throws its panic. It is called once the engine can go on. */
export type Reply = () => Value;

/** With `PENDING`, it leaves the promise of a reply in `run.pending`. */
export function callHost(callee: HostFunction, operands: readonly Value[], run: Run): Value | typeof PENDING {
  const { name, parameters } = callee;
  const implementation = run.state.implementations.get(callee);
  if (!implementation) {
    throw new Panic('host-error', `the host declares \`${name}\`, but has not said what it does`, {
      help: 'give it in the option `implementations`',
    });
  }
  const copies = new Export(run, `pass to \`${name}\``);
  const values = parameters.map((type, at) => copies.copyWhole(operands[at], type));
  work(HOST_CALL_WORK);
  let returned: unknown;
  try {
    returned = implementation(...values);
    if (run.timing === 'async' && isThenable(returned)) {
      run.pending = Promise.resolve(returned).then(
        (result) => () => accept(callee, result, run),
        (cause) => () => fail(callee, cause, run),
      );
      return PENDING;
    }
  } catch (cause) {
    fail(callee, cause, run);
  }
  return accept(callee, returned, run);
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

function accept({ name, result }: HostFunction, returned: unknown, run: Run): Value {
  try {
    return result.kind === 'void' ? undefined : fromHost(returned, result, run.state.memory);
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    run.thrown = error.thrown;
    const message = error.message((path) => (path ? `\`${name}()${path}\`` : `the result of \`${name}\``));
    const help = returned instanceof Promise ? 'only `runAsync`, `startAsync` and `callAsync` wait for one' : undefined;
    throw new Panic('host-error', message, { help });
  }
}

function fail({ name }: HostFunction, cause: unknown, run: Run): never {
  run.thrown = { cause };
  throw new Panic('host-error', `\`${name}\` failed: ${reasonOf(cause)}`);
}
