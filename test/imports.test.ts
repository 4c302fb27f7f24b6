// The two rules of docs/internals.md on imports, held to its own table of folders.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import test from 'ava';

const table = /^\| Folder of.*\n.*\n((?:\|.*\n)+)/m.exec(readFileSync('docs/internals.md', 'utf8'))[1];
const rows = table
  .trimEnd()
  .split('\n')
  .map((row) => row.split('|')[1].match(/[\w.]+/g));
const folderOf = (path) => path.split('/')[0];
const heightOf = (path) => rows.findIndex((folders) => folders.includes(folderOf(path)));

const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => name.endsWith('.ts'));
const imports = files.flatMap((file) =>
  [...readFileSync(`src/${file}`, 'utf8').matchAll(/(?:from |import\(|getBuiltinModule\()'(node:.*?|\..*?\.ts)'/g)].map(
    ([, target]) => ({ file, target: target.startsWith('.') ? posix.join(posix.dirname(file), target) : target }),
  ),
);

test('the table has every folder', (t) => {
  t.deepEqual([...new Set(files.map(folderOf))].sort(), rows.flat().sort());
});

test('imports point down the table', (t) => {
  const crossing = imports.filter(({ file, target }) => target.endsWith('.ts') && folderOf(file) !== folderOf(target));
  t.true(crossing.length > 500);
  t.deepEqual(
    crossing.filter(({ file, target }) => file !== 'index.ts' && heightOf(target) <= heightOf(file)),
    [],
  );
});

test("only the command uses Node's modules", (t) => {
  const users = imports.filter(({ target }) => target.startsWith('node:')).map(({ file }) => folderOf(file));
  t.deepEqual([...new Set(users)], ['cli']);
});
