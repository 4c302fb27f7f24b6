// The instruction set, which is defined in `instructions/`. Its table drives the loader, the verifier and the disassembler.
import { OPCODES } from './opcodes.generated.ts';
import type { OperandKind } from './operands.ts';
import type { Kind } from './registers.ts';

export { OPCODES };

export type OpName = keyof typeof OPCODES;

/** By code. */
export const OP_NAMES = Object.keys(OPCODES) as readonly OpName[];

/** By code. */
export const OPERAND_KINDS: readonly (readonly OperandKind[])[] = OP_NAMES.map((name) => OPCODES[name].operands);

/** The instructions after which the next one does not run. */
export const ENDS_FLOW: ReadonlySet<OpName> = new Set([
  'jump',
  'loop',
  'return',
  'finish',
  'halt',
  'failAssertion',
  'failUnassigned',
  'failEndless',
]);

const SUFFIXES = ['Int', 'Long', 'Float', 'Ref', 'Bool'] as const;

/** The instruction of a family, such as `add` or `get`, for registers of the kind. */
export function typed(stem: string, kind: Kind): OpName {
  return `${stem}${SUFFIXES[kind]}` as OpName;
}
