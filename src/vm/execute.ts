import { runProgram, type Instance, type Outcome } from '../runtime/engine.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Bytecode } from './bytecode.ts';
import { VmInstance } from './machine/instance.ts';
import { load } from './machine/program.ts';
import type { TierOptions } from './translator/tier.ts';

export { JIT_MODES, type Jit, type TierOptions } from './translator/tier.ts';

const DEFAULTS: TierOptions = {};

export function instantiate(bytecode: Bytecode, options = DEFAULTS): Instance {
  return new VmInstance(load(bytecode), options);
}

export function execute(bytecode: Bytecode, runtime: Runtime, options = DEFAULTS): Outcome {
  const globals = bytecode.globals.map(({ variable }) => variable);
  return runProgram({ globals }, instantiate(bytecode, options), runtime);
}
