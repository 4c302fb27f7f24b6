// Structs, enums, patterns and unpacking, in whole and in half-typed code.
import test from 'ava';
import { sharedServer, unmarked } from './client.ts';

const server = await sharedServer(test);

const TYPES = `// A thing in orbit.
struct Body {
    name : string
    // In Earths.
    mass : f64 = 1
    moons : [_]Body = []
}
enum Token { Plus, Minus, Number(value : f64) }
enum Suit { Clubs, Hearts }
val io = Body("Io")
val token = Token.Plus
`;

const open = (text) => server.open(TYPES + text);

// The first that are offered, in order. A final `!` says that there are no others.
for (const [text, expected] of [
  ['io.‸', 'name mass moons'],
  ['io.moons[0].m‸ = 2', 'name mass moons'],
  ['for moon in io.moons {\n  if moon.‸\n', 'name mass moons'],
  ['print($"{io.‸:.2f}")', 'name mass moons'],
  ['val n = * io.moons[0].‸', 'name mass moons'],
  ['Token.‸', 'Plus Minus Number !'],
  ['for suit in Suit.‸', 'Clubs Hearts values !'],
  ['Body(‸', 'name mass moons'],
  ['Body("Io", ‸)', 'mass moons'],
  ['Body("Io", mass = 2, ‸', 'moons !'],
  ['Body(\n  "Io",\n  mass = 2,\n  m‸\n)', 'moons !'],
  ['Body(mass = 2, n‸ = "Io")', 'name moons !'],
  ['Token.Number(‸', 'value'],
  ['match token { ‸ }', 'Plus Minus Number !'],
  ['match token {\n  Plus => print(1)\n  ‸\n}', 'Minus Number Plus !'],
  ['val a = match token {\n  Plus | M‸\n', 'Minus Number Plus !'],
  ['match token {\n  Token.‸\n}', 'Plus Minus Number !'],
  ['match token {\n  Number(n) => print(‸\n}', 'n'],
  ['match token {\n  Number(n) => ‸\n  _ => {}\n}', 'n'],
  ['match token {\n  Number(‸) => {}\n}', '!'],
  ['val (left, right) = (1, "a")\nright.‸', 'length'],
  ['for (key, body) in ["a" = io] { body.‸ }', 'name'],
  ['foreach (auto body : [io]) { body.‸ }', 'name'],
  ["'outer for { break '‸ }", 'outer !'],
  ["'outer for x in 0..3 {\n  continue 'o‸\n", 'outer !'],
  ['func f(a : ‸', 'Suit Token Body'],
  ['struct Orbit {\n  around : ‸\n}', 'Orbit Suit Token Body'],
  ['struct Orbit {\n  a : i32\n  b‸\n}', '!'],
  ['enum Sign { Less, ‸ }', '!'],
  ['struct ‸', '!'],
  ['val (a, ‸', '!'],
  ['var (left, right) = * 2\n‸', 'right left'],
  ['Body moon = * 2\n‸', 'moon'],
  ['print($"{io.mass:>‸}")', '!'],
]) {
  test(`completes ${JSON.stringify(text)}`, async (t) => {
    const labels = (await open(text).ask('completion')).map(({ label }) => label);
    const wanted = expected.split(' ');
    t.deepEqual([...labels, '!'].slice(0, wanted.length), wanted);
  });
}

test('the name of an argument comes with its `=`, unless that is there', async (t) => {
  const written = async (text) => (await open(text).ask('completion'))[0].textEdit.newText;
  t.is(await written('Body("Io", m‸)'), 'mass = ');
  t.is(await written('Body("Io", m‸ = 2)'), 'mass');
});

for (const [text, code, summary = ''] of [
  ['val b = ‸Body("a")', 'struct Body { name : string, mass : f64 = 1, moons : [_]Body = [] }', 'A thing in orbit.'],
  ['func f(t : ‸Token) { }', 'enum Token { Plus, Minus, Number(value : f64) }'],
  ['io.‸mass += 1', 'mass : f64 = 1', 'In Earths.'],
  ['Body("a", ‸mass = 2)', 'mass : f64 = 1', 'In Earths.'],
  ['print(io.moons[0].‸name +', 'name : string'],
  ['print(Token.‸Number(1))', 'Token.Number(value : f64)'],
  ['match token { ‸Plus => {}, _ => {} }', 'Token.Plus'],
  ['match token { Number(n) => print(‸n) }', 'val n : f64'],
  ['var (‸a, _) = (io, 1)', 'mut a : Body'],
  ['print(Suit.‸values)', 'values : [_]Suit', 'A new array of the variants, in the order of their declaration.'],
  ["'rows for { for { ‸break 2 } }", "'rows for", 'Leaves the loop in line 12.'],
]) {
  test(`hover: ${JSON.stringify(text)}`, async (t) => {
    const { contents } = await open(text).ask('hover');
    t.is(contents.value, `\`\`\`loopi\n${code}\n\`\`\`\n\n${summary}`.trimEnd());
  });
}

test('a struct and a variant have signatures, which follow a named argument', async (t) => {
  const active = async (text) => {
    const { signatures, activeParameter } = await open(text).ask('signatureHelp');
    return signatures[0].label.slice(...signatures[0].parameters[activeParameter].label);
  };
  t.is(await active('Body("a", ‸'), 'mass : f64 = 1');
  t.is(await active('Body(moons = ‸'), 'moons : [_]Body = []');
  t.is(await active('print(Token.Number(‸'), 'value : f64');
});

