// The reference parser: grammar.ne, run by nearley. It stops at the first error.
import type { Program } from '../syntax/ast.ts';
import type { Code, Diagnostic } from '../syntax/diagnostic.ts';
import { checkNesting, checkSize, nestedTooDeeply } from '../syntax/limits.ts';
import type { Source, Span } from '../syntax/source.ts';
import { describeMismatch } from './expectation.ts';
import { grammar } from './grammar.ts';
import { tokenise } from './lexer.ts';

export type ReferenceResult =
  | { readonly kind: 'accepted'; readonly program: Program }
  | { readonly kind: 'rejected'; readonly diagnostic: Diagnostic }
  /** A fault of the grammar, not of the program. The diagnostic points at the smallest phrase with two readings. */
  | { readonly kind: 'ambiguous'; readonly diagnostic: Diagnostic };

export function parseWithReference(source: Source): ReferenceResult {
  const tooLong = checkSize(source);
  if (tooLong) return { kind: 'rejected', diagnostic: tooLong };

  const tokens = tokenise(source.text);
  const last = tokens[tokens.length - 1];
  if (last.type === '%excess') {
    return { kind: 'rejected', diagnostic: errorAt(last, 'limit', 'the source has too many tokens and lines') };
  }

  const reading = grammar().read(tokens);
  switch (reading.kind) {
    case 'one': {
      const program = reading.value as Program;
      const tooDeep = checkNesting(program);
      return tooDeep ? { kind: 'rejected', diagnostic: tooDeep } : { kind: 'accepted', program };
    }
    case 'none': {
      const found = tokens[reading.at];
      const message = found.fault ?? describeMismatch(reading.expected, found, grammar().sets);
      return { kind: 'rejected', diagnostic: errorAt(found, 'syntax', message) };
    }
    case 'too deep':
      return { kind: 'rejected', diagnostic: nestedTooDeeply(tokens[reading.at]) };
    case 'several': {
      const { start } = tokens[reading.from];
      const end = reading.to > reading.from ? tokens[reading.to - 1].end : start;
      const message = `the reference grammar reads this as \`${reading.phrase}\` in more than one way`;
      return { kind: 'ambiguous', diagnostic: errorAt({ start, end }, 'syntax', message) };
    }
  }
}

function errorAt({ start, end }: Span, code: Code, message: string): Diagnostic {
  return { severity: 'error', code, message, span: { start, end } };
}
