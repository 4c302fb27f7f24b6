// Where completion is asked for, the text seldom parses. So a name is put at the cursor, and the line is finished in
// the likeliest ways until the parser reads that name.
import type * as ast from '../../syntax/ast.ts';
import { childrenOf } from '../../syntax/ast.ts';
import { closesBracket, endOfLine, opensBracket, tokenize, type Token } from '../../syntax/errors/tokens.ts';
import type { Span } from '../../syntax/source.ts';
import { matchAt } from '../../syntax/vocabulary.ts';
import { Analysis } from './analysis.ts';

export interface Probe {
  /** Of a text that is the same as the document up to the name. */
  readonly analysis: Analysis;
  readonly name: ast.Node;
}

const STAND_IN = 'typed_here';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '$"': '"' };

export interface Lead {
  /** From the start of the statement. */
  readonly tokens: readonly Token[];
  /** Those on the line of the offset. */
  readonly line: readonly Token[];
  /** Whether a name could stand at the offset: it is in no comment, string or number. */
  readonly isCode: boolean;
}

/** The tokens that lead up to an offset. */
export function leadTo(analysis: Analysis, offset: number): Lead {
  const { start } = statementAround(analysis, offset);
  // An interpolated string has parts only if it is closed, and it may stand within others.
  const all = Array.from(tokenize(`${analysis.source.text.slice(start, offset)}${STAND_IN}}"}"}"`), (token) => ({
    ...token,
    start: start + token.start,
    end: start + token.end,
  }));
  const tokens = all.filter((token) => token.start < offset);
  const next = all.at(tokens.length);
  const line = next?.startsLine ? [] : tokens.slice(tokens.findLastIndex(({ startsLine }) => startsLine));
  return { tokens, line, isCode: next?.text === STAND_IN && next.start === offset };
}

/** From the innermost statement that holds the whole line of an offset, or else the one before, to the end of both. */
function statementAround({ program, source }: Analysis, offset: number): Span {
  const lineStart = source.lineStarts[source.lineAt(offset) - 1];
  const lineEnd = endOfLine(source.text, offset);
  const first = Math.min(offset, lineStart + matchAt(/[^\S\n]*/y, source.text, lineStart).length);
  let found: Span = { start: 0, end: 0 };
  for (let node: ast.Node | undefined = program; node;) {
    if ('statements' in node) found = node.statements.findLast(({ start }) => start <= first) ?? startOf(node);
    node = childrenOf(node).find(({ start, end }) => start < first && lineEnd < end);
  }
  return { start: found.start, end: Math.max(found.end, lineEnd) };
}

function startOf({ kind, start }: ast.Program | ast.Block): Span {
  const inside = kind === 'block' ? start + 1 : start;
  return { start: inside, end: inside };
}

/** If nothing makes the statement parse, the name is that in the broken statement. */
export function probe(original: Analysis, word: Span, before: readonly Token[]): Probe {
  const { text } = original.source;
  const lineEnd = endOfLine(text, word.end);
  const endings = endingsFor(text.slice(word.end, lineEnd), closersOf(before));
  const repaired = (ending: string, { start, end }: Span): string =>
    text.slice(start, word.start) + STAND_IN + ending + text.slice(lineEnd, end);
  // The tries leave out the other statements, so that they cost little in a long file.
  const statement = statementAround(original, word.start);
  const isRead = (ending: string): boolean => {
    const tried = new Analysis(original.parser, repaired(ending, statement));
    const name = tried.nodeAt(word.start - statement.start);
    return name.kind === 'name' && tried.parents.get(name)?.kind !== 'invalid';
  };
  const analysis = original.withText(repaired(endings.find(isRead) ?? endings[0], original.program), word.start);
  return { analysis, name: analysis.nodeAt(word.start) };
}

/** What might follow the name in place of `rest`, the rest of its line, which is the first to be tried. */
function endingsFor(rest: string, closers: string): string[] {
  const braces = rest.replace(/\/\/.*|#.*|"[^"]*"|[^{}]/g, '');
  const endings = [rest, `${closers}${rest}`, `${closers} ${braces}`, `${closers} {} ${braces}`];
  const headers = [`;${closers} ${braces || '{}'}`, `;;${closers} ${braces || '{}'}`];
  // A declaration that has come as far as its type, a pattern, and a field.
  const beginnings = [` = 0${closers} ${braces}`, `${closers} => 0 ${braces}`, ` : i32${closers} ${braces}`];
  return [...new Set([...endings, ...headers, ...beginnings])];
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
