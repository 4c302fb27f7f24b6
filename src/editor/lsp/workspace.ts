// The open documents and their hosts, and the diagnostics that are published for both.
import * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { LoopiParser } from '../../syntax/parser.ts';
import type { Client } from './answers.ts';
import { diagnosticsOfHost, diagnosticsOfScript } from './diagnostics.ts';
import { Hosts, type FindHostFile, type Host } from './hosts.ts';
import { OpenFile } from './open-file.ts';

/** Not every client can watch files, and none watches the folders above its workspace. */
const LOOK_AT_HOSTS_MS = 500;

export class Workspace {
  client: Client = {};
  readonly #connection: lsp.Connection;
  readonly #hosts: Hosts;
  readonly #files = new Map<string, OpenFile>();
  readonly #timer = setInterval(() => this.#lookAtHosts(this.#files.values()), LOOK_AT_HOSTS_MS);
  /** Those whose errors the client is showing. */
  #reportedHosts = new Map<string, Host>();

  constructor(connection: lsp.Connection, parser: LoopiParser, findHostFile: FindHostFile) {
    this.#connection = connection;
    this.#hosts = new Hosts(parser, findHostFile);
    const documents = new lsp.TextDocuments(TextDocument);
    documents.onDidOpen(({ document }) => {
      const file: OpenFile = new OpenFile(document, parser, () => this.#publish(file));
      this.#files.get(document.uri)?.close();
      this.#files.set(document.uri, file);
    });
    documents.onDidChangeContent(({ document }) => this.fileAt(document.uri)?.changed());
    documents.onDidClose(({ document: { uri } }) => {
      this.#files.get(uri)?.close();
      this.#files.delete(uri);
      this.#send({ uri, diagnostics: [] });
    });
    documents.listen(connection);
  }

  /** With its host up to date. */
  fileAt(uri: string): OpenFile | undefined {
    const file = this.#files.get(uri);
    if (file) this.#lookAtHosts([file]);
    return file;
  }

  close(): void {
    clearInterval(this.#timer);
    for (const file of this.#files.values()) file.close();
  }

  #lookAtHosts(files: Iterable<OpenFile>): void {
    for (const file of files) this.#guarded(file, () => file.useHost(this.#hosts.of(file.document.uri)));
    const reported = this.#reportedHosts;
    const bad = [...this.#files.values()].flatMap(({ host }) => (host?.diagnostics.length ? [host] : []));
    this.#reportedHosts = new Map(bad.map((host) => [host.uri, host]));
    for (const uri of reported.keys()) if (!this.#reportedHosts.has(uri)) this.#send({ uri, diagnostics: [] });
    for (const [uri, host] of this.#reportedHosts) {
      if (reported.get(uri) !== host) this.#send({ uri, diagnostics: diagnosticsOfHost(this.client, host) });
    }
  }

  #publish(file: OpenFile): void {
    const { uri, version } = file.document;
    this.#guarded(file, () =>
      this.#send({ uri, version, diagnostics: diagnosticsOfScript(this.client, file.analysis, uri, file.host) }),
    );
  }

  /** An error that is thrown from a timer would end the server for every open file. */
  #guarded({ document }: OpenFile, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#connection.console.error(`internal error while checking ${document.uri}: ${String(error)}`);
    }
  }

  #send(published: lsp.PublishDiagnosticsParams): void {
    void this.#connection.sendDiagnostics(published);
  }
}
