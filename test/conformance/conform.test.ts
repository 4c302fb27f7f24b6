import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { BIN, folderWith, loopi, ROOT, run } from '../support/command.ts';

const GOOD = 'for i in 0..2 { print(i) }\n// expect: 0\n// expect: 1\n';
const LOOPI = `"${process.execPath}" "${BIN}"`;

const conform = (t, files, ...args) => loopi(['conform', ...args], { cwd: folderWith(t, files) });

test('a folder stands for the programs within it, at any depth', async (t) => {
  const cwd = folderWith(t, { 'a.loopi': GOOD, 'in/b.loopi': GOOD, 'notes.txt': '?', '.hidden/c.loopi': '// exit: 9' });
  symlinkSync('..', join(cwd, 'in', 'circle'));
  t.like(await loopi(['conform', '.', 'a.loopi'], { cwd }), { status: 0, stdout: '2 programs: 2 passed, 0 failed\n' });
});

test('an unmet expectation is shown side by side, and the other programs are still checked', async (t) => {
  const { status, stdout } = await conform(t, { 'a.loopi': 'print(6 * 7) // expect: 41', 'b.loopi': GOOD }, '.');
  t.is(status, 3);
  t.regex(
    stdout,
    /^FAIL a\.loopi: an expectation is not met\n.*line 1 of the output:\n +expected \| found\n.*\n +41 +\| 42\n/,
  );
  t.regex(stdout, /2 programs: 1 passed, 1 failed\n$/);
});

test('a file that cannot be read exits with 2, and so does a folder without programs', async (t) => {
  const files = { 'a.loopi': GOOD, 'binary.loopi': Buffer.from([0xff, 0, 0xc0]), 'empty/notes.txt': '' };
  const { status, stdout } = await conform(t, files, 'missing.loopi', 'binary.loopi', 'a.loopi');
  t.is(status, 2);
  t.regex(stdout, /no such file[^]*error\[encoding\][^]*1 passed, 0 failed, 2 unreadable/);
  t.like(await conform(t, files, 'empty'), { status: 2, stderr: 'error: there is no `.loopi` file in `empty`\n' });
});

test('TAP has a plan, a point for each program and the details of a failure', async (t) => {
  const { status, stdout } = await conform(t, { 'a # TODO.loopi': '// exit: 1', 'b.loopi': GOOD }, '--tap', '.');
  t.is(status, 3);
  t.deepEqual(
    stdout.split('\n').filter((line) => !line.startsWith('    ')),
    [
      'TAP version 13',
      '1..2',
      'not ok 1 - a \\# TODO.loopi',
      '  ---',
      '  message: "an expectation is not met"',
      '  details: |',
      '  ...',
      'ok 2 - b.loopi',
      '# 2 programs: 1 passed, 1 failed',
      '',
    ],
  );
});

test('runaway programs are compared as far as they got', async (t) => {
  const files = {
    'loop.loopi': 'for { }',
    'output.loopi': 'var s = "x"\nfor 0 till 16 { s += s }\nfor { print(s) }',
    'growth.loopi': '// limits: --max-memory 8\nvar s = "x"\nfor { s += s }',
    'slow.loopi': 'val xs : [_]i32 = for i in 0..100000 { -> i }\nfor { xs.reverse(); xs.sort() }',
  };
  const { status, stdout } = await conform(t, files, '--timeout', '1', '.');
  t.is(status, 0, stdout);
  t.regex(stdout, /loop\.loopi: compared for its first \d+ steps/);
  t.regex(stdout, /output\.loopi: compared (until the program printed more than|for its first)/);
  t.regex(stdout, /slow\.loopi: compared for its first \d+ steps/);
});

test('a program that expects something must end in time', async (t) => {
  const { status, stdout } = await conform(t, { 'a.loopi': 'for { } // exit: 0' }, '--timeout', '1', '.');
  t.is(status, 3);
  t.regex(stdout, /ran out of time/);
});

