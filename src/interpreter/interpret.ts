// The tree-walking interpreter, which is the readable definition of the language. Each construct is written once:
// start with statements.ts, loops.ts and expressions.ts.
import type { FunctionDefinition, Program, Variable } from '../program/tree.ts';
import { runProgram, type Instance, type Outcome, type Progress } from '../runtime/engine.ts';
import { topLevelBytes } from '../runtime/frames.ts';
import type { LoopiGenerator } from '../runtime/generators.ts';
import type { Census } from '../runtime/memory.ts';
import { stepsBetweenPollsOf, type Runtime } from '../runtime/runtime.ts';
import type { Value } from '../runtime/values.ts';
import { callFunction, runFunction } from './calls.ts';
import { Execution } from './execution.ts';
import { Frame, type Shared } from './frame.ts';
import { advance } from './generators.ts';
import type { Steps } from './steps.ts';

export type InterpreterOptions = Pick<Shared, 'onValue'>;

/** About how many steps the VM takes in the time of one here. */
const SLOWNESS = 32;

export function interpret(program: Program, runtime: Runtime, options?: InterpreterOptions): Outcome {
  return runProgram(program, instantiate(program, options), runtime);
}

export function instantiate(program: Program, options: InterpreterOptions = {}): Instance {
  return new InterpretedInstance(program, options);
}

class InterpretedInstance implements Instance {
  readonly #script: FunctionDefinition;
  readonly #shared: Shared;
  readonly #unfinished = new Set<Execution>();
  readonly #stepsBetweenPolls: number;
  #topLevelBytes = 0;

  constructor(program: Program, { onValue }: InterpreterOptions) {
    this.#script = program.script;
    this.#shared = { globals: program.globals.map(() => undefined), onValue };
    this.#stepsBetweenPolls = Math.ceil(stepsBetweenPollsOf(program) / SLOWNESS);
  }

  readGlobal({ slot }: Variable): Value {
    return this.#shared.globals[slot];
  }

  writeGlobal({ slot }: Variable, value: Value): void {
    this.#shared.globals[slot] = value;
  }

  run(runtime: Runtime): Progress {
    return this.#start(this.#script, runtime, (frame) => this.#runTopLevel(frame));
  }

  call(callee: FunctionDefinition, operands: Value[], runtime: Runtime): Progress {
    return this.#start(callee, runtime, (host) => callFunction(callee, host.keepWaiting(operands), host));
  }

  advance(generator: LoopiGenerator, runtime: Runtime): Progress {
    return this.#start(generator.definition, runtime, (host) => advance(generator, host));
  }

  addRoots(census: Census): void {
    census.addBytes(this.#topLevelBytes);
    for (const value of this.#shared.globals) census.add(value);
    for (const execution of this.#unfinished) execution.addRoots(census);
  }

  *#runTopLevel(frame: Frame): Steps {
    const bytes = topLevelBytes(this.#script);
    frame.runtime.memory.charge(bytes);
    this.#topLevelBytes = bytes;
    return yield* runFunction(frame);
  }

  #start(definition: FunctionDefinition, runtime: Runtime, start: (frame: Frame) => Steps): Progress {
    runtime.stepsBetweenPolls = this.#stepsBetweenPolls;
    const first = new Frame(definition, [], { shared: this.#shared, runtime }, start);
    return new Execution(first, this.#unfinished).resume(undefined);
  }
}
