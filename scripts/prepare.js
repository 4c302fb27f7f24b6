// Builds the package after `npm ci`, and before it is packed or installed from git.
// `npm install -g` of a git URL comes here without the devDependencies, so this file needs none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: ['ignore', process.stderr, process.stderr] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync('node_modules/tsx')) {
  const locally = ['--global=false', '--location=project', `--prefix=${process.cwd()}`];
  node(process.env.npm_execpath, 'ci', ...locally, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
}
node('--import=tsx', 'scripts/build.ts');
