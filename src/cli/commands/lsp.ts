import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver/node';
import type { HostFile } from '../../editor/lsp/hosts.ts';
import { Lifecycle } from '../../editor/lsp/lifecycle.ts';
import { serve } from '../../editor/lsp/server.ts';
import { decode } from '../../syntax/decode.ts';
import { Source } from '../../syntax/source.ts';
import { Failure, reasonOf, UsageError } from '../io/failure.ts';
import { version } from '../process/package-files.ts';
import { findHostFile } from '../sources/host-file.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { defineCommand, flag, text, wholeNumber, type ValuesOf } from '../usage/command.ts';

/** The protocol recommends these, and clients pass them unasked. */
const OPTIONS = {
  stdio: flag('use standard input and output, as without any option'),
  nodeIpc: flag('use the channel of the Node process that started it'),
  pipe: text('NAME', "connect to the editor's named pipe or socket file"),
  socket: wholeNumber('PORT', "connect to the editor's port on this machine", { least: 1, most: 65_535 }),
  // The library reads this one from the command line by itself.
  clientProcessId: { ...wholeNumber('ID', 'end when this process does'), spelling: '--clientProcessId' },
};

export const command = defineCommand({
  usage: ['[OPTIONS]'],
  description: 'Serves an editor by the Language Server Protocol. The editor starts it.',
  options: OPTIONS,

  async run(options, operands) {
    if (operands.length > 0) throw new UsageError('the server takes no files: the editor sends them');
    // It runs for long, so V8 may optimise the parser as soon as it likes.
    const parser = await loadNodeParser(0);
    const [reader, writer] = channelFor(options);
    const lifecycle = new Lifecycle(writer);
    const connection = lsp.createConnection(reader, writer, { messageStrategy: lifecycle });
    serve(connection, { parser, version: version(), findHostFile: hostFileOf });
    // After an `exit`, the connection ends the process with the same statuses.
    return new Promise((resolve, reject) => {
      const end = (): void => resolve(lifecycle.phase === 'shut down' ? 0 : 1);
      reader.onClose(end);
      process.stdin.on('end', end);
      process.on('disconnect', end);
      reader.onError((error) => {
        if ('syscall' in error) reject(new Failure(`cannot reach the editor: ${reasonOf(error)}`));
      });
    });
  },
});

function channelFor({ nodeIpc, pipe, socket }: ValuesOf<typeof OPTIONS>): [lsp.MessageReader, lsp.MessageWriter] {
  if (pipe !== undefined) return lsp.createServerPipeTransport(pipe);
  if (socket !== undefined) return lsp.createServerSocketTransport(socket);
  if (!nodeIpc) return [new lsp.StreamMessageReader(process.stdin), new lsp.StreamMessageWriter(process.stdout)];
  if (!process.send) throw new UsageError('`--node-ipc` is for a Node process that forks the server');
  return [new lsp.IPCMessageReader(process), new lsp.IPCMessageWriter(process)];
}

function hostFileOf(scriptUri: string): HostFile | undefined {
  const script = pathOf(scriptUri);
  const path = script && findHostFile(script);
  if (!path) return undefined;
  const uri = pathToFileURL(path).href;
  const unreadable = (reason: string): HostFile => ({
    uri,
    source: new Source(path, ''),
    fault: { severity: 'error', code: 'host-error', message: `cannot read it: ${reason}`, span: { start: 0, end: 0 } },
  });
  try {
    // Reading a named pipe would stall the server.
    if (!statSync(path).isFile()) return unreadable('it is not a file');
    const { source, diagnostic } = decode(path, readFileSync(path));
    return { uri, source, fault: diagnostic };
  } catch (error) {
    return unreadable(reasonOf(error));
  }
}

/** A document that is not saved yet, or lies on another machine, has none. */
function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
