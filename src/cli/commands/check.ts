import { relative } from 'node:path';
import type { CheckOptions } from '../../check/check.ts';
import { readConfig } from '../../host/config.ts';
import { hasErrors, type Diagnostic } from '../../syntax/diagnostic.ts';
import { locate } from '../../syntax/located.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import { printableJson } from '../../syntax/printable.ts';
import type { Source } from '../../syntax/source.ts';
import { choice, defineCommand } from '../usage/command.ts';
import { Exit, UsageError } from '../io/failure.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { stdout } from '../io/output.ts';
import { analyse } from '../sources/programs.ts';
import { report, statusOrFailure } from '../io/report.ts';
import { findHostFile } from '../sources/host-file.ts';
import { readSource } from '../sources/sources.ts';

export const command = defineCommand({
  usage: ['[OPTIONS] FILE...'],
  description:
    'Reports the errors and warnings in each file (`-` is standard input), and runs nothing. ' +
    "A `loopi.json` in or above a file's folder declares what its host provides. " +
    'The exit status is 2 if there is an error or a file cannot be read.',
  options: {
    format: choice(['text', 'json'], 'text on standard error, or one JSON array on standard output'),
  },

  async run({ format }, paths) {
    if (paths.length === 0) throw new UsageError('no file was given');
    const parser = await loadNodeParser();
    const json = format === 'json' ? new JsonArray() : undefined;
    const show: Show = json ? (source, diagnostics) => json.add(source, diagnostics) : report;
    const hosts = new Hosts(parser, show);
    let status: number = Exit.done;
    for (const path of paths) {
      status = Math.max(
        status,
        statusOrFailure(() => checkFile(parser, path, hosts, show)),
      );
    }
    json?.close();
    return status;
  },
});

type Show = (source: Source, diagnostics: readonly Diagnostic[]) => void;

/** Returns an exit status. */
function checkFile(parser: LoopiParser, path: string, hosts: Hosts, show: Show): number {
  const given = readSource(path);
  const host = hosts.of(path);
  if (!host) return Exit.rejected;
  const { diagnostics } = analyse(parser, given, host);
  show(given.source, diagnostics);
  return hasErrors(diagnostics) ? Exit.rejected : Exit.done;
}

/** Reads each `loopi.json` once, so that a bad one is reported once. */
class Hosts {
  readonly #parser: LoopiParser;
  readonly #show: Show;
  readonly #read = new Map<string, CheckOptions | null>();

  constructor(parser: LoopiParser, show: Show) {
    this.#parser = parser;
    this.#show = show;
  }

  /** What the host of a script declares, or `null` if its `loopi.json` is bad. */
  of(scriptPath: string): CheckOptions | null {
    const path = findHostFile(scriptPath);
    if (path === undefined) return {};
    if (!this.#read.has(path)) {
      // It stays so if the file cannot be read.
      this.#read.set(path, null);
      const { source, diagnostic } = readSource(relative('.', path));
      const config = diagnostic ? { options: null, diagnostics: [diagnostic] } : readConfig(this.#parser, source);
      this.#show(source, config.diagnostics);
      this.#read.set(path, config.options);
    }
    return this.#read.get(path) ?? null;
  }
}

/** Written as it grows, with a diagnostic on each line. */
class JsonArray {
  #isEmpty = true;

  add(source: Source, diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      stdout.write(`${this.#isEmpty ? '[' : ','}\n  ${printableJson(locate(diagnostic, source))}`);
      this.#isEmpty = false;
    }
  }

  close(): void {
    stdout.write(this.#isEmpty ? '[]\n' : '\n]\n');
  }
}
