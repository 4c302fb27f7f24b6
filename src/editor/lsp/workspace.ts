// The open documents, and the diagnostics that are published for them.
import * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { LoopiParser } from '../../syntax/parser.ts';
import { diagnosticsFor } from './diagnostics.ts';
import { OpenFile } from './open-file.ts';

export class Workspace {
  capabilities: lsp.ClientCapabilities = {};
  readonly #connection: lsp.Connection;
  readonly #files = new Map<string, OpenFile>();

  constructor(connection: lsp.Connection, parser: LoopiParser) {
    this.#connection = connection;
    const documents = new lsp.TextDocuments(TextDocument);
    documents.onDidOpen(({ document }) => {
      const file: OpenFile = new OpenFile(document, parser, () => this.#publish(file));
      this.#files.get(document.uri)?.close();
      this.#files.set(document.uri, file);
    });
    documents.onDidChangeContent(({ document }) => this.#files.get(document.uri)?.changed());
    documents.onDidClose(({ document: { uri } }) => {
      this.#files.get(uri)?.close();
      this.#files.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    documents.listen(connection);
  }

  fileAt(uri: string): OpenFile | undefined {
    return this.#files.get(uri);
  }

  close(): void {
    for (const file of this.#files.values()) file.close();
  }

  #publish(file: OpenFile): void {
    const { uri, version } = file.document;
    try {
      const diagnostics = diagnosticsFor(this.capabilities.textDocument ?? {}, file.analysis, uri);
      void this.#connection.sendDiagnostics({ uri, version, diagnostics });
    } catch (error) {
      // Thrown from a timer, it would end the server for every open file.
      this.#connection.console.error(`internal error while checking ${uri}: ${String(error)}`);
    }
  }
}
