// A census must find the references that translated code holds in its variables. So before anything that may call the
// runtime, a frame notes its site and those references in `vm.notes`. What a loop never changes is noted once, before it.
import type { Bytecode } from '../bytecode.ts';
import { after, indexOf, kindOf, REF, type Register } from '../registers.ts';
import type { Places } from './places.ts';
import { instructionsOf, writtenIn, type Stretch, type Survey, type Unit } from './units.ts';

export class Notes {
  /** How many places the frame has for its references. */
  readonly count: number;
  readonly #bytecode: Bytecode;
  readonly #places: Places;
  readonly #first: number;
  /** The loops that may call the runtime, outer ones first, with the references that each holds and never changes. */
  readonly #loops: readonly (Stretch & { readonly unchanged: ReadonlySet<Register> })[];

  constructor(survey: Survey, unit: Unit, loops: readonly Stretch[], places: Places) {
    this.#bytecode = survey.bytecode;
    this.#places = places;
    this.#first = unit.within.base[REF];
    const mayCallRuntime = (stretch: Stretch): boolean =>
      instructionsOf(stretch).some((pc) => survey.mayCallRuntime(pc));
    this.count = mayCallRuntime(unit) ? survey.topOf(unit.within, unit)[REF] - this.#first : 0;
    this.#loops = loops.filter(mayCallRuntime).map((loop) => {
      const written = writtenIn(survey.bytecode, loop);
      return { ...loop, unchanged: new Set(this.#heldAt(loop.start).filter((register) => !written.has(register))) };
    });
  }

  at(pc: number): string[] {
    return this.#stores(this.#heldAt(pc), (loop) => loop.start <= pc && pc < loop.end);
  }

  beforeLoop(start: number): string[] {
    const unchanged = this.#loops.find((loop) => loop.start === start)?.unchanged ?? [];
    return this.#stores([...unchanged], (loop) => loop.start < start && start < loop.end);
  }

  #stores(registers: readonly Register[], isAround: (loop: Stretch) => boolean): string[] {
    const around = this.#loops.filter(isAround);
    return [...new Set(registers)]
      .filter((register) => !around.some(({ unchanged }) => unchanged.has(register)))
      .map((register) => {
        const offset = indexOf(register) - this.#first;
        // What lies outside the frame is a parameter of a call to come, and no other frame has a use for it.
        const place =
          offset >= 0 && offset < this.count ? `vm.notes[sp + ${1 + offset}]` : this.#places.inFile(register);
        return `${place} = ${this.#places.read(register)};`;
      });
  }

  #heldAt(pc: number): Register[] {
    const registers: Register[] = [];
    for (let held = this.#bytecode.held[pc]; held; held = held.next) {
      if (kindOf(held.register) !== REF || !this.#places.isVariable(held.register)) continue;
      registers.push(held.register);
      if (held.role === 'walk') registers.push(after(held.register, 1));
    }
    return registers;
  }
}
