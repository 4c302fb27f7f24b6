import type { Variable } from '../../program/tree.ts';
import { readLong, writeLong } from '../../runtime/longs.ts';
import { Panic } from '../../runtime/panic.ts';
import type { Outcome, Runtime } from '../../runtime/runtime.ts';
import type { Integer, Value } from '../../runtime/values.ts';
import { functionAt, WIDTH, type Binding, type Bytecode, type Origin } from '../bytecode.ts';
import { BOOL, FLOAT, indexOf, INT, kindOf, LONG, REF, type Register } from '../registers.ts';
import { coreFor, type Core } from './core.ts';
import { addRoots } from './roots.ts';
import { Stack } from './stack.ts';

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
  readonly ints: Int32Array;
  readonly refs: Value[];
  /** The instruction to go on from. */
  pc: number;
  /** The instruction that is running, while the dispatch loop waits for it. */
  at = 0;
  outcome: Outcome | null = null;
  #parked: Parked | null = null;
  #hasStarted = false;

  constructor(bytecode: Bytecode, runtime: Runtime) {
    this.bytecode = bytecode;
    this.runtime = runtime;
    this.core = coreFor(bytecode);
    this.ints = this.core.ints;
    this.refs = this.core.refs;
    this.pc = bytecode.functions[bytecode.functions.length - 1].start;
    runtime.memory.addRoots = (census) => addRoots(this, census);
  }

  /** Runs to the end, or to a `pause`, which gives `null`. A host function may start another run meanwhile. */
  resume(): Outcome | null {
    return this.withCore(() => {
      let hasPaused = false;
      try {
        this.#dispatch();
        hasPaused = this.outcome === null;
        return this.outcome;
      } finally {
        if (!hasPaused) this.#finish();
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

  get origin(): Origin {
    return this.bytecode.origins[this.at];
  }

  /** An operand of the running instruction, as the compiler wrote it. */
  operand(position: number): number {
    return this.bytecode.code[this.at * WIDTH + 1 + position];
  }

  /** An operand of the running instruction, as the dispatch loop sees it. */
  loaded(position: number): number {
    return this.core.columns[position][this.at];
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

  isAssigned({ flag }: Binding): boolean {
    return flag === null || this.read(flag) === 1;
  }

  #dispatch(): void {
    const { runtime, core } = this;
    try {
      while (!core.dispatch(this, core.shortTurns > 0 ? runtime.fuel : 0)) {
        if (core.shortTurns > 0) core.shortTurns--;
        if (runtime.fuel < 0) runtime.fuel = runtime.refuel();
      }
    } catch (thrown) {
      if (!(thrown instanceof Panic)) throw thrown;
      const { span, stepSpan = span } = this.origin;
      const { source } = functionAt(this.bytecode, this.at).definition;
      this.outcome = runtime.panicked(thrown, { source, span: runtime.fuel < 0 ? stepSpan : span });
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
