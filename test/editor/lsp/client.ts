// A client of the built `loopi lsp`. In the texts of these tests, ‸ marks the cursor and «…» marks a range.
import { spawn } from 'node:child_process';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN } from '../../support/command.ts';

const MODERN = {
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    publishDiagnostics: { relatedInformation: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

export async function startServer({ args = [], capabilities = MODERN } = {}) {
  const child = spawn(process.execPath, [BIN, 'lsp', ...args], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  const connection = createMessageConnection(child.stdout, child.stdin);
  const waiting = new Map();
  connection.onNotification('textDocument/publishDiagnostics', (params) => waiting.get(params.uri)?.(params));
  connection.listen();
  const initialized = await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities });
  let opened = 0;

  function open(marked) {
    const uri = `file:///program-${++opened}.loopi`;
    const text = marked.replace('‸', '');
    const document = TextDocument.create(uri, 'loopi', 1, text);
    const notify = (method, params) => {
      const published = new Promise((resolve) => waiting.set(uri, resolve));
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

  return { child, connection, initialized, exited, open, stop };
}

/** One server for all the tests of a file. */
export async function sharedServer(test) {
  const server = await startServer();
  test.after.always(() => server.stop());
  return server;
}

export const unmarked = (text) => text.replace(/[«»]/g, '');
