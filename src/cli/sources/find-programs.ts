import { readdirSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join, relative } from 'node:path';
import { Failure, reasonOf } from '../io/failure.ts';
import { packagePath } from '../process/package-files.ts';

export interface ProgramFile {
  readonly path: string;
  /** As a report shows it. */
  readonly name: string;
}

const SUITE = ['test/programs', 'examples'];

export function suitePrograms(): ProgramFile[] {
  return findPrograms(SUITE.map(packagePath)).map(({ path }) => ({ path, name: relative(packagePath('.'), path) }));
}

/** A path that is no folder is taken as it is, whatever its name, so that reading it can say what is wrong. */
export function findPrograms(paths: readonly string[]): ProgramFile[] {
  const found = paths.flatMap((path) => {
    if (!statOf(path)?.isDirectory()) return [path];
    const within = programsWithin(path);
    if (within.length === 0) throw new Failure(`there is no \`.loopi\` file in \`${path}\``);
    return within;
  });
  return [...new Set(found)].map((path) => ({ path, name: path }));
}

/** Follows links to files but not to folders, which could lead in a circle. Reading a pipe or a device could hang. */
function programsWithin(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return programsWithin(path);
    return entry.name.endsWith('.loopi') && (statOf(path)?.isFile() ?? true) ? [path] : [];
  });
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw new Failure(`cannot read \`${folder}\`: ${reasonOf(error)}`);
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
