// Measures the tests of the checker and the runtime, which agreement between the engines cannot check. It draws a random
// sample from all the small mechanical changes to their code, and lists those that no test notices.
//
// The sample is compiled into one copy of the tests, each mutant behind a switch. A first run, with every switch off,
// records which tests reach which mutant. Then each is switched on, and only those tests run, up to the first failure.
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { bundleTests, copyProject } from './mutants/copy.ts';
import { sampleOfMutants, type Mutant } from './mutants/mutations.ts';
import { Suite, type Fate } from './mutants/suite.ts';

const USAGE = `npm run mutants -- [PATH...] [--count 200] [--seed N] [--only ID,ID] [--tests FOLDER,FILE] [--jobs N]

PATH     files or folders to mutate; src/check and src/runtime if there is none
--seed   the same seed draws the same mutants, as far as their code is unchanged; a new one if there is none
--only   just the mutants with these ids, as when a test has been added for them
--tests  the tests to run, of which only those that load the source in their own process can notice a mutant
--jobs   how many mutants to try at once; one for each processor, up to 4, if it is not given`;

const MUTATED = ['src/check', 'src/runtime'];
const TESTS = ['programs.test.ts', 'check', 'runtime', 'interpreter', 'docs.test.ts'].map((name) => `test/${name}`);

const { values, positionals } = parseArgs({
  options: {
    count: { type: 'string', default: '200' },
    seed: { type: 'string', default: String(Date.now() % 1_000_000) },
    only: { type: 'string' },
    tests: { type: 'string', default: TESTS.join(',') },
    jobs: { type: 'string', default: String(Math.min(availableParallelism(), 4)) },
    help: { type: 'boolean' },
  },
  allowPositionals: true,
});

function describe({ id, file, line, original, replacement }: Mutant): string {
  const brief = (code: string): string => code.replace(/\s+/g, ' ').replace(/^(.{150}).+/, '$1…');
  return `${id} ${file}:${line}\n    - ${brief(original)}\n    + ${brief(replacement)}`;
}

async function measure(root: string): Promise<void> {
  const paths = positionals.length > 0 ? positionals : MUTATED;
  const { all, sample } = await sampleOfMutants(
    root,
    paths,
    values.seed,
    Number(values.count),
    values.only?.split(','),
  );
  if (sample.length === 0) throw new Error('there is no such mutant');
  console.log(`seed ${values.seed}: ${sample.length} of the ${all} mutants of ${paths.join(' and ')}`);

  const suite = new Suite(root, await bundleTests(root, values.tests.split(','), sample));
  const { passed, failed } = await suite.record();
  console.log(`${passed} tests pass with no mutant`);
  for (const name of failed) console.log(`left out, as it does not: ${name}`);

  const counts: Record<Fate, number> = { caught: 0, 'timed out': 0, survived: 0, 'not reached': 0 };
  const waiting = sample.values();
  const tryEach = async (): Promise<void> => {
    for (const mutant of waiting) {
      const fate = await suite.fateOf(mutant.id);
      counts[fate]++;
      if (fate !== 'caught') console.log(`${fate}: ${describe(mutant)}`);
    }
  };
  await Promise.all(Array.from({ length: Math.max(1, Number(values.jobs) || 1) }, tryEach));
  const noticed = counts.caught + counts['timed out'];
  console.log(
    `${noticed} of ${sample.length} caught, ${counts['timed out']} of them by a time-out; ` +
      `${counts.survived} survived and ${counts['not reached']} were not reached`,
  );
}

if (values.help) {
  console.log(USAGE);
} else {
  const root = copyProject();
  process.on('exit', () => rmSync(root, { recursive: true, maxRetries: 3 }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));
  try {
    await measure(root);
  } catch (error) {
    console.error(`mutants: ${(error as Error).message}`);
    process.exitCode = 2;
  }
}
