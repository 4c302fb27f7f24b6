// Mistakes of the embedding program, as opposed to those of a script, are thrown as a `TypeError`.
import { quoteBriefly } from '../runtime/printing.ts';

/** A JavaScript value in a few words, without calling anything that it defines. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${quoteBriefly(value)}`;
  if (typeof value === 'bigint') return `the bigint ${value}`;
  if (typeof value === 'number' || typeof value === 'boolean') return `the ${typeof value} ${value}`;
  if (value === null || value === undefined) return `${value}`;
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (value instanceof Promise) return 'a promise';
  if (value instanceof Map) return 'a Map';
  if (value instanceof Set) return 'a Set';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function mustBe(subject: string, wanted: string, found: unknown): string {
  return `${subject} must be ${wanted}, but is ${describe(found)}`;
}

export function misuse(subject: string, wanted: string, found: unknown): TypeError {
  return new TypeError(mustBe(subject, wanted, found));
}

/** An object that is meant for its properties: no array, `Map` or other collection. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

/** A misspelt limit must not pass for no limit. */
export function rejectUnknownOptions(options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) throw misuse('the options', 'a plain object', options);
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    throw new TypeError(`there is no option \`${name}\`; the options are ${known.join(', ')}`);
  }
}
