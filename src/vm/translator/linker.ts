// Makes functions of translations, and finds them for each other.
import type { LoopiIterator } from '../../runtime/iterators.ts';
import { readLong, writeLong } from '../../runtime/longs.ts';
import type { Value } from '../../runtime/values.ts';
import type { Execution } from '../machine/execution.ts';
import { Generator } from '../machine/generators.ts';
import type { LoadedProgram } from '../machine/program.ts';
import { fileOf, LONG, type Register } from '../registers.ts';
import { nameOfFunction } from './calls.ts';
import type { Crossing } from './crossing.ts';
import { functionLines, parametersOf } from './function.ts';
import { helpers } from './templates.generated.ts';
import { Translation } from './translate.ts';
import { Survey, type Unit } from './units.ts';

export type Code = (sp: number, ...operands: Value[]) => Value;

export interface Linked {
  readonly unit: Unit;
  readonly code: Code;
  /** The registers that it takes after `sp`. */
  readonly parameters: readonly Register[];
  /** By the instruction that takes a step: the `entry` that goes on after it. */
  readonly steps: ReadonlyMap<number, number>;
}

let isAllowed: boolean | undefined;
let madeCount = 0;

function make(names: readonly string[], body: string): (...values: unknown[]) => unknown {
  // V8 would share what it learns between functions with the same text, and then treat nothing in them as a constant.
  // oxlint-disable-next-line no-new-func
  return new Function(...names, `'use strict';\n${body}\n// ${madeCount++}`) as (...values: unknown[]) => unknown;
}

export function canMakeCode(): boolean {
  try {
    return (isAllowed ??= make([], 'return true')() === true);
  } catch (thrown) {
    // The host's stack may have more room next time.
    if (!(thrown instanceof RangeError)) isAllowed = false;
    return false;
  }
}

export class Linker {
  readonly survey: Survey;
  readonly #program: LoadedProgram;
  readonly #crossing: Crossing;
  /** What any translation may refer to, by name. */
  readonly #scope: Readonly<Record<string, unknown>>;
  readonly #linked = new Map<string, Linked>();

  constructor(program: LoadedProgram, crossing: Crossing) {
    const { ints: I, longs: L, floats: F, refs: R } = program.core;
    this.survey = new Survey(program.bytecode);
    this.#program = program;
    this.#crossing = crossing;
    const link = (index: number): Code => this.#codeOf(index);
    this.#scope = {
      ...helpers(),
      ...crossing.scope,
      I,
      L,
      F,
      R,
      readLong,
      writeLong,
      link,
      advancerOf: this.#advancerOf(),
    };
  }

  /** `null` if the host's stack is too short to translate it now. */
  link(unit: Unit): Linked | null {
    const key = `${unit.start} ${unit.end} ${unit.isFunction}`;
    try {
      if (!this.#linked.has(key)) this.#linked.set(key, this.#translate(unit));
      return this.#linked.get(key) as Linked;
    } catch (thrown) {
      if (thrown instanceof RangeError) return null;
      throw thrown;
    }
  }

  #translate(unit: Unit): Linked {
    const translation = new Translation(this.survey, unit, this.#program.core, this.#crossing.sites);
    const text = functionLines(translation)
      .map((line) => line.text)
      .join('\n');
    const words = new Set(text.match(/\w+/g));
    const named = [...Object.entries(this.#scope).filter(([name]) => words.has(name)), ...translation.places.data];
    const callees = [...translation.callees].map((index) => `var ${nameOfFunction(index)};`);
    // The parentheses have V8 compile it at once, while a lack of stack can still be caught.
    const body = `${callees.join('\n')}\nreturn (${text});`;
    const code = make(
      named.map(([name]) => name),
      body,
    )(...named.map(([, value]) => value)) as Code;
    const linked = { unit, code, parameters: parametersOf(translation), steps: translation.steps };
    if (linked.steps.size > 0)
      this.#crossing.prime(linked, (this.#program.core.occupant as Execution).runtime, text.length);
    else this.#crossing.primeCalls();
    return linked;
  }

  /** For a function that cannot be translated, one that refuses every call. */
  #codeOf(index: number): Code {
    const within = this.#program.bytecode.functions[index];
    const whole = this.survey.wholeOf(within);
    const parameters = within.definition.isGenerator
      ? []
      : within.parameters.filter((register) => fileOf(register) !== LONG);
    return (whole && this.link(whole)?.code) ?? this.#crossing.refuser(within, parameters);
  }

  /** Gives the function by which translated code finds what to call for an `advance`. */
  #advancerOf(): (iterator: LoopiIterator) => Code {
    const { functions } = this.#program.bytecode;
    const { H, vm } = this.#crossing.scope;
    const codes: (Code | undefined)[] = functions.map(() => undefined);
    const refuse = this.#crossing.refuser(functions[0], []);
    const ended: Code = () => undefined;
    const plain: Code = (sp, iterator) => {
      H[sp] = 0;
      return (iterator as LoopiIterator).next(vm.memory);
    };
    return (iterator) => {
      if (!(iterator instanceof Generator)) return plain;
      const { compiled, state } = iterator;
      if (state !== 'waiting' || functions[compiled.index] !== compiled) return state === 'ended' ? ended : refuse;
      return (codes[compiled.index] ??= this.#codeOf(compiled.index));
    };
  }
}
