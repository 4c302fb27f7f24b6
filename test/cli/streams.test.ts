// The command among other processes: pipes, signals and devices.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { BIN, finished, folderWith, loopi, run } from '../support/command.ts';

const onLinux = process.platform === 'linux' ? test : test.skip;

function start(t, ...args) {
  const child = spawn(process.execPath, [BIN, 'eval', ...args]);
  t.teardown(() => child.kill('SIGKILL'));
  const result = finished(child);
  let seen = '';
  child.stdout.on('data', (text) => (seen += text));
  const waitFor = async (text) => {
    while (!seen.includes(text)) await once(child.stdout, 'data');
  };
  return { child, result, waitFor };
}

function shell(t, script, files = {}) {
  const cwd = folderWith(t, files);
  symlinkSync(BIN, join(cwd, 'loopi'));
  for (const name of Object.keys(files)) chmodSync(join(cwd, name), 0o755);
  return run('bash', ['-o', 'pipefail', '-c', script], { cwd, env: { PATH: `${cwd}:${process.env.PATH}` } });
}

for (const engine of ['vm', 'ast', 'both']) {
  test(`${engine}: a closed pipe ends an endless program quietly`, async (t) => {
    const { child, result, waitFor } = start(t, '--engine', engine, 'for { print("again") }');
    await waitFor('again');
    child.stdout.destroy();
    t.like(await result, { status: 0, stderr: '' });
  });

  test(`${engine}: a filter answers each line before it waits for the next`, async (t) => {
    const { child, result, waitFor } = start(
      t,
      '--engine',
      engine,
      'while val line ?= readline() { print(line.upper()) }',
    );
    for (const line of ['one', 'two', 'three']) {
      child.stdin.write(`${line}\n`);
      await waitFor(line.toUpperCase());
    }
    child.stdin.end();
    t.deepEqual(await result, { status: 0, stdout: 'ONE\nTWO\nTHREE\n', stderr: '' });
  });

  test(`${engine}: output comes out of a busy program, and Ctrl-C stops it`, async (t) => {
    const { child, result, waitFor } = start(t, '--engine', engine, 'print(1); print(2); for { }');
    await waitFor('1\n2\n');
    child.kill('SIGINT');
    t.like(await result, { status: 'SIGINT', stderr: '' });
  });
}

test('standard input can be named /dev/stdin', async (t) => {
  t.is((await loopi(['eval', '/dev/stdin'], { input: 'print(1)' })).stdout, '1\n');
});

test('descriptors that another process made non-blocking lose nothing', async (t) => {
  // Opening Node's streams makes the descriptors non-blocking.
  const cwd = folderWith(t, { 'streams.cjs': 'process.stdin; process.stdout;' });
  const source = 'print("?"); val line = readline() ?: ""; for i in 0..200000 { print(line) }';
  const child = spawn(process.execPath, ['--require=./streams.cjs', BIN, 'eval', source], { cwd });
  await once(child.stdout, 'readable');
  child.stdin.end('0123456789\n');
  // Long enough for the pipe to fill up. The result does not depend on it.
  await new Promise((resolve) => setTimeout(resolve, 300));
  const result = finished(child);
  child.stdout.resume();
  const { status, stdout } = await result;
  t.true(status === 0 && stdout === `?\n${'0123456789\n'.repeat(200_000)}`);
});

onLinux('a script runs by its #! line, and a pipe serves as a file', async (t) => {
  const files = { long: '#!/usr/bin/env -S loopi eval\nprint(args())', short: '#!/usr/bin/env loopi\nprint(args())' };
  const { stdout } = await shell(t, './long -h && ./short --version && loopi eval <(echo "print(3)")', files);
  t.is(stdout, '["-h"]\n["--version"]\n3\n');
});

onLinux('a panic follows the output in a shared stream', async (t) => {
  t.regex(
    (await shell(t, `loopi eval 'print(1); print(2); assert args().length > 0' 2>&1`)).stdout,
    /^1\n2\npanic\[assertion\]/,
  );
});

onLinux('a full disk is an error', async (t) => {
  t.like(await shell(t, 'loopi eval 1 > /dev/full'), {
    status: 2,
    stderr: 'error: cannot write the output: no space left on device\n',
  });
});

onLinux('endless source and an endless line of input meet their limits', async (t) => {
  t.regex((await loopi(['eval', '/dev/zero'])).stderr, /^error\[limit\]/);
  t.regex(
    (await shell(t, `loopi eval --max-memory 4 'readline()' < /dev/zero`)).stderr,
    /^panic\[memory-limit\]: a line/,
  );
});

onLinux('a cap on address space does not keep a program from running', async (t) => {
  const script = `ulimit -v 2000000; echo 'func main() : i32 { print(1); return 9 }' | loopi eval -`;
  t.deepEqual(await shell(t, script), { status: 9, stdout: '1\n', stderr: '' });
});
