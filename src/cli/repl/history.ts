// The REPL's history, a line of the file for each line typed. The REPL works the same if the file cannot be used.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const HISTORY_LENGTH = 1000;

/** The latest line first. */
export function loadHistory(): string[] {
  const lines = withFile((path) => {
    const all = readFileSync(path, 'utf8').split(/\r?\n/).filter(Boolean);
    const kept = all.slice(-HISTORY_LENGTH);
    if (all.length > 2 * HISTORY_LENGTH) writeFileSync(path, `${kept.join('\n')}\n`);
    return kept;
  });
  return lines?.reverse() ?? [];
}

/** Appends at once, so that two REPLs, or one that is killed, lose nothing. */
export function remember(line: string): void {
  if (line.trim() !== '') withFile((path) => appendFileSync(path, `${line}\n`, { mode: 0o600 }));
}

function withFile<Result>(use: (path: string) => Result): Result | undefined {
  try {
    const path = process.env.LOOPI_HISTORY ?? join(homedir(), '.loopi_history');
    return path === '' ? undefined : use(path);
  } catch {
    return undefined;
  }
}
