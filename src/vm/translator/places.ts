// Where translated code keeps each register. Ints, floats and references are JavaScript variables. Longs stay in their
// typed array, since V8 makes a bigint for a variable that a loop changes. No text of the program is ever written here:
// a number is spelled from its value, and any other constant is passed as data.
import type { Value } from '../../runtime/values.ts';
import type { Core } from '../machine/core.ts';
import { BOOL, fileOf, FLOAT, indexOf, INT, kindOf, LONG, placeOf, REF, type Register } from '../registers.ts';
import type { Survey } from './units.ts';

const LETTERS = 'ilfr';

export class Places {
  /** The variables that stand for registers, by name. */
  readonly variables = new Map<string, Register>();
  /** The globals that are read from variables. */
  readonly copiedGlobals = new Set<Register>();
  /** By name. */
  readonly data = new Map<string, unknown>();
  readonly #survey: Survey;
  readonly #core: Pick<Core, 'low' | 'high'>;
  readonly #copiesGlobals: boolean;
  /** Before a recursive call: the registers that have been written for the callee, and so have other variables. */
  #arguments: Set<Register> | null = null;
  /** The one that the current instruction adds to them. It may still read the old value. */
  #nextArgument: Register | null = null;

  constructor(survey: Survey, core: Pick<Core, 'low' | 'high'>, hasLoops: boolean) {
    this.#survey = survey;
    this.#core = core;
    this.#copiesGlobals = hasLoops;
  }

  /** From here to `endArguments`, a write leaves the register's own variable as it is, so nothing need be saved. */
  beginArguments(): void {
    this.#arguments ??= new Set();
  }

  endInstruction(): void {
    if (this.#nextArgument !== null) this.#arguments?.add(this.#nextArgument);
    this.#nextArgument = null;
  }

  endArguments(): void {
    this.#arguments = null;
  }

  /** Whether the register is not up to date in its file while translated code runs. */
  isVariable(register: Register): boolean {
    return fileOf(register) !== LONG && !this.#isConstant(register) && !this.#survey.isGlobal(register);
  }

  inFile(register: Register): string {
    return `${LETTERS[fileOf(register)].toUpperCase()}[${indexOf(register)}]`;
  }

  read(register: Register): string {
    if (this.#isConstant(register)) return this.#constant(register);
    if (this.isVariable(register)) return this.#variable(register, this.#arguments?.has(placeOf(register)) ? 'p' : '');
    return this.#isCopied(register) ? this.#variable(register, '') : this.inFile(register);
  }

  /** What to assign to. */
  target(register: Register): string {
    if (this.#arguments && this.isVariable(register))
      return this.#variable((this.#nextArgument = placeOf(register)), 'p');
    return this.#isCopied(register) ? `${this.inFile(register)} = ${this.read(register)}` : this.read(register);
  }

  readBoxed(register: Register): string {
    if (kindOf(register) === BOOL) return `(${this.read(register)} !== 0)`;
    return kindOf(register) === LONG ? `readLong(L, ${indexOf(register)})` : this.read(register);
  }

  writeBoxed(register: Register, value: string): string {
    if (kindOf(register) === LONG) return `writeLong(L, ${indexOf(register)}, ${value});`;
    const kind = kindOf(register);
    const grouped = /^[\w.[\]]+$/.test(value) || kind === REF ? value : `(${value})`;
    const unboxed =
      kind === INT ? `${grouped} | 0` : kind === BOOL ? `${grouped} ? 1 : 0` : kind === FLOAT ? `+${grouped}` : value;
    return `${this.target(register)} = ${unboxed};`;
  }

  half(register: Register, half: 'low' | 'high'): string {
    if (!this.#isConstant(register)) return `I[${this.#core[half] + 2 * indexOf(register)}]`;
    const exact = BigInt(this.#valueOf(register) as number);
    return numeral(Number(BigInt.asIntN(32, half === 'low' ? exact : exact >> 32n)));
  }

  /** The name by which the code refers to the value. */
  datum(name: string, value: unknown): string {
    this.data.set(name, value);
    return name;
  }

  /** Only the top level assigns it, and that does not run while a function does. */
  #isCopied(register: Register): boolean {
    const survey = this.#survey;
    if (!this.#copiesGlobals || fileOf(register) === LONG || !survey.isGlobal(register)) return false;
    return !survey.changingGlobals.has(placeOf(register)) && !!this.copiedGlobals.add(placeOf(register));
  }

  #variable(register: Register, prefix: string): string {
    const name = `${prefix}${LETTERS[fileOf(register)]}${indexOf(register)}`;
    this.variables.set(name, placeOf(register));
    return name;
  }

  #isConstant(register: Register): boolean {
    return indexOf(register) >= this.#survey.bytecode.files[fileOf(register)].writable;
  }

  #valueOf(register: Register): Value {
    const { writable, constants } = this.#survey.bytecode.files[fileOf(register)];
    return constants[indexOf(register) - writable];
  }

  #constant(register: Register): string {
    const value = this.#valueOf(register);
    // V8 folds this, but would unpack a bigint literal at each use.
    if (fileOf(register) === LONG)
      return typeof value === 'number' && (value | 0) === value ? `BigInt(${value | 0})` : this.inFile(register);
    if (typeof value === 'number') return numeral(value);
    const isKeyword = value === null || value === undefined || typeof value === 'boolean';
    return isKeyword ? `${value}` : this.datum(`constant${indexOf(register)}`, value);
  }
}

function numeral(value: number): string {
  return value < 0 || Object.is(value, -0) ? `(-${-value})` : `${value}`;
}
