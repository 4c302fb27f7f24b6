import type { Bytecode } from '../../../src/vm/bytecode.ts';
import { list } from '../../../src/vm/disassemble.ts';
import { OP_NAMES, OPCODES, type OpName } from '../../../src/vm/opcodes.ts';
import type { Instruction } from '../protocol.ts';

export function listingOf(bytecode: Bytecode): Instruction[] {
  return list(bytecode).flatMap(({ definition, instructions }) =>
    instructions.map(({ pc, label, name, operands, target, span }, at) => ({
      pc,
      heading: at > 0 ? null : definition.name ? `func ${definition.name}` : 'top level',
      label,
      name,
      operands: operands.join(', '),
      meaning: meaningOf(name, operands),
      target: name === 'call' ? null : target,
      span,
      line: definition.source.lineAt(span.start),
    })),
  );
}

/** The letters that stand for operands. Before most words, `a` is the article. */
const OPERAND = /\b(?:[b-e]|a(?! (?!(?:if|unless|on|to|over)\b)[a-z]))\b/g;

/** The opcode table's words, with the operands put in. */
export function meaningOf(name: OpName, operands: readonly string[]): string {
  const earlier = OP_NAMES.slice(0, OP_NAMES.indexOf(name) + 1).map((each) => OPCODES[each].meaning);
  const meaning = earlier.findLast((words) => !words.startsWith('the same')) ?? '';
  return meaning.replace(OPERAND, (letter) => operands['abcde'.indexOf(letter)] ?? letter);
}
