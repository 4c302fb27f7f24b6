import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files among `paths`, and those with this ending in the folders among them. All are relative to the root. */
export function filesIn(root: string, paths: readonly string[], ending: string): string[] {
  return paths.flatMap((path) => {
    if (!statSync(join(root, path)).isDirectory()) return [path];
    const names = readdirSync(join(root, path), { recursive: true, encoding: 'utf8' });
    return names
      .filter((name) => name.endsWith(ending))
      .map((name) => join(path, name))
      .sort();
  });
}
