// The suite that `loopi conform` runs with no path: both parsers, both engines, both layouts, and the expectations.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { loadNodeParser } from '../src/cli/sources/load-parser.ts';
import { examine } from '../src/conformance/examine.ts';
import { Source } from '../src/syntax/source.ts';

const parser = await loadNodeParser();

for (const folder of ['test/programs', 'examples']) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.loopi'));

  test(`${folder} holds programs`, (t) => t.true(names.length > 0));

  for (const path of names.sort().map((name) => join(folder, name))) {
    test(path, (t) => {
      const { failure } = examine(parser, new Source(path, readFileSync(path, 'utf8')), { seconds: 120 });
      if (failure) t.fail(`${failure.title}\n${failure.details}`);
      else t.pass();
    });
  }
}
