// A dispatch costs more than most instructions' work, so common pairs become one instruction. The second of a pair
// takes the first back, if that only computed a temporary for it.
import type { OpName } from '../opcodes.ts';
import { fileOf, indexOf, type Register } from '../registers.ts';
import type { Instruction } from './assembler.ts';
import type { Context, Mark } from './context.ts';

/** Takes back the newest instruction, if it is the one named and made this temporary, which dates from the mark. */
export function takeBack(c: Context, name: OpName, temporary: Register, mark: Mark): Instruction | undefined {
  if (indexOf(temporary) < mark.tops[fileOf(temporary)]) return undefined;
  const { last } = c.assembler;
  if (last?.name !== name || last.operands[0] !== temporary) return undefined;
  c.assembler.retract();
  return last;
}
