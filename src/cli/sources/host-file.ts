// The `loopi.json` that describes a script's host.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CONFIG_NAME } from '../../host/config.ts';

/** The nearest one in or above the script's folder. */
export function findHostFile(scriptPath: string): string | undefined {
  for (let folder = dirname(resolve(scriptPath)); ; folder = dirname(folder)) {
    const path = join(folder, CONFIG_NAME);
    if (existsSync(path)) return path;
    if (folder === dirname(folder)) return undefined;
  }
}
