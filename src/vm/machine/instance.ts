import type { FunctionDefinition, Variable } from '../../program/tree.ts';
import type { Instance, Progress } from '../../runtime/engine.ts';
import { topLevelBytes } from '../../runtime/frames.ts';
import type { LoopiGenerator } from '../../runtime/generators.ts';
import type { Census } from '../../runtime/memory.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Value } from '../../runtime/values.ts';
import type { CompiledFunction } from '../bytecode.ts';
import type { TierOptions } from '../translator/tier.ts';
import { Execution } from './execution.ts';
import { advanceIterator, makeGenerator } from './generators.ts';
import type { Occupant } from './occupant.ts';
import type { LoadedProgram } from './program.ts';
import { addRoots } from './roots.ts';

export class VmInstance implements Instance {
  readonly program: LoadedProgram;
  readonly options: TierOptions;
  /** `undefined` for one that is unassigned. While one of its executions has the core, the registers are newer. */
  readonly globals: Value[];
  /** Those that have not ended. */
  readonly executions: Execution[] = [];
  #topLevelBytes = 0;

  constructor(program: LoadedProgram, options: TierOptions) {
    this.program = program;
    this.options = options;
    this.globals = program.bytecode.globals.map(() => undefined);
  }

  readGlobal(variable: Variable): Value {
    this.#occupant?.storeGlobals();
    return this.globals[this.program.positionOf(variable)];
  }

  writeGlobal(variable: Variable, value: Value): void {
    this.#occupant?.storeGlobals();
    this.globals[this.program.positionOf(variable)] = value;
    this.#occupant?.loadGlobals();
  }

  run(runtime: Runtime): Progress {
    return this.start(new Execution(this, runtime, null));
  }

  /** Runs the top level on an execution that has not begun. */
  start(execution: Execution): Progress {
    return execution.proceed(() => {
      const { definition, start } = this.program.bytecode.functions.at(-1) as CompiledFunction;
      const bytes = topLevelBytes(definition);
      execution.runtime.memory.charge(bytes);
      this.#topLevelBytes = bytes;
      execution.at = execution.pc = start;
      return 'entered';
    });
  }

  call(callee: FunctionDefinition, operands: Value[], runtime: Runtime): Progress {
    const compiled = this.program.compiled(callee);
    const execution = new Execution(this, runtime, callee);
    return execution.proceed(() => {
      if (callee.isGenerator) {
        execution.refs[0] = makeGenerator(execution, compiled, operands);
        return 'returned';
      }
      for (let at = 0; at < operands.length; at++) execution.write(compiled.parameters[at], operands[at]);
      execution.enter(compiled);
      execution.pc = compiled.start;
      return 'entered';
    });
  }

  advance(generator: LoopiGenerator, runtime: Runtime): Progress {
    const execution = new Execution(this, runtime, generator.definition);
    return execution.proceed(() => (advanceIterator(execution, generator) ? 'entered' : 'returned'));
  }

  addRoots(census: Census): void {
    this.#occupant?.storeGlobals();
    census.addBytes(this.#topLevelBytes);
    for (const value of this.globals) census.add(value);
    for (const execution of this.executions) addRoots(execution, census);
  }

  forget({ position }: Execution): void {
    const last = this.executions.pop() as Execution;
    if (last.position !== position) this.executions[(last.position = position)] = last;
  }

  get #occupant(): Occupant | null {
    const { occupant } = this.program.core;
    return occupant?.instance === this ? occupant : null;
  }
}
