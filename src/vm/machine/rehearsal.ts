// V8 optimises only those cases of the dispatch loop that it has seen run, and throws all its work away on meeting
// another. So before a program that may run for long, each of its opcodes is run on harmless operands, and the loop is
// compiled once for all the program's phases.
import { BOOL as BOOL_TYPE, F64, I32, I64, STRING, type Type } from '../../program/types.ts';
import { makeArray, ReferenceArray, type LoopiArray } from '../../runtime/arrays.ts';
import { FloatIterator, MapIterator } from '../../runtime/iterators.ts';
import { LoopiMap } from '../../runtime/maps.ts';
import { Range } from '../../runtime/ranges.ts';
import { Runtime } from '../../runtime/runtime.ts';
import type { Value } from '../../runtime/values.ts';
import { WIDTH, type Bytecode } from '../bytecode.ts';
import { FIRST_WITHOUT_FAST_PATH, OP_NAMES, OPCODES, type OperandKind, type OpName } from '../opcodes.ts';
import { FILES, FLOAT, INT, LONG, REF, registerAt, type File } from '../registers.ts';
import { coreFor } from './core.ts';
import { Run } from './run.ts';

/** Each operand of an instruction has this many registers to itself. */
const SPACING = 4;
const REGISTERS = SPACING * WIDTH;

/** The numbers in the registers of the operands a to e: they make every comparison go both ways. */
const SCENES = [
  [1, 1, 1, 1, 1],
  [1, 1, 4, 1, 1],
  [1, 4, 1, 1, 1],
];

/** The first of these takes the first cell of the second. */
const COLLIDING_KEYS = [13, 1];

const ELEMENTS: Readonly<Record<string, Type>> = { Int: I32, Long: I64, Float: F64, Bool: BOOL_TYPE, Ref: STRING };

const prepared = new WeakSet<Bytecode>();

export function rehearse(bytecode: Bytecode): void {
  if (prepared.has(bytecode)) return;
  prepared.add(bytecode);
  const { rehearsed } = coreFor(bytecode);
  const codes = new Set<number>();
  for (let start = 0; start < bytecode.code.length; start += WIDTH) codes.add(bytecode.code[start]);
  if (!codes.has(OPCODES.call.code) && ![...codes].some((code) => /^(step|loop|next)/.test(OP_NAMES[code]))) return;
  // One harmless instruction stands for all those that go to a handler.
  const wanted = [...[...codes].filter((code) => code < FIRST_WITHOUT_FAST_PATH), OPCODES.isEndless.code];
  const fresh = wanted.filter((code) => !rehearsed.has(code));
  if (fresh.length === 0) return;
  for (const code of fresh) rehearsed.add(code);
  perform(
    fresh.map((code) => OP_NAMES[code]),
    bytecode,
    rehearsed.size === fresh.length,
  );
}

function perform(names: readonly OpName[], model: Bytecode, isFirst: boolean): void {
  const runtime = new Runtime({ args: [], write: () => {}, readLine: () => null });
  const run = new Run(stage(names, model), runtime);
  const playAll = (scene: readonly number[]): void =>
    names.forEach((name, at) => {
      setScene(run, name, scene);
      run.pc = 2 * at;
      runtime.fuel = 1;
      run.core.dispatch(run, 0);
    });
  run.withCore(() => {
    // V8 keeps no notes on a function until it has run for a while.
    run.pc = 2 * names.length + 1;
    runtime.fuel = isFirst ? 1050 : 0;
    run.core.dispatch(run, 0);
    SCENES.forEach(playAll);
  });
  run.pc = 2 * names.length;
  runtime.fuel = 0;
  run.resume();
}

/** Each instruction is followed by a `pause`, to which it also jumps. */
function stage(names: readonly OpName[], model: Bytecode): Bytecode {
  const program = [...names.flatMap((name) => [name, 'pause'] as const), 'halt', 'loop'] as const;
  const code = new Int32Array(program.length * WIDTH);
  program.forEach((name, pc) => {
    const operands = OPCODES[name].operands.map((kind, at) => operandFor(kind, at, pc));
    code.set([OPCODES[name].code, ...operands], pc * WIDTH);
  });
  return {
    ...model,
    code,
    origins: program.map(() => ({ span: { start: 0, end: 0 } })),
    held: program.map(() => null),
    files: FILES.map(() => ({ writable: REGISTERS, constants: [] })),
    globals: [],
  };
}

function operandFor(kind: OperandKind, at: number, pc: number): number {
  if (kind === 'target') return pc | 1;
  if (kind === 'count' || kind === 'number') return 1;
  const file: File = /long/.test(kind) ? LONG : /float/.test(kind) ? FLOAT : /ref|walk/.test(kind) ? REF : INT;
  return registerAt(file, SPACING * at);
}

function referenceFor(
  name: OpName,
  operand: number,
  scene: readonly number[],
  array: LoopiArray,
  runtime: Runtime,
): Value {
  // Both a small integer and, in one scene, a fraction.
  const number = scene[1] / scene[2];
  if (name.startsWith('getCell')) return new ReferenceArray([array, array, array, array, array], runtime.memory);
  if (name.startsWith('field')) return [array, number];
  if (name === 'nextInFloatRange') {
    const iterator = new FloatIterator(new Range(0.5, 9.5, 0.25, false), F64);
    iterator.position = scene[1] - 1;
    return iterator;
  }
  if (name === 'unboxLong') return scene[2] === 1 ? number : 2 ** 40;
  if (name.startsWith('unbox')) return number;
  if (/By(Integer|Text)$|^nextEntry$/.test(name)) {
    if (operand === 0 || operand === 2) return '1';
    const map = new LoopiMap(runtime.memory);
    for (const key of name.endsWith('Text') ? ['1'] : COLLIDING_KEYS) map.set(key, 1, runtime.memory);
    return name === 'nextEntry' ? new MapIterator(map, false) : map;
  }
  return name === 'jumpOnEqualText' ? `${scene[operand]}` : array;
}

function setScene(run: Run, name: OpName, scene: readonly number[]): void {
  const { core, stack, runtime } = run;
  const element = ELEMENTS[/(Int|Long|Float|Bool|Ref)$/.exec(name)?.[0] ?? (scene[1] === 1 ? 'Int' : 'Ref')];
  const array: LoopiArray = makeArray(element, [], runtime.memory);
  for (let count = 0; count < 6; count++) array.push(element === STRING ? '' : 1, runtime.memory);
  scene.forEach((number, at) => {
    const first = SPACING * at;
    // As a cursor: one element is left, at a stride of 2, in an array that has kept its length.
    core.ints.set([number, 1, 2, array.length], first);
    core.longs[first] = BigInt(number) << (name.startsWith('mul') && number > 1 ? 40n : 0n);
    core.floats[first] = number / 3;
    core.refs[first] = referenceFor(name, at, scene, array, runtime);
    core.refs[first + 1] = array.watch() as unknown as Value;
  });
  // As if one call were in progress, which has saved one register of each file.
  stack.returns = Int32Array.of(1, 0);
  stack.ints = new Int32Array(2);
  stack.longs = new BigInt64Array(2);
  stack.floats = new Float64Array(2);
  stack.refs.push(array);
  stack.depth = stack.bytes = stack.intCount = stack.longCount = stack.floatCount = 1;
}
