import { appendFileSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { BIN, folderWith, loopi, run } from '../support/command.ts';

const FILES = {
  'good.loopi': 'print(readline())\n',
  'bad.loopi': 'val s = "😀"; print(nope)\n',
  'latin.loopi': Buffer.from('\n// é', 'latin1'),
};

test('check goes through every file, and runs none', async (t) => {
  const cwd = folderWith(t, FILES);
  t.deepEqual(await loopi(['check', 'good.loopi'], { cwd }), { status: 0, stdout: '', stderr: '' });
  const { status, stderr } = await loopi(['check', 'missing.loopi', 'bad.loopi', 'latin.loopi', 'good.loopi'], { cwd });
  t.is(status, 2);
  t.regex(
    stderr,
    /cannot read `missing.loopi`[^]*\n --> bad.loopi:1:20\n[^]*error\[encoding\].*\n --> latin.loopi:2:4\n/,
  );
});

test('check --format json prints one array', async (t) => {
  const cwd = folderWith(t, FILES);
  t.is((await loopi(['check', '--format', 'json', 'good.loopi'], { cwd })).stdout, '[]\n');
  const { status, stdout, stderr } = await loopi(['check', 'bad.loopi', 'latin.loopi', '--format=json'], { cwd });
  t.deepEqual([status, stderr], [2, '']);
  t.like(JSON.parse(stdout), [
    { file: 'bad.loopi', severity: 'error', code: 'undefined-name', line: 1, column: 20, endLine: 1, endColumn: 24 },
    { file: 'latin.loopi', code: 'encoding', line: 2 },
  ]);
});

test('JSON holds no raw control or bidi character', async (t) => {
  const cwd = folderWith(t, { '\u202e\x9b.loopi': 'nope()' });
  const { stdout } = await loopi(['check', '--format=json', '\u202e\x9b.loopi'], { cwd });
  t.notRegex(stdout, /[\u202e\x9b]/);
  t.is(JSON.parse(stdout)[0].file, '\u202e\x9b.loopi');
});

test('every parser prints the same tree', async (t) => {
  const tree = `program  1:1-1:29
  loop  1:1-1:29
    header: counted inclusive  1:1-1:11
      counter: name i  1:5-1:6
      bound: integer 3  1:10-1:11
    body: block  1:12-1:29
      assignment +  1:14-1:27
        target: name s  1:14-1:15
        value: interpolation ["","\\n"]  1:19-1:27
          values: name i  1:22-1:23
`;
  for (const parser of ['tree-sitter', 'nearley', 'both']) {
    t.is((await loopi(['parse', '--parser', parser, 'for i to 3 { s += $"{i}\\n" }'])).stdout, tree);
    t.like(await loopi(['parse', '--parser', parser, 'for {']), { status: 2, stdout: '' });
  }
});

test('disasm shows the source, and the layouts differ', async (t) => {
  const source = 'mut n = 0\nwhile n < 3 { n += 1 }';
  const [top, bottom] = await Promise.all(
    ['top', 'bottom'].map((layout) => loopi(['disasm', '--layout', layout, source])),
  );
  t.regex(top.stdout, /while n < 3[^]*\n$/);
  t.not(top.stdout, bottom.stdout);
});

test('a panic comes once, after the output, on any engine', async (t) => {
  for (const engine of ['vm', 'ast', 'both']) {
    const source = 'for { print(readline() ?: "end") }';
    const { status, stdout, stderr } = await loopi(['eval', '--engine', engine, '--max-steps=3', source], {
      input: 'a\r\nb',
    });
    t.deepEqual([status, stdout, stderr.match(/^panic\[.*?\]/gm)], [1, 'a\nb\nend\n', ['panic[step-limit]']]);
  }
});

test('only the index -1 is told how to reach the last element', async (t) => {
  const stderrFor = async (index) => (await loopi(['eval', `val xs = [1, 2]; print(xs[${index}])`])).stderr;
  t.regex(await stderrFor(-1), /help: .*`xs\[xs.length - 1\]`/);
  t.notRegex(await stderrFor(2), /help:/);
});

test('eval needs no bundle but its own, which holds neither the reference parser nor the language server', async (t) => {
  const cwd = folderWith(t, { 'a.loopi': 'print(1)' });
  cpSync(dirname(BIN), cwd, { recursive: true });
  for (const mark of [/postprocess/, /textDocument\/hover/]) {
    t.deepEqual(
      ['main.cjs', 'eval.cjs'].map((name) => mark.test(readFileSync(join(cwd, name), 'utf8'))),
      [true, false],
    );
  }
  rmSync(join(cwd, 'main.cjs'));
  // Nor does it depend on a cache, which another version of Node cannot use.
  appendFileSync(join(cwd, 'eval.cjs'), '\n');
  for (const args of [['eval', '--engine=both', 'a.loopi'], ['a.loopi']]) {
    t.is((await run(process.execPath, ['loopi.cjs', ...args], { cwd })).stdout, '1\n');
  }
});

test('a seed fixes what `random` gives, and both engines get one seed', async (t) => {
  const drawn = async (...options) =>
    (await loopi(['eval', ...options, 'print(random(), random(1..=1_000_000))'])).stdout;
  const first = await drawn('--seed=7');
  t.regex(first, /^0\.\d+ \d+\n$/);
  t.is(await drawn('--seed', '7', '--engine=ast'), first);
  t.not(await drawn('--seed=8'), first);
  t.not(await drawn(), await drawn());
  t.like(await loopi(['eval', '--engine=both', 'eprint(random())']), { status: 0, stdout: '' });
});

test('eprint writes to standard error, once, on any engine', async (t) => {
  for (const engine of ['vm', 'ast', 'both']) {
    const result = await loopi(['eval', '--engine', engine, 'print(1); eprint("a", [2]); print(3)']);
    t.deepEqual(result, { status: 0, stdout: '1\n3\n', stderr: 'a [2]\n' });
  }
});

test('--jit changes nothing, and nor does a Node that forbids code from strings', async (t) => {
  const source = 'mut n : i64 = 1\nfor i in 0..1_000_000 { n += i % 7 }\nprint(n)\nprint(1 / (n - n))';
  const expected = await loopi(['eval', '--jit=off', source]);
  t.like(expected, { status: 1, stdout: '2999998\n' });
  for (const jit of ['auto', 'always']) {
    t.deepEqual(await loopi(['eval', '--jit', jit, source]), expected);
    const forbidding = ['--disallow-code-generation-from-strings', BIN, 'eval', '--jit', jit, source];
    t.deepEqual(await run(process.execPath, forbidding), expected);
  }
});
