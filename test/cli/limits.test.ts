// Whatever a program does, the user gets a Loopi diagnostic, and the same one from both engines.
// The memory limit is low here to keep the tests quick; test/toolchain/runaway.check.ts uses the default.
import test from 'ava';
import { loopi } from '../support/command.ts';
import { RUNAWAYS } from './runaways.ts';

const repeat = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const evaluate = (source, ...options) => loopi(['eval', '--engine=both', ...options, '-'], { input: source });

for (const [what, source] of Object.entries(RUNAWAYS)) {
  test(`${what} meets the memory limit`, async (t) => {
    const { status, stdout, stderr } = await evaluate(`print("start")\n${source}`, '--max-memory=4');
    t.deepEqual([status, stdout], [1, 'start\n']);
    t.regex(stderr, /^panic\[memory-limit\]/);
  });
}

test("a limit above what Node's heap can hold is a panic too", async (t) => {
  const env = { NODE_OPTIONS: '--max-old-space-size=100' };
  const { status, stderr } = await loopi(['eval', '--engine=both', RUNAWAYS['an array of maps']], { env });
  t.is(status, 1);
  t.regex(stderr, /^panic\[memory-limit\]: the system has no more memory/);
});

test("Node's options about deprecations and permissions do not disturb a run", async (t) => {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission') ? 'permission' : 'experimental-permission';
  const options = ['--throw-deprecation --pending-deprecation', '--no-deprecation'];
  for (const NODE_OPTIONS of ['', ...options, `--${permission} --allow-fs-read=* --no-warnings`]) {
    const source = 'mut sum = 0; for i in 0..100 { sum += i }; print(sum)';
    t.like(await loopi(['eval', source], { env: { NODE_OPTIONS } }), { status: 0, stdout: '4950\n', stderr: '' });
  }
});

test('calls nest as deep as --max-depth says, and no deeper', async (t) => {
  const down = (depth) =>
    `func down(n : i32) : i32 { if n == 1 { return 1 }; return 1 + down(n - 1) }\nprint(down(${depth}))`;
  t.is((await evaluate(down(10_000))).stdout, '10000\n');
  t.regex((await evaluate(down(10_001))).stderr, /^panic\[depth-limit\]/);
  t.is((await evaluate(down(100_000), '--max-depth=1e5')).stdout, '100000\n');
});

test('100 nested loops, a sum of 1,000 terms and a chain of 1,000 branches run', async (t) => {
  const source = `mut x = 1
    ${repeat(100, (at) => `for k${at} in 0..1 {`).join('\n')} print(k0 + k99) ${'}'.repeat(100)}
    print(${repeat(1000, () => 'x').join(' + ')})
    ${repeat(1000, (at) => `if x + 998 == ${at} { print(${at}) }`).join(' else ')}`;
  t.deepEqual(await evaluate(source), { status: 0, stdout: '0\n1000\n999\n', stderr: '' });
});

for (const [what, source] of Object.entries({
  loops: `${'for {\n'.repeat(10_000)}${'}\n'.repeat(10_000)}`,
  parentheses: `print(${'('.repeat(100_000)}1${')'.repeat(100_000)})`,
  'braces that are never closed': '{'.repeat(100_000),
  sums: `print(1${' + 1'.repeat(100_000)})`,
})) {
  test(`${what} nested without bound are one error`, async (t) => {
    const { status, stderr } = await evaluate(source);
    t.deepEqual([status, stderr.match(/^error.*?:/gm)], [2, ['error[limit]:']]);
  });
}
