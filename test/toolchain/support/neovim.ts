// The Neovims that the checks run, and a way to ask one a question.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, run } from '../../support/command.ts';
import { fromCondaForge } from './tools.ts';

const RECENT = ['0.11.7', '0.12.2'];

/** The one on the PATH, which in CI is Debian's, and the recent ones. */
export function neovims() {
  return ['nvim', ...RECENT.map((version) => fromCondaForge('nvim', version, 'nvim'))].map((command) => {
    const [, version] = /v(\S+)/.exec(execFileSync(command, ['--version'], { encoding: 'utf8' }));
    return { command, version };
  });
}

/**
 * Starts Neovim with the plugin in a folder of `files`, runs `lua` as a function, and resolves to what it returns.
 * The Lua can use `input`, `notices` and the functions in neovim.lua. An error message in Neovim fails the test.
 */
export async function ask(t, { command, plugin, files = {}, args = [], env = {}, input = {} }, lua) {
  const folder = folderWith(t, { ...files, 'input.json': JSON.stringify(input), 'question.lua': lua });
  const setUp = ['--cmd', `set runtimepath^=${plugin}`, '--cmd', `luafile ${join(import.meta.dirname, 'neovim.lua')}`];
  const homes = Object.fromEntries(['CACHE', 'DATA', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, folder]));
  const { status, stderr } = await run(command, ['--clean', '--headless', '-n', ...setUp, ...args], {
    cwd: folder,
    env: { ...homes, ...env },
  });
  t.is(status, 0, stderr);
  t.notRegex(stderr, /Error|E\d+:/);
  return JSON.parse(readFileSync(join(folder, 'answer.json'), 'utf8'));
}
