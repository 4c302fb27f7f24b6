// What tokens alone can tell about a call, which seldom parses while it is typed.
import { closesBracket, opensBracket, spelling, type Token } from '../../syntax/errors/tokens.ts';
import { RESERVED } from '../../syntax/vocabulary.ts';

export interface OpenCall {
  /** The index of the name before the `(`. */
  readonly callee: number;
  /** The first token of each argument so far, by its index. The last may be the end of the tokens. */
  readonly argumentStarts: readonly number[];
}

/** The innermost call whose `(` is open after the tokens. The statements of a block in an argument are in no call. */
export function openCallAfter(tokens: readonly Token[]): OpenCall | undefined {
  let commas: number[] = [];
  for (let at = tokens.length - 1; at >= 0; at--) {
    const token = tokens[at];
    if (closes(token)) at = openerOf(tokens, at);
    else if (spelling(token) === ',') commas.push(at);
    else if (spelling(token) === '{') return undefined;
    else if (token.text === '(' && isCallee(tokens[at - 1])) {
      return { callee: at - 1, argumentStarts: [at, ...commas.reverse()].map((index) => index + 1) };
    } else if (opensBracket(token)) commas = [];
  }
  return undefined;
}

/** The index of the bracket that the one at `closer` closes, or -1. */
export function openerOf(tokens: readonly Token[], closer: number): number {
  let depth = 0;
  for (let at = closer; at >= 0; at--) {
    depth += Number(closes(tokens[at])) - Number(opensBracket(tokens[at]) || spelling(tokens[at]) === '{');
    if (depth === 0) return at;
  }
  return -1;
}

function closes(token: Token): boolean {
  return closesBracket(token) || spelling(token) === '}';
}

function isCallee(token: Token | undefined): boolean {
  return token?.kind === 'word' && (!RESERVED.has(token.text) || /\d/.test(token.text));
}
