// Finds from the tokens alone a text that is too long or surely nested too deeply, so that it need not be parsed first.
import type { Diagnostic } from '../diagnostic.ts';
import { MAX_CHAIN, MAX_NESTING, MAX_TOKENS, nestedTooDeeply } from '../limits.ts';
import { setOf } from '../vocabulary.ts';
import { closesBracket, opensBracket, spelling, tokenize, type Token } from './tokens.ts';

/** From the loosest to the tightest. */
const PRECEDENCE = new Map(
  ['||', '&&', '== != < <= > >=', '?:', '|', '^', '&', '<< >> >>>', '+ -', '* / %'].flatMap((operators, level) =>
    operators.split(' ').map((operator) => [operator, level]),
  ),
);

const PREFIXES = setOf('- ! ~');

/** A string and an interpolation in it are two brackets, but one level. */
const MOST_BRACKETS = MAX_NESTING * 2;

export function findExcess(text: string): Diagnostic | undefined {
  /** For each open bracket around, what `chains` was there. */
  const outer: number[][] = [];
  /** By precedence, how many operators are chained here so far. */
  let chains: number[] = [];
  let followsOperand = false;
  let prefixes = 0;
  let tokens = 0;
  for (const token of tokenize(text)) {
    tokens += token.startsLine ? 2 : 1;
    if (tokens > MAX_TOKENS) return tooManyTokens(token);
    const level = PRECEDENCE.get(spelling(token));
    prefixes = PREFIXES.has(spelling(token)) ? prefixes + 1 : 0;
    if (prefixes > MAX_CHAIN) return nestedTooDeeply(token);
    if (followsOperand && token.startsLine) chains = [];
    if (opensBracket(token) || spelling(token) === '{') {
      if (outer.push(chains) > MOST_BRACKETS) return nestedTooDeeply(token);
      chains = [];
    } else if (closesBracket(token) || spelling(token) === '}') {
      chains = outer.pop() ?? [];
      // The `-` of `{ } -1` begins a statement.
      if (token.text === '}') chains = [];
    } else if (level !== undefined && followsOperand) {
      chains.length = level + 1;
      chains[level] = (chains[level] ?? 0) + 1;
      if (chains[level] > MAX_CHAIN) return nestedTooDeeply(token);
    } else if (!isInOperand(token) || (followsOperand && token.kind !== 'symbol')) {
      chains = [];
    }
    followsOperand = token.kind !== 'symbol' || closesBracket(token);
  }
  return undefined;
}

function isInOperand({ kind, text }: Token): boolean {
  return kind !== 'symbol' || text === '.' || PREFIXES.has(text);
}

function tooManyTokens({ start, end }: Token): Diagnostic {
  return {
    severity: 'error',
    code: 'limit',
    message: `the source has more than ${MAX_TOKENS} tokens and lines`,
    span: { start, end },
    help: 'keep data in a file of its own and read it with `readline()`',
  };
}
