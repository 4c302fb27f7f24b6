// Writes one unit as JavaScript. Each instruction is its template, but for those that work on the VM's stack:
// a call is a call, and a frame is the variables of a JavaScript function.
//
// Translated code leaves for the dispatch loop by `return vm.leave(site, ...variables)`. `sp` is where its frame begins,
// in the places that room.ts explains.
import { kindsAt, nameAt, registersAt, targetAt, type Bytecode } from '../bytecode.ts';
import type { Core } from '../machine/core.ts';
import { ENDS_FLOW } from '../opcodes.ts';
import { fileOf, FLOAT, indexOf, INT, placeOf, REF, registerAt, registersBetween } from '../registers.ts';
import type { File, Register } from '../registers.ts';
import { frameCode } from './calls.ts';
import { Fuel, LOAD_FUEL, STORE_FUEL } from './fuel.ts';
import { Headers } from './headers.ts';
import { Notes } from './notes.ts';
import { operandsAt } from './operands.ts';
import { Places } from './places.ts';
import { frameSize } from './room.ts';
import type { Site } from './sites.ts';
import { blockLabel, loopLabel, structure, type Line } from './structure.ts';
import { fill, type Control } from './template.ts';
import { innermostOf, instructionsOf, loopsIn, type Survey, type Unit } from './units.ts';

/** The files whose registers are variables. */
const VARIABLE_FILES: readonly File[] = [INT, FLOAT, REF];

/** They carry the site of a failed check, and then its operands, to the one place that leaves with them. */
export const FAILURE_VARIABLES = ['site', ...Array.from({ length: 9 }, (_, at) => `x${at + 1}`)];

/** The code of a unit's instructions, and all that the function round it must provide. */
export class Translation {
  readonly survey: Survey;
  readonly bytecode: Bytecode;
  readonly unit: Unit;
  readonly places: Places;
  readonly fuel: Fuel;
  readonly headers: Headers;
  readonly body: Line[];
  readonly size: number;
  /** By the instruction that takes a step: the site after it, which is also the value of `entry` that leads there. */
  readonly steps = new Map<number, number>();
  /** The variables in use at any of those. */
  readonly stepRegisters: Register[] = [];
  /** By a generator's resume point: the value of `entry` that leads there. */
  readonly resumeEntries: number[] = [];
  /** The functions that it calls, by index. */
  readonly callees = new Set<number>();
  /** The files that have been saved for the recursive call that is being prepared. */
  saves: File[] = [];
  /** How many of the `FAILURE_VARIABLES` it uses. */
  failureWidth = 0;
  readonly #notes: Notes;
  readonly #sites: Site[];
  readonly #entries = new Map<number, number>();
  readonly #firstJumps = new Map<number, number>();

