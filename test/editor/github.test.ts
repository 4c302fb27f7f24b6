import test from 'ava';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { common, createStarryNight } from '@wooorm/starry-night';
import { parse } from 'yaml';
import { colourOf, compare, OWN_GRAMMAR, readPrograms } from '../../scripts/github-colours.ts';
import { styleOf } from '../../src/editor/highlight-styles.ts';
import { FUNCTIONS } from '../../src/runtime/library/index.ts';
import { ROOT } from '../support/command.ts';

const starryNight = await createStarryNight([OWN_GRAMMAR, ...common]);
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

for (const folder of ['examples', 'test/programs', 'test/highlight']) {
  test(`the TextMate grammar gives 99% of the tokens in ${folder} tree-sitter's colour`, async (t) => {
    const { percent, differences } = compare(starryNight, 'source.loopi', await readPrograms(folder));
    t.true(percent >= 99, differences.join('\n'));
  });
}

test('the TextMate grammar knows the functions of the library', (t) => {
  for (const name of FUNCTIONS.keys()) {
    t.deepEqual(starryNight.highlight(`${name}(x)`, 'source.loopi').children[0].properties.className, ['pl-c1'], name);
  }
});

test('a string or an interpolation that is not closed ends with its line', (t) => {
  for (const line of ['log "a', 'log $"a', 'log $"a { if b { c', 'Map<string, ']) {
    const last = starryNight.highlight(`${line}\nfor`, 'source.loopi').children.at(-1);
    t.deepEqual(last.properties?.className, ['pl-k'], line);
  }
});

test('.gitattributes borrows a highlighter that comes close, and the measure tells it from a good one', async (t) => {
  const [, language] = /^\*\.loopi linguist-language=(\S+)/m.exec(read('.gitattributes'));
  const { percent } = compare(starryNight, starryNight.flagToScope(language), await readPrograms('examples'));
  t.true(percent > 85 && percent < 99, `${percent}%`);
});

test("the colours of the SVG are GitHub's for the same classes", (t) => {
  for (const theme of ['light', 'dark']) {
    const sheet = readFileSync(new URL(import.meta.resolve(`@wooorm/starry-night/style/${theme}`)), 'utf8');
    for (const [, capture] of read('queries/highlights.scm').matchAll(/@([\w.]+)/g)) {
      const style = styleOf(capture);
      if (style) t.true(sheet.includes(`-syntax-${colourOf(style.classes.split(' '))}: ${style[theme]};`), capture);
    }
  }
});

test("Linguist's entry and the two grammars name the same scope and extension", (t) => {
  const { Loopi } = parse(read('editors/linguist/languages.yml'));
  const [grammar] = JSON.parse(read('tree-sitter.json')).grammars;
  t.deepEqual([Loopi.tm_scope, OWN_GRAMMAR.scopeName], [grammar.scope, grammar.scope]);
  t.deepEqual([Loopi.extensions, OWN_GRAMMAR.fileTypes], [['.loopi'], grammar['file-types']]);
});
