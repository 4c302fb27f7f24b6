// What start-up time rests on, checked without a clock. Both facts depend on the version of V8.
import { dirname } from 'node:path';
import test from 'ava';
import { BIN, run } from '../support/command.ts';

test('V8 accepts the code caches', async (t) => {
  const script = `
    for (const name of ['main', 'eval']) {
      const cache = fs.readFileSync(name + '.cache');
      const cachedData = cache.subarray(cache.indexOf(10) + 1);
      console.log(new vm.Script(fs.readFileSync(name + '.cjs', 'utf8'), { cachedData }).cachedDataRejected);
    }`;
  t.is((await run(process.execPath, ['--eval', script], { cwd: dirname(BIN) })).stdout, 'false\nfalse\n');
});

test('the parser is optimised for a long source only, since the process must wait for that', async (t) => {
  const isOptimised = async (input) => {
    const { stdout } = await run(process.execPath, ['--trace-wasm-compilation-times', BIN, 'eval', '-'], { input });
    return stdout.includes('TurboFan');
  };
  const lines = (count) => 'for i in 0..3 { assert i * i < 10 }\n'.repeat(count);
  t.deepEqual(await Promise.all(['print(1)', lines(1), lines(100), lines(5000)].map(isOptimised)), [
    false,
    false,
    false,
    true,
  ]);
});
