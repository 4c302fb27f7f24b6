import test from 'ava';
import { BIN, folderWith, run } from '../support/command.ts';

test('`prove` reads every kind of result that `conform --tap` reports', async (t) => {
  const cwd = folderWith(t, {
    'suite/a # TODO.loopi': 'print("key: \\"value\\" # é")\n// expect: ...',
    'suite/b.loopi': '// exit: none\n// panic: nothing',
    'suite/c.loopi': 'print(',
    'suite/d.loopi': Buffer.of(0xff),
    'suite/e.loopi': 'print(1) // expect: 1',
    'conform.sh': `"${process.execPath}" "${BIN}" conform --tap suite`,
  });
  const { stdout } = await run('prove', ['--exec', 'sh', 'conform.sh'], { cwd });
  t.notRegex(stdout, /Parse errors|TODO/);
  t.regex(stdout, /Tests: 5 Failed: 3\)\n +Failed tests: +1-2, 4\n/);
});
