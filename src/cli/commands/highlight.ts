import { readFileSync } from 'node:fs';
import { toAnsi, toHtml, toSvg } from '../../editor/highlight-formats.ts';
import { Highlighter } from '../../editor/highlight.ts';
import { checkSize } from '../../syntax/limits.ts';
import { choice, defineCommand } from '../usage/command.ts';
import { Exit } from '../io/failure.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { stdout } from '../io/output.ts';
import { packagePath } from '../process/package-files.ts';
import { report } from '../io/report.ts';
import { fileOrSource, onlyOperand } from '../sources/sources.ts';

export const command = defineCommand({
  usage: ['[OPTIONS] FILE|-|SOURCE'],
  description: 'Prints a program in colour, also into a pipe or a file. The program need not be valid.',
  options: {
    format: choice(['ansi', 'html', 'svg'], "for a terminal, a <pre> with GitHub's class names, or an image"),
  },

  async run({ format }, operands) {
    const { source, diagnostic = checkSize(source) } = fileOrSource(onlyOperand(operands));
    if (diagnostic) {
      report(source, [diagnostic]);
      return Exit.rejected;
    }
    const highlights = (await loadHighlighter()).highlight(source.text);
    const render = { ansi: toAnsi, html: toHtml, svg: toSvg }[format];
    for (const part of render(source.text, highlights)) stdout.write(part);
    return Exit.done;
  },
});

export async function loadHighlighter(): Promise<Highlighter> {
  return new Highlighter(await loadNodeParser(), readFileSync(packagePath('queries/highlights.scm'), 'utf8'));
}
