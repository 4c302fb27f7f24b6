// Checks bytecode against the table of opcodes. The dispatch loop and the translator trust all that is checked here.
import { operandAt, targetAt, WIDTH, type Bytecode, type CompiledFunction } from './bytecode.ts';
import { ENDS_FLOW, OP_NAMES, OPERAND_KINDS, type OpName } from './opcodes.ts';
import { isRegister, isWritten, widthOf, type OperandKind } from './operands.ts';
import { BOOL, fileOf, FILES, FLOAT, indexOf, INT, kindOf, LONG, REF, type File, type Register } from './registers.ts';
import { loopsIn } from './translator/units.ts';

const FILE_NAMES = ['int', 'long', 'float', 'ref'];

/** What a kind of operand asks of its register. */
interface Demand {
  readonly files: readonly File[];
  readonly width: number;
  readonly isWritten: boolean;
}

const FILES_OF: Readonly<Record<string, File[]>> = {
  int: [INT],
  cursor: [INT],
  long: [LONG],
  float: [FLOAT],
  ref: [REF],
  walk: [REF],
  index: [INT, LONG],
};

function demandOf(kind: OperandKind): Demand {
  return { files: FILES_OF[kind.replace('=', '')] ?? FILES, width: widthOf(kind), isWritten: isWritten(kind) };
}

/** The instructions that leave a frame, and the one sort of function in which each may stand. */
const LEAVING: Partial<Record<OpName, string>> = {
  halt: 'the script',
  return: 'a function',
  yield: 'a generator',
  finish: 'a generator',
};

const DEMANDS = OPERAND_KINDS.map((kinds) => kinds.map(demandOf));

/** Its faults; none if it is sound. */
export function verify(bytecode: Bytecode): string[] {
  const faults: string[] = [];
  const entries = new Set(
    bytecode.functions.slice(0, -1).flatMap(({ start, definition }) => (definition.isGenerator ? [] : start)),
  );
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
    if (faults.length === 0) faults.push(...loopFaults(bytecode, within));
  }
  if (covered * WIDTH !== bytecode.code.length) faults.push(`the code from ${covered} on belongs to no function`);
  return faults;
}

function instructionFaults(bytecode: Bytecode, pc: number, within: CompiledFunction, entries: Set<number>): string[] {
  const [code, ...operands] = bytecode.code.subarray(pc * WIDTH, (pc + 1) * WIDTH);
  const name = OP_NAMES[code];
  if (name === undefined) return [`there is no opcode ${code}`];
  const faults: (string | undefined)[] = [];
  const sort =
    within === bytecode.functions.at(-1) ? 'the script' : within.definition.isGenerator ? 'a generator' : 'a function';
  if (pc === within.end - 1 && !ENDS_FLOW.has(name)) faults.push('control falls off the end of the function');
  if ((LEAVING[name] ?? sort) !== sort) faults.push(`it cannot stand in ${sort}`);
  else if (name === 'yield' && !isResumedAfter(bytecode, within, pc)) faults.push('its resume point is elsewhere');
  if (name === 'generate' && !bytecode.functions[operands[2]]?.definition.isGenerator)
    faults.push(`function ${operands[2]} is no generator`);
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
    } else if (!isRegister(kind)) {
      if (operand < 0) faults.push(`${operand} is negative`);
      if (kind === 'flag' && operand > 1) faults.push(`${operand} is no flag`);
    } else {
      const demand = DEMANDS[code][at];
      const width = kinds[at + 1] === 'count' ? operands[at + 1] : demand.width;
      faults.push(registerFault(bytecode, operand, { ...demand, width }));
    }
  });
  return faults.filter((fault) => fault !== undefined);
}

function isResumedAfter(bytecode: Bytecode, { resumePoints }: CompiledFunction, pc: number): boolean {
  return resumePoints[operandAt(bytecode, pc, 2)]?.pc === pc + 1;
}

/** Loops nest, and are entered only at their start, so that the translator can make JavaScript's loops of them. */
function loopFaults(bytecode: Bytecode, within: CompiledFunction): string[] {
  const faults: string[] = [];
  const waiting = loopsIn(bytecode, within).reverse();
  const open: { start: number; end: number }[] = [];
  /** By the place that they lead to: the first jump forward. */
  const firstJumps = new Map<number, number>();
  for (let pc = within.start; pc < within.end; pc++) {
    while (open.length > 0 && open[open.length - 1].end <= pc) open.pop();
    const around = open.at(-1);
    const from = firstJumps.get(pc);
    if (around && from !== undefined && from < around.start) faults.push(`${from}: it jumps into the middle of a loop`);
    if (waiting.at(-1)?.start === pc) open.push(...waiting.splice(-1));
    if (around && open[open.length - 1].end > around.end) faults.push(`${pc}: its loop crosses another`);
    const target = targetAt(bytecode, pc);
    if (target !== null && target > pc && !firstJumps.has(target)) firstJumps.set(target, pc);
  }
  return faults;
}

function registerFault(
  { files }: Bytecode,
  register: Register,
  { files: allowed, width, isWritten: mustBeWritable }: Demand,
): string | undefined {
  if (kindOf(register) > BOOL) return `${register} is no register`;
  const name = `${FILE_NAMES[fileOf(register)]} ${indexOf(register)}`;
  if (!allowed.includes(fileOf(register))) return `${name} is in the wrong file`;
  const { writable, constants } = files[fileOf(register)];
  const end = indexOf(register) + width;
  if (indexOf(register) < 0 || end > writable + constants.length) return `${name} is out of range`;
  return mustBeWritable && end > writable ? `${name} is a constant, but is written` : undefined;
}
