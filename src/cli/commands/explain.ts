import { readFileSync } from 'node:fs';
import { CODES } from '../../syntax/diagnostic.ts';
import { Exit, Failure, UsageError } from '../io/failure.ts';
import { stdout } from '../io/output.ts';
import { packagePath } from '../process/package-files.ts';
import { defineCommand } from '../usage/command.ts';
import { didYouMean } from '../usage/suggest.ts';

export const command = defineCommand({
  usage: ['[CODE]'],
  description:
    "Prints the manual's entry for a diagnostic code, such as the `type-mismatch` of `error[type-mismatch]`. " +
    'With no code, it lists them all.',
  options: {},

  async run(_, [given, second]) {
    if (second !== undefined) throw new UsageError(`this command takes one code, but \`${second}\` is a second`);
    stdout.write(given === undefined ? `${CODES.join('\n')}\n` : asPlainText(entryOf(codeIn(given))));
    return Exit.done;
  },
});

/** It may have been copied with what stands round it, as in `error[overflow]:`. */
function codeIn(given: string): string {
  const code = (/\[(.*)\]/.exec(given)?.[1] ?? given).toLowerCase();
  if (CODES.some((known) => known === code)) return code;
  throw new Failure(`there is no code \`${code}\``, didYouMean(code, CODES) ?? 'for the codes, run `loopi explain`');
}

function entryOf(code: string): string {
  const manual = readFileSync(packagePath('docs/diagnostics.md'), 'utf8').replaceAll('\r\n', '\n');
  const sections = manual.split(/^##+ /m);
  return `${sections.find((section) => section.startsWith(`${code}\n`))?.trimEnd()}\n`;
}

function asPlainText(markdown: string): string {
  const [block, link] = [/^```(\w*)\n(.*?)^```\n/ms, /\[((?:`[^`]*`|[^\][`])*)\]\([^)]*\)/];
  return markdown.replace(
    new RegExp(`${block.source}|\`[^\`]*\`|${link.source}`, 'gms'),
    (all, language, code, words) => {
      if (code === undefined) return words ?? all;
      return `${language === 'output' ? 'It prints:\n\n' : ''}${code.replace(/^(?=.)/gm, '    ')}`;
    },
  );
}
