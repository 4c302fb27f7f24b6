import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Example } from '../src/protocol.ts';

export const EXAMPLES_FOLDER = join(import.meta.dirname, '..', 'examples');

/** In the order of their names. The first line of each is its title, and what it expects is only for the tests. */
export function readExamples(): Example[] {
  return readdirSync(EXAMPLES_FOLDER)
    .sort()
    .map((name) => {
      const [heading, ...lines] = readFileSync(join(EXAMPLES_FOLDER, name), 'utf8').split(/\r?\n/);
      const program = lines.filter((line) => !line.startsWith('// expect:')).join('\n');
      return { title: heading.replace('// ', ''), text: `${program.trim()}\n` };
    });
}
