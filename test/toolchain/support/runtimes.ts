// Other JavaScript runtimes, each installed from npm into a folder of its own. As a script, it runs a command with
// one of them first on the PATH: `tsx runtimes.ts node@26 npm test`.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CACHE, outputOf } from './tools.ts';

/** Resolves to the folder that holds the command of a package such as `node@26` or `bun@1.5.0`. */
export async function installRuntime(specifier) {
  const [name] = specifier.split('@');
  const cwd = join(CACHE, specifier);
  const finished = join(cwd, 'installed');
  if (!existsSync(finished)) {
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, allowScripts: { [name]: true } }));
    await outputOf('npm', ['install', '--no-audit', '--no-fund', '--no-package-lock', specifier], { cwd });
    writeFileSync(finished, await outputOf(join(cwd, 'node_modules/.bin', name), ['--version']));
  }
  return join(cwd, 'node_modules/.bin');
}

if (process.argv[1] === import.meta.filename) {
  const [specifier, command, ...args] = process.argv.slice(2);
  const env = { ...process.env, PATH: `${await installRuntime(specifier)}${delimiter}${process.env.PATH}` };
  spawnSync(specifier.split('@')[0], ['--version'], { env, stdio: 'inherit' });
  process.exitCode = spawnSync(command, args, { env, stdio: 'inherit' }).status ?? 1;
}
