import type { FunctionDefinition, HostCall } from '../program/tree.ts';
import { formatFloat } from '../runtime/floats.ts';
import { quoteBriefly } from '../runtime/printing.ts';
import type { Source, Span } from '../syntax/source.ts';
import { printable } from '../syntax/printable.ts';
import { targetAt, WIDTH, type Bytecode, type CompiledFunction, type Held, type LibraryOrigin } from './bytecode.ts';
import { OP_NAMES, OPCODES, type OpName } from './opcodes.ts';
import type { OperandKind } from './operands.ts';
import { BOOL, fileOf, FLOAT, indexOf, kindOf, type Register } from './registers.ts';

export interface ListedFunction {
  readonly definition: FunctionDefinition;
  readonly instructions: readonly ListedInstruction[];
}

export interface ListedInstruction {
  readonly pc: number;
  /** Such as `L2`, if something jumps to it. */
  readonly label: string | null;
  readonly name: OpName;
  /** A constant shows as its value, a variable's register by its name, and any other as `%i4`, `%l4`, `%f4`, `%r4`. */
  readonly operands: readonly string[];
  /** What the opcode does, with its operands called a, b, c, d and e. */
  readonly meaning: string;
  /** Where it may jump or call to. */
  readonly target: number | null;
  readonly span: Span;
}

/** The script first, then the functions as they stand in the source. */
export function inListedOrder({ functions }: Bytecode): CompiledFunction[] {
  return [
    ...functions.slice(-1),
    ...functions.slice(0, -1).sort((a, b) => a.definition.span.start - b.definition.span.start),
  ];
}

export function list(bytecode: Bytecode): ListedFunction[] {
  const lister = new Lister(bytecode);
  return inListedOrder(bytecode).map((compiled) => lister.listFunction(compiled));
}

export function titleOf({ functions }: Bytecode, { definition }: Pick<CompiledFunction, 'definition'>): string {
  return definition === functions.at(-1)?.definition ? 'script' : `func ${definition.name}`;
}

export function quoteLine(source: Source, line: number): string {
  return `${line}: ${printable(source.lineText(line).slice(0, 400).trim().slice(0, LONGEST_QUOTE))}`;
}

const SOURCE_COLUMN = 60;
const LONGEST_QUOTE = 100;

/** Each source line stands beside the first of a run of instructions that come from it. */
export function disassemble(bytecode: Bytecode): string {
  const sections = list(bytecode).map(({ definition, instructions }) => {
    const { source } = definition;
    const lines = [`${titleOf(bytecode, { definition })}:`];
    let quoted = 0;
    for (const { pc, label, name: opcode, operands, span } of instructions) {
      const line = source.lineAt(span.start);
      const code = `${`${pc}`.padStart(5)}  ${(label ? `${label}:` : '').padEnd(6)}${opcode.padEnd(21)} ${operands.join(', ')}`;
      const quote = line === quoted ? '' : ` ; ${quoteLine(source, line)}`;
      lines.push((code.padEnd(SOURCE_COLUMN) + quote).trimEnd());
      quoted = line;
    }
    return lines.join('\n');
  });
  return `${sections.join('\n\n')}\n`;
}

class Lister {
  readonly #bytecode: Bytecode;
  readonly #entries: Map<number, string>;
  /** The names of the registers that hold a variable at the instruction being listed. */
  readonly #names = new Map<Register, string>();
  #held: Held | null = null;
  readonly #depths = new Map<Held | null, number>([[null, 0]]);
  readonly #labels = new Map<number, string>();

  constructor(bytecode: Bytecode) {
    this.#bytecode = bytecode;
    this.#entries = new Map(bytecode.functions.map(({ start, definition }) => [start, definition.name]));
    for (const { register, variable } of bytecode.globals) this.#names.set(register, variable.name);
  }

