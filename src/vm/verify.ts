// Checks bytecode against the table of opcodes. The dispatch loop trusts all that is checked here.
import { WIDTH, type Bytecode, type CompiledFunction } from './bytecode.ts';
import { ENDS_FLOW, OP_NAMES, OPERAND_KINDS, type OperandKind } from './opcodes.ts';
import { BOOL, fileOf, FILES, FLOAT, indexOf, INT, kindOf, LONG, REF, type File, type Register } from './registers.ts';

const FILE_NAMES = ['int', 'long', 'float', 'ref'];

/** What a kind of operand asks of its register. */
interface Demand {
  readonly files: readonly File[];
  readonly width: number;
  readonly isWritten: boolean;
}

function demandOf(kind: OperandKind): Demand {
  if (kind === 'walk') return { files: [REF], width: 2, isWritten: true };
  if (kind === 'cursor') return { files: [INT], width: 4, isWritten: true };
  const files: Record<string, File[]> = { int: [INT], long: [LONG], float: [FLOAT], ref: [REF], index: [INT, LONG] };
  return { files: files[kind.replace('=', '')] ?? FILES, width: 1, isWritten: kind.startsWith('=') };
}

const DEMANDS = OPERAND_KINDS.map((kinds) => kinds.map(demandOf));

/** Its faults; none if it is sound. */
export function verify(bytecode: Bytecode): string[] {
  const faults: string[] = [];
  const entries = new Set(bytecode.functions.slice(0, -1).map(({ start }) => start));
  let covered = 0;
  for (const within of bytecode.functions) {
    const { definition, start, end } = within;
    if (start !== covered || end <= start || end * WIDTH > bytecode.code.length) {
      return [...faults, `\`${definition.name}\` has no stretch of code of its own`];
    }
    covered = end;
    for (let pc = start; pc < end; pc++) {
      const name = OP_NAMES[bytecode.code[pc * WIDTH]] ?? 'unknown';
      for (const fault of instructionFaults(bytecode, pc, within, entries)) faults.push(`${pc} (${name}): ${fault}`);
    }
  }
  if (covered * WIDTH !== bytecode.code.length) faults.push(`the code from ${covered} on belongs to no function`);
  return faults;
}

function instructionFaults(bytecode: Bytecode, pc: number, within: CompiledFunction, entries: Set<number>): string[] {
  const [code, ...operands] = bytecode.code.subarray(pc * WIDTH, (pc + 1) * WIDTH);
  const name = OP_NAMES[code];
  if (name === undefined) return [`there is no opcode ${code}`];
  const faults: (string | undefined)[] = [];
  const isScript = within === bytecode.functions.at(-1);
  if (pc === within.end - 1 && !ENDS_FLOW.has(name)) faults.push('control falls off the end of the function');
  if (name === (isScript ? 'return' : 'halt'))
    faults.push(`it cannot stand in ${isScript ? 'the script' : 'a function'}`);
  const kinds = OPERAND_KINDS[code];
  kinds.forEach((kind, at) => {
    const operand = operands[at];
    if (kind === 'target') {
      const isSound = name === 'call' ? entries.has(operand) : operand >= within.start && operand < within.end;
      if (!isSound) faults.push(`${operand} is ${name === 'call' ? 'the start of no' : 'outside the'} function`);
    } else if (kind === 'list') {
      const list = bytecode.lists[operand];
      if (!list) faults.push(`there is no list ${operand}`);
      for (const register of list ?? []) faults.push(registerFault(bytecode, register, demandOf('any')));
    } else if (kind === 'count' || kind === 'number') {
      if (operand < 0) faults.push(`${operand} is negative`);
    } else {
      const demand = DEMANDS[code][at];
      const width = kinds[at + 1] === 'count' ? operands[at + 1] : demand.width;
      faults.push(registerFault(bytecode, operand, { ...demand, width }));
    }
  });
  return faults.filter((fault) => fault !== undefined);
}

function registerFault(
  { files }: Bytecode,
  register: Register,
  { files: allowed, width, isWritten }: Demand,
): string | undefined {
  if (kindOf(register) > BOOL) return `${register} is no register`;
  const name = `${FILE_NAMES[fileOf(register)]} ${indexOf(register)}`;
  if (!allowed.includes(fileOf(register))) return `${name} is in the wrong file`;
  const { writable, constants } = files[fileOf(register)];
  const end = indexOf(register) + width;
  if (indexOf(register) < 0 || end > writable + constants.length) return `${name} is out of range`;
  return isWritten && end > writable ? `${name} is a constant, but is written` : undefined;
}
