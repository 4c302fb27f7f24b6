import test from 'ava';
import { loopi } from '../../support/command.ts';
import { sharedServer, startServer, unmarked } from './client.ts';

const server = await sharedServer(test);
const at = (line, character, end = character) => ({ start: { line, character }, end: { line, character: end } });

test('it takes --stdio, and exits with 0 after a shutdown', async (t) => {
  const own = await startServer({ args: ['--stdio'] });
  t.is(own.initialized.serverInfo.name, 'loopi');
  t.is(await own.stop(), 0);
});

test('it ends when its client goes away', async (t) => {
  const own = await startServer();
  own.child.stdin.end();
  t.is(await own.exited, 1);
});

test('it takes no files', async (t) => {
  const { status, stderr } = await loopi(['lsp', 'a.loopi']);
  t.is(status, 2);
  t.regex(stderr, /takes no files/);
});

test('diagnostics follow the typing, and go when the file is closed', async (t) => {
  const file = server.open('val total = 1\nprint(totl)\n');
  const [undefinedName] = (await file.published).diagnostics;
  t.like(undefinedName, { code: 'undefined-name', severity: 1, source: 'loopi', range: at(1, 6, 10) });
  t.regex(undefinedName.message, /^`totl` is not defined\nhelp: .*`total`/);
  t.like(await file.change({ range: at(1, 9), text: 'a' }), { version: 2, diagnostics: [] });
  const broken = await file.change({ range: at(1, 11), text: ' +' });
  t.like(broken.diagnostics[0], { code: 'syntax' });
  t.deepEqual((await file.close()).diagnostics, []);
  t.is(await file.ask('hover'), null);
});

test('a diagnostic has its notes and related places', async (t) => {
  const file = server.open('a: for { a: for { break } }');
  const [{ message, range, relatedInformation }] = (await file.published).diagnostics;
  t.regex(message, /\nhelp: .*\nnote: /);
  t.is(file.marking(range, relatedInformation[0].location.range), '«a»: for { «a»: for { break } }');
});

test('unreachable code is a warning that editors may fade', async (t) => {
  const { diagnostics } = await server.open('for { break; print(1) }').published;
  t.like(diagnostics[0], { code: 'unreachable', severity: 2, tags: [1] });
});

test('a syntax error does not hide the errors elsewhere', async (t) => {
  const { diagnostics } = await server.open('val a = * 2\nval b : bool = 1\n').published;
  t.deepEqual(
    diagnostics.map(({ code }) => code),
    ['syntax', 'type-mismatch'],
  );
});

test('a client that declares nothing gets plain text and flat symbols', async (t) => {
  const plain = await startServer({ capabilities: {} });
  t.teardown(() => plain.stop());
  const file = plain.open('func f() {\n  val ‸a = 1\n  val a = 2\n}');
  t.regex((await file.published).diagnostics[0].message, /\nline 2: first declared here$/);
  t.deepEqual((await file.ask('hover')).contents, { kind: 'plaintext', value: 'val a : i32' });
  t.like((await file.ask('documentSymbol'))[1], { name: 'a', containerName: 'f', location: { uri: file.uri } });
});

for (const [name, save] of Object.entries({
  LF: (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'a byte-order mark': (text) => `\uFEFF${text}`,
})) {
  test(`places are right with astral characters and ${name}`, async (t) => {
    const text = save('/* 😀 */ val «𝑥é» = "😀😀"; print(«𝑥é», nope)\n\nprint("😀", «𝑥‸é».length)\n');
    const file = server.open(unmarked(text));
    const [{ range }] = (await file.published).diagnostics;
    t.true(file.marking(range).includes(', «nope»)'));
    const { changes } = await file.ask('rename', { newName: 'y' });
    t.is(file.edited(changes[file.uri]), text.replace(/«.*?»/g, 'y'));
    const first = server.open(save('val a = "😀"; a.‸\n'));
    const trim = (await first.ask('completion')).find(({ label }) => label === 'trim');
    t.is(first.edited([trim.textEdit]), save('val a = "😀"; a.trim\n'));
  });
}

test('a position outside the text is at its end', async (t) => {
  const file = server.open('val size = 1\nval b = size');
  for (const position of [
    { line: 1, character: 900 },
    { line: 70, character: 0 },
  ]) {
    t.deepEqual((await file.ask('definition', { position })).range, at(0, 4, 8));
  }
});

test('a file that is nested too deeply gets its diagnostic and empty answers', async (t) => {
  const file = server.open(`print(${'('.repeat(3000)}‸1${')'.repeat(3000)})`);
  t.like((await file.published).diagnostics[0], { code: 'limit' });
  t.is(await file.ask('hover'), null);
  t.deepEqual(await file.ask('documentSymbol'), []);
});
