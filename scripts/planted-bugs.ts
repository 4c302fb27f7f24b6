// Shows that `loopi fuzz` would catch a bug: plants each of bugs-to-plant.ts in a temporary copy, and fuzzes that.
// Arguments choose bugs by a part of their name or file. The bug in grammar.js needs the tools of `npm run generate`.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { BUGS, staleBugs, type Bug } from './bugs-to-plant.ts';
import type { Catch } from './planted-bugs-search.ts';

const ROOT = join(import.meta.dirname, '..');
const COPIED = ['src', 'scripts', 'grammar.js', 'package.json', 'tsconfig.json', 'tree-sitter.json', 'docs', 'queries'];
const GENERATORS = new Map([
  ['grammar.js', 'scripts/generate-parser.ts'],
  ['src/reference/grammar.ne', 'scripts/reference-grammar.ts'],
  ['src/vm/instructions/', 'scripts/generate-vm.ts'],
]);

const { values, positionals } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, count: { type: 'string', default: '5000' } },
  allowPositionals: true,
});

function copyOf(original: string): string {
  const copy = mkdtempSync(join(tmpdir(), 'loopi-planted-'));
  for (const name of COPIED) cpSync(join(original, name), join(copy, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}

function node(folder: string, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with status ${status}:\n${stdout}${stderr}`);
  return stdout;
}

function plant(folder: string, { file, right, wrong }: Bug): void {
  const path = join(folder, file);
  writeFileSync(path, readFileSync(path, 'utf8').split(right).join(wrong));
  for (const [source, generator] of GENERATORS) if (file.startsWith(source)) node(folder, '--import=tsx', generator);
}

function fuzzCopy(original: string, count: string, bug?: Bug): Catch | null {
  const folder = copyOf(original);
  try {
    if (bug) plant(folder, bug);
    buildSync({
      absWorkingDir: folder,
      entryPoints: ['scripts/planted-bugs-search.ts'],
      outfile: 'search.mjs',
      bundle: true,
      platform: 'node',
      format: 'esm',
      logLevel: 'error',
    });
    return JSON.parse(node(folder, 'search.mjs', values.seed, count)) as Catch | null;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function plantAll(original: string, bugs: readonly Bug[]): void {
  const stale = staleBugs(bugs, original);
  if (stale.length > 0)
    throw new Error(`no longer apply:${stale.map(({ file, name }) => `\n  ${file}: ${name}`).join('')}`);

  const catches = bugs.flatMap((bug) => {
    const found = fuzzCopy(original, values.count, bug);
    const result = found ? `program ${found.seeds}: ${found.title}` : 'MISSED';
    console.log(`${bug.file}: ${bug.name}\n    ${result}`);
    return found ?? [];
  });
  // A failure counts as a catch only if the same programs pass without the bug.
  const furthest = Math.max(1, ...catches.map(({ seeds }) => seeds));
  const unplanted = fuzzCopy(original, `${furthest}`);
  if (unplanted) throw new Error(`with no bug planted, program ${unplanted.seeds} fails: ${unplanted.title}`);
  console.log(`fuzz caught ${catches.length} of ${bugs.length}, the last at program ${furthest}`);
  if (catches.length < bugs.length) process.exitCode = 1;
}

// The run is long, and should not see edits that are made meanwhile.
const snapshot = copyOf(ROOT);
try {
  const chosen = BUGS.filter(
    ({ name, file }) => positionals.length === 0 || positionals.some((part) => `${file} ${name}`.includes(part)),
  );
  if (chosen.length === 0) throw new Error('no bug has such a name or file');
  plantAll(snapshot, chosen);
} catch (error) {
  console.error(`planted bugs: ${(error as Error).message}`);
  process.exitCode = 2;
} finally {
  rmSync(snapshot, { recursive: true });
}
