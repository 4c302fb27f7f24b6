// Shows that `loopi fuzz` would catch a bug: plants each of bugs-to-plant.ts in a temporary copy, builds it and fuzzes it.
// Arguments choose bugs by a part of their name or file. The bug in grammar.js needs the tools of `npm run generate`.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { BUGS, type Bug } from './bugs-to-plant.ts';

const ROOT = join(import.meta.dirname, '..');
const COPIED = ['src', 'scripts', 'grammar.js', 'package.json', 'tsconfig.json', 'tree-sitter.json', 'docs', 'queries'];
const GENERATORS = new Map([
  ['grammar.js', 'scripts/generate-parser.ts'],
  ['src/reference/grammar.ne', 'scripts/reference-grammar.ts'],
]);
const DISAGREEMENT = 3;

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

function node(folder: string, ...args: string[]): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
}

function runScript(folder: string, script: string): void {
  const { status, stderr } = node(folder, '--import=tsx', script);
  if (status !== 0) throw new Error(`${script} failed:\n${stderr}`);
}

function plant(folder: string, { file, right, wrong }: Bug): void {
  const path = join(folder, file);
  writeFileSync(path, readFileSync(path, 'utf8').split(right).join(wrong));
  const generator = GENERATORS.get(file);
  if (generator) runScript(folder, generator);
}

interface Catch {
  readonly programs: number;
  readonly title: string;
  readonly lines: number;
}

function fuzzCopy(original: string, count: string, bug?: Bug): Catch | undefined {
  const folder = copyOf(original);
  try {
    if (bug) plant(folder, bug);
    runScript(folder, 'scripts/build.ts');
    const { status, stdout, stderr } = node(
      folder,
      'dist/cli/loopi.cjs',
      'fuzz',
      '--seed',
      values.seed,
      '--count',
      count,
    );
    if (status === 0) return undefined;
    const report = /^FAIL .*?: (.*)\n\n([^]*?)\n\n[^]*^seed \d+: (\d+) program/m.exec(stdout);
    if (status !== DISAGREEMENT || !report) throw new Error(`fuzz ended with status ${status}:\n${stdout}${stderr}`);
    const [, title, program, programs] = report;
    return {
      title,
      programs: Number(programs),
      lines: program.split('\n').filter((line) => !/^ *\/\//.test(line)).length,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function plantAll(original: string, bugs: readonly Bug[]): void {
  const stale = bugs.filter(({ file, right }) => readFileSync(join(original, file), 'utf8').split(right).length !== 2);
  if (stale.length > 0)
    throw new Error(`no longer apply:${stale.map(({ file, name }) => `\n  ${file}: ${name}`).join('')}`);

  const catches = bugs.flatMap((bug) => {
    const found = fuzzCopy(original, values.count, bug);
    const result = found ? `program ${found.programs}, ${found.lines} lines: ${found.title}` : 'MISSED';
    console.log(`${bug.file}: ${bug.name}\n    ${result}`);
    return found ?? [];
  });
  // A failure counts as a catch only if the same programs pass without the bug.
  const furthest = Math.max(1, ...catches.map(({ programs }) => programs));
  const unplanted = fuzzCopy(original, `${furthest}`);
  if (unplanted) throw new Error(`with no bug planted, program ${unplanted.programs} fails: ${unplanted.title}`);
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