// Every occurrence is marked, and the first is the definition.
for (const text of [
  'struct «P» { next : «P»? = null }\nfunc f(ps : [_]«P») : «‸P» { return «P»() }',
  'enum «E» { A, B(n : i32) }\nval e : «E» = «‸E».B(1)\nmatch e { «E».A => {}, _ => print(«E».A) }',
  'struct P { «x» : i32 }\nstruct Q { x : i32 }\nval x = 1\nval p = P(«x» = x)\np.«‸x»++\nprint(Q(x = 1).x, $"{p.«x»:>3}")',
  'struct P { «count» : i32 }\nval ps = [P(1)]\nL: for p in ps { print(L.count, p.«‸count», ps[0].«count») }',
  'struct P { «x» : i32 }\nval ps = [P(1)]\nprint(ps[0].«‸x» + * P(«x» = 2)',
  'enum E { «A», B }\nenum F { A }\nmatch E.«A» { «‸A» | E.B => print(F.A) }',
  'enum E { «A»(n : i32) }\nmatch E.«‸A»(1) { E.«A»(_) => {} }',
  'enum E { «A», B }\nval e = E.«‸A»\nmatch e {\n  «A» => print(1 +* 2)\n}',
  'enum E { A(«n» : i32), B(n : i32) }\nprint(E.A(«‸n» = 1), E.B(n = 1))',
  'enum E { A(n : i32), B(n : i32) }\nmatch E.A(1) { A(«n») => print(«‸n»), B(n) => print(n) }',
  'val a = 1\n{ val («a», b) = (a, 2); print(«‸a») }',
  'for i, («a», b) in [(1, 2)] { print(«‸a») }',
  'foreach (auto «v», auto k : [1]) print(«‸v»);',
  "'«outer» for { for { break '«‸outer» }; continue «outer» }",
]) {
  test(`finds and renames ${JSON.stringify(text)}`, async (t) => {
    const file = server.open(unmarked(text));
    const places = await file.ask('references', { context: { includeDeclaration: true } });
    t.is(file.marking(...places.map(({ range }) => range)), text.replace('‸', ''));
    t.deepEqual(await file.ask('definition'), places[0]);
    const { changes } = await file.ask('rename', { newName: 'fresh' });
    t.is(file.edited(changes[file.uri]), text.replace(/«.*?»/g, 'fresh'));
  });
}

for (const [text, newName, message] of [
  ['struct P { ‸x : i32, y : i32 }', 'y', /declared twice/],
  ['enum E { ‸A, B }', 'B', /declared twice/],
  ['struct ‸P { x : i32 }\nfunc f() { }', 'f', /declared twice/],
  ['struct ‸P { x : i32 }\nval s : string = "a"', 'string', /would mean something else/],
  ['struct P { ‸x : i32 }\nprint(P(1).copy())', 'copy', /would mean something else/],
  ['struct P { ‸x : i32 }\nL: for { val L = P(1); print(L.x); break }', 'count', /line 2 would/],
  ['struct P { ‸x : i32 }\nval p = nope()\nprint(p.x)', 'y', /hide what `x` means in line 3/],
  ['enum E { ‸A }\nmatch nope { A => {} }', 'B', /hide what `A` means in line 2/],
  ['val (‸a, b) = (1, 2)', '_', /would be read as syntax/],
]) {
  test(`refuses \`${newName}\` in ${JSON.stringify(text)}`, async (t) => {
    await t.throwsAsync(server.open(text).ask('rename', { newName }), { message, code: -32803 });
  });
}

test('fields and variants are symbols within their types', async (t) => {
  const outline = (symbols) => symbols.map(({ name, kind, children }) => [name, kind, ...outline(children)]);
  t.deepEqual(outline(await open('val (a, b) = (1, 2)').ask('documentSymbol')), [
    ['Body', 23, ['name', 8], ['mass', 8], ['moons', 8]],
    ['Token', 10, ['Plus', 22], ['Minus', 22], ['Number', 22, ['value', 8]]],
    ['Suit', 10, ['Clubs', 22], ['Hearts', 22]],
    ...['io', 'token', 'a', 'b'].map((name) => [name, 14]),
  ]);
});

test('the names that a grammar can only guess at get their colours from the server', async (t) => {
  const lines = [
    'struct node { count : i32, size : i32 }; enum sign { less }',
    'val n = node(1, 2)',
    'L: for { print("😀", L.count, n.count, n.size, sign.less); break }',
  ];
  const { data } = await server.open(lines.join('\n')).ask('semanticTokens/full');
  const { tokenTypes } = server.initialized.capabilities.semanticTokensProvider.legend;
  const found = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    [line, column] = [line + data[at], data[at + 1] + (data[at] === 0 ? column : 0)];
    found.push(`${lines[line].slice(column, column + data[at + 2])}:${tokenTypes[data[at + 3]]}`);
  }
  t.is(
    found.join(' '),
    'node:struct count:property sign:enum less:enumMember node:struct n:variable count:property sign:enum less:enumMember',
  );
});
