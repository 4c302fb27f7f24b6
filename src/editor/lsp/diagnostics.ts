// Diagnostics, and the quick fixes that come with them.
import * as lsp from 'vscode-languageserver';
import type { Diagnostic } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/source.ts';
import type { Analysis } from '../analysis/analysis.ts';
import type { Client } from './answers.ts';

/** Editors stall on more, and nobody reads them. */
const MOST_DIAGNOSTICS = 1000;

export function diagnosticsFor(client: Client, analysis: Analysis, uri: string): lsp.Diagnostic[] {
  const shown = analysis.checked.diagnostics.slice(0, MOST_DIAGNOSTICS);
  return shown.map((diagnostic) => diagnosticFor(client, analysis, uri, diagnostic));
}

/** For a client that does not show related places, they are part of the message. */
function diagnosticFor(
  { publishDiagnostics: understood }: Client,
  analysis: Analysis,
  uri: string,
  { severity, code, message, span, help, notes = [], related = [] }: Diagnostic,
): lsp.Diagnostic {
  const showsRelated = understood?.relatedInformation ?? false;
  const fades = code === 'unreachable' && understood?.tagSupport?.valueSet.includes(lsp.DiagnosticTag.Unnecessary);
  const relatedInformation = related.map((other) => ({
    message: other.message,
    location: { uri, range: analysis.rangeOf(other.span) },
  }));
  return {
    range: analysis.rangeOf(span),
    severity: severity === 'warning' ? lsp.DiagnosticSeverity.Warning : lsp.DiagnosticSeverity.Error,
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
    tags: fades ? [lsp.DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: showsRelated ? relatedInformation : undefined,
  };
}

/** Those of every diagnostic on the lines of a span, so that the cursor need not be on the very word. Its own come first. */
export function quickFixesFor(client: Client, analysis: Analysis, uri: string, asked: Span): lsp.CodeAction[] {
  const { source } = analysis;
  const [first, last] = [source.lineAt(asked.start), source.lineAt(asked.end)];
  const touches = ({ span }: Diagnostic): number => Number(span.start <= asked.end && asked.start <= span.end);
  return analysis.checked.diagnostics
    .slice(0, MOST_DIAGNOSTICS)
    .filter(({ span }) => source.lineAt(span.start) <= last && first <= source.lineAt(span.end))
    .sort((a, b) => touches(b) - touches(a))
    .flatMap((diagnostic) =>
      (diagnostic.fixes ?? []).map(({ title, edits }, at) => ({
        title: title.charAt(0).toUpperCase() + title.slice(1),
        kind: lsp.CodeActionKind.QuickFix,
        diagnostics: [diagnosticFor(client, analysis, uri, diagnostic)],
        isPreferred: client.codeAction?.isPreferredSupport ? at === 0 : undefined,
        edit: { changes: { [uri]: edits.map(({ span, text }) => analysis.editOf(span, text)) } },
      })),
    );
}
