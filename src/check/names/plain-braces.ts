// The warning for `"n is {n}"`, which lacks the `$` that would put the value in.
import type * as ast from '../../syntax/ast.ts';
import type { Source } from '../../syntax/source.ts';
import { fix } from '../help/spelling.ts';
import type { Reporter } from '../reporter.ts';
import { code } from '../wording.ts';

/** An escape, or a `{` and perhaps the rest of `{name}`, `${name}`, `{name.member}` or `{name:>8.2f}`. */
const BRACES = /\\(?:u\{\w*\}|.)|\$?\{(?:([^\s!-/:-@[-^`{-~]+)(?:\.\w+)*(?::(?:[<>^]\d+|[<>^]?\d*,?\.\d+f))?\})?/g;

export function warnOfPlainBraces(
  node: ast.StringLiteral,
  source: Source,
  report: Reporter,
  isVariable: (name: string) => boolean,
): void {
  if (!node.value.includes('{')) return;
  let first: string | undefined;
  const mended = source.slice(node).replaceAll(BRACES, (text, name?: string) => {
    if (text[0] === '\\') return text;
    if (!name || !isVariable(name)) return text.replace('{', '\\{');
    first ??= text;
    return text.replace('$', '');
  });
  if (!first) return;
  report.warning('plain-braces', node, `this string holds the text ${code(first)}, not a value`, {
    help: `to put the value in, write ${code(`$${mended}`)}; to keep the text, write \`\\{\` for the brace`,
    fixes: fix('Put the value in', [[node, `$${mended}`]]),
  });
}
