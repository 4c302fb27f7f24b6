// Cuts the tokens of a block where its statements end, so that a mistake in one does not reach the next.
import { ASSIGNMENT_OPERATORS, BINARY_OPERATORS, CONTINUING, setOf } from '../vocabulary.ts';
import type { Contents } from './piece.ts';
import { closesBracket, opensBracket, spelling, type Token } from './tokens.ts';

const HEADER_KEYWORDS = setOf('if for foreach while');

/** Whether a token can only go on with the line before, although no line may begin with it. */
export function isLeadingOperator(token: Token): boolean {
  const text = spelling(token);
  if (text === '-' || text === '..=') return false;
  return (
    BINARY_OPERATORS.has(text) || ASSIGNMENT_OPERATORS.has(text) || ['.', ',', '?', ':', ':=', '?='].includes(text)
  );
}

/** For each bracket that has a partner, the index of that partner. A `]` may close a `(`. */
function pairBrackets(tokens: readonly Token[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  for (const [index, token] of tokens.entries()) {
    if (opensBracket(token)) open.push(index);
    const opener = closesBracket(token) ? open.pop() : undefined;
    if (opener !== undefined) partners.set(opener, index).set(index, opener);
  }
  return partners;
}

/** Each piece is one statement, or a few where it takes a parser to tell them apart. */
export function splitStatements(tokens: readonly Token[], contents: Contents): Token[][] {
  const partners = pairBrackets(tokens);
  const statements: Token[][] = [];
  for (let start = 0; start < tokens.length;) {
    const end = endOfStatement(tokens, start, partners, contents);
    statements.push(tokens.slice(start, end));
    start = end;
  }
  return statements;
}

function endOfStatement(
  tokens: readonly Token[],
  start: number,
  partners: ReadonlyMap<number, number>,
  contents: Contents,
): number {
  const at = (index: number): string => (index >= start ? spelling(tokens[index]) : '');
  /** The `do` loops whose `while` is still to come, and where the last one came. */
  let openDos = 0;
  let doWhile = -1;
  let hasFor = false;
  let isInForHeader = false;
  let isInUnclosedBracket = false;

  for (let index = start; index + 1 < tokens.length; index++) {
    const first = index;
    if (at(first) === 'do') openDos++;
    if (opensBracket(tokens[first])) {
      isInUnclosedBracket ||= !partners.has(first);
      index = partners.get(first) ?? first;
    }
    const next = tokens.at(index + 1);
    if (!next) break;

    const endsHeader =
      at(first) === '(' && HEADER_KEYWORDS.has(at(first - 1)) && first - 1 !== doWhile && index > first;
    if (at(index) === 'for') hasFor = isInForHeader = true;
    else if (tokens[index].kind === 'block' || (endsHeader && at(index + 1) !== ';' && at(index + 1) !== ',')) {
      isInForHeader = false;
    }

    if (openDos > 0 && at(index + 1) === 'while' && at(index) !== 'do') {
      openDos--;
      doWhile = index + 1;
      continue;
    }
    if (at(index + 1) === 'else') continue;
    if (!next.startsLine) {
      if (at(index) === ';' && !hasFor && !isInUnclosedBracket) return index + 1;
    } else if (isInUnclosedBracket) {
      if (next.indent <= tokens[start].indent && next.kind !== 'block') return index + 1;
    } else {
      if (at(index) === ',' && contents !== 'statements') return index + 1;
      const endsLabel = at(index) === ':' || (at(index - 1) === "'" && index - 1 === start);
      const goesOn = at(index) === ';' ? isInForHeader : CONTINUING.has(at(index)) || endsLabel || endsHeader;
      if (!goesOn && next.kind !== 'block' && !isLeadingOperator(next)) return index + 1;
    }
  }
  return tokens.length;
}
