// Completion as the REPL and the playground use it. test/editor/lsp has what it offers where.
import test from 'ava';
import { check, EMPTY_SESSION } from '../../src/check/check.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { complete } from '../../src/editor/completion.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();

const earlier = new Source('', 'struct P { x : i32 }\nval ps = [P(1)]\nfor ps { }\nfunc twice(n : i32) { }');
const { session } = check(earlier, parser.parse(earlier), { session: EMPTY_SESSION });
const completed = (text) => complete(parser, text, text.length, { session, echo: true });

test('it knows what the earlier entries of a session define', (t) => {
  const { start, items } = completed('1 + tw');
  t.is(start, 4);
  t.like(
    items.find(({ label }) => label === 'twice'),
    { kind: 'function', detail: 'func twice(n : i32)' },
  );
  t.false(items.some(({ label }) => label.includes('.')));
  t.like(completed('ps[0].').items[0], { label: 'x', kind: 'field', detail: 'x : i32' });
  t.like(completed('P(').items[0], { label: 'x', insert: 'x = ' });
});

test('within one function, it knows what the others give, and the globals', (t) => {
  const others = 'func all() : Iterator<Q> = { val hidden = 1; yield Q(1) }\nstruct Q { y : i32 }\nval names = ["a"]\n';
  const labels = (rest) => complete(parser, others + rest, (others + rest).length - 2).items.map(({ label }) => label);
  t.true(labels('func f() { for q in all() { q.}}').includes('y'));
  t.true(labels('func f() { names[0]. }').includes('trim'));
  t.false(labels('func f() { hid }').includes('hidden'));
});

test("an entry's own name hides an earlier one", (t) => {
  const labels = completed('val ps = "a"; ps.').items.map(({ label }) => label);
  t.true(labels.includes('trim') && !labels.includes('push'));
});
