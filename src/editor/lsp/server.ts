// The protocol's side of the language server. Each file is a whole program, so documents know nothing of each other.
import * as lsp from 'vscode-languageserver';
import { format } from '../../formatter/format.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import type { Span } from '../../syntax/source.ts';
import type { Analysis } from '../analysis/analysis.ts';
import { completionsAt } from '../completion.ts';
import { layoutEdits } from '../layout-edits.ts';
import { hoverAt } from '../hover.ts';
import { nameColoursIn } from '../name-colours.ts';
import { definitionAt, outlineOf, referencesAt } from '../navigation.ts';
import { placesToRename, renameableAt, RenameRefused } from '../rename.ts';
import { signatureAt } from '../signature.ts';
import { typeHintsIn } from '../type-hints.ts';
import {
  completionItemsFor,
  hoverFor,
  semanticTokensFor,
  signatureHelpFor,
  symbolsFor,
  TOKEN_LEGEND,
  type Client,
} from './answers.ts';
import { quickFixesFor } from './diagnostics.ts';
import type { FindHostFile } from './hosts.ts';
import { Workspace } from './workspace.ts';

export interface Surroundings {
  readonly parser: LoopiParser;
  readonly version: string;
  readonly findHostFile: FindHostFile;
}

function capabilitiesFor(client: Client): lsp.ServerCapabilities {
  return {
    textDocumentSync: lsp.TextDocumentSyncKind.Incremental,
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    completionProvider: { triggerCharacters: ['.'] },
    signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [')', '='] },
    documentFormattingProvider: true,
    inlayHintProvider: true,
    semanticTokensProvider: { legend: TOKEN_LEGEND, full: true },
    codeActionProvider: client.codeAction?.codeActionLiteralSupport
      ? { codeActionKinds: [lsp.CodeActionKind.QuickFix] }
      : true,
  };
}

export function serve(connection: lsp.Connection, { parser, version, findHostFile }: Surroundings): void {
  const workspace = new Workspace(connection, parser, findHostFile);
  let client: Client = {};

  /** Makes the handler of a request about a document. One that is not open has nothing in it. */
  function inDocument<Params extends { textDocument: lsp.TextDocumentIdentifier }, Result>(
    answer: (analysis: Analysis, params: Params) => Result | undefined,
  ): (params: Params, token: lsp.CancellationToken) => Promise<Result | null> {
    return async (params, token) => {
      try {
        const file = workspace.fileAt(params.textDocument.uri);
        return (await file?.answer(token, (analysis) => answer(analysis, params))) ?? null;
      } catch (error) {
        throw error instanceof RenameRefused
          ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message)
          : error;
      }
    };
  }

  function atCursor<Params extends lsp.TextDocumentPositionParams, Result>(
    answer: (analysis: Analysis, cursor: number, params: Params) => Result | undefined,
  ): (params: Params, token: lsp.CancellationToken) => Promise<Result | null> {
    return inDocument((analysis, params: Params) => answer(analysis, analysis.offsetAt(params.position), params));
  }

  connection.onInitialize(({ capabilities }) => {
    client = workspace.client = capabilities.textDocument ?? {};
    return { capabilities: capabilitiesFor(client), serverInfo: { name: 'loopi', version } };
  });

  connection.onShutdown(() => workspace.close());

  connection.onHover(
    atCursor((analysis, cursor) => {
      const hover = hoverAt(analysis, cursor);
      return hover && { contents: hoverFor(client, hover), range: analysis.rangeOf(hover.span) };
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
      return { changes: { [uri]: places.map((place) => analysis.editOf(place, newName)) } };
    }),
  );

  connection.onCompletion(
    atCursor((analysis, cursor, { context }) => {
      const completions = completionsAt(analysis, cursor, context?.triggerCharacter === '.');
      return completionItemsFor(client, analysis, completions, cursor);
    }),
  );

  connection.onSignatureHelp(
    atCursor((analysis, cursor) => {
      const signature = signatureAt(analysis, cursor);
      return signature && signatureHelpFor(client, signature);
    }),
  );

  connection.onDocumentSymbol(
    inDocument((analysis, { textDocument: { uri } }) => symbolsFor(client, analysis, outlineOf(analysis), uri)),
  );

  connection.languages.inlayHint.on(
    inDocument((analysis, { range }) =>
      typeHintsIn(analysis, spanOf(analysis, range)).map(({ offset, type }) => ({
        position: analysis.rangeOf({ start: offset, end: offset }).start,
        label: `: ${type}`,
        kind: lsp.InlayHintKind.Type,
        paddingLeft: true,
      })),
    ),
  );

  connection.languages.semanticTokens.on(
    inDocument((analysis) => semanticTokensFor(analysis, nameColoursIn(analysis))),
  );

  connection.onCodeAction(
    inDocument((analysis, { textDocument: { uri }, range, context }) => {
      const isWanted = context?.only?.some((kind) => kind === '' || kind === lsp.CodeActionKind.QuickFix) ?? true;
      return isWanted ? quickFixesFor(client, analysis, uri, spanOf(analysis, range)) : [];
    }),
  );

  // A file with a syntax error gets no edits. An error would be shown at every save, and the diagnostics say it already.
  connection.onDocumentFormatting(
    inDocument((analysis) => {
      const formatted = format(analysis.source.text, parser);
      if (!formatted.ok) return undefined;
      return layoutEdits(analysis.source.text, formatted.text).map(({ span, text }) => analysis.editOf(span, text));
    }),
  );

  connection.listen();
}

function spanOf(analysis: Analysis, { start, end }: lsp.Range): Span {
  return { start: analysis.offsetAt(start), end: analysis.offsetAt(end) };
}
