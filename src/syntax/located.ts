// A diagnostic as other programs get it, from the API and as JSON: plain data that needs no source beside it.
import type { Code, Diagnostic, Severity } from './diagnostic.ts';
import { render } from './render.ts';
import type { Source, Span } from './source.ts';

/** Lines and columns count from 1, columns in code points. The end is the position after the last character. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface LocatedDiagnostic extends Place {
  readonly file: string;
  readonly severity: Severity;
  readonly code: Code;
  readonly message: string;
  readonly help: string | null;
  readonly notes: readonly string[];
  /** Other places that take part, such as an earlier declaration. */
  readonly related: readonly (Place & { readonly message: string })[];
  /** As the `loopi` command shows it, without colour. */
  readonly rendered: string;
}

export interface LocatedPanic extends LocatedDiagnostic {
  /** The calls in progress, innermost first. */
  readonly trace: readonly LocatedCall[];
}

/** Placed at the call, or at the function's name if the host called it or it is a `main` that ran by itself. */
export interface LocatedCall extends Place {
  readonly function: string;
  readonly file: string;
  /** How many calls of a long recursion are left out between this one and the next in the list. */
  readonly omitted: number;
}

export function locate(diagnostic: Diagnostic, source: Source): LocatedDiagnostic {
  const { severity, code, message, span, help = null, notes = [], related = [] } = diagnostic;
  return {
    file: source.name,
    severity,
    code,
    message,
    ...placeIn(source, span),
    help,
    notes: [...notes],
    related: related.map((other) => ({ message: other.message, ...placeIn(source, other.span) })),
    rendered: render(diagnostic, source),
  };
}

export function locatePanic(panic: Diagnostic, source: Source): LocatedPanic {
  const trace = (panic.trace ?? []).map((call) => ({
    function: call.name,
    file: call.source.name,
    ...placeIn(call.source, call.span),
    omitted: call.omitted,
  }));
  return { ...locate(panic, source), trace };
}

function placeIn(source: Source, span: Span): Place {
  const end = source.positionAt(span.end);
  return { ...source.positionAt(span.start), endLine: end.line, endColumn: end.column };
}
