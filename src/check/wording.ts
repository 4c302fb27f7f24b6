// Parts of messages. Each is short however large the thing that it names, so that many errors take little memory.
import { briefTypeName, type Type } from '../program/types.ts';

const LONGEST_CODE = 200;
export const LONGEST_LIST = 8;

/** A type, a name or a piece of a program, in backticks. */
export function code(shown: Type | string): string {
  return `\`${clipped(typeof shown === 'string' ? shown : briefTypeName(shown))}\``;
}

export function clipped(text: string): string {
  return text.length > LONGEST_CODE ? `${text.slice(0, LONGEST_CODE).toWellFormed()}…` : text;
}

/** "`a`, `b` and `c`". Of a long list it takes the first few, so a caller need give no more than those and the total. */
export function listed(items: readonly string[], total = items.length): string {
  const shown = items.slice(0, LONGEST_LIST).map(code);
  const last = total > shown.length ? `${total - shown.length} more` : shown.pop();
  return shown.length === 0 ? `${last}` : `${shown.join(', ')} and ${last}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
