// The manual's examples do what it says, its links lead somewhere, and it covers every diagnostic code.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { loadNodeParser } from '../src/cli/sources/load-parser.ts';
import { examine } from '../src/conformance/examine.ts';
import { readExpectations } from '../src/conformance/expectations.ts';
import { DEFAULT_LIMITS } from '../src/runtime/runtime.ts';
import { MAX_TEXT_LENGTH } from '../src/runtime/text.ts';
import { CODES } from '../src/syntax/diagnostic.ts';
import { MAX_CHAIN, MAX_NESTING, MAX_SOURCE_LENGTH } from '../src/syntax/limits.ts';
import { Source } from '../src/syntax/source.ts';
import { loopi, run } from './support/command.ts';

const parser = await loadNodeParser();

const FENCE = /^```(\w*)\n(.*?)^```$(?:\n+```output\n(.*?)^```$)?/gms;
const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

function blocksOf(text) {
  return [...text.matchAll(FENCE)].map(({ 1: language, 2: code, 3: output = '', index }) => {
    return { language, code, output, line: text.slice(0, index).split('\n').length };
  });
}

/** Without an output block or any mark, an example must run cleanly and print nothing. */
function programOf(name, { code, output }) {
  const expected = code + output.replaceAll(/.*\n/g, '// expect: $&');
  const source = new Source(name, expected);
  return readExpectations(source).behaviour ? source : new Source(name, `${expected}// exit: 0\n`);
}

function proseOf(path) {
  return readFileSync(path, 'utf8').replaceAll(FENCE, '');
}

/** As GitHub names them. */
function anchorsOf(path) {
  return [...proseOf(path).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function leadsSomewhere(link, page) {
  const [file, anchor] = link.split('#');
  const path = file ? join(dirname(page), file) : page;
  return existsSync(path) && (anchor === undefined || anchorsOf(path).includes(anchor));
}

for (const page of PAGES) {
  for (const block of blocksOf(readFileSync(page, 'utf8')).filter(({ language }) => language === 'loopi')) {
    test(`${page}:${block.line}`, (t) => {
      const { failure } = examine(parser, programOf(page, block), { seconds: 120 });
      if (failure) t.fail(`${failure.title}\n${failure.details}`);
      else t.pass();
    });
  }

  test(`${page}: relative links resolve`, (t) => {
    const prose = proseOf(page).replaceAll(/`[^`\n]*`/g, '');
    const links = [...prose.matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, link]) => link);
    const broken = links.filter((link) => !leadsSomewhere(link, page));
    t.deepEqual(broken, []);
  });
}

test('limits.md gives the figures that the code has', (t) => {
  const rows = readFileSync('docs/limits.md', 'utf8').replaceAll(/ +/g, ' ').split('\n');
  const figures = {
    '`--max-depth`': DEFAULT_LIMITS.maxDepth,
    '`--max-memory`': DEFAULT_LIMITS.maxMemory,
    'string |': MAX_TEXT_LENGTH,
    'length of the source': MAX_SOURCE_LENGTH,
    'depth of the syntax tree': MAX_NESTING,
    'chain of binary operators': MAX_CHAIN,
  };
  for (const [name, figure] of Object.entries(figures)) {
    const row = rows.find((line) => line.startsWith(`| ${name}`));
    t.true(row?.includes(` ${figure.toLocaleString('en')} `), `${name} should give ${figure}`);
  }
});

const sections = readFileSync('docs/diagnostics.md', 'utf8').split(/^### /m).slice(1);
const examples = new Map(sections.map((section) => [section.split('\n')[0], blocksOf(section)[0]]));

test('diagnostics.md has a section for each code, and no other', (t) => {
  t.deepEqual([...examples.keys()].sort(), [...CODES].sort());
});

for (const [code, example] of examples) {
  test(`diagnostics.md: the example of ${code} gives it`, async (t) => {
    if (example.language === 'js') {
      const { stdout } = await run(process.execPath, ['--input-type=module', '--eval', example.code]);
      t.deepEqual([stdout, example.output], [`${code}\n`, `${code}\n`]);
    } else if (example.language === 'console') {
      const [, bytes] = /^\$ printf '(.*?)' \| loopi check -/.exec(example.code);
      const text = bytes.replaceAll(/\\(\d{3})/g, (_, octal) => String.fromCharCode(parseInt(octal, 8)));
      const { stderr } = await loopi(['check', '-'], { input: Buffer.from(text, 'latin1') });
      t.true(stderr.startsWith(`error[${code}]`), stderr);
    } else {
      const { marks } = readExpectations(programOf(code, example)).behaviour;
      const codes = marks.map((mark) => mark.code);
      t.deepEqual(codes, [code]);
    }
  });
}
