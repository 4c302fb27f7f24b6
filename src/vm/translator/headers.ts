// Node 20's V8 moves no load out of a loop. So where an innermost loop cannot resize or replace an array, that array's
// `length`, `data` and so on are read before the loop, into variables such as `r3_length`. A loop that appends numbers
// to one array keeps only that one's, since any other may be the same array.
import { nameAt, operandAt, type Bytecode } from '../bytecode.ts';
import { placeOf, type Register } from '../registers.ts';
import type { Places } from './places.ts';
import { operandOf } from './template.ts';
import { instructionsOf, writtenIn, type Stretch, type Survey } from './units.ts';

/** These call the runtime, but change no array's header, and the length of no map. */
const HARMLESS =
  /^(next(InSlice)?(Int|Bool|Long|Float|Ref)|nextCharacter|getCharacter|jumpOnEqualText|append(Text|Int)|findBy(Int|Long))$/;
const APPENDING = /^push(Int|Bool|Long|Float)$/;

/** In a template: an operand, or the local name for an array, and one of its fields. */
const FIELD = /(\$[a-e](?:\{0\})?|\barray)\.(length|start|end|data|newestEdit|lengthIsChecked)\b( = )?/g;
const WALKED = /^const array = (\$[a-e]\{0\});$/m;
const ROW = /^const array = (\$[a-e])\.data\[.* \+ (\$[a-e]) \| 0\];$/m;
const NUMBERS = ['length', 'start', 'end'];

/** An array that stays the same throughout a loop. Until an instruction has checked it, it may be anything. */
interface Steady {
  readonly name: string;
  readonly value: string;
}

/** Any call may: its step can ask `shouldStop`, from which the host can call back. */
function mayChangeHeaders(survey: Survey, pc: number): boolean {
  const name = nameAt(survey.bytecode, pc);
  return name === 'call' || (survey.mayCallRuntime(pc) && !HARMLESS.test(name));
}

export class Headers {
  readonly variables = new Set<string>();
  readonly #bytecode: Bytecode;
  readonly #places: Places;
  readonly #templates = new Map<number, string>();
  /** By instruction: the statements that read the headers for the loop round it. */
  readonly #loads = new Map<number, Set<string>>();

  constructor(survey: Survey, innermost: readonly Stretch[], places: Places) {
    const { bytecode } = survey;
    this.#bytecode = bytecode;
    this.#places = places;
    for (const loop of innermost) {
      const pcs = instructionsOf(loop);
      if (!pcs.some((pc) => survey.templateAt(pc).includes('.length'))) continue;
      const changing = pcs.filter((pc) => mayChangeHeaders(survey, pc));
      if (!changing.every((pc) => APPENDING.test(nameAt(bytecode, pc)))) continue;
      const growing = changing.map((pc) => operandAt(bytecode, pc, 1));
      const written = writtenIn(bytecode, loop);
      const keeps = (register: Register): boolean =>
        !written.has(placeOf(register)) && growing.every((other) => other === register);
      const loads = new Set<string>();
      for (const pc of pcs) {
        this.#loads.set(pc, loads);
        const template = survey.templateAt(pc);
        if (template.includes('.length')) this.#templates.set(pc, this.#rewrite(template, pc, keeps, loads));
      }
    }
  }

  /** The instruction's template, with those variables in it. */
  templateAt(pc: number): string | undefined {
    return this.#templates.get(pc);
  }

  beforeLoop(pc: number): string[] {
    const loads = [...(this.#loads.get(pc) ?? [])];
    return loads.length > 0 ? [loads.join(' ')] : [];
  }

  /** For when the instruction has called the runtime. */
  loadsAfter(pc: number): string[] {
    return APPENDING.test(nameAt(this.#bytecode, pc)) ? this.beforeLoop(pc) : [];
  }

  #rewrite(template: string, pc: number, keeps: (register: Register) => boolean, loads: Set<string>): string {
    const nameOf = (hole: string): string | undefined => {
      const register = operandAt(this.#bytecode, pc, operandOf(hole));
      const name = keeps(register) ? this.#places.read(register) : '';
      return /^[ri]?\d+$/.test(name) ? name : undefined;
    };
    const steady = (hole: string): Steady | undefined => {
      const name = nameOf(hole);
      return name === undefined ? undefined : { name, value: name };
    };
    const [, walked] = WALKED.exec(template) ?? [];
    const [rows, index] = ROW.exec(template)?.slice(1).map(nameOf) ?? [];
    const row = rows && index && { name: `${rows}_${index}`, value: `${rows}?.data?.[${rows}.start + ${index} | 0]` };
    const local = row || (walked && steady(walked));
    return (row ? template.replace(ROW, '') : template).replace(FIELD, (text, owner: string, field: string, isSet) => {
      const array = owner === 'array' ? local : steady(owner);
      if (!array) return text;
      const variable = `${array.name}_${field}`;
      this.variables.add(variable);
      loads.add(`${variable} = ${array.value}?.${field}${NUMBERS.includes(field) ? ' | 0' : ''};`);
      return isSet ? `${text}${variable} = ` : variable;
    });
  }
}
