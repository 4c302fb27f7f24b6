// Derives the compiled rules and the manual's grammar page from src/reference/grammar.ne.
// Run it to rewrite both; a test imports it to see that they are up to date.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import nearley from 'nearley';

/** What nearley's compiler returns. It has no type declarations. */
interface Compiled {
  readonly body: readonly string[];
  readonly rules: readonly {
    readonly name: string;
    readonly symbols: readonly (string | { readonly literal: string } | { readonly token: string })[];
    readonly postprocess?: string | { readonly builtin: string };
  }[];
}

const require = createRequire(import.meta.url);
const compile = require('nearley/lib/compile.js') as (structure: unknown, options: object) => Compiled;
const notation = require('nearley/lib/nearley-language-bootstrapped.js') as nearley.CompiledRules;

const NOTICE = 'Generated from src/reference/grammar.ne by scripts/reference-grammar.ts. Do not edit.';

export function generatedFiles(): { readonly path: string; readonly text: string }[] {
  const grammar = readFileSync(pathOf('src/reference/grammar.ne'), 'utf8');
  return [
    { path: pathOf('src/reference/grammar.generated.ts'), text: rulesModule(grammar) },
    { path: pathOf('docs/grammar.md'), text: manualPage(grammar) },
  ];
}

function pathOf(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}

// The compiled rules. nearley's own output is not typed, and its lists take quadratic time to build.

function rulesModule(grammar: string): string {
  const [parts] = new nearley.Parser(nearley.Grammar.fromCompiled(notation)).feed(`${grammar}\n`).results as object[][];
  // nearley wants a macro defined before its use, and the grammar is in reading order.
  const macrosFirst = parts.toSorted((a, b) => Number('macro' in b) - Number('macro' in a));
  const { body, rules } = compile(macrosFirst, {});
  return [
    `// ${NOTICE}`,
    ...body.map((imports) => imports.trim()),
    "import { single } from './build/sequence.ts';",
    "import type { Rule } from './rules.ts';",
    '',
    '// prettier-ignore',
    'export const RULES: readonly Rule[] = [',
    ...rules.map((rule) => `  ${ruleLiteral(rule, rules)},`),
    '];\n',
  ].join('\n');
}

function ruleLiteral(rule: Compiled['rules'][number], all: Compiled['rules']): string {
  const symbols = rule.symbols.map((symbol) => {
    if (typeof symbol === 'string') return `'${symbol}'`;
    return `{ type: '${'literal' in symbol ? symbol.literal : `%${/\w+(?=")/.exec(symbol.token)?.[0]}`}' }`;
  });
  const action = actionOf(rule, all);
  return `{ name: '${rule.name}', symbols: [${symbols.join(', ')}]${action ? `, action: ${action}` : ''} }`;
}

function actionOf(
  { name, symbols, postprocess }: Compiled['rules'][number],
  all: Compiled['rules'],
): string | undefined {
  if (typeof postprocess === 'string') return postprocess.trim();
  if (isRepetition({ postprocess })) return 'append';
  const startsRepetition = symbols.length > 0 && all.some((other) => other.name === name && isRepetition(other));
  return startsRepetition ? 'single' : undefined;
}

function isRepetition({ postprocess }: Pick<Compiled['rules'][number], 'postprocess'>): boolean {
  return typeof postprocess === 'object' && postprocess.builtin === 'arrpush';
}

// The manual's page: comments become prose, and the rules between them code blocks.

function manualPage(grammar: string): string {
  const text = grammar.replace(/^@\{%[^]*?%\}\n|^@lexer.*\n/gm, '');
  const sections = text.split(/((?:^#.*\n)+)/m).filter((section) => section.trim() !== '');
  const rendered = sections.map((section) =>
    section.startsWith('#')
      ? section.replace(/^# ?/gm, '')
      : `\`\`\`text\n${withoutBuilders(section).trim()}\n\`\`\`\n`,
  );
  return [`<!-- ${NOTICE} -->\n`, ...rendered].join('\n');
}

function withoutBuilders(rules: string): string {
  return rules
    .replace(/null +\{% (before|notBefore)\((.*)\) %\}/g, (_, test: string, types: string) => {
      const tokens = types.split(', ').map((type) => type.replace(/^'(%\w+)'$/, '$1').replaceAll("'", '"'));
      return `⟨${inWords(test)} ${tokens.join(' ')}⟩`;
    })
    .replace(/ +\{% (only|unless)\(is\.(\w+)\) %\}/g, (_, test: string, name: string) => {
      return ` ⟨${test === 'only' ? 'if' : test} ${inWords(name)}⟩`;
    })
    .replace(/ +\{%.*?%\}/g, '');
}

function inWords(camelCase: string): string {
  return camelCase.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { path, text } of generatedFiles()) writeFileSync(path, text);
}