  /** It adds its sites to `sites`. */
  constructor(survey: Survey, unit: Unit, core: Pick<Core, 'low' | 'high'>, sites: Site[]) {
    const { bytecode } = survey;
    const { start, end, within } = unit;
    const loops = loopsIn(bytecode, unit);
    this.survey = survey;
    this.bytecode = bytecode;
    this.unit = unit;
    this.#sites = sites;
    this.places = new Places(survey, core, loops.length > 0);
    this.fuel = new Fuel(survey, loops);
    this.headers = new Headers(survey, innermostOf(loops), this.places);
    const top = survey.topOf(within, unit);
    this.#notes = new Notes(survey, unit, loops, this.places);
    this.size = frameSize(this.#notes.count, this.variablesBelow(top).length + this.headers.variables.size);

    const code = instructionsOf(unit).map((pc) => frameCode(this, pc) ?? this.#templateCode(pc));
    const stepTops = top.map((_, file) =>
      Math.max(within.base[file], ...[...this.steps.keys()].map((pc) => bytecode.tops[pc][file])),
    );
    this.stepRegisters.push(...this.variablesBelow(stepTops));
    if (unit.isFunction)
      for (const { pc } of within.resumePoints) this.resumeEntries.push(this.#entryAt('other', pc, pc));
    this.body = structure({
      start,
      end,
      loops,
      firstJumps: this.#firstJumps,
      entries: this.#entries,
      codeAt: (pc) => code[pc - start],
      beforeLoop: (pc) => [...this.#notes.beforeLoop(pc), ...this.fuel.beforeLoop(pc), ...this.headers.beforeLoop(pc)],
      loopEnding: (last) => (ENDS_FLOW.has(nameAt(bytecode, last)) ? [] : [...this.fuel.afterLoop(last), 'break;']),
    });
  }

  variablesBelow(top: readonly number[]): Register[] {
    return registersBetween(this.unit.within.base, top, VARIABLE_FILES);
  }

  site(kind: Site['kind'], at: number, pc: number, registers: readonly Register[]): number {
    const { size, saves, unit } = this;
    const refCount = this.#notes.count;
    return this.#sites.push({ kind, within: unit.within, at, pc, registers, saves, size, refCount }) - 1;
  }

  leave(site: number | string, registers = this.#sites[site as number].registers): string {
    return `return vm.leave(${[site, ...registers.map((register) => this.places.read(register))].join(', ')});`;
  }

  /** Leaves the instruction to the dispatch loop, with the variables in use there and any others. */
  leaveFor(pc: number, others: readonly Register[] = []): string {
    const variables = this.#variablesAmong([...this.variablesBelow(this.bytecode.tops[pc]), ...others]);
    return this.leave(this.site('other', pc, pc, variables));
  }

  #variablesAmong(registers: readonly Register[]): Register[] {
    return [...new Set(registers.map(placeOf))].filter((register) => this.places.isVariable(register));
  }

  storingFuel(pc: number): string[] {
    return this.fuel.isVariableAt(pc) ? [STORE_FUEL] : [];
  }

  /** Notes the site, and the references that are held at its instruction. */
  note(site: number): string {
    return [`vm.notes[sp] = ${site};`, ...this.#notes.at(this.#sites[site].at)].join(' ');
  }

  #templateCode(pc: number): string[] {
    const template = this.headers.templateAt(pc) ?? this.survey.templateAt(pc);
    const control = (name: Control, first: string, second: string): string => this.#control(pc, name, first, second);
    const lines = fill(template, kindsAt(this.bytecode, pc), {
      ...operandsAt(this.bytecode, pc, this.places),
      control,
    });
    this.places.endInstruction();
    if (!lines.some((line) => line.startsWith('const '))) return lines;
    return ['{', ...lines.map((line) => `  ${line}`), '}'];
  }

  #control(pc: number, name: Control, target: string, counts: string): string {
    const { bytecode } = this;
    switch (name) {
      case 'jump':
        return this.#jump(pc, Number(target));
      case 'stepTo':
        return counts === 'true' ? this.#step(pc, Number(target)) : this.#jump(pc, Number(target));
      case 'stepOn':
        return this.#step(pc, pc + 1);
      case 'slowly':
        return this.survey.mayCallRuntime(pc)
          ? [...this.storingFuel(pc), this.note(this.site('runtime', pc, pc, []))].join(' ')
          : '';
      case 'resume':
        return [...(this.fuel.isVariableAt(pc) ? [LOAD_FUEL] : []), ...this.headers.loadsAfter(pc)].join(' ');
      case 'stop':
        return this.leave(this.site('pending', pc, pc + 1, this.variablesBelow(bytecode.tops[pc])));
      case 'fail': {
        // The panic needs only the operands, and a generator so as to end it.
        const { definition, parameters } = this.unit.within;
        const operands = registersAt(bytecode, pc).slice(kindsAt(bytecode, pc)[0].startsWith('=') ? 1 : 0);
        return this.#fail(pc, definition.isGenerator ? [...operands, parameters[0]] : operands);
      }
    }
  }

  /** It breaks out first: V8 moves nothing out of a loop that holds a call which has never run. */
  #fail(pc: number, registers: readonly Register[]): string {
    const variables = this.#variablesAmong(registers);
    const values = [this.site('other', pc, pc, variables), ...variables.map((register) => this.places.read(register))];
    this.failureWidth = Math.max(this.failureWidth, values.length);
    const notes = values.map((value, at) => `${FAILURE_VARIABLES[at]} = ${value};`);
    return `{ ${[...this.storingFuel(pc), ...notes].join(' ')} break checks; }`;
  }

  #jump(from: number, to: number): string {
    return this.fuel.going(from, to, this.#bareJump(from, to));
  }

  #bareJump(from: number, to: number): string {
    const { start, end } = this.unit;
    if (to < start || to >= end)
      return this.leaveFor(to, nameAt(this.bytecode, from) === 'jump' ? this.#results() : []);
    if (to <= from) return `continue ${loopLabel(to)};`;
    if (!this.#firstJumps.has(to)) this.#firstJumps.set(to, from);
    return `break ${blockLabel(to)};`;
  }

  /** A block that is a value may leave that outside its frame, as a function's result or as a parameter of a call. */
  #results(): Register[] {
    const { bytecode, unit } = this;
    const results: Register[] = [];
    for (let pc = unit.start; pc < unit.end; pc++) {
      const [first] = registersAt(bytecode, pc);
      const isResult = kindsAt(bytecode, pc)[0]?.startsWith('=');
      if (isResult && indexOf(first) < unit.within.base[fileOf(first)]) results.push(first);
      if (nameAt(bytecode, pc) === 'call') results.push(...VARIABLE_FILES.map((file) => registerAt(file, 0)));
    }
    return results;
  }

  /** Without fuel it breaks out of all loops, so that V8 finds no call in them. No step leads out of its unit. */
  #step(pc: number, to: number): string {
    if (!this.steps.has(pc)) this.steps.set(pc, this.#entryAt('step', pc, to));
    const exhausted = [...this.storingFuel(pc), `entry = ${this.steps.get(pc)}; break run;`].join(' ');
    const check = `if (--${this.fuel.isVariableAt(pc) ? 'fuel' : 'runtime.fuel'} < 0) { ${exhausted} }`;
    return targetAt(this.bytecode, pc) === null ? check : `{ ${check} ${this.#jump(pc, to)} }`;
  }

  #entryAt(kind: Site['kind'], at: number, pc: number): number {
    const site = this.site(kind, at, pc, this.stepRegisters);
    this.#entries.set(site, pc);
    return site;
  }
}
