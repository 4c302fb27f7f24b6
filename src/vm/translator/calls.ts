// The translation of the instructions that work on frames.
import { functionAt, nameAt, operandAt, registersAt, type CompiledFunction } from '../bytecode.ts';
import { slotOf } from '../machine/generators.ts';
import {
  after,
  fileOf,
  FLOAT,
  INT,
  kindFor,
  LONG,
  placeOf,
  REF,
  registersBetween,
  resultRegister,
} from '../registers.ts';
import type { File, Register } from '../registers.ts';
import type { Translation } from './translate.ts';

const SAVED_FILES: Readonly<Record<string, File>> = { saveInts: INT, saveFloats: FLOAT, saveRefs: REF };

/** `undefined` for an instruction whose template will do. */
export function frameCode(t: Translation, pc: number): string[] | undefined {
  const { bytecode, places } = t;
  const name = nameAt(bytecode, pc);
  const operand = (position: number): number => operandAt(bytecode, pc, position);
  switch (name) {
    case 'release':
      return [
        `${Array.from({ length: operand(1) }, (_, at) => `${places.target(after(operand(0), at))} = `).join('')}undefined;`,
      ];
    case 'saveInts':
    case 'saveFloats':
    case 'saveRefs':
      t.saves = [...t.saves, SAVED_FILES[name]];
      places.beginArguments();
      return [];
    case 'restoreInts':
    case 'restoreFloats':
    case 'restoreRefs':
      return [];
    case 'call':
      return call(t, pc);
    case 'advance':
      return calling(t, pc, `${places.read(resultRegister(REF))} = advancerOf(${places.read(operand(0))})`, [
        operand(0),
      ]);
    case 'return':
    case 'yield':
    case 'finish':
    case 'halt':
      return [...t.storingFuel(pc), ...leavingFrame(t, pc)];
    default:
      return undefined;
  }
}

function leavingFrame(t: Translation, pc: number): string[] {
  const { bytecode, places, unit } = t;
  const name = nameAt(bytecode, pc);
  const operand = (position: number): number => operandAt(bytecode, pc, position);
  if (!unit.isFunction)
    return [t.leaveFor(pc, [...registersAt(bytecode, pc), ...(name === 'return' ? resultOf(t) : [])])];
  if (name === 'finish') return [`${places.read(operand(0))}.end();`, 'return undefined;'];
  return name === 'yield' ? suspension(t, operand(0), operand(1), operand(2)) : returning(t, operand(3));
}

export function nameOfFunction(index: number): string {
  return `function${index}`;
}

/** The parameters that its translation takes. Longs stay in their registers, and a generator has its others in itself. */
export function passedTo({ parameters, definition }: CompiledFunction): Register[] {
  return parameters
    .map(placeOf)
    .filter((register, at) => (definition.isGenerator ? at === 0 : fileOf(register) !== LONG));
}

function call(t: Translation, pc: number): string[] {
  const { bytecode, places, unit } = t;
  const callee = functionAt(bytecode, operandAt(bytecode, pc, 0));
  const name = nameOfFunction(callee.index);
  const isItself = unit.isFunction && callee === unit.within;
  if (!isItself) t.callees.add(callee.index);
  const file = fileOf(kindFor(callee.definition.result));
  const isReturned = callee.definition.result.kind !== 'void' && file !== LONG;
  const parameters = passedTo(callee);
  const result = isReturned ? `${places.read(resultRegister(file))} = ${file === FLOAT ? '+' : ''}` : '';
  return calling(
    t,
    pc,
    `${result}${isItself ? name : `(${name} ??= link(${callee.index}))`}`,
    parameters,
    isReturned && file === INT ? ' | 0' : '',
  );
}

function calling(t: Translation, pc: number, callee: string, operands: readonly Register[], ending = ''): string[] {
  const { places, bytecode } = t;
  const passed = [`sp + ${t.size}`, ...operands.map((register) => places.read(register))];
  places.endArguments();
  const site = t.site('call', pc, pc + 1, t.variablesBelow(bytecode.tops[pc]));
  t.saves = [];
  return [
    ...(t.survey.mayCallRuntime(pc) ? [t.note(site)] : []),
    `${callee}(${passed.join(', ')})${ending};`,
    `if (runtime.fuel < 0) ${t.leave(site)}`,
  ];
}

function resultOf({ unit }: Translation): Register[] {
  const { result } = unit.within.definition;
  return result.kind === 'void' ? [] : [placeOf(resultRegister(kindFor(result)))];
}

function returning(t: Translation, int: Register): string[] {
  const [result] = resultOf(t);
  if (result === undefined || fileOf(result) === LONG) return ['return;'];
  return [`return ${t.places.read(fileOf(result) === INT ? int : result)};`];
}

/** The registers that a generator keeps at a resume point, but for itself. */
export function keptAt({ unit: { within } }: Translation, point: number): Register[] {
  return registersBetween(within.base, within.resumePoints[point].tops).filter(
    (register) => register !== within.parameters[0],
  );
}

function suspension(t: Translation, self: Register, value: Register, point: number): string[] {
  const { places } = t;
  const generator = places.read(self);
  const stores = keptAt(t, point).map(
    (register) => `slots[${slotOf(t.unit.within, register)}] = ${places.readBoxed(register)};`,
  );
  return [
    ...stores,
    `${generator}.point = ${point};`,
    `${generator}.state = 'waiting';`,
    `return ${places.readBoxed(value)};`,
  ];
}
