// A template is an instruction's definition as JavaScript, with a hole for each operand and each way out:
//
//     const sum = $b + $c;
//     if ((sum | 0) !== sum) $fail();
//     $a = sum | 0;
//
// The generator of the dispatch loop and the translator each fill the holes in their own way.
import { isWritten, type OperandKind } from '../operands.ts';

/** Operands are given by position. Each method for a statement gives one whole statement, or nothing. */
export interface Filling {
  /** `offset` picks one of several registers in a row: it is a number, or the name of a variable. */
  read(operand: number, offset: string): string;
  write(operand: number, offset: string, value: string): string;
  half(operand: number, half: 'low' | 'high'): string;
  boxed(operand: number): string;
  isWide(operand: number): string;
  /** For `runtime`, `origin` and the like. */
  reach(name: string): string;
  /** For `jump`, `fail` and the like, with the text of the arguments. */
  control(name: Control, first: string, second: string): string;
}

/** `resume` ends a branch that has gone `slowly`, where it then goes on with the fast path. */
export type Control = 'jump' | 'stepTo' | 'stepOn' | 'fail' | 'stop' | 'slowly' | 'resume';

const LETTERS = 'abcde';
const OPERAND = /\$([a-e])\b(?:\.(low|high|boxed|wide)\b|\{(\w+)\})?/g;
const WRITE = /(?<!\.)\$([a-e])(?:\{(\w+)\})? = ([^;]*);/g;
const CONTROL = /\$(jump|stepTo|stepOn|fail|stop|slowly|resume)\(([^,;]*)(?:, ([^;]*))?\);/g;
const REACH = /\$(runtime|memory|stack|execution|following|origin)\b/g;
const SIMPLE = /^(\w+|BigInt\(-?\d+\)|\(-[\d.]+\)|[\d.]+)$/;

/** The position of the operand that a hole such as `$b` stands for. */
export function operandOf(hole: string): number {
  return LETTERS.indexOf(hole[1]);
}

/** Gives the lines of the instruction's code. */
export function fill(template: string, kinds: readonly OperandKind[], filling: Filling): string[] {
  const lines: string[] = [];
  const reads: readonly string[] = template.match(OPERAND) ?? [];
  // V8 would load a register again for each use.
  const kept = new Map<number, string>();
  kinds.forEach((kind, at) => {
    const hole = `$${LETTERS[at]}`;
    if (reads.indexOf(hole) === reads.lastIndexOf(hole) || isWritten(kind) || kind === 'target') return;
    const text = filling.read(at, '0');
    if (SIMPLE.test(text)) return;
    kept.set(at, LETTERS[at].repeat(2));
    lines.push(`const ${kept.get(at)} = ${text};`);
  });
  const withOperands = (text: string): string =>
    text.replace(OPERAND, (_, letter: string, part?: 'low' | 'high' | 'boxed' | 'wide', offset = '0') => {
      const at = LETTERS.indexOf(letter);
      if (part === 'boxed') return filling.boxed(at);
      if (part) return part === 'wide' ? filling.isWide(at) : filling.half(at, part);
      return kept.get(at) ?? filling.read(at, offset);
    });
  const written = template.replace(WRITE, (_, letter: string, offset = '0', value: string) =>
    filling.write(LETTERS.indexOf(letter), offset, withOperands(value)),
  );
  const code = withOperands(written)
    .replace(REACH, (_, name: string) => filling.reach(name))
    .replaceAll(' || false', '')
    .replace(CONTROL, (_, name: Control, first: string, second = 'true') => filling.control(name, first, second));
  return [...lines, ...code.split('\n').filter((line) => line.trim() !== '')];
}
