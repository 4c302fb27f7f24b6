// Generates the C parser from grammar.js and compiles it to wasm. With --check it only reports what is out of date.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findTreeSitter, ROOT } from './tree-sitter.ts';

const GENERATED = [
  'src/grammar.json',
  'src/node-types.json',
  'src/parser.c',
  'src/tree_sitter/alloc.h',
  'src/tree_sitter/array.h',
  'src/tree_sitter/parser.h',
];
const WASM = 'src/tree-sitter-loopi.wasm';
const WASM_SOURCES = ['src/parser.c', 'src/scanner.c'];

/** The newest that Neovim loads up to 0.10. */
const ABI = '14';

const CLANG = process.env.CLANG ?? 'clang-19';
const CLANG_FLAGS = [
  '--target=wasm32-wasi',
  '-fPIC',
  '-shared',
  '-Os',
  '-nostdlib',
  '-fno-exceptions',
  '-fvisibility=hidden',
  '-Wl,--export=tree_sitter_loopi,--allow-undefined,--no-entry,--strip-debug,--experimental-pic',
];

/** Two compilers give different bytes for the same C, so the wasm says in this section what it was built from. */
const DIGEST_SECTION = 'loopi-sources';

function run(command: string, args: readonly string[], cwd: string, advice: string): void {
  const { status, error } = spawnSync(command, args, { cwd, stdio: 'inherit' });
  if (status !== 0) throw new Error(`${command} ${error ? 'could not be run' : 'failed'}: ${advice}`);
}

function generateIn(folder: string): void {
  mkdirSync(join(folder, 'src'));
  for (const file of ['grammar.js', 'package.json', 'tree-sitter.json', 'src/scanner.c']) {
    copyFileSync(join(ROOT, file), join(folder, file));
  }
  run(findTreeSitter(), ['generate', '--abi', ABI], folder, 'grammar.js has a fault');
}

function digestOfSources(folder: string): string {
  const hash = createHash('sha256').update(CLANG_FLAGS.join(' '));
  for (const file of WASM_SOURCES) hash.update(readFileSync(join(folder, file)));
  return hash.digest('hex');
}

function compileIn(folder: string): Buffer {
  const advice = "the wasm needs Debian's clang-19, lld-19 and wasi-libc, or another clang named in CLANG";
  run(CLANG, [...CLANG_FLAGS, '-I', 'src', ...WASM_SOURCES, '-o', WASM], folder, advice);
  const contents = Buffer.from(DIGEST_SECTION + digestOfSources(folder));
  const customSectionHeader = Buffer.of(0, contents.length + 1, DIGEST_SECTION.length);
  return Buffer.concat([readFileSync(join(folder, WASM)), customSectionHeader, contents]);
}

function readCommitted(file: string): Buffer {
  return existsSync(join(ROOT, file)) ? readFileSync(join(ROOT, file)) : Buffer.alloc(0);
}

function staleFiles(folder: string): string[] {
  const stale = GENERATED.filter((file) => !readCommitted(file).equals(readFileSync(join(folder, file))));
  return readCommitted(WASM).includes(DIGEST_SECTION + digestOfSources(folder)) ? stale : [...stale, WASM];
}

const folder = mkdtempSync(join(tmpdir(), 'loopi-grammar-'));
try {
  const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
  generateIn(folder);
  const stale = staleFiles(folder);
  if (check && stale.length > 0) throw new Error(`out of date: ${stale.join(', ')}; run \`npm run generate\``);
  mkdirSync(join(ROOT, 'src/tree_sitter'), { recursive: true });
  for (const file of stale) {
    writeFileSync(join(ROOT, file), file === WASM ? compileIn(folder) : readFileSync(join(folder, file)));
    console.log(`wrote ${file}`);
  }
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
