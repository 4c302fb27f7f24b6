import type { FromLoopi, ToLoopi } from './spelling.ts';
import type { HostFunction } from './types.ts';

/** Gives a JavaScript function its Loopi signature, from which TypeScript infers the types of `call`. */
export function hostFunction<const Parameters extends readonly string[], Result extends string>(
  parameters: Parameters,
  result: Result,
  call: (...values: { -readonly [At in keyof Parameters]: FromLoopi<Parameters[At]> }) => NoInfer<ToLoopi<Result>>,
): HostFunction {
  return { parameters, result, call: call as unknown as HostFunction['call'] };
}
