// A client of the built `loopi lsp`. In the texts of these tests, ‸ marks the cursor and «…» marks a range.
import { spawn } from 'node:child_process';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN } from '../../support/command.ts';

const upTo = (last) => Array.from({ length: last }, (_, at) => at + 1);

const MODERN = {
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1, 2] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: upTo(26) } },
    completion: { completionItemKind: { valueSet: upTo(25) }, completionItem: { documentationFormat: ['markdown'] } },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } }, isPreferredSupport: true },
    rename: { prepareSupport: true },
  },
};

/** A server that has not been initialized. */
export function spawnServer(args = []) {
  const child = spawn(process.execPath, [BIN, 'lsp', ...args], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  return { child, exited, connection };
}

export function initialize(connection, capabilities = MODERN) {
  return connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities });
}

export async function startServer({ args, capabilities } = {}) {
  const { child, exited, connection } = spawnServer(args);
  const waiting = new Map();
  const publications = [];
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    publications.push(params);
    waiting.get(params.uri)?.(params);
  });
  const nextDiagnostics = (uri) => new Promise((resolve) => waiting.set(uri, resolve));
  const initialized = await initialize(connection, capabilities);
  let opened = 0;

  function open(marked, uri = `untitled:program-${++opened}`) {
    const text = marked.replace('‸', '');
    const document = TextDocument.create(uri, 'loopi', 1, text);
    const notify = (method, params) => {
      const published = nextDiagnostics(uri);
      connection.sendNotification(`textDocument/${method}`, params);
      return published;
    };
    return {
      uri,
      published: notify('didOpen', { textDocument: { uri, languageId: 'loopi', version: 1, text } }),
      change(...contentChanges) {
        const { version } = TextDocument.update(document, contentChanges, document.version + 1);
        return notify('didChange', { textDocument: { uri, version }, contentChanges });
      },
      close: () => notify('didClose', { textDocument: { uri } }),
      ask: (method, params = {}) =>
        connection.sendRequest(`textDocument/${method}`, {
          textDocument: { uri },
          position: document.positionAt(marked.indexOf('‸')),
          ...params,
        }),
      whole: { start: document.positionAt(0), end: document.positionAt(text.length) },
      edited: (edits) => TextDocument.applyEdits(document, edits),
      marking: (...ranges) =>
        TextDocument.applyEdits(
          document,
          ranges.map((range) => ({ range, newText: `«${document.getText(range)}»` })),
        ),
    };
  }

  async function stop() {
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    return exited;
  }

  return { child, connection, initialized, exited, publications, nextDiagnostics, open, stop };
}

/** One server for all the tests of a file. */
export async function sharedServer(test) {
  const server = await startServer();
  test.after.always(() => server.stop());
  return server;
}

export const unmarked = (text) => text.replace(/[«»]/g, '');
