import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { notices, portableTreeSitter } from '../../scripts/bundling.ts';
import { readExamples } from './examples.ts';

const PLAYGROUND = join(import.meta.dirname, '..');
export const DIST = join(PLAYGROUND, 'dist');

/** Installs the playground's own dependencies, unless they are as new as the lockfile. Tells whether they are there. */
export function install(): boolean {
  const [wanted, installed] = ['package-lock.json', 'node_modules/.package-lock.json'].map((name) =>
    join(PLAYGROUND, name),
  );
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(wanted).mtimeMs) return true;
  // On Windows only a shell can start npm.
  return (
    spawnSync('npm ci --no-audit --no-fund', { cwd: PLAYGROUND, shell: true, stdio: ['ignore', 2, 2] }).status === 0
  );
}

export async function buildPlayground(): Promise<void> {
  rmSync(DIST, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: join(PLAYGROUND, '..'),
    entryPoints: {
      index: 'playground/src/index.html',
      style: 'playground/src/style.css',
      'manual/style': 'playground/src/styles/manual.css',
      page: 'playground/src/page/main.ts',
      worker: 'playground/src/worker/main.ts',
    },
    outdir: DIST,
    bundle: true,
    minify: true,
    target: 'es2023',
    loader: { '.html': 'copy', '.scm': 'text' },
    define: { EXAMPLES: JSON.stringify(readExamples()) },
    plugins: [portableTreeSitter],
    legalComments: 'none',
    metafile: true,
    logLevel: 'error',
  });
  // It needs the dependencies that `install` brings.
  const { writeManual } = await import('./manual.ts');
  writeManual(join(DIST, 'manual'));
  writeFileSync(join(DIST, 'NOTICES.txt'), notices([metafile]));
}
