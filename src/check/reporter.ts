import type { Fault } from '../program/faults.ts';
import type { Name } from '../syntax/ast.ts';
import type { Advice, Code, Diagnostic } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/source.ts';
import { closest } from './help/closest.ts';
import { replacing } from './help/spelling.ts';
import { code } from './wording.ts';

/** Nobody reads the help of the thousandth error. */
const MAX_SEARCHES = 100;

export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  /** Names in text that did not parse, which may have been meant to define them. None is reported as undefined. */
  readonly excused = new Set<string>();
  #searches = 0;

  error(code: Code, { start, end }: Span, message: string, advice?: Advice): void {
    this.diagnostics.push({ severity: 'error', code, message, span: { start, end }, ...advice });
  }

  warning(code: Code, { start, end }: Span, message: string, advice?: Advice): void {
    this.diagnostics.push({ severity: 'warning', code, message, span: { start, end }, ...advice });
  }

  fault({ code, message, advice }: Fault, span: Span): void {
    this.error(code, span, message, advice);
  }

  /** For help whose cost grows with the program, such as a search through every name. Only the first errors get it. */
  search<Result>(find: () => Result): Result | undefined {
    return this.#searches++ < MAX_SEARCHES ? find() : undefined;
  }

  /** Names the closest candidate, if one is close enough for the name to be a typing mistake. */
  suggest(name: Name, candidates: () => Iterable<string>): Advice | undefined {
    const meant = this.search(() => closest(name.text, candidates()));
    return meant ? { help: `did you mean ${code(meant)}?`, fixes: replacing(name, meant) } : undefined;
  }
}

export function related(message: string, { start, end }: Span): Pick<Advice, 'related'> {
  return { related: [{ message, span: { start, end } }] };
}
