// Measures how closely the TextMate grammars that GitHub uses match tree-sitter's colours.
// As a script, it ranks Loopi's own grammar and every one that a repository could borrow.
// starry-night stands in for GitHub.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { all, createStarryNight, type Grammar } from '@wooorm/starry-night';
import { loadHighlighter } from '../src/cli/commands/highlight.ts';
import { packagePath } from '../src/cli/process/package-files.ts';
import { styleOf } from '../src/editor/highlight-styles.ts';

type StarryNight = Awaited<ReturnType<typeof createStarryNight>>;
type Markup = ReturnType<StarryNight['highlight']>['children'][number];

interface Program {
  readonly text: string;
  readonly tokens: readonly { start: number; end: number; colour: string }[];
}

export const OWN_GRAMMAR: Grammar = {
  ...JSON.parse(readFileSync(packagePath('editors/linguist/grammars/loopi.tmLanguage.json'), 'utf8')),
  names: ['loopi'],
  extensions: ['.loopi'],
};

/** GitHub's style sheet, as the name of a colour for each selector. Longer selectors come later, as they win. */
const RULES = [
  ...readFileSync(new URL(import.meta.resolve('@wooorm/starry-night/style/core')), 'utf8').matchAll(
    /^(\.pl-[^{]+)\{[^}]*? color: var\(--color-prettylights-syntax-([\w-]+)\)/gm,
  ),
]
  .flatMap(([, selectors, colour]) =>
    selectors.split(',').map((selector) => ({ classes: selector.match(/pl-\w+/g) ?? ([] as string[]), colour })),
  )
  .sort((a, b) => a.classes.length - b.classes.length);

/** This is the colour of ordinary text. */
const PLAIN = 'storage-modifier-import';

/** Of text inside these classes, the outermost first. */
export function colourOf(path: readonly string[]): string {
  if (path.length === 0) return PLAIN;
  const rule = RULES.findLast(
    ({ classes }) => classes.at(-1) === path.at(-1) && classes.every((name) => path.includes(name)),
  );
  return rule?.colour ?? colourOf(path.slice(0, -1));
}

/** One colour for each UTF-16 unit. */
function coloursIn(nodes: readonly Markup[], path: readonly string[] = []): string[] {
  return nodes.flatMap((node) => {
    if (node.type === 'text') return Array<string>(node.value.length).fill(colourOf(path));
    return node.type === 'element'
      ? coloursIn(node.children, [...path, ...(node.properties.className as string[])])
      : [];
  });
}

export async function readPrograms(folder: string): Promise<Program[]> {
  const highlighter = await loadHighlighter();
  const names = readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith('.loopi'))
    .map((name) => {
      const text = readFileSync(join(packagePath(folder), name), 'utf8');
      const tokens = highlighter.highlight(text).map(({ start, end, capture }) => ({
        start,
        end,
        colour: colourOf(styleOf(capture)?.classes.split(' ') ?? []),
      }));
      return { text, tokens };
    });
}

/** A token agrees if all of it but its spaces has tree-sitter's colour. */
export function compare(starryNight: StarryNight, scope: string, programs: readonly Program[]) {
  const differences = programs.flatMap(({ text, tokens }) => {
    const colours = coloursIn(starryNight.highlight(text, scope).children);
    return tokens.flatMap(({ start, end, colour }) => {
      const other = colours.slice(start, end).find((found, at) => found !== colour && /\S/.test(text[start + at]));
      const line = text.slice(text.lastIndexOf('\n', start) + 1).split('\n', 1)[0];
      return other ? [`\`${text.slice(start, end)}\` is ${other}, not ${colour}, in: ${line.trim()}`] : [];
    });
  });
  const tokens = programs.reduce((sum, { tokens }) => sum + tokens.length, 0);
  return { tokens, differences, percent: 100 * (1 - differences.length / tokens) };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const programs = await readPrograms('examples');
  const grammars = [OWN_GRAMMAR, ...all];
  const starryNight = await createStarryNight(grammars);
  const ranking = [];
  for (const { names, scopeName } of grammars.filter(({ names }) => names.length > 0)) {
    try {
      ranking.push({ names, scopeName, ...compare(starryNight, scopeName, programs) });
    } catch (error) {
      // GitHub has another regular-expression engine, and a few grammars work only there.
      console.error(`${scopeName} could not be run: ${(error as Error).message}`);
    }
  }
  console.log(
    `The closest of ${ranking.length} grammars, on examples/ (${ranking[0].tokens} tokens) and test/programs/:`,
  );
  const more = await readPrograms('test/programs');
  for (const { percent, names, scopeName } of ranking.sort((a, b) => b.percent - a.percent).slice(0, 15)) {
    const figures = [percent, compare(starryNight, scopeName, more).percent];
    console.log(...figures.map((figure) => `${figure.toFixed(2).padStart(6)}%`), names.join(', '));
  }
}
