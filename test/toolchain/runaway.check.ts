// Runaway programs with the default limits, under a cap on memory. Each takes seconds and some hundred MB.
import test from 'ava';
import { RUNAWAYS } from '../cli/runaways.ts';
import { BIN, run } from '../support/command.ts';

for (const [what, source] of Object.entries(RUNAWAYS)) {
  for (const engine of ['vm', 'ast']) {
    test.serial(`${engine}: ${what} ends in a panic within 2 GB`, async (t) => {
      const args = [
        '-c',
        'ulimit -v 2097152 && exec "$@"',
        'bash',
        process.execPath,
        BIN,
        'eval',
        '--engine',
        engine,
        source,
      ];
      const { status, stderr } = await run('bash', args, { timeout: 600_000 });
      t.regex(stderr, /^panic\[memory-limit\]/);
      t.is(status, 1);
    });
  }
}
