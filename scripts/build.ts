// Builds dist/: the command in dist/cli, and the API with its types. Every library is bundled. The package must have no
// dependencies to install, because npm loses them in a global install from a git URL (see prepare.js).
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { build, transform, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { notices, portableTreeSitter } from './bundling.ts';
import { withConstants } from './constants.ts';
import { embedding } from './embedded-wasm.ts';

const ROOT = join(import.meta.dirname, '..');
const DIST = join(ROOT, 'dist');
const WASM = ['src/tree-sitter-loopi.wasm', 'node_modules/web-tree-sitter/web-tree-sitter.wasm'];

const COMPACT = { minifySyntax: true, minifyWhitespace: true, lineLimit: 200 };

const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  legalComments: 'none',
  metafile: true,
  logLevel: 'error',
  plugins: [portableTreeSitter],
} satisfies BuildOptions;

/** CommonJS, because Node starts it several milliseconds sooner than a module. */
const FOR_NODE = {
  ...COMMON,
  outExtension: { '.js': '.cjs' },
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.dirname': '__dirname' },
} satisfies BuildOptions;

/** Leaves out the other commands, and loads the rest at once: a module that is loaded later has no constants. */
const onlyEval: Plugin = {
  name: 'only-eval',
  setup(build) {
    build.onResolve({ filter: /\.ts$/ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path, external: true } : null,
    );
    build.onLoad({ filter: /[/\\]cli[/\\](commands|eval[/\\]eval)\.ts$/ }, ({ path }) => {
      const imports: string[] = [];
      const text = fs.readFileSync(path, 'utf8').replace(/\bimport\('(.*?)'\)/g, (call, target: string) => {
        if (basename(path) === 'commands.ts' && basename(target) !== 'eval.ts') return call;
        return `Promise.resolve(module${imports.push(`import * as module${imports.length + 1} from '${target}';`)})`;
      });
      return { contents: [...imports, text].join('\n'), loader: 'ts' };
    });
  },
};

/** For a bundle that runs programs. The banner is added as it is. */
async function buildForSpeed(options: BuildOptions & { outfile: string }, banner = ''): Promise<Metafile> {
  const { outputFiles, metafile } = await build({ ...options, metafile: true, write: false });
  const { format, target } = options;
  const { code, numbers } = withConstants(outputFiles[0].text);
  const shortening = { ...COMPACT, minifyIdentifiers: true, define: numbers, format, target, banner };
  fs.writeFileSync(options.outfile, (await transform(code, shortening)).code);
  return metafile;
}

async function buildCommand(folder: string): Promise<Metafile> {
  const sources = fs.readdirSync(join(ROOT, 'src/cli'), { recursive: true, encoding: 'utf8' });
  const workers = sources.filter((name) => name.endsWith('-worker.ts'));
  const entries = [...['loopi.ts', 'main.ts', ...workers].map((name) => `src/cli/${name}`), 'scripts/warm-up.ts'];
  const { metafile } = await build({
    ...FOR_NODE,
    ...COMPACT,
    entryPoints: entries.map((entry) => ({ in: entry, out: basename(entry, '.ts') })),
    outdir: folder,
  });
  await buildForSpeed({
    ...FOR_NODE,
    entryPoints: ['src/cli/main.ts'],
    outfile: join(folder, 'eval.cjs'),
    plugins: [...COMMON.plugins, onlyEval],
  });
  for (const wasm of WASM) {
    fs.writeFileSync(join(folder, basename(wasm)), fs.readFileSync(join(ROOT, wasm)));
  }
  fs.chmodSync(join(folder, 'loopi.cjs'), 0o755);
  for (const name of ['main', 'eval']) addCache(folder, name);
  fs.rmSync(join(folder, 'warm-up.cjs'));
  return metafile;
}

/** Gives a bundle the form that src/cli/process/bundle.ts loads, and runs it once. */
function addCache(folder: string, name: string): void {
  const file = join(folder, `${name}.cjs`);
  const code = fs.readFileSync(file, 'utf8');
  const hash = createHash('sha256').update(code).digest('hex');
  fs.writeFileSync(file, `// ${hash}\n(function (module, require, __dirname) {${code}})`);
  const { status, stderr } = spawnSync(
    process.execPath,
    [join(folder, 'warm-up.cjs'), name, join(ROOT, 'scripts/warm-up.loopi')],
    { timeout: 60_000 },
  );
  // The cache only saves time, and a command that fails here is easier to mend once it is built.
  if (status !== 0) console.warn(`warning: ${name}.cjs failed on a typical program\n${stderr}`);
}

/** One module with the wasm in it and no imports, so that it works as it is in Node, browsers and bundlers. */
function buildApi(folder: string): Promise<Metafile> {
  const { banner, plugin } = embedding(WASM.map((file) => join(ROOT, file)));
  const options = {
    ...COMMON,
    plugins: [...COMMON.plugins, plugin],
    entryPoints: ['src/index.ts'],
    outfile: join(folder, 'index.js'),
    platform: 'browser',
    format: 'esm',
    target: 'es2023',
  } satisfies BuildOptions;
  return buildForSpeed(options, banner.js);
}

/** Declares everything, and keeps the files that the public types refer to. */
function buildTypes(folder: string): void {
  const all = `${folder}-all`;
  const options = ['--ignoreConfig', '--noCheck', '--declaration', '--emitDeclarationOnly', '--module', 'nodenext'];
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, ...options, '--rootDir', 'src', '--outDir', all, 'src/index.ts'], {
    cwd: ROOT,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  const wanted = new Set(['index']);
  for (const name of wanted) {
    const text = fs.readFileSync(join(all, `${name}.d.ts`), 'utf8').replace(/from '(\..*)\.ts'/g, (_, path: string) => {
      wanted.add(join(dirname(name), path));
      return `from '${path}.js'`;
    });
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, `${name}.d.ts`), text);
  }
  fs.rmSync(all, { recursive: true });
}

/** Renames each file into place, so that a command that starts meanwhile finds whole files. */
function publish(staging: string): void {
  for (const entry of fs.readdirSync(staging, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const from = join(entry.parentPath, entry.name);
    const to = join(DIST, relative(staging, from));
    fs.mkdirSync(dirname(to), { recursive: true });
    fs.renameSync(from, to);
  }
}

fs.mkdirSync(DIST, { recursive: true });
const staging = fs.mkdtempSync(join(DIST, '.staging-'));
try {
  const metafiles = [await buildCommand(join(staging, 'cli')), await buildApi(staging)];
  buildTypes(join(staging, 'types'));
  fs.writeFileSync(join(staging, 'NOTICES.txt'), notices(metafiles));
  publish(staging);
} catch (error) {
  const wasPrintedByEsbuild = error instanceof Error && 'errors' in error;
  if (!wasPrintedByEsbuild) throw error;
  process.exitCode = 1;
} finally {
  fs.rmSync(staging, { recursive: true });
}
