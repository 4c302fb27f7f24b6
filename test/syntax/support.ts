import { readdirSync, readFileSync } from 'node:fs';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { Source } from '../../src/syntax/source.ts';

export const parser = await loadNodeParser();

export function parse(text) {
  return parser.parse(new Source('test.loopi', text));
}

/** Each diagnostic as `line:column message`, and its help after ` | `. */
export function errorsIn(text) {
  const source = new Source('test.loopi', text);
  return parser.parse(source).diagnostics.map(({ span, message, help }) => {
    const { line, column } = source.positionAt(span.start);
    return `${line}:${column} ${message}${help ? ` | ${help}` : ''}`;
  });
}

const folder = new URL('../../examples/', import.meta.url);
export const EXAMPLES = readdirSync(folder)
  .filter((name) => name.endsWith('.loopi'))
  .map((name) => readFileSync(new URL(name, folder), 'utf8'));

/** Each text has exactly one error. Its help is compared only where some is expected. */
export function expectErrors(t, rows) {
  for (const [text, expected] of rows) {
    const errors = errorsIn(text).map((error) => (expected.includes(' | ') ? error : error.split(' | ')[0]));
    t.deepEqual(errors, [expected], text);
  }
}
