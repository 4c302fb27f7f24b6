// Writes the tables of docs/library.md from the library's own table. Each follows a comment such as `<!-- array -->`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { arrayOf, setOf, STRING, typeName, type Type } from '../src/program/types.ts';
import { signatureOf, type Parameter } from '../src/runtime/library/builtin.ts';
import { BUILTINS, type Declared } from '../src/runtime/library/index.ts';

export const MANUAL = join(import.meta.dirname, '..', 'docs', 'library.md');

/** A type that shows as a letter. */
function letter(name: string): Type {
  return { kind: 'struct', definition: { name, span: { start: 0, end: 0 }, source: null, fields: [] } };
}

const T = letter('T');

const SUBJECTS: Readonly<Record<string, Type | undefined>> = {
  array: arrayOf(T),
  iterable: arrayOf(T),
  string: STRING,
  map: { kind: 'map', key: letter('K'), value: letter('V') },
  set: setOf(T),
  range: { kind: 'range', element: T },
  iterator: { kind: 'iterator', element: T },
};

function tableOf({ owner, generic }: Declared): string {
  if (owner === 'any' || owner === 'iterable' || owner === 'struct' || owner === 'iterator') return 'other';
  return owner ?? (generic === 'number' || generic === 'float' || generic === 'width' ? generic : 'function');
}

function written({ name, count }: Parameter): string {
  return name + { one: '', optional: '?', many: '…' }[count];
}

function rowOf(builtin: Declared): string {
  const { name, owner, summary } = builtin;
  const { parameters, result } = signatureOf(builtin, SUBJECTS[owner ?? ''] ?? T);
  const call = name + (parameters ? `(${parameters.map(written).join(', ')})` : '');
  const shown = tableOf(builtin) === 'other' ? `${owner === 'any' ? 'value' : owner}.${call}` : call;
  return `| \`${shown}\` | ${result.kind === 'void' ? '' : `\`${typeName(result)}\``} | ${summary} |\n`;
}

export async function withTables(manual: string): Promise<string> {
  let text = manual;
  for (const table of new Set(BUILTINS.map(tableOf))) {
    const place = new RegExp(`<!-- ${table} -->\n\n(\\|.*\n)*`);
    if (!place.test(text)) throw new Error(`the manual has no \`<!-- ${table} -->\``);
    const rows = BUILTINS.filter((builtin) => tableOf(builtin) === table).map(rowOf);
    text = text.replace(place, () => `<!-- ${table} -->\n\n| Name | Result | Meaning |\n|-|-|-|\n${rows.join('')}`);
  }
  return format(text, { ...(await resolveConfig(MANUAL)), filepath: MANUAL });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(MANUAL, await withTables(readFileSync(MANUAL, 'utf8')));
}
