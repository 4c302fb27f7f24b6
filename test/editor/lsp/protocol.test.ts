import test from 'ava';
import { sharedServer, startServer, unmarked } from './client.ts';

const server = await sharedServer(test);
const at = (line, character, end = character) => ({ start: { line, character }, end: { line, character: end } });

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

test('a client that lists no kinds gets those of the first version of the protocol, and no tags', async (t) => {
  const plain = await startServer({ capabilities: {} });
  t.teardown(() => plain.stop());
  t.is(plain.initialized.capabilities.renameProvider, true);
  const file = plain.open('struct P { x : i32 }\nenum E { A }\nrows: for { break; abs(‸) }');
  const [symbols, items] = await Promise.all([file.ask('documentSymbol'), file.ask('completion')]);
  t.deepEqual(
    symbols.map(({ kind }) => kind),
    [5, 8, 10, 14, 3],
  );
  t.true(items.length > 0 && items.every(({ kind, documentation }) => kind <= 18 && !documentation?.kind));
  t.deepEqual((await file.ask('signatureHelp')).signatures[0].parameters, [{ label: 'x' }]);
  t.is((await plain.open('for { break; print(1) }').published).diagnostics[0].tags, undefined);
});

test('in a long file, a burst of typing is checked once and only its last request is worked on', async (t) => {
  const file = server.open(`val total = 1\n${'print(total)\n'.repeat(9000)}`);
  await file.published;
  const answers = [];
  let published;
  // While the pipe is corked, the messages pile up as they do behind a busy server.
  server.child.stdin.cork();
  for (const [column, text] of [...'total.'].entries()) {
    published = file.change({ range: at(9001, column), text });
    const position = at(9001, column + 1).start;
    answers.push(file.ask('completion', { position }).catch(({ code }) => code));
  }
  await new Promise((resolve) => setTimeout(resolve, 100));
  server.child.stdin.uncork();
  const [first, ...rest] = await Promise.all(answers);
  t.is(first, -32801);
  t.like(rest.at(-1)[0], { label: 'toString' });
  t.is((await published).version, 7);
  t.is(server.publications.filter(({ uri }) => uri === file.uri).length, 2);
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
