import test from 'ava';
import { sharedServer } from './client.ts';

const server = await sharedServer(test);

const fixesIn = (file, params) =>
  file.ask('codeAction', { range: file.whole, context: { diagnostics: [] }, ...params });

for (const [mistake, text] of Object.entries({
  'a misspelt name': 'val total = 1\nprint(totl)',
  'a misspelt field': 'struct P { mass : f64 }\nprint(P(1).mas)',
  'a missing type': 'val squares = for n in 0..3 { -> n * n }\nprint(squares)',
  'the missing cases of a `match`': 'enum E { A, B, C(n : i32) }\nmatch E.A {\n    A => print(1)\n}',
  "another language's keyword": 'let a = 1\nprint(a)',
})) {
  test(`the first fix of ${mistake} leaves no error, and keeps the line ends`, async (t) => {
    const file = server.open(text.replaceAll('\n', '\r\n'));
    const [{ kind, isPreferred, diagnostics, edit }] = await fixesIn(file);
    t.deepEqual([kind, isPreferred, diagnostics], ['quickfix', true, (await file.published).diagnostics]);
    const fixed = file.edited(edit.changes[file.uri]);
    t.notRegex(fixed, /[^\r]\n/);
    t.deepEqual((await server.open(fixed).published).diagnostics, [], fixed);
  });
}

test("only the fixes of the cursor's line are offered, its own first, and only if fixes are wanted", async (t) => {
  const file = server.open('val total = 1; val limit = 2\nprint(totl, limt)\nprint(totel)');
  const position = { line: 1, character: 13 };
  const fixes = await fixesIn(file, { range: { start: position, end: position } });
  t.deepEqual(
    fixes.map(({ edit }) => edit.changes[file.uri][0].newText),
    ['limit', 'total'],
  );
  t.deepEqual(await fixesIn(file, { context: { diagnostics: [], only: ['source.organizeImports'] } }), []);
});
