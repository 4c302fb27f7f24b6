// Diagnostics, and the quick fixes that come with them.
import * as lsp from 'vscode-languageserver';
import type { Diagnostic } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/source.ts';
import { rangeIn, type Analysis } from '../analysis/analysis.ts';
import type { Client } from './answers.ts';
import type { Host } from './hosts.ts';

/** Editors stall on more, and nobody reads them. */
const MOST_DIAGNOSTICS = 1000;

/** A loopi.json that is bad gets one error here, in place of one for each name that it should have defined. */
export function diagnosticsOfScript(client: Client, analysis: Analysis, uri: string, host?: Host): lsp.Diagnostic[] {
  const fault = host?.diagnostics.at(0);
  const own = analysis.checked.diagnostics
    .filter(({ code }) => !fault || code !== 'undefined-name')
    .slice(0, MOST_DIAGNOSTICS)
    .map((diagnostic) => diagnosticFor(client, analysis, uri, diagnostic));
  if (!host || !fault) return own;
  const { line, column } = host.source.positionAt(fault.span.start);
  const message = `${host.source.name}:${line}:${column}: ${fault.message}`;
  const pointer = diagnosticFor(client, analysis, uri, { ...fault, message, span: { start: 0, end: 0 }, related: [] });
  const location = { uri: host.uri, range: rangeIn(host.source, fault.span) };
  pointer.relatedInformation?.push({ location, message: fault.message });
  return [pointer, ...own];
}

export function diagnosticsOfHost(client: Client, { uri, source, diagnostics }: Host): lsp.Diagnostic[] {
  const text = { source, rangeOf: (span: Span) => rangeIn(source, span) };
  return diagnostics.map((diagnostic) => diagnosticFor(client, text, uri, diagnostic));
}

/** For a client that does not show related places, they are part of the message. */
function diagnosticFor(
  { publishDiagnostics: understood }: Client,
  text: Pick<Analysis, 'source' | 'rangeOf'>,
  uri: string,
  { severity, code, message, span, help, notes = [], related = [] }: Diagnostic,
): lsp.Diagnostic {
  const showsRelated = understood?.relatedInformation ?? false;
  const fades = code === 'unreachable' && understood?.tagSupport?.valueSet.includes(lsp.DiagnosticTag.Unnecessary);
  const relatedInformation = related.map((other) => ({
    message: other.message,
    location: { uri, range: text.rangeOf(other.span) },
  }));
  return {
    range: text.rangeOf(span),
    severity: severity === 'warning' ? lsp.DiagnosticSeverity.Warning : lsp.DiagnosticSeverity.Error,
    code,
    source: 'loopi',
    message: [
      message,
      ...(help ? [`help: ${help}`] : []),
      ...notes.map((note) => `note: ${note}`),
      ...(showsRelated ? [] : related).map((other) => `line ${text.source.lineAt(other.span.start)}: ${other.message}`),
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
