// How long the language server takes from a keystroke to its answer, as an editor sees it over the pipes.
import { spawn } from 'node:child_process';
import { createMessageConnection } from 'vscode-languageserver/node';
import { LOOPI, table } from './processes.ts';

const SIZES = [1_000, 10_000];

/** Typed key by key into a new line in the middle of the file. Most of its beginnings do not parse. */
const TYPED = 'total += abs(rows.length)';

const sampleFunction = (n: number): string => `// Adds up the cells, as far as the first that is too large.
func scan${n}(rows : [_][_]i32, limit : i32) : i32 = {
    var total = 0
    outer: for y, row in rows {
        for cell in row { if cell > limit { break outer }; total += cell * y }
    }
    print($"total {total} of {rows.length}")
    return total + ${n}
}

`;

const server = spawn(LOOPI[0], [LOOPI[1], 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
const connection = createMessageConnection(server.stdout, server.stdin);
let onPublished = (): void => {};
connection.onNotification('textDocument/publishDiagnostics', () => onPublished());
connection.listen();
await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });

const published = (): Promise<void> => new Promise((resolve) => (onPublished = resolve));

async function measure(lines: number, method: string): Promise<string> {
  const uri = `untitled:${lines}-${method}`;
  const text = Array.from({ length: lines / 10 }, (_, n) => sampleFunction(n)).join('');
  const line = lines / 2 + 3;
  let version = 1;
  const type = (character: number, key: string): Promise<void> => {
    const range = { start: { line, character }, end: { line, character } };
    const change = { textDocument: { uri, version: ++version }, contentChanges: [{ range, text: key }] };
    return connection.sendNotification('textDocument/didChange', change);
  };
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'loopi', version, text },
  });
  await type(0, '    \n');
  await published();

  const times: number[] = [];
  for (const [at, key] of [...TYPED].entries()) {
    const [start, checked] = [performance.now(), published()];
    await type(4 + at, key);
    const position = { line, character: 5 + at };
    const range = { start: { line: line - 30, character: 0 }, end: { line: line + 30, character: 0 } };
    const request = { textDocument: { uri }, position, range };
    await (method === 'publishDiagnostics' ? checked : connection.sendRequest(`textDocument/${method}`, request));
    times.push(performance.now() - start);
    await checked;
  }
  times.sort((a, b) => a - b);
  return [0.5, 0.9].map((part) => times[Math.floor(part * times.length)].toFixed(0)).join(' / ');
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : SIZES;
const rows = [['Median / 90th percentile, ms', ...sizes.map((lines) => `${lines.toLocaleString('en')} lines`)]];
for (const method of ['completion', 'hover', 'signatureHelp', 'inlayHint', 'publishDiagnostics']) {
  const row = [method];
  for (const lines of sizes) row.push(await measure(lines, method));
  rows.push(row);
}
console.log(table(rows));
server.stdin.end();
