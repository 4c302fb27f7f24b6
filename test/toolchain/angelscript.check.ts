// Loopi beside AngelScript itself. Needs a C++ compiler and Debian's angelscript-dev.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { folderWith, loopi, run } from '../support/command.ts';

const SUBSET = 'test/programs/angelscript-subset';
const build = mkdtempSync(join(tmpdir(), 'loopi-angelscript-'));
const host = join(build, 'host');

test.before(() => {
  execFileSync('c++', ['test/toolchain/angelscript-host.cpp', '-o', host, '-langelscript-addon', '-langelscript']);
});
test.after.always(() => rmSync(build, { recursive: true, force: true }));

async function onBoth(path) {
  const runs = [await run(host, [path]), await loopi(['eval', '--engine', 'both', path])];
  return runs.map(({ status, stdout }) => (status === 0 ? stdout : `exit ${status}`));
}

for (const name of readdirSync(SUBSET)) {
  test.serial(`${name} prints the same`, async (t) => {
    const [theirs, ours] = await onBoth(join(SUBSET, name));
    t.true(theirs.endsWith('\n'), theirs);
    t.is(ours, theirs);
  });
}

const PRELUDE = `
int calls = 0;
int next() { return ++calls; }
string both(int a, int b) { return a + " " + b; }
`;

// The table in docs/loops.md: the body of `main`, then what AngelScript and Loopi make of it.
const DIFFERENCES = [
  ['double x = 2; print(x + " " + x / 3);', '2 0.666667\n', '2.0 0.6666666666666666\n'],
  ['int n = 2147483647; n++; print("" + n);', '-2147483648\n', 'exit 1'],
  ['print(both(next(), next()));', '2 1\n', '1 2\n'],
  ['calls += next(); print("" + calls);', '2\n', '1\n'],
  ['int n = -8; print("" + (n >> 1));', '2147483644\n', '-4\n'],
  ['double zero = 0; print("" + 1 / zero);', 'exit 1', 'inf\n'],
  ['double x = 2.5; int n = x; print("" + n);', '2\n', 'exit 2'],
  ['int n; print("" + n * 0);', '0\n', 'exit 2'],
];

for (const [body, ...results] of DIFFERENCES) {
  test.serial(`they differ on ${body}`, async (t) => {
    const folder = folderWith(t, { 'program.loopi': `${PRELUDE}void main() { ${body} }` });
    t.deepEqual(await onBoth(join(folder, 'program.loopi')), results);
  });
}
