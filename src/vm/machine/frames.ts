// The calls in progress, wherever they are: on the VM's stack, or on the host's in translated code.
import type { CallInProgress, Location } from '../../runtime/trace.ts';
import type { Value } from '../../runtime/values.ts';
import { functionAt, type CompiledFunction } from '../bytecode.ts';
import { REF } from '../registers.ts';
import type { Execution } from './execution.ts';
import { Generator } from './generators.ts';

/** Some of a function's references, from its first on, that are kept elsewhere than in their registers. */
export interface Window {
  readonly values: Value[];
  readonly start: number;
  readonly count: number;
}

export interface Frame {
  readonly within: CompiledFunction;
  /** The call that it waits for, or the instruction that it runs. */
  readonly pc: number;
  readonly window: Window;
}

/** The outermost first. The top level is one of them, but the host is not. */
export function framesOf(execution: Execution): Frame[] {
  const { bytecode, stack, crossing, ownRefs } = execution;
  const { hostPc } = execution.instance.program;
  const places = stack.returns.slice(0, stack.depth).map((returnTo) => (returnTo === hostPc ? hostPc : returnTo - 1));
  if (!crossing?.isRunning) places.push(execution.at);
  let saved = 0;
  const frames = places
    .filter((pc) => pc !== hostPc)
    .map((pc): Frame => {
      const within = functionAt(bytecode, pc);
      const count = bytecode.origins[pc].savedRefs;
      if (count !== undefined)
        return { within, pc, window: { values: stack.refs, start: (saved += count) - count, count } };
      return {
        within,
        pc,
        window: { values: ownRefs, start: within.base[REF], count: within.top[REF] - within.base[REF] },
      };
    });
  return crossing?.isRunning ? frames.concat(crossing.frames()) : frames;
}

/** Of a panic in the innermost frame, or in the host's own call. */
export function locationOf({ bytecode, called, runtime }: Execution, frames: readonly Frame[]): Location {
  const innermost = frames.at(-1);
  if (!innermost) return called ?? bytecode.functions[bytecode.functions.length - 1].definition;
  const { span, stepSpan = span } = bytecode.origins[innermost.pc];
  return { source: innermost.within.definition.source, span: runtime.fuel < 0 ? stepSpan : span };
}

/** The innermost first. */
export function callsOf({ bytecode, called }: Execution, frames: readonly Frame[]): CallInProgress[] {
  const calls = frames.slice(1).map(({ within }, at): CallInProgress => {
    const caller = frames[at];
    return {
      callee: within.definition,
      source: caller.within.definition.source,
      span: bytecode.origins[caller.pc].span,
    };
  });
  calls.reverse();
  if (called && frames.length > 0) calls.push({ callee: called, source: called.source, span: called.span });
  return calls;
}

export function endRunningGenerators(frames: readonly Frame[]): void {
  for (const { within, window } of frames) {
    const first = window.values[window.start];
    if (within.definition.isGenerator && first instanceof Generator) first.end();
  }
}
