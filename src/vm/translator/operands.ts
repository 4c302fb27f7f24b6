// How the translator fills the holes of a template that stand for operands.
import { fieldPath } from '../../runtime/structs.ts';
import { kindsAt, operandAt, type Bytecode } from '../bytecode.ts';
import { after, indexOf, kindOf, LONG } from '../registers.ts';
import type { Places } from './places.ts';
import type { Filling } from './template.ts';

export function operandsAt(bytecode: Bytecode, pc: number, places: Places): Omit<Filling, 'control'> {
  const kinds = kindsAt(bytecode, pc);
  const operand = (at: number, offset = '0'): number => after(operandAt(bytecode, pc, at), Number(offset));
  const isLong = (at: number): boolean => kindOf(operand(at)) === LONG;
  // Only the longs that a recursive call saves are found by a variable.
  const varying = (at: number, offset: string): string | null =>
    /^\d/.test(offset) ? null : `L[${indexOf(operand(at))} + ${offset}]`;
  return {
    read(at, offset) {
      switch (kinds[at]) {
        case 'target':
        case 'number':
        case 'count':
          return `${operand(at)}`;
        case 'flag':
          return `${operand(at) === 1}`;
        case 'slot':
          return fieldPath(operand(at));
        case 'list':
          return `[${bytecode.lists[operand(at)].map((register) => places.readBoxed(register)).join(', ')}]`;
        case 'any':
        case '=any':
          return places.readBoxed(operand(at));
        case 'index':
          return isLong(at) ? places.half(operand(at), 'low') : places.read(operand(at));
        default:
          return varying(at, offset) ?? places.read(operand(at, offset));
      }
    },
    write(at, offset, value) {
      if (kinds[at] === '=any') return places.writeBoxed(operand(at), value);
      return `${varying(at, offset) ?? places.target(operand(at, offset))} = ${value};`;
    },
    half: (at, half) => places.half(operand(at), half),
    boxed: (at) => places.readBoxed(operand(at)),
    isWide(at) {
      const high = isLong(at) ? places.half(operand(at), 'high') : '0';
      return high === '0' ? 'false' : `${high} !== 0`;
    },
    reach(name) {
      if (name === 'origin') return places.datum(`origin${pc}`, bytecode.origins[pc]);
      return name === 'runtime' || name === 'memory' ? name : `vm.${name}`;
    },
  };
}
