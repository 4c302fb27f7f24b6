import type { FunctionDefinition, Variable } from '../../program/tree.ts';
import type { Binding, Bytecode, CompiledFunction } from '../bytecode.ts';
import type { Tier } from '../translator/tier.ts';
import { coreFor, type Core, type Image } from './core.ts';

/** What all the instances of one bytecode share. */
export class LoadedProgram {
  readonly bytecode: Bytecode;
  readonly core: Core;
  readonly image: Image;
  /** Where a call that the host made returns to. */
  readonly hostPc: number;
  /** The steps of its executions that have ended. */
  steps = 0;
  /** Made once the program has turned hot. */
  tier: Tier | null = null;
  readonly #functions = new Map<FunctionDefinition, CompiledFunction>();
  readonly #globals = new Map<Variable, number>();

  constructor(bytecode: Bytecode) {
    this.bytecode = bytecode;
    this.core = coreFor(bytecode);
    this.image = this.core.imageOf(bytecode);
    this.hostPc = bytecode.origins.length;
    for (const compiled of bytecode.functions) this.#functions.set(compiled.definition, compiled);
    bytecode.globals.forEach(({ variable }: Binding, at) => this.#globals.set(variable, at));
  }

  compiled(definition: FunctionDefinition): CompiledFunction {
    return this.#functions.get(definition) as CompiledFunction;
  }

  /** Its position among the bytecode's globals. */
  positionOf(global: Variable): number {
    return this.#globals.get(global) as number;
  }
}

const loaded = new WeakMap<Bytecode, LoadedProgram>();

export function load(bytecode: Bytecode): LoadedProgram {
  let program = loaded.get(bytecode);
  if (!program) loaded.set(bytecode, (program = new LoadedProgram(bytecode)));
  return program;
}
