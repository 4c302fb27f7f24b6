// A temporary copy of the project, whose tests are bundled with the mutants and run by ava.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { filesIn } from './files.ts';
import type { Plan, TestRecord } from './in-test.ts';
import { withSwitches, type Mutant } from './mutations.ts';

export type Fate = 'caught' | 'timed out' | 'survived' | 'not reached';

const PROJECT = join(import.meta.dirname, '..', '..');
const NOT_COPIED = new Set(['node_modules', '.git', 'target']);
/** Tests quicker than this run first. They catch most mutants. */
const QUICK_MILLISECONDS = 50;

export class Suite {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'loopi-mutants-')));
  #files: string[] = [];
  #records: TestRecord[] = [];
  /** What ava printed last. */
  #report = '';

  constructor() {
    cpSync(PROJECT, this.root, { recursive: true, filter: (path) => !NOT_COPIED.has(basename(path)) });
    symlinkSync(join(PROJECT, 'node_modules'), join(this.root, 'node_modules'), 'junction');
  }

  remove(): void {
    rmSync(this.root, { recursive: true });
  }

  /** Each test file becomes one JavaScript file beside it, which loads far sooner than its modules would. */
  async compile(tests: readonly string[], mutants: readonly Mutant[]): Promise<void> {
    const sources = filesIn(this.root, tests, '.test.ts').map((file) => join(this.root, file));
    const standIn = join(this.root, 'scripts/mutants/in-test.ts');
    await build({
      entryPoints: sources,
      outbase: this.root,
      outdir: this.root,
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      packages: 'external',
      logLevel: 'error',
      inject: [standIn],
      plugins: [this.#rewriting(mutants, standIn)],
    });
    this.#files = sources.map((source) => source.replace(/\.ts$/, '.js'));
    for (const [at, source] of sources.entries()) {
      const snapshotOf = (test: string): string => join(dirname(test), 'snapshots', `${basename(test)}.snap`);
      if (existsSync(snapshotOf(source))) cpSync(snapshotOf(source), snapshotOf(this.#files[at]));
    }
  }

  /** Runs every test with no mutant on. One that fails even so says nothing about mutants. */
  record(): { passed: number; failed: string[] } {
    writeFileSync(join(this.root, 'records.jsonl'), '');
    this.#run({ mutant: null, mostVisits: 0, skipped: {} }, this.#files, 300);
    const lines = readFileSync(join(this.root, 'records.jsonl'), 'utf8').split('\n').slice(0, -1);
    this.#records = lines.map((line) => JSON.parse(line) as TestRecord);
    const tests = this.#records.filter(({ title }) => title !== null);
    const unloaded = this.#files.filter((file) => !tests.some((test) => test.file === file));
    const failed = tests.filter(({ passed }) => !passed).map(({ file, title }) => `${file}: ${title}`);
    const passed = tests.length - failed.length;
    if (passed === 0) throw new Error(`no test passes, even with no mutant:\n${this.#report}`);
    // Whatever fails only in a part of the suite, or outside a test, would seem to catch every mutant.
    if (
      this.#tryOn(
        'none',
        tests.filter(isQuick).filter((test) => test.passed),
      ) !== 'survived'
    ) {
      throw new Error(`the tests that passed do not pass again, with no mutant:\n${this.#report}`);
    }
    return { passed, failed: [...unloaded, ...failed].map((name) => name.slice(this.root.length + 1)) };
  }

  fateOf({ id }: Mutant): Fate {
    const reachedInLoading = this.#records.filter(({ title, visits }) => title === null && visits[id]);
    const tests = this.#records.filter(
      ({ file, title, passed, visits }) =>
        title !== null && passed && (visits[id] || reachedInLoading.some((loading) => loading.file === file)),
    );
    if (tests.length === 0) return 'not reached';
    const fate = this.#tryOn(id, tests.filter(isQuick));
    return fate === 'survived'
      ? this.#tryOn(
          id,
          tests.filter((test) => !isQuick(test)),
        )
      : fate;
  }

  #tryOn(mutant: string, tests: readonly TestRecord[]): Fate {
    if (tests.length === 0) return 'survived';
    const chosen = new Set(tests);
    const inFile = (file: string): TestRecord[] => this.#records.filter((record) => record.file === file);
    // A file with many of the tests is likely to be about the mutant's code.
    const share = (file: string): number => inFile(file).filter((test) => chosen.has(test)).length;
    const files = this.#files.filter((file) => share(file) > 0).sort((a, b) => share(b) - share(a));
    const skipped = files.map((file) => [
      file,
      inFile(file).flatMap((test) => (chosen.has(test) ? [] : (test.title ?? []))),
    ]);
    const visits = this.#records.reduce((sum, record) => sum + (record.visits[mutant] ?? 0), 0);
    const longest = Math.max(
      ...files
        .flatMap(inFile)
        .filter((test) => chosen.has(test) || test.title === null)
        .map((test) => test.milliseconds),
    );
    const total = tests.reduce((sum, test) => sum + test.milliseconds, longest);
    const plan = { mutant, mostVisits: 1e6 + 100 * visits, skipped: Object.fromEntries(skipped) as Plan['skipped'] };
    return this.#run(plan, files, Math.ceil(15 + (4 * total) / 1000));
  }

  #run(plan: Plan, files: readonly string[], seconds: number): Fate {
    const names = JSON.stringify(files.map((file) => relative(this.root, file)));
    const config = `const paths = ${JSON.stringify(files)};
      export default {
        files: ${names},
        sortTestFiles: (a, b) => paths.indexOf(a) - paths.indexOf(b),
        failFast: ${plan.mutant !== null},
        timeout: '${seconds}s',
        serial: true,
        cache: false,
        workerThreads: false,
        nodeArguments: ['--max-old-space-size=2048'],
      };`;
    writeFileSync(join(this.root, 'ava.config.js'), config);
    writeFileSync(join(this.root, 'plan.json'), JSON.stringify(plan));
    const ava = join(PROJECT, 'node_modules/ava/entrypoints/cli.mjs');
    const { status, stdout, stderr, error } = spawnSync(process.execPath, [ava], {
      cwd: this.root,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (error) throw error;
    this.#report = (stdout + stderr).slice(-2000);
    return status === 0 ? 'survived' : stdout.includes('Timed out while running tests') ? 'timed out' : 'caught';
  }

  /** Puts the mutants in, and keeps each module's own address, by which tests find their files. */
  #rewriting(mutants: readonly Mutant[], standIn: string): Plugin {
    return {
      name: 'mutants',
      setup: (bundle) => {
        bundle.onResolve({ filter: /^ava$/ }, ({ importer }) => (importer === standIn ? undefined : { path: standIn }));
        bundle.onLoad({ filter: /\.ts$/ }, ({ path }) => {
          const own = mutants.filter(({ file }) => join(this.root, file) === path);
          const contents = withSwitches(readFileSync(path, 'utf8'), own)
            .replaceAll('import.meta.dirname', JSON.stringify(dirname(path)))
            .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path)));
          return { contents, loader: 'ts' };
        });
      },
    };
  }
}

function isQuick({ milliseconds }: TestRecord): boolean {
  return milliseconds < QUICK_MILLISECONDS;
}
