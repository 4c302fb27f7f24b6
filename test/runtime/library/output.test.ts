// What the library hands to its host, which a program's expectations cannot see.
import test from 'ava';
import { check } from '../../../src/check/check.ts';
import { loadNodeParser } from '../../../src/cli/sources/load-parser.ts';
import { interpret } from '../../../src/interpreter/interpret.ts';
import { Runtime } from '../../../src/runtime/runtime.ts';
import { Source } from '../../../src/syntax/source.ts';

const parser = await loadNodeParser();

/** Each call of `write` and of `writeError`, with its text. */
function writesOf(code, host = {}) {
  const source = new Source('test', code);
  const { program } = check(source, parser.parse(source));
  const writes = [];
  const write = (text) => writes.push(['out', text]);
  const writeError = (text) => writes.push(['error', text]);
  const { panic } = interpret(program, new Runtime({ args: [], readLine: () => null, write, writeError, ...host }));
  if (panic) throw new Error(panic.message);
  return writes;
}

test('a line is one write, to its own channel', (t) => {
  t.deepEqual(writesOf('print(1, ["a"]); eprint("b", 2.0); write("c")'), [
    ['out', '1 ["a"]\n'],
    ['error', 'b 2.0\n'],
    ['out', 'c'],
  ]);
});

test('a host need not take what eprint writes', (t) => {
  t.deepEqual(writesOf('eprint("a"); eprint("b".repeat(100000))', { writeError: undefined }), []);
});

test('a long line goes out in parts, and no part splits a character', (t) => {
  const texts = writesOf('val long = "a" + "😀".repeat(200000); print(long, [long])').map(([, text]) => text);
  const long = `a${'😀'.repeat(200000)}`;
  t.true(texts.join('') === `${long} ["${long}"]\n`);
  t.true(texts.every((text) => text.isWellFormed() && text.length < 200000));
});

test('random starts from the seed, whose sign makes no difference', (t) => {
  const drawn = (seed) => writesOf('print(random(0..1000000000))', { seed })[0][1];
  // From Python's `random.Random(seed).randrange(10 ** 9)`.
  t.deepEqual([0, 7, -7, 2n ** 63n - 1n].map(drawn), ['906691059\n', '347712782\n', '347712782\n', '339994855\n']);
});

test('random goes on rightly after its state has been renewed', (t) => {
  t.is(writesOf('for _ in 1..1000 { random() }; print(random())', { seed: 1 })[0][1], '0.7062615472551386\n');
});

test('without a seed, each run draws other numbers', (t) => {
  t.notDeepEqual(writesOf('print(random(), random())'), writesOf('print(random(), random())'));
});
