// `--engine both`. The VM runs first, on the real input and output, so pipes and prompts work as they do with one
// engine. The interpreter then gets the same input, and what it writes is checked against a record of the VM's output.
import { differenceBetween, renderDifference, type Difference } from '../../conformance/compare-runs.ts';
import type { Host, Outcome } from '../../runtime/engine.ts';
import { anySeed } from '../../runtime/library/random.ts';
import { Runtime } from '../../runtime/runtime.ts';
import type { Engine } from './eval.ts';
import { heapWasExhausted } from '../process/heap.ts';
import { InputRecord } from './input-record.ts';
import { OutputRecord } from './output-record.ts';
import { stdout } from '../io/output.ts';
import { reportDisagreement, reportOutcome } from '../io/report.ts';
import { readStandardInput, standardHost, type Setting } from './standard-host.ts';

export function runBoth(engines: { vm: Engine; ast: Engine }, given: Setting): number {
  const setting = { ...given, seed: given.seed ?? anySeed() };
  const { limits } = setting;
  const input = new InputRecord();
  const [output, errors] = [new OutputRecord('the output'), new OutputRecord('the error output')];

  const live = standardHost(setting, (buffer) => input.keep(buffer.subarray(0, readStandardInput(buffer))));
  const recording: Host = {
    ...live,
    write(text) {
      output.keep(text);
      live.write(text);
    },
    writeError(text) {
      errors.keep(text);
      live.writeError?.(text);
    },
  };
  const first = engines.vm(new Runtime(recording, limits));
  stdout.flush();
  reportOutcome(first);
  if (heapWasExhausted()) return first.status;

  const [sameOutput, sameErrors] = [output.startComparison(), errors.startComparison()];
  const replayed = standardHost(setting, (buffer) => input.replay(buffer));
  const comparing: Host = {
    ...replayed,
    write: (text) => sameOutput.add(text),
    writeError: (text) => sameErrors.add(text),
    shouldStop: () => sameOutput.hasFailed || replayed.shouldStop(),
  };
  // An interpreter that has left the VM's path may never end by itself.
  const maxSteps = Math.min(limits.maxSteps, 2 * first.steps + 1000);
  const second = engines.ast(new Runtime(comparing, { ...limits, maxSteps }));
  if (heapWasExhausted()) return reportOutcome(second);

  const difference = sameOutput.finish() ?? sameErrors.finish() ?? differenceInOutcomes(first, second);
  return difference ? reportDisagreement('engines', renderDifference(difference, 'vm', 'ast')) : first.status;
}

function differenceInOutcomes(a: Outcome, b: Outcome): Difference | undefined {
  return differenceBetween({ output: '', outcome: a }, { output: '', outcome: b });
}
