import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A file that ships in the package. The sources and the build of this folder are both two levels below its root. */
export function packagePath(path: string): string {
  return join(import.meta.dirname, '..', '..', path);
}

export function version(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}

/** A file that the build puts beside the command. */
export function builtPath(name: string): string {
  return join(import.meta.dirname, name);
}
