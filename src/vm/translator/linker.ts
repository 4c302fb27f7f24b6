// Makes functions of translations, and finds them for each other.
import type { LoopiIterator } from '../../runtime/iterators.ts';
import { readLong, writeLong } from '../../runtime/longs.ts';
import type { Value } from '../../runtime/values.ts';
import { Generator } from '../machine/generators.ts';
import type { LoadedProgram } from '../machine/program.ts';
import type { Register } from '../registers.ts';
import { nameOfFunction, passedTo } from './calls.ts';
import type { Crossing } from './crossing.ts';
import { functionLines, wordsOf } from './function.ts';
import { prime, primeRuntime } from './priming.ts';
import { Shared } from './shared.ts';
import { newSites, refusal } from './sites.ts';
import { helpers } from './templates.generated.ts';
import { Translation } from './translate.ts';
import { chargeOf, Survey, type Unit } from './units.ts';

export type Code = (sp: number, ...operands: Value[]) => Value;

export interface Linked {
  readonly unit: Unit;
  readonly code: Code;
  /** The registers that it takes after `sp`. */
  readonly parameters: readonly Register[];
  readonly charge: number;
  /** By the instruction that takes a step: the `entry` that goes on after it. */
  readonly steps: ReadonlyMap<number, number>;
}

/** In characters. V8 would not inline a much longer function. */
const LONGEST_TWIN = 1800;

let isAllowed: boolean | undefined;
let madeCount = 0;

/** The one place where code is made from a string. */
function evaluate(body: string, scope: readonly (readonly [string, unknown])[]): unknown {
  // V8 would share what it learns between functions with the same text, and then treat nothing in them as a constant.
  // oxlint-disable-next-line no-new-func
  const make = new Function(...scope.map(([name]) => name), `'use strict';\n${body}\n// ${madeCount++}`);
  return make(...scope.map(([, value]) => value));
}

/** V8 inlines no function into itself. So one that does little but recurse gets a twin, and each calls the other. */
function definitionOf(text: string, { within }: Unit): string {
  const name = nameOfFunction(within.index);
  const [head, ...afterCalls] = text.split(`${name}(`).slice(1);
  // The parentheses have V8 compile it at once, while a lack of stack can still be caught.
  if (afterCalls.length === 0 || text.length > LONGEST_TWIN || /vm\.(notes|refuels)/.test(text))
    return `return (${text});`;
  const calling = (other: string): string => `(function (${[head, ...afterCalls].join(`${other}(`)})`;
  return `const ${name} = ${calling('twin')}, twin = ${calling(name)};\nreturn ${name};`;
}

export function canMakeCode(): boolean {
  try {
    return (isAllowed ??= evaluate('return true;', []) === true);
  } catch (thrown) {
    // The host's stack may have more room next time.
    if (!(thrown instanceof RangeError)) isAllowed = false;
    return false;
  }
}

export class Linker {
  readonly survey: Survey;
  /** By number. */
  readonly sites = newSites();
  readonly shared: Shared;
  readonly #program: LoadedProgram;
  /** What any translation may refer to, by name. */
  readonly #scope: readonly (readonly [string, unknown])[];
  readonly #linked = new Map<string, Linked>();

  constructor(program: LoadedProgram) {
    this.survey = new Survey(program.bytecode);
    this.shared = new Shared(program.core);
    this.#program = program;
    primeRuntime();
    const link = (index: number): Code => this.#codeOf(index);
    this.#scope = Object.entries({
      ...helpers(),
      R: program.core.refs,
      shared: this.shared.heir,
      readLong,
      writeLong,
      link,
      advancerOf: this.#advancerOf(),
    });
  }

  /** For what translated code calls. */
  get #vm(): Crossing {
    return this.shared.vm as Crossing;
  }

  /** `null` if the host's stack is too short to translate it. */
  link(vm: Crossing, unit: Unit): Linked | null {
    const key = `${unit.start} ${unit.end} ${unit.isFunction}`;
    try {
      if (!this.#linked.has(key)) this.#linked.set(key, this.#translate(vm, unit));
      return this.#linked.get(key) as Linked;
    } catch (thrown) {
      if (thrown instanceof RangeError) return null;
      throw thrown;
    }
  }

  #translate(vm: Crossing, unit: Unit): Linked {
    const translation = new Translation(this.survey, unit, this.#program.core, this.sites);
    const lines = functionLines(translation).map((line) => line.text);
    const text = lines.join('\n');
    const words = wordsOf(text);
    const scope = [...this.#scope.filter(([name]) => words.has(name)), ...translation.places.data];
    const callees = [...translation.callees].map((index) => `var ${nameOfFunction(index)};`);
    const code = evaluate(`${callees.join('\n')}\n${definitionOf(text, unit)}`, scope) as Code;
    const parameters = unit.isFunction ? passedTo(unit.within) : [];
    const linked = { unit, code, parameters, charge: chargeOf(unit), steps: translation.steps };
    prime(vm, linked, text.length);
    return linked;
  }

  /** For a function that cannot be translated, one that refuses every call. */
  #codeOf(index: number): Code {
    const within = this.#program.bytecode.functions[index];
    const whole = this.survey.wholeOf(within);
    return (whole && this.link(this.#vm, whole)?.code) ?? this.#refuser(index);
  }

  #refuser(index: number): Code {
    const within = this.#program.bytecode.functions[index];
    const site = this.sites.push(refusal(within, within.definition.isGenerator ? [] : passedTo(within))) - 1;
    return (_, ...values) => this.#vm.leave(site, ...values);
  }

  /** Gives the function by which translated code finds what to call for an `advance`. */
  #advancerOf(): (iterator: LoopiIterator) => Code {
    const { functions } = this.#program.bytecode;
    const codes: (Code | undefined)[] = functions.map(() => undefined);
    // The script has no parameters to hand over.
    const refuse = this.#refuser(functions.length - 1);
    // No frame lies above its caller's.
    const advancePlain: Code = (sp, iterator) => {
      const { notes, memory } = this.#vm;
      notes[sp] = undefined;
      return (iterator as LoopiIterator).next(memory);
    };
    return (iterator) => {
      if (!(iterator instanceof Generator)) return advancePlain;
      const { compiled, state } = iterator;
      if (state !== 'waiting' || functions[compiled.index] !== compiled)
        return state === 'ended' ? advanceEnded : refuse;
      return (codes[compiled.index] ??= this.#codeOf(compiled.index));
    };
  }
}

const advanceEnded: Code = () => undefined;
