import type { Advice, Diagnostic } from './diagnostic.ts';
import type { Span } from './source.ts';

export function syntaxError({ start, end }: Span, message: string, advice?: Advice): Diagnostic {
  return { severity: 'error', code: 'syntax', message, span: { start, end }, ...advice };
}

/** Thrown for text that grammar.js takes and the language does not. */
export class Refusal {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    this.diagnostic = diagnostic;
  }
}

export function refuse(span: Span, message: string, advice?: Advice): never {
  throw new Refusal(syntaxError(span, message, advice));
}
