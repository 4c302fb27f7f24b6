import type { Outcome, Runtime } from '../runtime/runtime.ts';
import type { Bytecode } from './bytecode.ts';
import { rehearse } from './machine/rehearsal.ts';
import { Run } from './machine/run.ts';

export function execute(bytecode: Bytecode, runtime: Runtime): Outcome {
  rehearse(bytecode);
  return new Run(bytecode, runtime).resume() as Outcome;
}
