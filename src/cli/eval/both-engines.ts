// `--engine both`. The VM runs first, on the real input and output, so pipes and prompts work as they do with one
// engine. The interpreter then gets the same input, and what it writes is checked against a record of the VM's output.
import { differenceBetween, renderDifference, type Difference } from '../../conformance/compare-runs.ts';
import { Runtime, type Limits, type Outcome } from '../../runtime/runtime.ts';
import type { Engine } from './eval.ts';
import { heapWasExhausted } from '../process/heap.ts';
import { InputRecord } from './input-record.ts';
import { OutputRecord } from './output-record.ts';
import { stdout } from '../io/output.ts';
import { reportDisagreement, reportOutcome } from '../io/report.ts';
import { readStandardInput, standardHost } from './standard-host.ts';

export function runBoth(engines: { vm: Engine; ast: Engine }, args: readonly string[], limits: Limits): number {
  const input = new InputRecord();
  const output = new OutputRecord();

  const live = standardHost(args, limits, (buffer) => input.keep(buffer.subarray(0, readStandardInput(buffer))));
  const write = (text: string): void => {
    output.keep(text);
    live.write(text);
  };
  const first = engines.vm(new Runtime({ ...live, write }, limits));
  stdout.flush();
  reportOutcome(first);
  if (heapWasExhausted()) return first.status;

  const comparison = output.startComparison();
  const replayed = standardHost(args, limits, (buffer) => input.replay(buffer));
  const shouldStop = (): boolean => comparison.hasFailed || replayed.shouldStop();
  const host = { ...replayed, write: (text: string) => comparison.add(text), shouldStop };
  // An interpreter that has left the VM's path may never end by itself.
  const maxSteps = Math.min(limits.maxSteps, 2 * first.steps + 1000);
  const second = engines.ast(new Runtime(host, { ...limits, maxSteps }));
  if (heapWasExhausted()) return reportOutcome(second);

  const difference = comparison.finish() ?? differenceInOutcomes(first, second);
  return difference ? reportDisagreement('engines', renderDifference(difference, 'vm', 'ast')) : first.status;
}

function differenceInOutcomes(a: Outcome, b: Outcome): Difference | undefined {
  return differenceBetween({ output: '', outcome: a }, { output: '', outcome: b });
}
