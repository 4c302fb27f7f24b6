// Where completion is asked for, the text seldom parses. So a name is put at the cursor, and the line is finished in
// the likeliest ways until the parser reads that name.
import type * as ast from '../../syntax/ast.ts';
import { closesBracket, endOfLine, opensBracket, tokenize, type Token } from '../../syntax/errors/tokens.ts';
import type { Span } from '../../syntax/source.ts';
import type { Analysis } from './analysis.ts';

export interface Probe {
  /** Of a text that is the same as the document up to the name. */
  readonly analysis: Analysis;
  readonly name: ast.Node;
}

const STAND_IN = 'typed_here';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '$"': '"' };

/** The tokens of the line up to a word, or `undefined` if the word is in a comment, a string or a number. */
export function tokensBefore({ source }: Analysis, word: Span): Token[] | undefined {
  // An interpolated string has parts only if it is closed, and it may stand within others.
  const tokens = [...tokenize(`${source.text.slice(0, word.start)}${STAND_IN}}"}"}"`)];
  const at = tokens.findLastIndex(({ text, start }) => text === STAND_IN && start === word.start);
  const lineStart = tokens.findLastIndex(({ startsLine }, index) => startsLine && index <= at);
  return at < 0 ? undefined : tokens.slice(lineStart, at);
}

/** If nothing makes the statement parse, the name is that in the broken statement. */
export function probe(original: Analysis, word: Span, before: readonly Token[]): Probe {
  const { text } = original.source;
  const lineEnd = endOfLine(text, word.end);
  const endings = endingsFor(text.slice(word.end, lineEnd), closersOf(before));
  const repaired = (ending: string, { start, end }: Span): Probe => {
    const analysis = original.withText(text.slice(start, word.start) + STAND_IN + ending + text.slice(lineEnd, end));
    return { analysis, name: analysis.nodeAt(word.start - start) };
  };
  // The tries leave out the other top-level statements, so a long file is parsed only once.
  const statement = original.program.statements.findLast(({ start }) => start <= word.start) ?? word;
  const isRead = ({ analysis, name }: Probe): boolean =>
    name.kind === 'name' && analysis.parents.get(name)?.kind !== 'invalid';
  return repaired(endings.find((ending) => isRead(repaired(ending, statement))) ?? endings[0], original.program);
}

/** What might follow the name in place of `rest`, the rest of its line, which is the first to be tried. */
function endingsFor(rest: string, closers: string): string[] {
  const braces = rest.replace(/\/\/.*|#.*|"[^"]*"|[^{}]/g, '');
  const endings = [rest, `${closers}${rest}`, `${closers} ${braces}`, `${closers} {} ${braces}`];
  // A three-part header, and a declaration that has come as far as its type.
  return [...endings, `;${closers} ${braces || '{}'}`, `;;${closers} ${braces || '{}'}`, ` = 0${closers} ${braces}`];
}

/** What closes the brackets that are open in the innermost block. The parser closes blocks by itself. */
function closersOf(tokens: readonly Token[]): string {
  const wanted: string[] = [];
  for (const token of tokens) {
    if (opensBracket(token)) wanted.push(CLOSERS[token.text]);
    else if (token.text === '{') wanted.push('\n');
    else if (closesBracket(token) || token.text === '}') wanted.pop();
  }
  return wanted.reverse().join('').split('\n')[0];
}
