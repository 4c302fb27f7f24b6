import type { FromLoopi, ToLoopi } from './spelling.ts';
import type { HostFunction } from './types.ts';

/**
 * Gives a JavaScript function its Loopi signature, from which TypeScript infers the types of `call`.
 * Only an asynchronous run waits for a promise.
 */
export function hostFunction<const Parameters extends readonly string[], Result extends string, Types = never>(
  parameters: Parameters,
  result: Result,
  call: (
    ...values: { -readonly [At in keyof Parameters]: FromLoopi<Parameters[At], NoInfer<Types>> }
  ) => NoInfer<ToLoopi<Result, Types> | PromiseLike<ToLoopi<Result, Types>>>,
): HostFunction<Types> {
  return { parameters, result, call: call as unknown as HostFunction['call'] };
}
