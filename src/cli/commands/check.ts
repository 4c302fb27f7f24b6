import { hasErrors, type Diagnostic } from '../../syntax/diagnostic.ts';
import { locate } from '../../syntax/located.ts';
import { printableJson } from '../../syntax/printable.ts';
import type { Source } from '../../syntax/source.ts';
import { choice, defineCommand } from '../usage/command.ts';
import { Exit, Failure, UsageError } from '../io/failure.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { stdout } from '../io/output.ts';
import { analyse } from '../sources/programs.ts';
import { report, reportFailure } from '../io/report.ts';
import { readSource, type Given } from '../sources/sources.ts';

export const command = defineCommand({
  usage: ['[OPTIONS] FILE...'],
  description:
    'Reports the errors and warnings in each file (`-` is standard input), and runs nothing. ' +
    'The exit status is 2 if there is an error or a file cannot be read.',
  options: {
    format: choice(['text', 'json'], 'text on standard error, or one JSON array on standard output'),
  },

  async run({ format }, paths) {
    if (paths.length === 0) throw new UsageError('no file was given');
    const parser = await loadNodeParser();
    const json = format === 'json' ? new JsonArray() : undefined;
    let status: number = Exit.done;
    for (const path of paths) {
      const given = readOrReport(path);
      const diagnostics = given ? analyse(parser, given).diagnostics : [];
      if (!given || hasErrors(diagnostics)) status = Exit.rejected;
      if (!given) continue;
      if (json) json.add(given.source, diagnostics);
      else report(given.source, diagnostics);
    }
    json?.close();
    return status;
  },
});

/** One file that cannot be read does not keep the others from being checked. */
function readOrReport(path: string): Given | undefined {
  try {
    return readSource(path);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    reportFailure(error);
    return undefined;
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
