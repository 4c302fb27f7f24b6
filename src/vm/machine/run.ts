import { integerOf } from '../../check/exact.ts';
import type { Variable } from '../../check/tree.ts';
import { Panic } from '../../runtime/panic.ts';
import type { Outcome, Runtime } from '../../runtime/runtime.ts';
import type { Integer, Value } from '../../runtime/values.ts';
import { functionAt, type Binding, type Bytecode } from '../bytecode.ts';
import { BOOL, FLOAT, indexOf, INT, kindOf, LONG, REF, type Register } from '../registers.ts';
import { coreFor, type Core } from './core.ts';
import { addRoots } from './roots.ts';
import { Stack } from './stack.ts';
import { HALTED, OUT_OF_FUEL } from './stops.ts';

/** A run's registers, while another run has the core. */
interface Parked {
  readonly ints: Int32Array;
  readonly longs: BigInt64Array;
  readonly floats: Float64Array;
  readonly refs: Value[];
}

/** One execution of a program. */
export class Run {
  readonly bytecode: Bytecode;
  readonly runtime: Runtime;
  readonly core: Core;
  readonly stack = new Stack();
  /** The instruction to go on from, or the one that is running outside the dispatch loop. */
  pc: number;
  result: Value = undefined;
  #parked: Parked | null = null;
  #hasStarted = false;

  constructor(bytecode: Bytecode, runtime: Runtime) {
    this.bytecode = bytecode;
    this.runtime = runtime;
    this.core = coreFor(bytecode);
    this.pc = bytecode.functions[bytecode.functions.length - 1].start;
    runtime.memory.addRoots = (census) => addRoots(this, census);
  }

  /** Runs to the end, or to a `pause`, which gives `null`. A host function may start another run meanwhile. */
  resume(): Outcome | null {
    return this.withCore(() => {
      let outcome: Outcome | null | undefined;
      try {
        return (outcome = this.#dispatch());
      } finally {
        if (outcome !== null) this.#finish();
      }
    });
  }

  withCore<Result>(work: () => Result): Result {
    this.#occupy();
    running.push(this);
    try {
      return work();
    } finally {
      running.pop();
      const interrupted = running.at(-1);
      if (interrupted) interrupted.#occupy();
    }
  }

  read(register: Register): Value {
    const { core } = this;
    const index = indexOf(register);
    switch (kindOf(register)) {
      case INT:
        return core.ints[index];
      case LONG:
        return integerOf(core.longs[index]);
      case FLOAT:
        return core.floats[index];
      case REF:
        return core.refs[index];
      case BOOL:
        return core.ints[index] !== 0;
    }
  }

  write(register: Register, value: Value): void {
    const { core } = this;
    const index = indexOf(register);
    switch (kindOf(register)) {
      case INT:
        core.ints[index] = value as number;
        return;
      case LONG:
        core.longs[index] = BigInt(value as Integer);
        return;
      case FLOAT:
        core.floats[index] = value as number;
        return;
      case REF:
        core.refs[index] = value;
        return;
      case BOOL:
        core.ints[index] = value ? 1 : 0;
    }
  }

  isAssigned({ flag }: Binding): boolean {
    return flag === null || this.read(flag) === 1;
  }

  #dispatch(): Outcome | null {
    const { runtime, core } = this;
    let isRefuelling = false;
    try {
      for (;;) {
        const stop = core.dispatch(this);
        if (stop !== OUT_OF_FUEL) return stop === HALTED ? runtime.finished(this.result) : null;
        // The instruction starts again, and takes its step then.
        isRefuelling = true;
        runtime.fuel = runtime.refuel() + 1;
        isRefuelling = false;
      }
    } catch (thrown) {
      if (!(thrown instanceof Panic)) throw thrown;
      const { span, stepSpan = span } = this.bytecode.origins[this.pc];
      const { source } = functionAt(this.bytecode, this.pc).definition;
      return runtime.panicked(thrown, { source, span: isRefuelling ? stepSpan : span });
    }
  }

  #occupy(): void {
    const { core } = this;
    if (core.occupant === this) return;
    if (core.occupant) core.occupant.#park();
    core.occupant = this;
    core.load(this.bytecode);
    if (this.#parked) this.#unpark(this.#parked);
    else if (!this.#hasStarted) this.#start();
  }

  #start(): void {
    this.#hasStarted = true;
    const given = this.runtime.host.globals;
    for (const { variable, register, flag } of this.bytecode.globals) {
      const isGiven = given?.has(variable) ?? false;
      if (isGiven) this.write(register, given?.get(variable));
      this.write(flag as Register, Number(isGiven));
    }
  }

  #finish(): void {
    const { globals, keepsGlobals } = this.runtime.host;
    if (keepsGlobals) for (const [variable, value] of this.#assignedGlobals()) globals?.set(variable, value);
    this.#vacate();
  }

  #assignedGlobals(): [Variable, Value][] {
    const assigned = this.bytecode.globals.filter((global) => this.isAssigned(global));
    return assigned.map(({ variable, register }) => [variable, this.read(register)]);
  }

  #park(): void {
    const { core } = this;
    const { files } = this.bytecode;
    this.#parked = {
      ints: core.ints.slice(0, files[INT].writable),
      longs: core.longs.slice(0, files[LONG].writable),
      floats: core.floats.slice(0, files[FLOAT].writable),
      refs: core.refs.slice(0, files[REF].writable),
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
    this.core.refs.fill(undefined, 0, this.bytecode.files[REF].writable);
    this.core.occupant = null;
  }
}

/** The runs on the host's stack, the innermost last. */
const running: Run[] = [];
