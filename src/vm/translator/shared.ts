// What all of a program's translations read from the object `shared`. V8 treats what an object inherits as a constant
// until it changes. So it knows each array's address and length, and as long as the program has had only one execution,
// it checks nothing about that. In code that it switches to in mid-loop, it finds this out only for some of the uses.
import type { Memory } from '../../runtime/memory.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Core } from '../machine/core.ts';
import type { Crossing } from './crossing.ts';

export const SHARED_NAMES = ['vm', 'runtime', 'memory', 'I', 'L', 'F'] as const;

interface Values {
  readonly I: Int32Array;
  readonly L: BigInt64Array;
  readonly F: Float64Array;
  vm?: Crossing;
  runtime?: Runtime;
  memory?: Memory;
}

export class Shared {
  readonly heir: object;
  readonly #values: Values;

  constructor({ ints: I, longs: L, floats: F }: Core) {
    this.#values = { I, L, F };
    this.heir = Object.create(this.#values) as object;
  }

  /** That of the innermost execution that has entered translated code. */
  get vm(): Crossing | undefined {
    return this.#values.vm;
  }

  set vm(vm: Crossing | undefined) {
    const values = this.#values;
    values.vm = vm;
    values.runtime = vm?.runtime;
    values.memory = vm?.memory;
  }
}
