// The bundled tests, with what each reaches and how long it takes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runAva, type Result } from './ava.ts';
import type { TestRecord } from './in-test.ts';

export type Fate = 'caught' | 'timed out' | 'survived' | 'not reached';

/** The tests that are quicker than the first run first, as they catch most mutants, and so on. */
const ROUNDS_MILLISECONDS = [50, 500, Infinity];

export class Suite {
  readonly #root: string;
  readonly #files: readonly string[];
  #records: TestRecord[] = [];
  /** The tests that can be trusted to fail only because of a mutant. */
  #sound: TestRecord[] = [];

  constructor(root: string, files: readonly string[]) {
    this.#root = root;
    this.#files = files;
  }

  /** Runs every test with no mutant on, and names those that are left out because they fail even so. */
  async record(): Promise<{ passed: number; failed: string[] }> {
    const path = join(this.#root, 'records.jsonl');
    writeFileSync(path, '');
    const { report } = await runAva(this.#root, { mutant: null, mostVisits: 0, skipped: {} }, this.#files, 300);
    const lines = readFileSync(path, 'utf8').split('\n').slice(0, -1);
    this.#records = lines.map((line) => JSON.parse(line) as TestRecord);
    const passing = this.#records.filter(({ title, passed }) => title !== null && passed);
    const unsound = await this.#filesThatFailInPart(passing);
    this.#sound = passing.filter(({ file }) => !unsound.includes(file));
    if (this.#sound.length === 0) throw new Error(`no test passes, even with no mutant:\n${report}`);
    const failed = [
      ...this.#files.filter((file) => !this.#sound.some((test) => test.file === file)),
      ...this.#records.filter(({ passed }) => !passed).map(({ file, title }) => `${file}: ${title}`),
    ];
    return { passed: this.#sound.length, failed: failed.map((name) => name.slice(this.#root.length + 1)) };
  }

  async fateOf(mutant: string): Promise<Fate> {
    const loadings = this.#records.filter(({ title, visits }) => title === null && visits[mutant]);
    let tests = this.#sound.filter(({ file, visits }) => visits[mutant] || loadings.some((one) => one.file === file));
    if (tests.length === 0) return 'not reached';
    for (const most of ROUNDS_MILLISECONDS) {
      const round = tests.filter(({ milliseconds }) => milliseconds < most);
      const outcome = await this.#run(mutant, round);
      if (outcome !== 'passed') return outcome === 'failed' ? 'caught' : outcome;
      tests = tests.filter(({ milliseconds }) => milliseconds >= most);
    }
    return 'survived';
  }

  /** A file that fails outside its tests, or when some of them are left out, would seem to catch every mutant. */
  async #filesThatFailInPart(tests: readonly TestRecord[]): Promise<string[]> {
    const quickest = (file: string): TestRecord[] =>
      tests
        .filter((test) => test.file === file)
        .sort((a, b) => a.milliseconds - b.milliseconds)
        .slice(0, 1);
    const failing: string[] = [];
    for (const file of this.#files) if ((await this.#run('none', quickest(file))) !== 'passed') failing.push(file);
    return failing;
  }

  async #run(mutant: string, tests: readonly TestRecord[]): Promise<Result['outcome']> {
    if (tests.length === 0) return 'passed';
    const chosen = new Set(tests);
    const parts = [...new Set(tests.map(({ file }) => file))].map((file) => {
      const records = this.#records.filter((record) => record.file === file);
      const run = records.filter((record) => record.title === null || chosen.has(record));
      const skipped = records.flatMap((record) => (chosen.has(record) ? [] : (record.title ?? [])));
      return { file, run, skipped };
    });
    // A file with many of the tests is likely to be about the mutant's code.
    parts.sort((a, b) => b.run.length - a.run.length);
    const visits = sum(this.#records.map((record) => record.visits[mutant] ?? 0));
    const slowestFile = Math.max(...parts.map(({ run }) => sum(run.map(({ milliseconds }) => milliseconds))));
    const skipped = Object.fromEntries(parts.map((part) => [part.file, part.skipped]));
    const plan = { mutant, mostVisits: 1e6 + 100 * visits, skipped };
    const files = parts.map(({ file }) => file);
    return (await runAva(this.#root, plan, files, 15 + (4 * slowestFile) / 1000)).outcome;
  }
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
