// Runs the built `loopi` command.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');
export const BIN = join(ROOT, 'dist', 'cli', 'loopi.cjs');

/** Resolves to `{ status, stdout, stderr }`; the status of a killed process is the name of the signal. */
export function run(command, args, { input = '', cwd = ROOT, env = {}, timeout = 120_000 } = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, timeout });
  // A program may end without reading its input.
  child.stdin.on('error', () => {});
  child.stdin.end(input);
  return finished(child);
}

export function loopi(args, options = {}) {
  return run(process.execPath, [BIN, ...args], options);
}

export function finished(child) {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name]?.setEncoding('utf8').on('data', (text) => (output[name] += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (status, signal) => resolve({ status: status ?? signal, ...output }));
  });
}

/** A temporary folder with these files in it, removed when the test ends. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'loopi-test-'));
  t.teardown(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
