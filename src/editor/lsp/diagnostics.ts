import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver';
import type { Analysis } from './analysis.ts';

/** Editors stall on more, and nobody reads them. */
const MOST_DIAGNOSTICS = 1000;

/** For a client that does not show related places, they are part of the message. */
export function diagnosticsOf(analysis: Analysis, uri: string, showsRelated: boolean): Diagnostic[] {
  const shown = analysis.checked.diagnostics.slice(0, MOST_DIAGNOSTICS);
  return shown.map(({ severity, code, message, span, help, notes = [], related = [] }) => ({
    range: analysis.rangeOf(span),
    severity: severity === 'warning' ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
    code,
    source: 'loopi',
    message: [
      message,
      ...(help ? [`help: ${help}`] : []),
      ...notes.map((note) => `note: ${note}`),
      ...(showsRelated ? [] : related).map(
        (other) => `line ${analysis.source.lineAt(other.span.start)}: ${other.message}`,
      ),
    ].join('\n'),
    tags: code === 'unreachable' ? [DiagnosticTag.Unnecessary] : [],
    relatedInformation: (showsRelated ? related : []).map((other) => ({
      message: other.message,
      location: { uri, range: analysis.rangeOf(other.span) },
    })),
  }));
}
