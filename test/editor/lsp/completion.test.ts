import { readdirSync, readFileSync } from 'node:fs';
import test from 'ava';
import { sharedServer } from './client.ts';

const server = await sharedServer(test);

async function offered(text, context) {
  return (await server.open(text).ask('completion', { context })).map(({ label }) => label);
}

// What must be offered, and after a `-` what must not.
for (const [text, expected] of [
  ['‸', 'for while val print i32 Map -class -$0'],
  ['val early = 1\n‸\nval late = 2\nfunc f(p : i32) { }', 'early f -late -p'],
  ['func f(p : i32) { val own = 1; ‸ }\nval late = 2', 'p own late f'],
  ['{ val gone = 1 }\nval self = s‸', '-gone -self'],
  ['for x in 0..3 { val y = x } else { ‸ }', '-x -y'],
  ['val xs = [1]\nfor x in ‸', 'xs -x'],
  ['val n = 3\nfor (int i = 0; ‸', 'i n'],
  ['func f(p : i32) {\n  for x in 0..p {\n    print(x + ‸\n', 'p x'],
  ['func f(p : i32) {\n  val q = 1\n  if p > ‸\n}\nfunc g(r : i32) { }', 'p q g -r'],
  ['val broken = * 2\nprint(‸', 'broken'],
  ['for item in 0..3 + {\n  print(‸)\n}', 'item'],
  ['for [1] { print($‸) }', '$0 $1'],
  ['for 1 to 3 { ‸ }', '$0 -$1'],
  ['val name = "a"\nprint($"is {na‸', 'name'],

  ['val s = "a"\nprint($"{$"{s.‸', 'trim'],
  ['val xs = [1]\nxs.‸', 'push length -print -xs -trim -count'],
  ['val xs = [1]\nxs.pu‸\nprint(xs)', 'push'],
  ['val m = ["a" = ["b"]]\nprint(m["a"][0].‸', 'trim split -push'],
  ['val s = "a"\nif s.split(",").‸\nprint(s)', 'join -trim'],
  ['for w in ["a"] { print(w.‸ }', 'upper'],
  ['func f(m : Map<i32, i32>) {\n  for e in m.entries {\n    e.‸\n', 'key value'],
  ['val s = "a"\nprint($"{s.‸}")', 'trim'],
  ['val s = "a"\nprint($"{s.‸', 'trim'],
  ['val s = "a"\nfor (int i = 0; i < s.‸', 'length'],
  ['val s = "a"\nval n = * s.‸', 'length'],
  ['val xs = [1]\nfor xs { }\nxs.‸', 'push $0 $1'],
  ['for ["a"] { $0.‸ }', 'trim'],
  ['console.‸', 'println -print'],
  ['L: for x in [1] { print(L.‸) }', 'first count last -entry -push'],
  ['L: for x in ["a" = 1] {\n  if L.‸\n}', 'first count entry -last'],
  ['L: while true { L.‸', 'first count -last'],
  ['val L = "a"; L: for { L.‸ }', 'count trim'],

  ['done: for { }\nval x = 1\na: for { b: for { break ‸ } }', 'a b -done -x -for'],
  ['outer: for x in 0..3 {\n  for y in 0..3 {\n    if y > x { continue o‸\n', 'outer -x'],
  ['val x = 1\nval y : ‸', 'i32 Map -x -for'],
  ['val x = 1\nmut m : Map<string, ‸', 'bool -x'],
  ['val x = 1\nfunc f(a : ‸', 'string -x'],
  ['val x = 1\nfunc f(a : i32) : ‸', 'void -x'],
  ['val xs = [1]\nfor (val x : ‸', 'xs'],
  ['val x = 1\nval y : i32 = ‸', 'x'],
]) {
  test(`completes ${JSON.stringify(text)}`, async (t) => {
    const labels = await offered(text);
    const isWrong = (word) => (word.startsWith('-') ? labels.includes(word.slice(1)) : !labels.includes(word));
    t.deepEqual(expected.split(' ').filter(isWrong), []);
  });
}

test('nothing is offered in comments, strings, numbers and new names', async (t) => {
  const texts = [
    '// a‸',
    '/* ‸ */',
    'print("a.‸")',
    'print("a‸',
    'print($"‸',
    'print($"{1}‸")',
    'val x = 1.‸',
    'val ‸',
  ];
  for (const text of [...texts, 'func f(‸ : i32) { }', 'nope.‸', '.‸']) t.deepEqual(await offered(text), [], text);
});

test('the dots of a range do not open the menu, but it can be asked for', async (t) => {
  const text = 'val n = 1\nfor i in 0..‸';
  t.deepEqual(await offered(text, { triggerKind: 2, triggerCharacter: '.' }), []);
  t.true((await offered(text, { triggerKind: 1 })).includes('n'));
});

test('the innermost name comes first, once, and replaces what is typed of it', async (t) => {
  const file = server.open('val max = 1\nfunc f(max : string) { print(ma‸) }');
  const items = await file.ask('completion');
  t.like(items[0], { label: 'max', filterText: 'max', detail: 'mut max : string' });
  t.is(items.filter(({ label }) => label === 'max').length, 1);
  t.true(file.edited([items[0].textEdit]).endsWith('{ print(max) }'));
});

test('every request is answered at any point in the typing of the examples', async (t) => {
  for (const name of readdirSync('examples').filter((file) => file.endsWith('.loopi'))) {
    const text = readFileSync(`examples/${name}`, 'utf8');
    for (let cut = name.length; cut < text.length; cut += 307) {
      const file = server.open(`${text.slice(0, cut)}‸`);
      const requests = ['completion', 'hover', 'definition', 'documentHighlight', 'documentSymbol', 'signatureHelp'];
      await t.notThrowsAsync(Promise.all(requests.map((method) => file.ask(method))), `${name} up to ${cut}`);
      file.close();
    }
  }
});
