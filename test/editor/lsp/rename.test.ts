import test from 'ava';
import { sharedServer, unmarked } from './client.ts';

const server = await sharedServer(test);

for (const text of [
  'var «‸a» = 1; «a»++; { val a = «a»; print(a) }; print($"a {«a»}") // a',
  'int «f»(int n) { return «f»(n) }\nprint(«‸f»(1))',
  'func f(«a» : i32) { print(«‸a») }\nfunc g(a : i32) { print(a) }',
  'val L = 1; «L»: for { if «L».count > L { break «‸L» }; continue «L» }; L: for { break L }',
  'val «‸xs» = [1]; for «xs» { print(«xs».$0) }',
  'val «‸length» = "a".length; print(«length»)',
  'val «‸int» = 1; int b = «int»',
  'val «‸a» = 1; { val fresh = 2 }; fresh: for { print(«a»); break }',
  'var «‸i» = 0; for «i» till 3 { }; for («i» : [1]) { }; («i», «i») = (1, 2)',
  'for (int a = 0, «‸b» = 9; a < «b»; «b»--) { }',
  'val «‸a» = 1\nprint(«a» + * "b".a)\nprint(«a»)',
  'val «‸a» = 1\n{\n  val a = * 2\n  print(a)\n}\nprint(«a»)',
  'val «a» = * 2\nprint(«‸a»)',
  'val «‸a» = 1\nfor x in 0..«a» {\n  print(«a»)\n',
  'val «‸a» = 1\n{ func f(a : i32) { print(a) }; func g() { print(«a») } }',
]) {
  test(`renames ${JSON.stringify(text)}`, async (t) => {
    const file = server.open(unmarked(text));
    t.is(file.marking(await file.ask('prepareRename')).match(/«.*»/)[0], text.match(/«‸.*?»/)[0].replace('‸', ''));
    const { changes } = await file.ask('rename', { newName: 'fresh' });
    t.is(file.edited(changes[file.uri]), text.replace(/«.*?»/g, 'fresh'));
  });
}

for (const [text, newName, message] of [
  ['val ‸a = 1', 'while', /`while` is a reserved word/],
  ['val ‸a = 1', 'match', /reserved/],
  ['val ‸a = 1', '2a', /not a name/],
  ['val ‸a = 1', 'a b', /not a name/],
  ['val ‸a = 1', '', /not a name/],
  ['val ‸a = 1\nval b = 2', 'b', /declared twice in one scope, in lines 1 and 2/],
  ['func f(‸a : i32) { val b = 2 }', 'b', /declared twice/],
  ['func ‸f() { }; val g = 1', 'g', /declared twice/],
  ['‸a: for { b: for { break } }', 'b', /two nested loops/],
  ['val ‸a = 1\n{ val b = 2\nprint(a) }', 'b', /`b` in line 3 would mean something else/],
  ['val a = 1; { val ‸b = 2; print(a) }', 'a', /would mean something else/],
  ['func ‸f(x : i32) { }; print(1)', 'print', /`print` in line 1 would mean/],
  ['val ‸a = 1; print(missing)', 'missing', /would mean something else/],
  ['val ‸a = 1\n{ val b = 2\nprint(a + * 1)\n}', 'b', /would mean something else/],
  ['var ‸a = 0; for (a < 1) a++', 'to', /would be read as syntax|something else/],
  ['val ‸a = 1\nprint($"{a} is', 'b', /mend the syntax first: it hides what `a` means in line 2/],
  ['func ‸main() { }', 'start', /runs by itself/],
  ['func ‸start() { }', 'main', /runs by itself/],
  ['‸print(1)', 'show', /`print` is not declared in this file/],
  ['‸for { }', 'a', /no name here/],
]) {
  test(`refuses \`${newName}\` in ${JSON.stringify(text)}`, async (t) => {
    await t.throwsAsync(server.open(text).ask('rename', { newName }), { message, code: -32803 });
  });
}
