// Builds the package after `npm ci`, and before it is packed or installed from git.
// `npm install -g` of a git URL comes here without the devDependencies, so this file needs none.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { env } = process;

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: ['ignore', process.stderr, process.stderr] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * npm prepares a git URL by running `npm install` in a temporary clone. That inherits `-g`, and so makes the package's
 * global folder a link to the clone. npm would then unpack through the link and delete the clone, leaving nothing.
 * This script runs again between those two steps, when the folder can be put back.
 */
function undoLinkToClone() {
  const isPackingClone = basename(process.cwd()).startsWith('git-clone') && !env._PACOTE_NO_PREPARE_;
  if (!isPackingClone || !env.npm_config_global_prefix) return;
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const installed = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync('.')) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (!existsSync('node_modules/tsx')) {
  const locally = ['--global=false', '--location=project', `--prefix=${process.cwd()}`];
  node(env.npm_execpath, 'ci', ...locally, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
}
node('--import=tsx', 'scripts/build.ts');
undoLinkToClone();
