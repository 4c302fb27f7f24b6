// Where completion is asked for, the text seldom parses. So a name is put at the cursor, and the line is finished in
// the likeliest ways until the parser reads that name.
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import type { Analysis } from './analysis.ts';
import { closersOf, tokensOf } from './tokens.ts';

export interface Probe {
  /** Of a text that is the same as the document up to the name. */
  readonly analysis: Analysis;
  readonly name: ast.Node;
}

const STAND_IN = 'typed_here';

/** If nothing makes the statement parse, the name is that in the broken statement. */
export function probe(original: Analysis, word: Span): Probe {
  const attempts: Probe[] = [];
  for (const text of new Set(repairs(original, word))) {
    const analysis = original.withText(text);
    const name = analysis.nodeAt(word.start);
    if (name.kind === 'name' && analysis.parents.get(name)?.kind !== 'invalid') return { analysis, name };
    attempts.push({ analysis, name });
  }
  return attempts[0];
}

function repairs({ source, tokens }: Analysis, word: Span): string[] {
  const { text } = source;
  const line = source.lineAt(word.start);
  const lineStart = source.lineStarts[line - 1];
  const lineEnd = lineStart + source.lineText(line).length;
  const head = text.slice(0, word.start) + STAND_IN;
  const within = (start: number, end: number): string =>
    closersOf(tokens.filter((token) => start <= token.start && token.end <= end));

  // Brackets are closed up to the first brace that is not that of an interpolation.
  const closers = /^(?:[)\]"]|\}(?=[)\]}]*"))*/.exec(within(lineStart, word.start))?.[0] ?? '';
  const rest = text.slice(word.end, lineEnd);
  const braces = rest.replace(/\/\/.*|#.*|"[^"]*"|[^{}]/g, '');
  const endings = [rest, `${closers}${rest}`, `${closers} ${braces}`, `${closers} {} ${braces}`];
  // A three-part header, and a declaration that has come as far as its type.
  endings.push(`;${closers} ${braces || '{}'}`, `;;${closers} ${braces || '{}'}`, ` = 0${closers} ${braces}`);
  return endings.map((ending) => withBracesClosed(head + ending + text.slice(lineEnd)));
}

function withBracesClosed(text: string): string {
  const braces = tokensOf(text).filter((token) => token.text === '{' || token.text === '}');
  return `${text}\n${closersOf(braces)}`;
}
