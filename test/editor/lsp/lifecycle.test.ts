// How the server is started and ended.
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import test from 'ava';
import { createMessageConnection, IPCMessageReader, IPCMessageWriter } from 'vscode-languageserver/node';
import { BIN, folderWith, loopi } from '../../support/command.ts';
import { initialize, spawnServer, startServer } from './client.ts';

const textDocument = { uri: 'untitled:a', languageId: 'loopi', version: 1, text: 'val a = 1' };

test('it takes the flags that clients pass, and exits with 0 after a shutdown', async (t) => {
  const server = await startServer({ args: ['--stdio', `--clientProcessId=${process.pid}`] });
  t.is(server.initialized.serverInfo.name, 'loopi');
  t.is(await server.stop(), 0);
});

test('it ends when its input does', async (t) => {
  const server = await startServer();
  server.child.stdin.end();
  t.is(await server.exited, 1);
  t.deepEqual(await once(spawn(process.execPath, [BIN, 'lsp'], { stdio: 'ignore' }), 'exit'), [1, null]);
});

test('it ends when the process of its client has', async (t) => {
  const client = spawn(process.execPath, ['-e', '']);
  await once(client, 'exit');
  t.is(await spawnServer(['--clientProcessId', `${client.pid}`]).exited, 1);
});

test('it takes no files', async (t) => {
  const { status, stderr } = await loopi(['lsp', 'a.loopi']);
  t.is(status, 2);
  t.regex(stderr, /takes no files/);
});

test('it serves only between `initialize` and `shutdown`', async (t) => {
  const { connection, exited } = spawnServer();
  const symbols = () => connection.sendRequest('textDocument/documentSymbol', { textDocument });
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  await t.throwsAsync(symbols(), { code: -32002 });
  await t.throwsAsync(connection.sendRequest('shutdown'), { code: -32002 });
  await initialize(connection);
  await t.throwsAsync(initialize(connection), { code: -32600 });
  t.is(await symbols(), null, 'the early notification was dropped');
  await t.throwsAsync(connection.sendRequest('$/unheardOf'), { code: -32601 });
  await connection.sendRequest('shutdown');
  await t.throwsAsync(symbols(), { code: -32600 });
  await t.throwsAsync(connection.sendRequest('shutdown'), { code: -32600 });
  await connection.sendNotification('exit');
  t.is(await exited, 0);
});

test('`exit` without a shutdown gives the status 1, even before `initialize`', async (t) => {
  const { connection, exited } = spawnServer();
  await connection.sendNotification('exit');
  t.is(await exited, 1);
});

async function assertServes(t, child, connection, hangUp) {
  connection.listen();
  t.is((await initialize(connection)).serverInfo.name, 'loopi');
  hangUp();
  t.deepEqual(await once(child, 'exit'), [1, null]);
}

test("it serves over Node's channel", async (t) => {
  const child = fork(BIN, ['lsp', '--node-ipc'], { execArgv: [] });
  const connection = createMessageConnection(new IPCMessageReader(child), new IPCMessageWriter(child));
  await assertServes(t, child, connection, () => child.disconnect());
});

for (const option of ['pipe', 'socket']) {
  test(`it connects to the client's ${option}`, async (t) => {
    const place = option === 'pipe' ? { path: join(folderWith(t), 'pipe') } : { host: '127.0.0.1', port: 0 };
    const listener = createServer().listen(place);
    t.teardown(() => listener.close());
    await once(listener, 'listening');
    const child = spawn(process.execPath, [BIN, 'lsp', `--${option}=${place.path ?? listener.address().port}`]);
    const [socket] = await once(listener, 'connection');
    await assertServes(t, child, createMessageConnection(socket, socket), () => socket.end());
  });
}

test('it says so when nobody listens', async (t) => {
  const { status, stderr } = await loopi(['lsp', `--pipe=${join(folderWith(t), 'absent')}`]);
  t.is(status, 2);
  t.regex(stderr, /cannot reach the editor: there is no such file/);
});
