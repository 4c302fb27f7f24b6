// One run of the top level, or one call or advance by the host. It drives the dispatch loop and the translated code.
import type { FunctionDefinition } from '../../program/tree.ts';
import { finished, panicked, type Ending, type Progress } from '../../runtime/engine.ts';
import { callBytes, frameBytes, STACK_BYTES } from '../../runtime/frames.ts';
import { readLong, writeLong } from '../../runtime/longs.ts';
import { Panic } from '../../runtime/panic.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Integer, Value } from '../../runtime/values.ts';
import { functionAt, nameAt, operandAt, type Bytecode, type CompiledFunction } from '../bytecode.ts';
import { BOOL, FLOAT, indexOf, INT, kindFor, kindOf, LONG, REF, resultRegister, type Register } from '../registers.ts';
import type { TranslatedCalls } from '../translator/crossing.ts';
import { tierFor, type Tier } from '../translator/tier.ts';
import type { Core, Image } from './core.ts';
import { callsOf, endRunningGenerators, framesOf, locationOf } from './frames.ts';
import type { VmInstance } from './instance.ts';
import { Stack } from './stack.ts';

/**
 * Why control is back with the execution.
 * - `step`: the instruction at `at` has taken a step, for which there may have been no fuel.
 * - `entered`: `pc` is where the script, a function or a generator's advance begins.
 * - `returned`: to any other place.
 */
export type Stop = 'step' | 'entered' | 'returned' | 'halted' | 'paused' | 'pending';

/** An execution's registers, while another has the core. */
interface Parked {
  readonly ints: Int32Array;
  readonly longs: BigInt64Array;
  readonly floats: Float64Array;
  readonly refs: Value[];
}

/** The innermost execution on the host's stack. */
let running: Execution | null = null;

export class Execution {
  readonly instance: VmInstance;
  readonly bytecode: Bytecode;
  readonly image: Image;
  readonly runtime: Runtime;
  readonly core: Core;
  readonly stack: Stack;
  readonly ints: Int32Array;
  readonly refs: Value[];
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
  /** The calls in progress that are on the host's stack, while translated code runs. */
  translated: TranslatedCalls | null = null;
  #tier: Tier | null = null;
  #parked: Parked | null = null;

  constructor(instance: VmInstance, runtime: Runtime, called: FunctionDefinition | null) {
    const { bytecode, image, core, hostPc } = instance.program;
    this.instance = instance;
    this.bytecode = bytecode;
    this.image = image;
    this.runtime = runtime;
    runtime.stepsBetweenPolls = bytecode.stepsBetweenPolls;
    this.core = core;
    this.stack = new Stack(runtime.limits.maxDepth);
    this.ints = core.ints;
    this.refs = core.refs;
    this.called = called;
    this.at = this.pc = hostPc;
    this.position = instance.executions.push(this) - 1;
  }

  get isRunning(): boolean {
    return running === this;
  }

