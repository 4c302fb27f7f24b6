// What the formatter promises: it changes only layout, and a second pass changes nothing.
import { format } from '../formatter/format.ts';
import type { Parsed, Program } from '../syntax/ast.ts';
import { hasErrors } from '../syntax/diagnostic.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import { Source } from '../syntax/source.ts';
import { pathToDifference } from './ast-difference.ts';
import { commentsIn } from './comments.ts';
import { differenceInLines, linesOf } from './compare-runs.ts';
import { disagreement, Failed, guarded, type Failure } from './failure.ts';

export function failureOfFormatter(
  parser: LoopiParser,
  text: string,
  { program, diagnostics }: Parsed,
  formatter = format,
): Failure | undefined {
  try {
    if (!hasErrors(diagnostics)) checkFormatter(parser, text, program, formatter);
    return undefined;
  } catch (error) {
    if (error instanceof Failed) return error.failure;
    throw error;
  }
}

function checkFormatter(parser: LoopiParser, text: string, program: Program, formatter: typeof format): void {
  const once = formatted(parser, text, formatter);
  const { program: after, diagnostics } = parser.parse(new Source('formatted', once));
  if (hasErrors(diagnostics)) throw new Failed({ title: 'the formatter makes a syntax error', details: once });
  const path = pathToDifference(program, after);
  if (path !== undefined)
    throw new Failed({ title: 'the formatter changes the tree', details: `at ${path}:\n${once}` });

  const [old, fresh] = [text, once].map(commentsAndTokens);
  requireSame('the formatter changes a comment', 'the comments', old.comments, fresh.comments);
  requireSame('the formatter changes a spelling', 'the tokens', [old.tokens], [fresh.tokens]);
  requireSame(
    'the formatter changes its own output',
    'the text',
    linesOf(once),
    linesOf(formatted(parser, once, formatter)),
  );
}

function formatted(parser: LoopiParser, text: string, formatter: typeof format): string {
  const result = guarded('the formatter', () => formatter(text, parser));
  if (result.ok) return result.text;
  throw new Failed({ title: 'the formatter refuses a program that parses', details: result.diagnostics[0].message });
}

/** The tokens are run together, without the separators that a line end can stand in for. */
function commentsAndTokens(text: string): { comments: string[]; tokens: string } {
  const spans = commentsIn(text);
  const between = [...spans, { start: text.length }].map(({ start }, at) => text.slice(spans[at - 1]?.end, start));
  return {
    comments: spans.map(({ start, end }) => text.slice(start, end).replace(/\r\n?/g, '\n').trimEnd()),
    tokens: between.join('').replace(/[\s;,]/g, ''),
  };
}

function requireSame(title: string, what: string, before: readonly string[], after: readonly string[]): void {
  const difference = differenceInLines(before, after, what);
  if (difference) throw new Failed(disagreement(title, difference, 'before', 'after'));
}
