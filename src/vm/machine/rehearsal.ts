// V8 optimises only the cases of the dispatch loop that it has seen run, and compiles the whole loop again on meeting
// another. So before the loop first runs a program, it runs each of the program's opcodes on sample values, and is then
// compiled once for all the program's phases. That saves about a tenth of the time without translation.
// It cannot change a result, as it is an execution of its own.
import { BOOL, F64, I32, I64, STRING, type Type } from '../../program/types.ts';
import { makeArray, ReferenceArray } from '../../runtime/arrays.ts';
import { Runtime } from '../../runtime/runtime.ts';
import type { Value } from '../../runtime/values.ts';
import { WIDTH, type Bytecode } from '../bytecode.ts';
import { OP_NAMES, OPCODES, type OpName } from '../opcodes.ts';
import { isRegister, type OperandKind } from '../operands.ts';
import { FILES, FLOAT, INT, LONG, REF, registerAt } from '../registers.ts';
import { Execution } from './execution.ts';
import { VmInstance } from './instance.ts';
import { LoadedProgram } from './program.ts';

/** Those on numbers, arrays and frames. What the others meet has a shape that only the program knows. */
const SUITABLE =
  /(Int|Long|Float|Bool|Ref)s?$|^(call|return|release|length|openArray|jump|loop|step|isZero|sqrt|floor)$/;
const UNSUITABLE = /Field|By|part|Result|append|apply/;

/** The numbers in the operands a to e, so that each comparison goes both ways. */
const SAMPLES = [
  [1, 1, 1, 1, 1],
  [1, 1, 4, 1, 1],
  [1, 4, 1, 1, 1],
];

/** Each operand has this many registers to itself. */
const SPACING = 4;
/** V8 takes no notes on a function until it has run for a while. */
const FIRST_STEPS = 1500;
const ELEMENTS: Readonly<Record<string, Type>> = { Int: I32, Long: I64, Float: F64, Bool: BOOL };

const done = new Set<OpName>();

export function rehearse(bytecode: Bytecode): void {
  const used = new Set<OpName>();
  for (let start = 0; start < bytecode.code.length; start += WIDTH) used.add(OP_NAMES[bytecode.code[start]]);
  const names = [...used].filter((name) => SUITABLE.test(name) && !UNSUITABLE.test(name) && !done.has(name));
  if (names.length === 0) return;
  for (const name of names) done.add(name);
  const runtime = new Runtime({ args: [], write() {}, readLine: () => null });
  const execution = new Execution(new VmInstance(new LoadedProgram(sampleProgram(names, bytecode)), {}), runtime, null);
  const runFrom = (pc: number, fuel: number): void => {
    execution.pc = pc;
    runtime.fuel = fuel;
    execution.core.dispatch(execution, true);
  };
  execution.proceed(() => {
    for (let step = 0; step < FIRST_STEPS; step++) runFrom(2 * names.length, 1);
    for (const numbers of SAMPLES) {
      names.forEach((name, at) => {
        fillRegisters(execution, name, numbers);
        runFrom(2 * at, 1);
      });
    }
    // The last instructions are two that go to their handlers, so that the loop is ready for any number of them.
    runFrom(2 * names.length + 2, 1);
    return 'halted';
  });
}

/** Each instruction is followed by a `pause`, to which it also jumps. */
function sampleProgram(names: readonly OpName[], model: Bytecode): Bytecode {
  const program = [...names, 'loop', 'tuple'].flatMap((name) => [name, 'pause'] as OpName[]);
  const code = new Int32Array(program.length * WIDTH);
  program.forEach((name, pc) => {
    const operands = OPCODES[name].operands.map((kind, at) => operandFor(kind, at, pc));
    code.set([OPCODES[name].code, ...operands], pc * WIDTH);
  });
  const files = FILES.map(() => ({ writable: SPACING * WIDTH, constants: [] }));
  const origins = program.map(() => ({ span: { start: 0, end: 0 } }));
  return { ...model, code, origins, files, lists: [[], []], globals: [] };
}

function operandFor(kind: OperandKind, at: number, pc: number): number {
  if (!isRegister(kind)) return kind === 'target' ? pc + 1 : 1;
  const file = kind.endsWith('long') ? LONG : kind.endsWith('float') ? FLOAT : /ref|walk/.test(kind) ? REF : INT;
  return registerAt(file, SPACING * at);
}

function fillRegisters(
  { core, stack, runtime: { memory } }: Execution,
  name: OpName,
  numbers: readonly number[],
): void {
  const suffix = /(Int|Long|Float|Bool|Ref)$/.exec(name)?.[0] ?? (numbers[1] === 1 ? 'Int' : 'Ref');
  const element = ELEMENTS[suffix] ?? STRING;
  const array = makeArray(element, [], memory);
  for (let count = 0; count < 6; count++) array.push(element === STRING ? '' : 1, memory);
  const rows = new ReferenceArray([array, array, array, array, array], memory);
  numbers.forEach((number, at) => {
    const first = SPACING * at;
    // As a cursor: one element is left, at a stride of 2, in an array that has kept its length.
    core.ints.set([number, 1, 2, array.length], first);
    core.longs[first] = BigInt(number) << (/^(mul|box)/.test(name) && number > 1 ? 40n : 0n);
    core.floats[first] = number / 3;
    core.refs[first] = name.startsWith('unbox') ? number : name.startsWith('getCell') ? rows : array;
    core.refs[first + 1] = array.watch() as unknown as Value;
  });
  // As if one call were in progress, which has saved one register of each file, and is to return to a `pause`.
  stack.returns.splice(0, Infinity, 1);
  stack.refs.push(array);
  [stack.ints, stack.longs, stack.floats] = [new Int32Array(2), new BigInt64Array(2), new Float64Array(2)];
  stack.depth = stack.bytes = stack.intCount = stack.longCount = stack.floatCount = 1;
}
