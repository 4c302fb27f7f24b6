/** `int` takes a `bool` too. `any` is a register of any kind, boxed or unboxed as needed. */
type RegisterOperand = 'int' | 'long' | 'float' | 'ref' | 'any';

export type OperandKind =
  | RegisterOperand
  /** A register that is written. */
  | `=${RegisterOperand}`
  /** An int or a long, as the last operand. */
  | 'index'
  /** Two refs in a row: an array that a loop walks, and the last of its edits that the loop has seen. */
  | 'walk'
  /** Four ints in a row, for a walk over a slice: the index, how many are left, the step, the array's first length. */
  | 'cursor'
  | (typeof LITERAL_KINDS)[number];

/**
 * A `count` is of the registers from the operand before it on, a `list` is an index into the lists of registers, a `flag`
 * is 0 or 1, and a `slot` is the position of a struct's field.
 */
const LITERAL_KINDS = ['count', 'list', 'number', 'flag', 'slot', 'target'] as const;

export function isRegister(kind: OperandKind): boolean {
  return !(LITERAL_KINDS as readonly string[]).includes(kind);
}

/** How many registers in a row it stands for, unless a `count` follows. */
export function widthOf(kind: OperandKind): number {
  return kind === 'walk' ? 2 : kind === 'cursor' ? 4 : 1;
}

export function isWritten(kind: OperandKind): boolean {
  return kind.startsWith('=') || widthOf(kind) > 1;
}
