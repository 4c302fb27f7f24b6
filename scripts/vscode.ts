// Packs the VS Code extension as dist/loopi.vsix, with the built command inside as its server.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { version } from '../src/cli/process/package-files.ts';
import { notices } from './bundling.ts';

const ROOT = join(import.meta.dirname, '..');
const EXTENSION = join(ROOT, 'editors/vscode');
const VSIX = join(ROOT, 'dist/loopi.vsix');

/** By the folder of the package that they go into. */
const COPIED = {
  '.': [
    'LICENSE',
    'loopi.schema.json',
    'editors/linguist/grammars/loopi.tmLanguage.json',
    'editors/vscode/README.md',
    'editors/vscode/language-configuration.json',
  ],
  server: [
    'dist/NOTICES.txt',
    'dist/cli/loopi.cjs',
    'dist/cli/main.cjs',
    'dist/cli/tree-sitter-loopi.wasm',
    'dist/cli/web-tree-sitter.wasm',
  ],
};

async function fill(folder: string): Promise<void> {
  for (const [place, files] of Object.entries(COPIED)) {
    for (const file of files) fs.cpSync(join(ROOT, file), join(folder, place, basename(file)));
  }
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [join(EXTENSION, 'src/extension.ts')],
    outfile: join(folder, 'extension.cjs'),
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20.19',
    external: ['vscode'],
    metafile: true,
  });
  fs.writeFileSync(join(folder, 'NOTICES.txt'), notices([metafile]));
  const manifest = JSON.parse(fs.readFileSync(join(EXTENSION, 'package.json'), 'utf8')) as object;
  const packed = { ...manifest, version: version(), devDependencies: undefined, files: ['**'] };
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(packed, null, 2));
}

function pack(folder: string): boolean {
  const vsce = join(EXTENSION, 'node_modules/@vscode/vsce/vsce');
  const args = [vsce, 'package', '--no-dependencies', '--allow-missing-repository', '--out', VSIX];
  return spawnSync(process.execPath, args, { cwd: folder, stdio: 'inherit' }).status === 0;
}

const staging = fs.mkdtempSync(join(tmpdir(), 'loopi-vscode-'));
try {
  await fill(staging);
  if (!pack(staging)) process.exitCode = 1;
} finally {
  fs.rmSync(staging, { recursive: true });
}
