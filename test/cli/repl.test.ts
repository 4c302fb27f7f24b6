import test from 'ava';
import { loopi } from '../support/command.ts';

const repl = (...lines) => loopi(['repl'], { input: lines.join('\n') });

test('the REPL keeps definitions through errors and panics, also with no terminal', async (t) => {
  const input = `mut n = 1
func twice(x : i32) : i32 {

  return 2 * x
}
nope
val n = [1][n]
if n > 1 { print("big") }
else { print("small") }
val line = readline()
for the program
write(twice(n), line)
n +`;
  const { status, stdout, stderr } = await loopi(['repl'], { input });
  t.deepEqual([status, stdout], [2, 'small\n2 for the program\n']);
  t.deepEqual(stderr.match(/^\w+\[.*?\]/gm), ['error[undefined-name]', 'panic[out-of-bounds]', 'error[syntax]']);
});

test('the REPL lets go of a variable that was defined again, unless a function uses it', async (t) => {
  const large = 'val xs : [_]i64 = for i in 0..100_000 { -> i }\n';
  const input = `val xs = [7]\nfunc first() : i32 { return xs[0] }\n${large.repeat(10)}print(first(), xs.length)`;
  t.deepEqual(await loopi(['repl', '--max-memory=4'], { input }), { status: 0, stdout: '7 100000\n', stderr: '' });
});

test('a rejected entry leaves nothing behind', async (t) => {
  const { status, stdout, stderr } = await repl('unvar k', 'k = nope', 'k = 3', 'k + 1');
  t.deepEqual([status, stdout, stderr.match(/^error.*?:/gm)], [2, '4\n', ['error[undefined-name]:']]);
});

test("an implicit loop's element can be read in a later entry", async (t) => {
  t.deepEqual(await repl('val xs = [4, 5]', 'for xs { }', 'xs.$0'), { status: 0, stdout: '5\n', stderr: '' });
});

test('the line and paragraph separators of Unicode are text, in code and in input', async (t) => {
  const lines = ['"a\u2028b\u2029c😨".length', 'ord((readline() ?: "")[1])', 'x\u2028y'];
  t.deepEqual(await repl(...lines), { status: 0, stdout: '6\n8232\n', stderr: '' });
});

test('structs, enums and a waiting generator last from entry to entry', async (t) => {
  const lines = [
    'struct Card {',
    '    suit : Suit',
    '}',
    'enum Suit { Cups, Coins }',
    'struct Card { suit : Suit }',
    'func deal() : Iterator<Card> = { for suit in Suit.values { yield Card(suit) } }',
    'val cards = deal()',
    'val first = cards.next() ?: Card(Suit.Coins)',
    'struct Card { rank : i32 }',
    'print(first, Card(3))',
    'cards.next()',
    'match first.suit { Cups => "red", Coins => "gold" }',
  ];
  const { stdout, stderr } = await repl(...lines);
  t.is(stdout, 'Card(suit = Cups) Card(rank = 3)\nCard(suit = Coins)\nred\n');
  t.deepEqual(stderr.match(/^error.*?:/gm), ['error[undefined-name]:']);
});

test(':type shows a type, and runs nothing', async (t) => {
  const lines = ['val xs = [1.5]', 'func f(n : i32) : string? = { return null }', ':type xs.pop()', ':type f', 'xs'];
  t.deepEqual(await repl(...lines), { status: 0, stdout: 'f64\nfunc f(n : i32) : string?\n[1.5]\n', stderr: '' });
  t.like(await repl(':type val x = 1', 'x'), { status: 2, stdout: 'void\n' });
});

test('a mistaken command is told what there is', async (t) => {
  t.regex((await repl(':help')).stdout, /:type EXPR/);
  t.regex((await repl(':tpye 1')).stderr, /no command `:tpye`\n.*did you mean `:type`/);
  t.regex((await repl(':type')).stderr, /needs an expression/);
});

test('entries go on with one sequence of random numbers', async (t) => {
  const whole = await loopi(['eval', '--seed=3', 'print(random()); print(random())']);
  t.deepEqual(await loopi(['repl', '--seed=3'], { input: 'random()\nrandom()' }), whole);
});
