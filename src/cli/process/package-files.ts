import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A file that ships in the package, whether this code runs from the sources or from the build. */
export function packagePath(path: string): string {
  let root = import.meta.dirname;
  while (!existsSync(join(root, 'package.json')) && root !== dirname(root)) root = dirname(root);
  return join(root, path);
}

export function version(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}

/** A file that the build puts beside the command. */
export function builtPath(name: string): string {
  return join(import.meta.dirname, name);
}
