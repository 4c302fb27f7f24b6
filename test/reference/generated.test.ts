import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import test from 'ava';
import { generatedFiles } from '../../scripts/reference-grammar.ts';

for (const { path, text } of generatedFiles()) {
  test(`${basename(path)} is what scripts/reference-grammar.ts makes of grammar.ne`, (t) => {
    t.is(readFileSync(path, 'utf8'), text);
  });
}
