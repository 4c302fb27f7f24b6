// An execution's registers. They lie in the core while it has that, and are put aside when another execution needs it.
// Its globals then go back to its instance, where the other may change them.
import { readLong, writeLong } from '../../runtime/longs.ts';
import type { Integer, Value } from '../../runtime/values.ts';
import type { Bytecode } from '../bytecode.ts';
import { BOOL, FLOAT, indexOf, INT, kindOf, LONG, REF, type Register } from '../registers.ts';
import type { Core, Image } from './core.ts';
import type { VmInstance } from './instance.ts';

interface Parked {
  readonly ints: Int32Array;
  readonly longs: BigInt64Array;
  readonly floats: Float64Array;
  readonly refs: Value[];
}

/** The innermost on the host's stack. */
let running: Occupant | null = null;

export class Occupant {
  readonly instance: VmInstance;
  readonly bytecode: Bytecode;
  readonly image: Image;
  readonly core: Core;
  readonly ints: Int32Array;
  readonly refs: Value[];
  #parked: Parked | null = null;

  constructor(instance: VmInstance) {
    const { bytecode, image, core } = instance.program;
    this.instance = instance;
    this.bytecode = bytecode;
    this.image = image;
    this.core = core;
    this.ints = core.ints;
    this.refs = core.refs;
  }

  get isRunning(): boolean {
    return running === this;
  }

  /** Its references, whether or not it has the core. */
  get ownRefs(): Value[] {
    return this.#parked?.refs ?? this.refs;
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

  loadGlobals(): void {
    const bindings = this.bytecode.globals;
    const values = this.instance.globals;
    for (let at = 0; at < bindings.length; at++) {
      const { register, flag } = bindings[at];
      if (values[at] !== undefined) this.write(register, values[at]);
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
    // The instance has the globals, but for one that is written and not yet marked as assigned.
    for (const { register, flag } of this.bytecode.globals)
      if (kindOf(register) === REF && this.read(flag as Register) === 1) refs[indexOf(register)] = undefined;
    this.#parked = {
      ints: core.ints.slice(0, files[INT].writable),
      longs: core.longs.slice(0, files[LONG].writable),
      floats: core.floats.slice(0, files[FLOAT].writable),
      refs,
    };
    this.vacate();
  }

  #unpark({ ints, longs, floats, refs }: Parked): void {
    const { core } = this;
    core.ints.set(ints);
    core.longs.set(longs);
    core.floats.set(floats);
    for (let at = 0; at < refs.length; at++) core.refs[at] = refs[at];
    this.#parked = null;
  }

  protected vacate(): void {
    const { refs } = this;
    this.storeGlobals();
    for (let at = this.bytecode.files[REF].writable - 1; at >= 0; at--) refs[at] = undefined;
    this.core.occupant = null;
  }
}
