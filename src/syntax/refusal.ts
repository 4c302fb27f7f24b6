import type { Advice, Diagnostic, Fix } from './diagnostic.ts';
import type { Span } from './source.ts';

export function syntaxError({ start, end }: Span, message: string, advice?: Advice): Diagnostic {
  return { severity: 'error', code: 'syntax', message, span: { start, end }, ...advice };
}

/** The advice to write a text in place of a span. */
export function write(span: Span, text: string): Advice {
  return { help: `write \`${text}\``, fixes: [replacement(span, text)] };
}

const LONGEST_TITLE = 60;

export function replacement({ start, end }: Span, text: string): Fix {
  const [line] = text.split('\n');
  const shown = line === text && text.length <= LONGEST_TITLE ? text : `${line.slice(0, LONGEST_TITLE)}…`;
  return { title: text === '' ? 'Delete it' : `Write \`${shown}\``, edits: [{ span: { start, end }, text }] };
}

/** Thrown for text that grammar.js takes and the language does not. */
export class Refusal {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    this.diagnostic = diagnostic;
  }
}

/** Thrown for a statement that holds an error which has been reported already. */
export class Spoilt extends Error {}

export function refuse(span: Span, message: string, advice?: Advice): never {
  throw new Refusal(syntaxError(span, message, advice));
}
