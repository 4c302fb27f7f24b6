// A temporary copy of the project, so that a long run does not see edits that are made meanwhile.
import { cpSync, mkdtempSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { filesIn } from './files.ts';
import { withSwitches, type Mutant } from './mutations.ts';

const PROJECT = join(import.meta.dirname, '..', '..');
const NOT_COPIED = new Set(['node_modules', '.git', 'target']);

/** Gives its root. */
export function copyProject(): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'loopi-mutants-')));
  cpSync(PROJECT, root, { recursive: true, filter: (path) => !NOT_COPIED.has(basename(path)) });
  symlinkSync(join(PROJECT, 'node_modules'), join(root, 'node_modules'), 'junction');
  return root;
}

/** Each test file becomes one JavaScript file beside it, which loads far sooner than its modules would. */
export async function bundleTests(
  root: string,
  tests: readonly string[],
  mutants: readonly Mutant[],
): Promise<string[]> {
  const sources = filesIn(root, tests, '.test.ts').map((file) => join(root, file));
  const standIn = join(root, 'scripts/mutants/in-test.ts');
  await build({
    entryPoints: sources,
    outbase: root,
    outdir: root,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    logLevel: 'error',
    inject: [standIn],
    plugins: [rewriting(root, mutants, standIn)],
  });
  for (const snapshot of filesIn(root, ['test'], '.test.ts.snap').map((file) => join(root, file))) {
    cpSync(snapshot, snapshot.replace(/\.ts\.snap$/, '.js.snap'));
  }
  return sources.map((source) => source.replace(/\.ts$/, '.js'));
}

/** Puts the mutants in, and keeps each module's own address, by which tests find their files. */
function rewriting(root: string, mutants: readonly Mutant[], standIn: string): Plugin {
  return {
    name: 'mutants',
    setup(bundle) {
      bundle.onResolve({ filter: /^ava$/ }, ({ importer }) => (importer === standIn ? undefined : { path: standIn }));
      bundle.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const own = mutants.filter(({ file }) => join(root, file) === path);
        const contents = withSwitches(readFileSync(path, 'utf8'), own)
          .replaceAll('import.meta.dirname', JSON.stringify(dirname(path)))
          .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path)));
        return { contents, loader: 'ts' };
      });
    },
  };
}
