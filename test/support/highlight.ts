// The files in test/highlight, read as `tree-sitter test` reads them, so that every host of the query meets one list.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/command.ts';

/** Each `.loopi` file in a folder of the checkout, as `{ name, path, text }`. */
export function programsIn(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.loopi'))
    .sort()
    .map((name) => ({ name, path: join(ROOT, folder, name), text: readFileSync(join(ROOT, folder, name), 'utf8') }));
}

/** `{ row, column, capture }`, counted from 0. `^` marks its own column, and `<-` that of its comment. */
export function assertionsIn(text) {
  const assertions = [];
  let row = 0;
  for (const [index, line] of text.split('\n').entries()) {
    const [, mark, capture] = /^ *\/\/ *(\^|<-) (\S+)$/.exec(line) ?? [];
    if (mark) assertions.push({ row, column: line.indexOf(mark === '^' ? '^' : '/'), capture });
    else row = index;
  }
  return assertions;
}
