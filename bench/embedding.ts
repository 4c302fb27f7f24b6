// What it costs to embed Loopi, beside wasmoon and quickjs-emscripten. Each figure comes from a process of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { installPeers } from './engines.ts';
import { table, timed } from './processes.ts';

/** With the files that a page must download for each. */
const EMBEDDED = [
  { title: 'Loopi', module: 'loopi', files: ['../dist/index.js'] },
  {
    title: 'wasmoon',
    module: 'wasmoon',
    files: ['node_modules/wasmoon/dist/index.js', 'node_modules/wasmoon/dist/glue.wasm'],
  },
  {
    title: 'QuickJS',
    module: 'quickjs',
    files: [
      'node_modules/quickjs-emscripten-core/dist/index.js',
      'node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.browser.mjs',
      'node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm',
    ],
  },
];

const here = (path: string): string => join(import.meta.dirname, path);

/** The least, since other work on the machine can only add to a figure. */
function measure(module: string, what: 'call' | 'instance' | 'first', rounds: number): number {
  const command = [process.execPath, '--expose-gc', here('embedding/measure.js'), module, what];
  return Math.min(...Array.from({ length: rounds }, () => Number(timed(command).output)));
}

function gzippedBytes(files: readonly string[]): number {
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(here(file)), { level: 9 }).length, 0);
}

installPeers();
const rows = EMBEDDED.map(({ title, module, files }) => [
  title,
  `${measure(module, 'call', 3).toFixed(1)} µs`,
  `${measure(module, 'instance', 1).toFixed(1)} KB`,
  `${Math.round(gzippedBytes(files) / 1000)} KB`,
  `${Math.round(measure(module, 'first', 11))} ms`,
]);
console.log(table([['', 'A call', 'An idle instance', 'Gzipped', 'First result'], ...rows]));
