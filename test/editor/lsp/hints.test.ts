import test from 'ava';
import { sharedServer } from './client.ts';

const server = await sharedServer(test);

async function hinted(text, range) {
  const file = server.open(text);
  const hints = await file.ask('inlayHint', { range: range ?? file.whole });
  return file.edited(
    hints.map(({ position, label }) => ({ range: { start: position, end: position }, newText: `«${label}»` })),
  );
}

for (const text of [
  'val xs«: [_]f64» = [1.5]; var n«: i32» = 0',
  'val a : i64 = 1; int b = 2, c; d: bool = true; func f(p : i32) { }',
  'for k«: string», v«: bool» in ["a" = true] { }; for x : i64 in 0..3 { }',
  'for (var i«: i32» = 0, j«: i32» = 9; i < j; i++) { }; for (int a = 0, b = 9; a < b; a++) { }',
  'if val line«: string» ?= readline() { }; for (val c«: string» : "ab") { }',
  'val (a«: i32», _, b«: bool») = (1, 2, true); auto c«: string» = ""; foreach (auto v«: i32», int k : [a]) { }',
  'enum E { A(n : f64) }; struct P { e : E }; val p = P(E.A(1)); val e«: E» = p.e; match e { A(n«: f64») => {} }',
  'val broken = * 2\nval wrong = nope\nval fine«: bool» = true',
]) {
  test(`hints: ${JSON.stringify(text)}`, async (t) => {
    t.is(await hinted(text.replace(/«.*?»/g, '')), text);
  });
}

test('only the lines that are asked for get hints', async (t) => {
  const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
  t.is(await hinted('val a = 1\nval b = 2\nval c = 3', range), 'val a = 1\nval b«: i32» = 2\nval c = 3');
});
