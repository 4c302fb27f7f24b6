import { format } from '../../formatter/format.ts';
import { encodingOf } from '../../syntax/decode.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import { printable } from '../../syntax/printable.ts';
import { isTerminal, STDIN } from '../io/descriptors.ts';
import { Exit, UsageError } from '../io/failure.ts';
import { stdout } from '../io/output.ts';
import { replaceFile } from '../io/replace-file.ts';
import { report, statusOrFailure } from '../io/report.ts';
import { findPrograms } from '../sources/find-programs.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { readSource } from '../sources/sources.ts';
import { defineCommand, flag } from '../usage/command.ts';

const BYTE_ORDER_MARK = '\uFEFF';

export const command = defineCommand({
  usage: ['[--check] FILE|FOLDER|-...'],
  description:
    'Lays out each file in place. Standard input (`-`, or no file) is written to standard output. ' +
    'A file with a syntax error is left as it is, and makes the exit status 2.',
  options: {
    check: flag('change nothing; name each file that would change, and exit with 1 if there is one'),
  },

  async run({ check }, operands) {
    if (operands.length === 0 && isTerminal(STDIN)) throw new UsageError('no file was given');
    const parser = await loadNodeParser();
    let status: number = Exit.done;
    for (const { path } of findPrograms(operands.length > 0 ? operands : ['-'])) {
      status = Math.max(
        status,
        statusOrFailure(() => formatFile(parser, path, check)),
      );
    }
    return status;
  },
});

/** Returns an exit status. */
function formatFile(parser: LoopiParser, path: string, onlyChecks: boolean): number {
  const { source, diagnostic, bytes } = readSource(path);
  const laidOut = diagnostic ? ({ ok: false, diagnostics: [diagnostic] } as const) : format(textOf(bytes), parser);
  if (!laidOut.ok) {
    report(source, laidOut.diagnostics);
    return Exit.rejected;
  }
  const formatted = encodedLike(bytes, laidOut.text);
  const isSame = formatted.equals(bytes);
  if (onlyChecks && !isSame) {
    stdout.write(`${printable(source.name)}\n`);
    return Exit.unformatted;
  }
  if (onlyChecks) return Exit.done;
  if (path === '-') stdout.writeBytes(formatted);
  else if (!isSame) replaceFile(path, formatted);
  return Exit.done;
}

/** With its own line ends, and without its byte-order mark. */
function textOf(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

function encodedLike(original: Buffer, text: string): Buffer {
  const encoding = encodingOf(original);
  if (encoding === 'utf-8')
    return Buffer.from(original.toString('utf8', 0, 3) === BYTE_ORDER_MARK ? BYTE_ORDER_MARK + text : text);
  const littleEndian = Buffer.from(BYTE_ORDER_MARK + text, 'utf16le');
  return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
