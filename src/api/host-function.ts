import type { FromLoopi, ToLoopi } from './spelling.ts';
import type { HostFunction } from './types.ts';

/**
 * Not for use. TypeScript puts off a call that may return a function until it has read the other options, so this lets
 * the real signature see the `types` beside it.
 */
export function hostFunction<Unused>(unused: never): () => Unused;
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
): HostFunction<Types>;
export function hostFunction(parameters: unknown, result?: unknown, call?: unknown): unknown {
  return { parameters, result, call };
}
