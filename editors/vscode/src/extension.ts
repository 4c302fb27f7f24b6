// Starts the language server that is packed with the extension. VS Code's own Node runs it.
import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('server/loopi.cjs'), args: ['lsp'], transport: TransportKind.stdio };
  const documentSelector = ['file', 'untitled'].map((scheme) => ({ language: 'loopi', scheme }));
  client = new LanguageClient('loopi', 'Loopi', server, { documentSelector });
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
