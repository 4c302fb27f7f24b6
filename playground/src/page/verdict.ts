import { differenceBetween, type Run } from '../../../src/conformance/compare-runs.ts';
import type { Diagnostic } from '../../../src/syntax/diagnostic.ts';
import type { Source } from '../../../src/syntax/source.ts';
import type { Ending, PlainPanic } from '../protocol.ts';

export interface Finished {
  readonly output: string;
  readonly ending: Ending;
}

export interface Verdict {
  readonly kind: 'agree' | 'disagree' | 'open';
  readonly text: string;
}

export function panicIn(source: Source, { calls, ...panic }: PlainPanic): Diagnostic & { readonly source: Source } {
  return { ...panic, source, trace: calls.map((call) => ({ ...call, source })) };
}

/** By the comparison that `loopi conform` makes. */
export function verdictOn(source: Source, vm: Finished, interpreter: Finished): Verdict {
  const runOf = ({ output, ending }: Finished): Run => ({
    output,
    outcome: { ...ending, panic: ending.panic && panicIn(source, ending.panic) },
  });
  const difference = differenceBetween(runOf(vm), runOf(interpreter));
  if (!difference) {
    return {
      kind: 'agree',
      text: `The engines agree on output, ${vm.ending.panic ? 'panic' : 'exit status'} and steps`,
    };
  }
  const [left, right] = [difference.left, difference.right].map((side) => `“${side.slice(0, 80)}”`);
  return { kind: 'disagree', text: `The engines disagree in ${difference.what}: ${left} against ${right}` };
}