test('another engine gets the file, its arguments, input and limits, and no name is read by the shell', async (t) => {
  const cwd = folderWith(t, {
    '-it\'s $(touch made) `touch made` ";{}.loopi': '// args: $HOME ;touch\n// stdin: in\nprint(args(), readline())',
    'limited.loopi': '// limits: --max-steps 3\nfor { } // panic: step-limit',
  });
  const { stdout } = await loopi(['conform', '--command', `${LOOPI} eval {limits} '{}'`, '.'], { cwd });
  t.is(stdout, '2 programs: 2 passed, 0 failed\n');
  t.false(existsSync(join(cwd, 'made')));
});

test('another engine is held to the output, the status and any diagnostics that it prints', async (t) => {
  const files = {
    'engine.sh':
      'case $1 in *a.loopi) echo 0;; *b.loopi) exit 2;; *) printf "panic[overflow]: x\\n --> c:1:1\\n" >&2; exit 1;; esac',
    'a.loopi': GOOD,
    'b.loopi': 'assert false',
    'c.loopi': 'assert false',
    'd.loopi': '// limits: --max-depth 3',
  };
  const { status, stdout } = await conform(t, files, '--command', 'sh engine.sh {}', '.');
  t.is(status, 3);
  t.regex(
    stdout,
    /a\.loopi.*\n.*line 2 of the output[^]*b\.loopi.*\n.*exit status[^]*c\.loopi.*\n.*diagnostics of line 1/,
  );
  t.regex(stdout, /skip d\.loopi.*\n4 programs: 0 passed, 3 failed, 1 skipped/);
});

test('another engine gets the seed of `random` with the limits, and must write what `eprint` does', async (t) => {
  const files = { 'a.loopi': 'print(random())', 'b.loopi': 'eprint("note")\nassert false' };
  const withCommand = async (command) => (await conform(t, files, '--command', command, '.')).stdout;
  t.is(await withCommand(`${LOOPI} eval {limits} {}`), '2 programs: 2 passed, 0 failed\n');
  t.regex(
    await withCommand('exit 1; : {}'),
    /skip a\.loopi: it calls `random`.*\nFAIL b\.loopi.*\n.*line 1 of the error output/,
  );
});

test('another engine that does not end is stopped, with all that it started', async (t) => {
  const cwd = folderWith(t, { 'a.loopi': GOOD });
  const command = '(while :; do echo >> beats; sleep 0.1; done) & sleep 60; : {}';
  const { status, stdout } = await loopi(['conform', '--timeout', '1', '--command', command, '.'], { cwd });
  t.is(status, 3);
  t.regex(stdout, /stopped after 1 s/);
  rmSync(join(cwd, 'beats'), { force: true });
  await sleep(500);
  t.false(existsSync(join(cwd, 'beats')));
});

test('another engine cannot print without end', async (t) => {
  t.regex((await conform(t, { 'a.loopi': GOOD }, '--command', 'yes {}', '.')).stdout, /printed more than/);
});

test('a command needs a place for the file, and a file to put there', async (t) => {
  const { status, stderr } = await conform(t, { 'a.loopi': GOOD }, '--command', 'true', '.');
  t.is(status, 2);
  t.regex(stderr, /needs a `\{\}`/);
  t.regex((await conform(t, {}, '--command', 'true {}', '-')).stderr, /needs files/);
});

// programs.test.ts runs the whole suite, so the start of the report is enough here.
test("with no path it runs Loopi's own suite, from any folder", async (t) => {
  const paths = ['test/programs', 'examples'].flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }));
  const count = paths.filter((path) => path.endsWith('.loopi')).length;
  const { stdout } = await run('sh', ['-c', `${LOOPI} conform --tap | head -n 3`], { cwd: folderWith(t) });
  t.regex(stdout, new RegExp(`^TAP version 13\\n1\\.\\.${count}\\nok 1 - test/programs/`));
});
