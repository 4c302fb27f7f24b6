// What it costs to embed Loopi, beside wasmoon and quickjs-emscripten. Each figure comes from a process of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { installPeers } from './engines.ts';
import { median, table, timed, timedOnProcessor } from './processes.ts';

const ROUNDS = 5;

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
const measuring = (module: string, what: string): string[] => [
  process.execPath,
  '--expose-gc',
  here('embedding/measure.js'),
  module,
  what,
];
const medianOf = (measure: () => number): number => median(Array.from({ length: ROUNDS }, measure));

installPeers();
const rows = EMBEDDED.map(({ title, module, files }) => [
  title,
  `${medianOf(() => Number(timed(measuring(module, 'call')).output)).toFixed(2)} µs`,
  `${Number(timed(measuring(module, 'instance')).output).toFixed(1)} KB`,
  `${Math.round(files.reduce((sum, file) => sum + gzipSync(readFileSync(here(file)), { level: 9 }).length, 0) / 1000)} KB`,
  `${Math.round(1000 * medianOf(() => timedOnProcessor(measuring(module, 'first')).seconds))} ms`,
]);
console.log(table([['', 'A call', 'An idle instance', 'Gzipped', 'First result'], ...rows]));
