// Finds the pinned tree-sitter command, building it if need be. As a script, it runs that command with its arguments.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
  devDependencies: Record<string, string>;
};
const VERSION = manifest.devDependencies['tree-sitter-cli'];
const EXECUTABLE = process.platform === 'win32' ? 'tree-sitter.exe' : 'tree-sitter';

/** Tries the PATH, the npm package's download and an earlier build, and then builds it from crates.io. */
export function findTreeSitter(): string {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'loopi', `tree-sitter-${VERSION}`);
  const built = join(cache, 'bin', EXECUTABLE);
  const found = [EXECUTABLE, join(ROOT, 'node_modules', 'tree-sitter-cli', EXECUTABLE), built].find(hasPinnedVersion);
  if (found) return found;

  console.error(`Building tree-sitter ${VERSION} into ${cache}. This takes a few minutes, once.`);
  const install = ['install', '--locked', '--no-default-features', 'tree-sitter-cli', '--version', VERSION];
  spawnSync('cargo', [...install, '--root', cache], { stdio: ['ignore', process.stderr, process.stderr] });
  if (hasPinnedVersion(built)) return built;
  console.error(`error: tree-sitter ${VERSION} is needed. Put it on the PATH, or install Rust 1.90 or later.`);
  return process.exit(1);
}

function hasPinnedVersion(command: string): boolean {
  const { status, stdout } = spawnSync(command, ['--version'], { encoding: 'utf8' });
  return status === 0 && stdout.trim().split(' ')[1] === VERSION;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.exitCode = spawnSync(findTreeSitter(), process.argv.slice(2), { stdio: 'inherit' }).status ?? 1;
}
