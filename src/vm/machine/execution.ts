// One run of the top level, or one call or advance by the host. It drives the dispatch loop and the translated code.
import type { FunctionDefinition } from '../../program/tree.ts';
import { finished, panicked, type Ending, type Progress } from '../../runtime/engine.ts';
import { callBytes, frameBytes, STACK_BYTES } from '../../runtime/frames.ts';
import { Panic } from '../../runtime/panic.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Value } from '../../runtime/values.ts';
import { functionAt, nameAt, operandAt, type CompiledFunction } from '../bytecode.ts';
import { kindFor, resultRegister } from '../registers.ts';
import type { Crossing } from '../translator/crossing.ts';
import { tierFor, type Tier } from '../translator/tier.ts';
import { callsOf, endRunningGenerators, framesOf, locationOf } from './frames.ts';
import type { VmInstance } from './instance.ts';
import { Occupant } from './occupant.ts';
import { Stack } from './stack.ts';

/**
 * Why control is back with the execution.
 * - `step`: the instruction at `at` has taken a step, for which there may have been no fuel.
 * - `entered`: `pc` is where the script, a function or a generator's advance begins.
 * - `returned`: to any other place.
 */
export type Stop = 'step' | 'entered' | 'returned' | 'halted' | 'paused' | 'pending';

export class Execution extends Occupant {
  readonly runtime: Runtime;
  readonly stack: Stack;
  readonly mayTranslate: boolean;
  /** The function that the host called or advanced; `null` for the top level. */
  readonly called: FunctionDefinition | null;
  /** Where it is among its instance's executions. */
  position: number;
  /** The instruction to go on from. */
  pc: number;
  /** The instruction that is running, while the dispatch loop waits for it. */
  at: number;
  /** Of the top level. */
  result: Value;
  /** Operands that wait in no frame, for a call that has not begun. */
  entering: readonly Value[] | null = null;
  /** Once it has entered translated code. */
  crossing: Crossing | null = null;
  #tier: Tier | null = null;

  constructor(instance: VmInstance, runtime: Runtime, called: FunctionDefinition | null) {
    super(instance);
    this.runtime = runtime;
    runtime.stepsBetweenPolls = this.bytecode.stepsBetweenPolls;
    this.stack = new Stack(runtime.limits.maxDepth);
    this.mayTranslate = (instance.options.jit ?? 'off') !== 'off';
    this.called = called;
    this.at = this.pc = instance.program.hostPc;
    this.position = instance.executions.push(this) - 1;
  }

  /** Does `begin`, and runs on to the end or to a suspension. */
  proceed(begin: () => Stop): Progress {
    return this.withCore(() => {
      let progress: Progress | undefined;
      try {
        progress = this.runtime.during(() => this.#conclude(this.#drive(begin())));
      } catch (thrown) {
        progress = this.#fail(thrown);
      } finally {
        // If it goes on later, its notes will be out of date, and the host's stack may have less room.
        this.crossing?.close();
        this.crossing = null;
        if (!progress || progress.kind === 'ended') this.#end();
      }
      return progress;
    });
  }

  #drive(stop: Stop): Stop {
    const { runtime, core, mayTranslate } = this;
    while (stop !== 'halted' && stop !== 'pending' && stop !== 'paused') {
      if (runtime.fuel < 0) this.#refuel();
      if (runtime.pauseIsDue) return 'paused';
      const tier = mayTranslate ? (this.#tier ??= tierFor(this)) : null;
      stop = tier?.enter(this, stop) ?? core.run(this, tier ? tier.isWatching : false);
    }
    return stop;
  }

  #refuel(): void {
    const { runtime, stack, bytecode, at } = this;
    if (nameAt(bytecode, at) !== 'call') {
      runtime.fuel = runtime.refuel() | 0;
      return;
    }
    // A call is in progress, and is charged for, only once its step is granted.
    const [bytes, charge] = [operandAt(bytecode, at, 1), operandAt(bytecode, at, 2)];
    stack.pop(bytes);
    runtime.memory.allowance += charge;
    runtime.fuel = runtime.refuel() | 0;
    runtime.memory.allowance -= charge;
    stack.push(at + 1, bytes);
  }

  #conclude(stop: Stop): Progress {
    const { called, runtime, bytecode, at } = this;
    if (stop === 'halted') return finished(this.result, runtime);
    if (called && this.pc >= this.instance.program.hostPc && stop !== 'pending') {
      const isVoid = called.result.kind === 'void';
      return finished(isVoid ? undefined : this.read(resultRegister(kindFor(called.result))), runtime);
    }
    const kind = stop === 'pending' ? 'pending' : 'paused';
    if (kind === 'paused') this.at = this.pc;
    runtime.pauseIsDue = false;
    const resume = (reply: Value | Panic): Progress =>
      this.proceed(() => {
        if (reply instanceof Panic) throw reply;
        if (kind === 'pending') this.write(operandAt(bytecode, at, 0), reply);
        return 'returned';
      });
    return { kind, resume };
  }

  #fail(thrown: unknown): Ending {
    const frames = framesOf(this);
    endRunningGenerators(frames);
    if (!(thrown instanceof Panic)) throw thrown;
    return panicked(thrown, locationOf(this, frames), callsOf(this, frames), this.runtime);
  }

  #end(): void {
    const { instance, core } = this;
    instance.program.steps += this.runtime.steps;
    instance.forget(this);
    if (core.occupant === this) this.vacate();
  }

  /** Takes the step of a call or an advance, checks its depth, and pushes it. The caller then jumps. */
  enter({ definition, parameters }: CompiledFunction): void {
    const { runtime, stack } = this;
    if (--runtime.fuel < 0) runtime.fuel = runtime.refuel() | 0;
    const depth = stack.depth + 1;
    const bytes = frameBytes(definition);
    if (depth > runtime.limits.maxDepth || stack.bytes + bytes > STACK_BYTES) throw runtime.tooDeep(depth);
    const weight = definition.isGenerator ? 0 : callBytes(definition, depth);
    if (weight > 0) {
      const operands = parameters.map((parameter) => this.read(parameter));
      this.chargeFor(operands, weight);
      // A census drops what no frame holds.
      parameters.forEach((parameter, at) => this.write(parameter, operands[at]));
    }
    stack.push(this.pc, bytes);
  }

  enterAt(start: number): void {
    this.enter(functionAt(this.bytecode, start));
  }

  chargeFor(operands: readonly Value[], bytes: number): void {
    this.entering = operands;
    this.runtime.memory.charge(bytes);
    this.entering = null;
  }

  /** An operand of the running instruction, as the dispatch loop sees it. */
  loaded(position: number): number {
    return this.image.columns[position][this.at];
  }
}
