// A smoke test of the command and the API on the runtimes that are not Node. `.ci/run` runs all tests on other Nodes.
import { join } from 'node:path';
import test from 'ava';
import { BIN, folderWith, loopi, ROOT, run } from '../support/command.ts';
import { installRuntime } from './support/runtimes.ts';

const EMBEDDING = `
  import { load } from ${JSON.stringify(join(ROOT, 'dist/index.js'))};
  const { script } = (await load()).compile('func half(n : i32) : i32 = { return n / 2 }\\nfor { }');
  let asked = 0;
  console.log(script.run({ jit: true, shouldStop: () => ++asked > 100 }).panic.code);
  console.log((await script.runAsync({ maxSteps: 1e6 })).panic.code);`;

test.serial('a build runs on another release of Node with the same V8, which cannot use its cache', async (t) => {
  const node = join(await installRuntime('node@20.19.0'), 'node');
  t.deepEqual(await run(node, [BIN, 'eval', '1 + 1']), { status: 0, stdout: '2\n', stderr: '' });
});

for (const [specifier, ...flags] of [['bun@1.5.0'], ['deno@2.9.6', 'run', '--allow-all', '--no-config']]) {
  const start = async (args, options) =>
    run(join(await installRuntime(specifier), specifier.split('@')[0]), [...flags, ...args], options);

  for (const [what, args, input] of [
    ['runs a program on both engines', ['eval', '--engine=both', '--jit=always', 'examples/tour.loopi']],
    ['reports a panic', ['eval', '--max-memory=16', 'val xs = [[1]]; for { xs.push([2]) }']],
    ['formats', ['fmt'], 'print( 1 )'],
    ['has a REPL', ['repl'], 'val line = readline()\nhello\nline\n'],
  ]) {
    test.serial(`${specifier} ${what} as Node does`, async (t) => {
      t.deepEqual(await start([BIN, ...args], { input }), await loopi(args, { input }));
    });
  }

  test.serial(`${specifier} embeds a script and stops it`, async (t) => {
    const cwd = folderWith(t, { 'host.mjs': EMBEDDING });
    t.deepEqual(await start(['host.mjs'], { cwd }), { status: 0, stdout: 'interrupted\nstep-limit\n', stderr: '' });
  });
}
