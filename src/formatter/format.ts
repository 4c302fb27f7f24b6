// The formatter. It changes only white space, the comma that ends a list, and a `;` or `,` that a line end replaces.
import { printer } from 'prettier/doc';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import { Source } from '../syntax/source.ts';
import { alignComments } from './align.ts';
import { layOutProgram } from './braces.ts';
import { readTree } from './tree.ts';

export type Formatted =
  | { readonly ok: true; readonly text: string }
  /** The spans refer to the text as a `Source` holds it. */
  | { readonly ok: false; readonly diagnostics: readonly Diagnostic[] };

const WIDTH = 120;
const INDENT = 4;

/** Every line of the result ends as the first line of the text does. A byte-order mark stays. */
export function format(text: string, parser: LoopiParser): Formatted {
  const source = new Source('', text);
  const { diagnostics } = parser.parse(source);
  if (diagnostics.length > 0) return { ok: false, diagnostics };

  const document = layOutProgram(readTree(parser.treeSitter, source.text));
  const { formatted } = printer.printDocToString(document, { printWidth: WIDTH, tabWidth: INDENT });
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { ok: true, text: mark + alignComments(formatted, WIDTH).replaceAll('\n', lineEnd) };
}
