// The examples in the pages on the command and the API.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { BIN, folderWith, run } from '../support/command.ts';

const pageOf = (name) => readFileSync(`docs/${name}`, 'utf8');
const onUnix = process.platform === 'win32' ? test.skip : test;

// In a console block, `$ cat FILE` shows a file that the later commands need, and so creates it.
for (const [, session] of pageOf('cli.md').matchAll(/^```console\n(.*?)^```/gms)) {
  onUnix(`cli.md: ${session.split('\n')[0]}`, async (t) => {
    const cwd = folderWith(t);
    symlinkSync(BIN, join(cwd, 'loopi'));
    for (const [, command, shown] of session.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      if (command.startsWith('cat ')) writeFileSync(join(cwd, command.slice(4)), shown);
      const { stdout } = await run('sh', ['-c', `exec 2>&1; ${command}`], {
        cwd,
        env: { PATH: `${cwd}:${process.env.PATH}` },
      });
      t.is(stdout, shown);
    }
  });
}

for (const page of ['../README.md', 'embedding.md']) {
  const examples = pageOf(page).matchAll(/^```js\n(.*?)^```(?:\n\n```output\n(.*?)^```)?/gms);
  for (const [at, [, code, output]] of [...examples].entries()) {
    test(`${page}: example ${at + 1}`, async (t) => {
      t.deepEqual(await run(process.execPath, ['--input-type=module', '--eval', code]), {
        status: 0,
        stdout: output,
        stderr: '',
      });
    });
  }
}
