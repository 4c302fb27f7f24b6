import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ROOT, run } from '../../support/command.ts';

/** For downloads and builds that are worth keeping between runs. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'loopi');

/** Resolves to the standard output of a command that must succeed. */
export async function outputOf(command, args, options = {}) {
  const { status, stdout, stderr } = await run(command, args, { timeout: 1_200_000, ...options });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** The path of a command of a package that Debian lacks, or has only in an old version. */
export function fromCondaForge(name, version, command) {
  const folder = join(CACHE, `${name}-${version}`);
  const path = join(folder, 'bin', command);
  if (!existsSync(path)) {
    rmSync(folder, { recursive: true, force: true });
    execFileSync('micromamba', ['create', '-q', '-y', '-p', folder, '-c', 'conda-forge', `${name}=${version}`]);
  }
  return path;
}

export function copyFromCheckout(paths, folder) {
  for (const path of paths) cpSync(join(ROOT, path), join(folder, path), { recursive: true, verbatimSymlinks: true });
}

/** Fills the folder with what an installed `loopi` package holds. */
export async function copyPackage(folder) {
  const [{ files }] = JSON.parse(await outputOf('npm', ['pack', '--dry-run', '--ignore-scripts', '--json']));
  const paths = files.map(({ path }) => path);
  copyFromCheckout(paths, folder);
}