  listFunction({ definition, start, end }: CompiledFunction): ListedFunction {
    const pcs = Array.from({ length: end - start }, (_, at) => start + at);
    const jumps = pcs.map((pc) => targetAt(this.#bytecode, pc));
    const targets = [...new Set(jumps)].filter((target) => target !== null).sort((a, b) => a - b);
    targets.forEach((target, at) => this.#labels.set(target, `L${at + 1}`));
    return { definition, instructions: pcs.map((pc) => this.#listInstruction(pc)) };
  }

  #targetOf(pc: number): number | null {
    const { code } = this.#bytecode;
    return OPCODES[OP_NAMES[code[pc * WIDTH]]].operands[0] === 'target' ? code[pc * WIDTH + 1] : null;
  }

  #listInstruction(pc: number): ListedInstruction {
    const { code, origins, held } = this.#bytecode;
    const name = OP_NAMES[code[pc * WIDTH]];
    const { operands: kinds, meaning } = OPCODES[name];
    const operands = kinds.map((kind, at) => {
      // A declaration's variable comes into scope only with the next instruction.
      this.#nameVariables(
        held[kind[0] === '=' && at === 0 && name !== 'release' && name !== 'return' ? pc + 1 : pc] ?? null,
      );
      return this.#show(kind, code[pc * WIDTH + 1 + at], name);
    });
    if (name === 'generate') operands[2] = this.#bytecode.functions[Number(operands[2])].definition.name;
    if (name === 'applyToFloats') operands[1] = `${(origins[pc] as LibraryOrigin).call.name}: ${operands[1]}`;
    if (name === 'library') operands[1] = `${(origins[pc] as LibraryOrigin).call.name}${operands[1]}`;
    if (name === 'callHost') operands[1] = `${(origins[pc] as HostCall).callee.name}${operands[1]}`;
    const { start, end } = origins[pc].span;
    const label = this.#labels.get(pc) ?? null;
    return { pc, label, name, operands, meaning, target: this.#targetOf(pc), span: { start, end } };
  }

  /** Visits only what differs between the old list and the new, so that a listing takes linear time. */
  #nameVariables(now: Held | null): void {
    const entered: Held[] = [];
    for (let [old, next] = [this.#held, now]; old !== next;) {
      if (old && this.#depthOf(old) >= this.#depthOf(next)) {
        if (typeof old.role === 'object') this.#names.delete(old.register);
        old = old.next;
      } else if (next) {
        entered.push(next);
        next = next.next;
      }
    }
    for (const { register, role } of entered)
      if (typeof role === 'object') this.#names.set(register, role.variable.name);
    this.#held = now;
  }

  #depthOf(first: Held | null): number {
    const unknown: (Held | null)[] = [];
    let held = first;
    for (; !this.#depths.has(held); held = held?.next ?? null) unknown.push(held);
    let depth = this.#depths.get(held) as number;
    for (const link of unknown.toReversed()) this.#depths.set(link, ++depth);
    return depth;
  }

  #show(kind: OperandKind, operand: number, name: OpName): string {
    switch (kind) {
      case 'target':
        return (name === 'call' ? this.#entries : this.#labels).get(operand) ?? `${operand}`;
      case 'count':
      case 'number':
      case 'flag':
      case 'slot':
        return `${operand}`;
      case 'list':
        return `(${this.#bytecode.lists[operand].map((register) => this.#showRegister(register)).join(', ')})`;
      default:
        return this.#showRegister(operand);
    }
  }

  #showRegister(register: Register): string {
    const { writable, constants } = this.#bytecode.files[fileOf(register)];
    const index = indexOf(register);
    if (index < writable) return this.#names.get(register) ?? `%${'ilfr'[fileOf(register)]}${index}`;
    const value = constants[index - writable] as number | bigint | string | boolean | null | undefined;
    if (kindOf(register) === FLOAT) return formatFloat(value as number, false);
    if (kindOf(register) === BOOL) return `${value === 1}`;
    return typeof value === 'string' ? quoteBriefly(value) : `${value ?? (value === null ? 'null' : 'nothing')}`;
  }
}