  /** Its references, whether or not it has the core. */
  get ownRefs(): Value[] {
    return this.#parked?.refs ?? this.refs;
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
        this.#tier?.crossing.release(this);
        if (!progress || progress.kind === 'ended') this.#end();
      }
      return progress;
    });
  }

  /** A host function may start another execution meanwhile. */
  withCore<Result>(work: () => Result): Result {
    const outer = running;
    this.#occupy();
    // oxlint-disable-next-line no-this-alias
    running = this;
    try {
      return work();
    } finally {
      running = outer;
      if (outer) outer.#occupy();
    }
  }

  #drive(stop: Stop): Stop {
    const { runtime, core, instance } = this;
    const mayTranslate = (instance.options.jit ?? 'off') !== 'off';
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
    // A call is in progress only once its step is granted.
    const bytes = nameAt(bytecode, at) === 'call' ? operandAt(bytecode, at, 1) : 0;
    if (bytes > 0) stack.pop(bytes);
    runtime.fuel = runtime.refuel() | 0;
    if (bytes > 0) stack.push(at + 1, bytes);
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
    this.translated = null;
    if (core.occupant === this) this.#vacate();
  }

  /** Takes the step of a call or an advance, checks its depth, and pushes it. The caller then jumps. */
  enter({ definition, parameters }: CompiledFunction): void {
    const { runtime, stack } = this;
    if (--runtime.fuel < 0) runtime.fuel = runtime.refuel() | 0;
    const [depth, bytes] = [stack.depth + 1, frameBytes(definition)];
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

  // Registers.

  /** An operand of the running instruction, as the dispatch loop sees it. */
  loaded(position: number): number {
    return this.image.columns[position][this.at];
  }

  /** Small enough for V8 to inline into each handler. */
  read(register: Register): Value {
    const kind = register & 7;
    if (kind === REF) return this.refs[register >> 3];
    return kind === INT ? this.ints[register >> 3] : this.#readOther(register);
  }

  write(register: Register, value: Value): void {
    const kind = register & 7;
    if (kind === REF) this.refs[register >> 3] = value;
    else if (kind === INT) this.ints[register >> 3] = value as number;
    else this.#writeOther(register, value);
  }

  readList(list: number): Value[] {
    const registers = this.bytecode.lists[list];
    // A literal is much quicker to make than an array that is filled.
    if (registers.length === 1) return [this.read(registers[0])];
    if (registers.length === 2) return [this.read(registers[0]), this.read(registers[1])];
    if (registers.length === 3) return [this.read(registers[0]), this.read(registers[1]), this.read(registers[2])];
    const values: Value[] = registers.slice();
    for (let at = 0; at < registers.length; at++) values[at] = this.read(registers[at]);
    return values;
  }

  #readOther(register: Register): Value {
    const index = indexOf(register);
    if (kindOf(register) === FLOAT) return this.core.floats[index];
    return kindOf(register) === BOOL ? this.ints[index] !== 0 : readLong(this.core.longs, index);
  }

  #writeOther(register: Register, value: Value): void {
    const index = indexOf(register);
    if (kindOf(register) === FLOAT) this.core.floats[index] = value as number;
    else if (kindOf(register) === BOOL) this.ints[index] = value ? 1 : 0;
    else writeLong(this.core.longs, index, value as Integer);
  }

  // Taking turns on the core.

  loadGlobals(): void {
    const bindings = this.bytecode.globals;
    const values = this.instance.globals;
    for (let at = 0; at < bindings.length; at++) {
      const { register, flag } = bindings[at];
      if (values[at] !== undefined || kindOf(register) === REF) this.write(register, values[at]);
      this.ints[indexOf(flag as Register)] = values[at] === undefined ? 0 : 1;
    }
  }

  storeGlobals(): void {
    const bindings = this.bytecode.globals;
    const values = this.instance.globals;
    for (let at = 0; at < bindings.length; at++) {
      const { register, flag } = bindings[at];
      values[at] = this.ints[indexOf(flag as Register)] === 0 ? undefined : this.read(register);
    }
  }

  #occupy(): void {
    const { core } = this;
    if (core.occupant === this) return;
    if (core.occupant) core.occupant.#park();
    core.occupant = this;
    core.loadConstants(this.image);
    if (this.#parked) this.#unpark(this.#parked);
    this.loadGlobals();
  }

  #park(): void {
    const { core } = this;
    const { files } = this.bytecode;
    const refs = core.refs.slice(0, files[REF].writable);
    // The instance has the globals, and may replace them meanwhile.
    refs.fill(undefined, 1, this.bytecode.functions[0].base[REF]);
    this.#parked = {
      ints: core.ints.slice(0, files[INT].writable),
      longs: core.longs.slice(0, files[LONG].writable),
      floats: core.floats.slice(0, files[FLOAT].writable),
      refs,
    };
    this.#vacate();
  }

  #unpark({ ints, longs, floats, refs }: Parked): void {
    const { core } = this;
    core.ints.set(ints);
    core.longs.set(longs);
    core.floats.set(floats);
    for (let at = 0; at < refs.length; at++) core.refs[at] = refs[at];
    this.#parked = null;
  }

  #vacate(): void {
    const { refs } = this;
    this.storeGlobals();
    for (let at = this.bytecode.files[REF].writable - 1; at >= 0; at--) refs[at] = undefined;
    this.core.occupant = null;
  }
}
