// Wording that the reports of `conform` and `fuzz` share.
import { printable } from '../../syntax/printable.ts';

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Safe for a terminal, and with a last line end. */
export function indented(text: string, indent: string): string {
  return text
    .split('\n')
    .map((line) => `${indent}${printable(line)}\n`)
    .join('');
}
