// What an oracle is made of.

export interface Check {
  /** The body of its function. */
  readonly lines: readonly string[];
  /** Types and functions that only it uses. */
  readonly definitions?: readonly string[];
  /** The code of the panic that it must end in. */
  readonly panic?: string;
}

const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\t': '\\t' };

/** As a literal, which is also how a string prints within a collection. */
export function quoted(text: string): string {
  return `"${[...text].map((character) => ESCAPES[character] ?? character).join('')}"`;
}

export function listed(values: readonly (number | bigint)[]): string {
  return `"[${values.join(', ')}]"`;
}

/** Asserts how an expression prints. It must be one that `.` can follow. */
export function prints(expression: string, text: string): string {
  return `assert ${expression}.toString() == ${quoted(text)}`;
}
