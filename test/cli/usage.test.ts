import { readFileSync } from 'node:fs';
import test from 'ava';
import { COMMANDS } from '../../src/cli/commands.ts';
import { namesAFile } from '../../src/cli/sources/sources.ts';
import { folderWith, loopi } from '../support/command.ts';

test('--version is the version of the package', async (t) => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  t.deepEqual(await loopi(['--version']), { status: 0, stdout: `loopi ${version}\n`, stderr: '' });
});

test('--help lists every command, and each has help of its own', async (t) => {
  const { stdout } = await loopi(['--help']);
  for (const name of COMMANDS.keys()) {
    t.regex(stdout, new RegExp(`^  ${name} `, 'm'));
    const own = await loopi([name, '--help']);
    t.deepEqual([own.status, own.stdout.startsWith(`Usage: loopi ${name}`)], [0, true]);
  }
});

for (const [args, message] of [
  [['chekc', 'a.loopi'], /no command or file `chekc`\n.*did you mean `check`/],
  [['print(1)'], /use `loopi eval`/],
  [['--verison'], /did you mean `--version`/],
  [['eval'], /no program was given\n\nUsage: loopi eval/],
  [['eval', '--max-step', '5', '1'], /did you mean `--max-steps`/],
  [['eval', '--engine', 'bth', '1'], /takes vm, ast or both, not `bth`\n.*did you mean `both`/],
  [['eval', '--engine'], /needs a value/],
  [['eval', '--max-memory=0', '1'], /whole number of at least 1, not `0`/],
  [['eval', '--max-steps', '1.5', '1'], /whole number/],
  [['eval', 'missing.loopi'], /cannot read `missing.loopi`: there is no such file/],
  [['eval', 'src'], /cannot read `src`: it is a folder/],
  [['eval', './\x1b[2J'], /cannot read `.\/\\u\{1b\}\[2J`/],
  [['parse', 'a.loopi', 'b.loopi'], /takes one file/],
]) {
  test(`${JSON.stringify(args)} is rejected with its cause`, async (t) => {
    const { status, stdout, stderr } = await loopi(args);
    t.deepEqual([status, stdout], [2, '']);
    t.regex(stderr, message);
  });
}

test('what looks like a path is never source', (t) => {
  const paths = [
    'missing.loopi',
    'my files/a (1).LOOPI',
    './x',
    '../x',
    '/no/x',
    '~/x',
    'C:\\x',
    'dir/x',
    'x.txt',
    '2024/01.loopi',
  ];
  t.deepEqual(paths.filter(namesAFile), paths);
  const sources = [
    '1/2',
    '-1',
    '1.5',
    '1..5',
    '',
    'true',
    'abs(4)/2',
    '"a.loopi"',
    '/* c */ 1',
    '// a.loopi',
    '[1].length',
  ];
  t.deepEqual(sources.filter(namesAFile), []);
});

test('source may begin with a minus, and its last expression is printed', async (t) => {
  t.is((await loopi(['eval', '-1'])).stdout, '-1\n');
  t.is((await loopi(['eval', '-abs(3)/2'])).stdout, '-1\n');
});

test('a file wins over source, unless -e is given', async (t) => {
  const cwd = folderWith(t, { 7: 'print("file")' });
  t.is((await loopi(['eval', '7'], { cwd })).stdout, 'file\n');
  t.is((await loopi(['eval', '-e', '7'], { cwd })).stdout, '7\n');
});

test('everything after the program is an argument', async (t) => {
  const cwd = folderWith(t, { 'a.loopi': 'print(args())' });
  const rest = ['--help', '--', '-e', '', 'é'];
  for (const args of [
    ['eval', 'a.loopi'],
    ['a.loopi'],
    ['--engine=ast', 'a.loopi'],
    ['eval', '-e', 'args()'],
    ['eval', '-'],
  ]) {
    const { stdout } = await loopi([...args, ...rest], { cwd, input: 'print(args())' });
    t.is(stdout, '["--help", "--", "-e", "", "é"]\n');
  }
});

test('with no arguments and no terminal, standard input is the program', async (t) => {
  t.deepEqual(await loopi([], { input: 'func main() : i32 { print(1); return 7 }' }), {
    status: 7,
    stdout: '1\n',
    stderr: '',
  });
});
