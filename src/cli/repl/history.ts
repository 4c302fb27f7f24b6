// The entries typed so far, in this session and in earlier ones. The REPL works the same if the file cannot be used.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const LENGTH = 1000;

/** The file has a line for each entry. Within one, this stands for a line end, as no typed line can hold it. */
const INNER_LINE_END = '\r';

export class History {
  /** The latest is last. */
  readonly #entries = load();
  #at = this.#entries.length;
  #shown: string | undefined;
  /** What was typed before the first step back. Only entries that begin with it are shown. */
  #typed = '';

  /** Appends at once, so that two REPLs, or one that is killed, lose nothing. */
  add(entry: string): void {
    this.#shown = undefined;
    if (entry.trim() === '' || entry === this.#entries.at(-1)) return;
    this.#entries.push(entry);
    withFile((path) => appendFileSync(path, `${entry.trimEnd().replaceAll('\n', INNER_LINE_END)}\n`, { mode: 0o600 }));
  }

  /** What to show in place of `line`, one entry earlier or later. */
  step(line: string, direction: -1 | 1): string {
    const entries = this.#entries;
    if (line !== this.#shown) [this.#typed, this.#at] = [line, entries.length];
    let at = this.#at + direction;
    while (at in entries && (entries[at] === line || !entries[at].startsWith(this.#typed))) at += direction;
    if (at >= 0) this.#at = Math.min(at, entries.length);
    return (this.#shown = entries.at(this.#at) ?? this.#typed);
  }
}

function load(): string[] {
  const lines = withFile((path) => {
    const all = readFileSync(path, 'utf8').split(/\r?\n/).filter(Boolean);
    const kept = all.slice(-LENGTH);
    if (all.length > 2 * LENGTH) writeFileSync(path, `${kept.join('\n')}\n`);
    return kept;
  });
  return lines?.map((line) => line.replaceAll(INNER_LINE_END, '\n')) ?? [];
}

function withFile<Result>(use: (path: string) => Result): Result | undefined {
  try {
    const path = process.env.LOOPI_HISTORY ?? join(homedir(), '.loopi_history');
    return path === '' ? undefined : use(path);
  } catch {
    return undefined;
  }
}
