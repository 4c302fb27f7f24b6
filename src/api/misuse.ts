// Mistakes of the embedding program, as opposed to those of a script, are thrown as a `TypeError`.
import { quoteBriefly } from '../runtime/format.ts';

/** A JavaScript value in a few words, without calling anything that it defines. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${quoteBriefly(value)}`;
  if (typeof value === 'bigint') return `the bigint ${value}`;
  if (typeof value === 'number' || typeof value === 'boolean') return `the ${typeof value} ${value}`;
  if (value === null || value === undefined) return `${value}`;
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (value instanceof Promise) return 'a promise';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function misuse(subject: string, wanted: string, found: unknown): TypeError {
  return new TypeError(`${subject} must be ${wanted}, but is ${describe(found)}`);
}

/** Own properties only, so that a name such as `constructor` finds nothing by inheritance. */
export function entriesOf(subject: string, record: unknown): [string, unknown][] {
  if (record === undefined) return [];
  const isRecord = typeof record === 'object' && record !== null && !(Symbol.iterator in record);
  if (!isRecord) throw misuse(subject, 'a plain object', record);
  return Object.entries(record);
}

/** A misspelt limit must not pass for no limit. */
export function rejectUnknownOptions(options: unknown, known: readonly string[]): void {
  for (const [name] of entriesOf('the options', options)) {
    if (!known.includes(name))
      throw new TypeError(`there is no option \`${name}\`; the options are ${known.join(', ')}`);
  }
}
