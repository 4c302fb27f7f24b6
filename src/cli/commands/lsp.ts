import { createConnection } from 'vscode-languageserver/node';
import { serve } from '../../editor/lsp/server.ts';
import { defineCommand, flag } from '../usage/command.ts';
import { UsageError } from '../io/failure.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { version } from '../process/package-files.ts';

export const command = defineCommand({
  usage: ['[OPTIONS]'],
  description: 'Serves an editor by the Language Server Protocol, on standard input and output. The editor starts it.',
  options: {
    stdio: flag('changes nothing; many editors pass it'),
  },

  async run(_, operands) {
    if (operands.length > 0) throw new UsageError('the server takes no files: the editor sends them');
    serve(createConnection(process.stdin, process.stdout), await loadNodeParser(), version());
    // The connection ends the process, with the status that the protocol asks for.
    return new Promise(() => {});
  },
});
