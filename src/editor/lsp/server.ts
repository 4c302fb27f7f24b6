// The protocol's side of the language server. Each file is a whole program, so documents know nothing of each other.
import * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { LoopiParser } from '../../syntax/parser.ts';
import { Analysis } from './analysis.ts';
import { completionsAt } from './completion.ts';
import type { Description } from './describe.ts';
import { diagnosticsOf } from './diagnostics.ts';
import { hoverAt } from './hover.ts';
import { definitionAt, outlineOf, referencesAt } from './navigation.ts';
import { placesToRename, renameableAt } from './rename.ts';

/** A burst of keystrokes is checked once. */
const PAUSE_MS = 60;

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: lsp.TextDocumentSyncKind.Incremental,
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  completionProvider: { triggerCharacters: ['.'] },
};

export function serve(connection: lsp.Connection, parser: LoopiParser, version: string): void {
  const documents = new lsp.TextDocuments(TextDocument);
  const analyses = new Map<string, Analysis>();
  const timers = new Map<string, ReturnType<typeof setTimeout>>();
  let client: lsp.TextDocumentClientCapabilities = {};

  function analysisOf(uri: string): Analysis | undefined {
    const document = documents.get(uri);
    if (document && !analyses.has(uri)) analyses.set(uri, new Analysis(parser, document.getText()));
    return analyses.get(uri);
  }

  function publish({ uri, version }: TextDocument): void {
    const analysis = analysisOf(uri);
    const showsRelated = client.publishDiagnostics?.relatedInformation ?? false;
    const diagnostics = analysis ? diagnosticsOf(analysis, uri, showsRelated) : [];
    void connection.sendDiagnostics({ uri, version, diagnostics });
  }

  function changed({ document }: lsp.TextDocumentChangeEvent<TextDocument>): void {
    const { uri } = document;
    analyses.delete(uri);
    clearTimeout(timers.get(uri));
    const timer = setTimeout(() => {
      timers.delete(uri);
      try {
        publish(document);
      } catch (error) {
        // Thrown from a timer, it would end the server for every open file.
        connection.console.error(`internal error while checking ${uri}: ${String(error)}`);
      }
    }, PAUSE_MS);
    timers.set(uri, timer);
  }

  /** Makes the handler of a request about a place. A document that is not open has nothing at any. */
  function atCursor<Params extends lsp.TextDocumentPositionParams, Result>(
    answer: (analysis: Analysis, cursor: number, params: Params) => Result | undefined,
  ): (params: Params) => Result | null {
    return (params) => {
      const analysis = analysisOf(params.textDocument.uri);
      return (analysis && answer(analysis, analysis.offsetAt(params.position), params)) ?? null;
    };
  }

  documents.onDidChangeContent(changed);
  documents.onDidClose(changed);

  connection.onInitialize(({ capabilities }) => {
    client = capabilities.textDocument ?? {};
    return { capabilities: CAPABILITIES, serverInfo: { name: 'loopi', version } };
  });

  connection.onHover(
    atCursor((analysis, cursor) => {
      const hover = hoverAt(analysis, cursor);
      return hover && { contents: markup(hover, client.hover?.contentFormat), range: analysis.rangeOf(hover.span) };
    }),
  );

  connection.onDefinition(
    atCursor((analysis, cursor, { textDocument: { uri } }) => {
      const span = definitionAt(analysis, cursor);
      return span && { uri, range: analysis.rangeOf(span) };
    }),
  );

  connection.onReferences(
    atCursor((analysis, cursor, { textDocument: { uri }, context }) =>
      referencesAt(analysis, cursor, context.includeDeclaration).map((span) => ({
        uri,
        range: analysis.rangeOf(span),
      })),
    ),
  );

  connection.onDocumentHighlight(
    atCursor((analysis, cursor) =>
      referencesAt(analysis, cursor, true).map((span) => ({ range: analysis.rangeOf(span) })),
    ),
  );

  connection.onPrepareRename(atCursor((analysis, cursor) => analysis.rangeOf(renameableAt(analysis, cursor).name)));

  connection.onRenameRequest(
    atCursor((analysis, cursor, { textDocument: { uri }, newName }) => {
      const places = placesToRename(analysis, cursor, newName);
      return { changes: { [uri]: places.map((place) => lsp.TextEdit.replace(analysis.rangeOf(place), newName)) } };
    }),
  );

  connection.onCompletion(
    atCursor((analysis, cursor, { context }) => completionsAt(analysis, cursor, context?.triggerCharacter === '.')),
  );

  connection.onDocumentSymbol(({ textDocument: { uri } }) => {
    const analysis = analysisOf(uri);
    const outline = analysis ? outlineOf(analysis) : [];
    return client.documentSymbol?.hierarchicalDocumentSymbolSupport ? outline : flattened(outline, uri);
  });

  documents.listen(connection);
  connection.listen();
}

function markup({ code, summary = '' }: Description, formats: readonly lsp.MarkupKind[] = []): lsp.MarkupContent {
  const kind = formats.includes('markdown') ? 'markdown' : 'plaintext';
  const shown = kind === 'markdown' ? `\`\`\`loopi\n${code}\n\`\`\`` : code;
  return { kind, value: `${shown}\n\n${summary}`.trimEnd() };
}

function flattened(
  outline: readonly lsp.DocumentSymbol[],
  uri: string,
  containerName?: string,
): lsp.SymbolInformation[] {
  return outline.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}
