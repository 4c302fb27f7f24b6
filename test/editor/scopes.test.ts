// Completion works out for itself what is in scope. Wherever the checker has a view, the two must agree.
import { readdirSync, readFileSync } from 'node:fs';
import test from 'ava';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { Analysis } from '../../src/editor/analysis/analysis.ts';
import { placesToRename } from '../../src/editor/rename.ts';
import { programsIn } from '../support/highlight.ts';

const parser = await loadNodeParser();

for (const folder of ['examples', 'test/programs']) {
  test(`a look-up by scope finds what the checker found, in ${folder}`, (t) => {
    const wrong = [];
    let compared = 0;
    for (const path of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.loopi'))) {
      const { checked, names, source } = new Analysis(parser, readFileSync(`${folder}/${path}`, 'utf8'));
      for (const name of checked.program ? names.all : []) {
        const meaning = names.meaningOf(name);
        if (!checked.symbols.resolution.bindings.has(name) || meaning?.name === name) continue;
        compared++;
        if (!meaning || names.find('value', name.text, name.start) !== meaning) {
          wrong.push(`${path}:${source.lineAt(name.start)}: ${name.text}`);
        }
      }
    }
    t.true(compared > 100);
    t.deepEqual(wrong, []);
  });
}

test('every definition in the examples can be renamed, which needs all of its uses to be found', (t) => {
  const refusals = [];
  let renamed = 0;
  for (const { name: path, text } of programsIn('examples')) {
    const analysis = new Analysis(parser, text);
    const definitions = analysis.checked.program ? analysis.names.definitions : [];
    for (const { name } of definitions.filter((definition) => definition.name.text !== 'main')) {
      try {
        placesToRename(analysis, name.end, 'fresh_name');
        renamed++;
      } catch ({ message }) {
        refusals.push(`${path}: ${name.text}: ${message}`);
      }
    }
  }
  t.true(renamed > 100);
  t.deepEqual(refusals, []);
});
