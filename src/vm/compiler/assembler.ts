import type { Value } from '../../runtime/values.ts';
import { WIDTH, type Bytecode, type Held, type Origin } from '../bytecode.ts';
import { ENDS_FLOW, OP_NAMES, OPCODES, OPERAND_KINDS, type OpName } from '../opcodes.ts';
import { isRegister } from '../operands.ts';
import { BOOL, fileOf, FILES, indexOf, kindOf, registerAt, type Kind, type Register } from '../registers.ts';

/** A place in the code. Jumps to it hold its number until `finish` patches them. */
export type Label = number;

export interface Instruction {
  readonly name: OpName;
  readonly operands: readonly number[];
  readonly origin: Origin;
}

/** The registers in use at some point. They are taken and given back as on a stack. */
export interface Mark {
  /** By file: the first free index. */
  readonly tops: readonly number[];
  readonly held: Held | null;
}

/** A `Map` would take -0 for 0. */
const NEGATIVE_ZERO = Symbol('-0');

/** Collects the instructions, labels and constants of a whole program. */
export class Assembler {
  readonly #code: number[] = [];
  readonly #origins: Origin[] = [];
  readonly #held: (Held | null)[] = [];
  readonly #tops: (readonly number[])[] = [];
  readonly #lists: (readonly Register[])[] = [];
  readonly #labels: number[] = [];
  readonly #constants: Value[][] = FILES.map(() => []);
  readonly #constantIndices = FILES.map(() => new Map<Value | symbol, number>());
  readonly #jumpedTo = new Set<Label>();
  #lastLabelled = 0;

  /** The number of the next instruction. */
  get pc(): number {
    return this.#origins.length;
  }

  emit(name: OpName, origin: Origin, { held, tops }: Mark, operands: readonly number[]): void {
    const { code, operands: kinds } = OPCODES[name];
    if (kinds[0] === 'target') this.#jumpedTo.add(operands[0]);
    this.#code.push(code);
    for (let at = 0; at < WIDTH - 1; at++) this.#code.push(at < operands.length ? operands[at] : 0);
    this.#origins.push(origin);
    this.#held.push(held);
    this.#tops.push(tops);
  }

  /** The newest instruction, if the next can be reached only through it, so that the two may be fused. */
  get last(): Instruction | undefined {
    return this.#passed(this.pc - 1);
  }

  get beforeLast(): Instruction | undefined {
    return this.#passed(this.pc - 2);
  }

  #passed(pc: number): Instruction | undefined {
    if (pc < this.#lastLabelled) return undefined;
    const at = pc * WIDTH;
    return {
      name: OP_NAMES[this.#code[at]],
      operands: this.#code.slice(at + 1, at + WIDTH),
      origin: this.#origins[pc],
    };
  }

  get isReachable(): boolean {
    return this.#lastLabelled === this.pc || !ENDS_FLOW.has(OP_NAMES[this.#code[(this.pc - 1) * WIDTH]]);
  }

  retract(): void {
    for (let word = 0; word < WIDTH; word++) this.#code.pop();
    this.#origins.pop();
    this.#held.pop();
    this.#tops.pop();
  }

  patch(pc: number, operand: number, value: number): void {
    this.#code[pc * WIDTH + 1 + operand] = value;
  }

  label(): Label {
    return this.#labels.push(-1) - 1;
  }

  /** For a label that later code may jump back to. */
  place(label: Label): void {
    this.#labels[label] = this.#lastLabelled = this.pc;
  }

  /** For a label that only earlier code jumps to. If none does, it keeps no instructions from being fused. */
  land(label: Label): void {
    if (this.#jumpedTo.has(label)) this.place(label);
  }

  list(registers: readonly Register[]): number {
    return this.#lists.push(registers) - 1;
  }

  /** A constant has a negative index until `finish` knows where the constants start. */
  constant(kind: Kind, value: Value): Register {
    const stored = kind === BOOL ? Number(value) : value;
    const key = Object.is(stored, -0) ? NEGATIVE_ZERO : stored;
    const indices = this.#constantIndices[fileOf(kind)];
    let index = indices.get(key);
    if (index === undefined) indices.set(key, (index = -this.#constants[fileOf(kind)].push(stored)));
    return registerAt(kind, index);
  }

  valueOf(constant: Register): Value {
    const value = this.#constants[fileOf(constant)][~indexOf(constant)];
    return kindOf(constant) === BOOL ? value === 1 : value;
  }

  finish(writable: readonly number[]): Pick<Bytecode, 'code' | 'origins' | 'held' | 'tops' | 'lists' | 'files'> {
    const settle = (register: Register): Register =>
      isConstant(register) ? registerAt(kindOf(register), writable[fileOf(register)] + ~indexOf(register)) : register;
    const code = Int32Array.from(this.#code);
    for (let start = 0; start < code.length; start += WIDTH) {
      const kinds = OPERAND_KINDS[code[start]];
      for (let at = 0; at < kinds.length; at++) {
        const word = start + 1 + at;
        if (kinds[at] === 'target') code[word] = this.#labels[code[word]];
        else if (isRegister(kinds[at])) code[word] = settle(code[word]);
      }
    }
    this.#shortenReturns(code);
    return {
      code,
      origins: this.#origins,
      held: this.#held,
      tops: this.#tops,
      lists: this.#lists.map((list) => list.map(settle)),
      files: FILES.map((file) => ({ writable: writable[file], constants: this.#constants[file] })),
    };
  }

  /** A jump to a `return` becomes that `return`, as at the end of each arm of a `match` that is returned. */
  #shortenReturns(code: Int32Array): void {
    for (let pc = this.pc - 1; pc >= 0; pc--) {
      const target = code[pc * WIDTH + 1];
      if (code[pc * WIDTH] !== OPCODES.jump.code || code[target * WIDTH] !== OPCODES.return.code) continue;
      code.copyWithin(pc * WIDTH, target * WIDTH, (target + 1) * WIDTH);
    }
  }
}

export function isConstant(register: Register): boolean {
  return register < 0;
}
