import test from 'ava';
import { callBytes, frameBytes, generatorBytes, hasExtraBytes, topLevelBytes } from '../../src/runtime/frames.ts';
import { DEFAULT_LIMITS, Runtime } from '../../src/runtime/runtime.ts';
import { checked, ENGINES } from './programs.ts';
import { arrayOf, I32, optionalOf, STRING, times } from './support.ts';

const PRELUDE = `
  val fixed = (1, 2)
  var loose = (1, 2)
  val table = [(1, 2) = 3]
  func pair() : Tuple<i32, i32> = { return (1, 2) }
  func take(t : Tuple<i32, i32>, n : i32) : i32 = { return n }
`;
const definitionOf = (text) => checked(`${PRELUDE}func f${text}`).functions.find(({ name }) => name === 'f');
const weightOf = (text) => generatorBytes(definitionOf(text)) - 256;

const [CALL, PLACE, LEVEL, PAIR, SHORT_STRING] = [64, 16, 64, 80, 80];

test('a call weighs its variables, at the most that their types can hold', (t) => {
  const cases = {
    '() { }': 0,
    '(n : i32, t : Tuple<i32, i32>) { }': 2 * PLACE,
    '(t : Tuple<i32, i32>) { t = (3, 4) }': PLACE + PAIR,
    '(n : i32) { val t = (n, (n, "a")) }': 2 * PLACE + PAIR + PAIR + SHORT_STRING,
    '(n : i32) { val r = n..; val s : string? = $"{n}"; val xs = [n] }': 4 * PLACE + 64 + SHORT_STRING,
    '(s : string) { val each : Iterable<string> = s }': 2 * PLACE + 64 + SHORT_STRING,
    '() { for e in table.entries { } }': PLACE + PAIR + PAIR,
    '() { mut t : Tuple<i32, i32> }': PLACE + PAIR,
    '() { loose = (3, 4) }': 0,
  };
  for (const [text, bytes] of Object.entries(cases)) t.is(weightOf(text), CALL + bytes, text);
});

test('a variable that only names what something else keeps adds nothing to its place', (t) => {
  t.is(
    weightOf('(t : Tuple<i32, i32>) { val a = t; val b = fixed; val c = "text"; val d : string? = null }'),
    CALL + 5 * PLACE,
  );
  t.is(weightOf('() { val a = loose }'), CALL + PLACE + PAIR);
  t.is(weightOf('(t : Tuple<i32, i32>) { val a = t; t = fixed }'), CALL + 2 * (PLACE + PAIR));
});

test('a call weighs the most that can wait for another call', (t) => {
  const cases = {
    '() { take(fixed, 1) }': 3 * LEVEL + 2 * PLACE,
    '() { take(loose, 1) }': 3 * LEVEL + 2 * PLACE + PAIR,
    '() { take(loose, 1); take(loose, 1); print(loose, loose, loose) }': 3 * LEVEL + 2 * PLACE + PAIR,
    '() { take(loose, take(loose, 1)) }': 4 * LEVEL + 3 * PLACE + 2 * PAIR,
    '() { table[loose] = take(fixed, 1) }': 3 * LEVEL + 4 * PLACE + PAIR,
    '(xs : [_]string) { xs[0] += take(fixed, 1) }': 3 * LEVEL + 5 * PLACE + SHORT_STRING,
    '(it : Iterator<i32>) { it.next() }': 3 * LEVEL + 2 * PLACE,
    '(it : Iterator<i32>) { for n in it { } }': 3 * LEVEL + 3 * PLACE,
    '(it : Iterable<i32>) { for n in it { } }': 3 * LEVEL + 3 * PLACE,
    '(xs : [_]i32) { for n in xs { } }': 2 * PLACE,
  };
  for (const [text, bytes] of Object.entries(cases)) t.is(weightOf(text), CALL + bytes, text);
});

test('a generator weighs its parameters too', (t) => {
  const definition = definitionOf('(t : Tuple<i32, i32>) : Iterator<i32> = { yield 1 }');
  t.is(generatorBytes(definition), 256 + CALL + PLACE + PAIR + 2 * LEVEL + PLACE);
});

test('the first 1024 bytes of a call are free', (t) => {
  const [light, heavy] = [60, 61].map((count) => definitionOf(`(${times(count, (at) => `n${at} : i32`)}) { }`));
  t.deepEqual([callBytes(light, 1), callBytes(heavy, 10_000), callBytes(light, 10_001)], [0, 16, 256]);
  t.is(frameBytes(light), 768 + 60 * 16);
});

test('only a store of some types is charged', (t) => {
  t.deepEqual([I32, arrayOf(STRING), STRING, optionalOf(STRING)].map(hasExtraBytes), [false, false, true, true]);
});

const BIG_TYPE = `Tuple<${times(300, () => 'i32')}>`;
const BIG = `func big(n : i32) : ${BIG_TYPE} = { return (${times(300, () => 'n')}) }\n`;

test('the top level counts only what is out of proportion to its source', (t) => {
  t.is(topLevelBytes(checked(PRELUDE).script), 0);
  const text = BIG + times(100, (at) => `val v${at} = big(1)`).join('\n');
  t.is(
    topLevelBytes(checked(text).script),
    CALL + 100 * (48 + 300 * PLACE) + 3 * LEVEL + PLACE - 1024 - 64 * text.length,
  );
});

/** How the engines end, if they agree on where. */
function ending(text, limits) {
  const program = checked(text);
  const endings = Object.values(ENGINES).map((engine) => {
    const { panic, steps } = engine(program, new Runtime({ write() {} }, { ...DEFAULT_LIMITS, ...limits }));
    return `${panic?.code ?? 'ends'} at ${panic?.span.start} after ${steps}`;
  });
  return new Set(endings).size === 1 ? endings[0].split(' ')[0] : endings;
}

test('deep calls that make tuples meet the limit, and those that share one do not', (t) => {
  const down = (operand) =>
    `${BIG}func down(t : ${BIG_TYPE}, n : i32) { if n > 0 { down(${operand}, n - 1) } }\ndown(big(1), 3000)`;
  t.is(ending(down('big(n)'), { maxMemory: 1 }), 'memory-limit');
  t.is(ending(down('t'), { maxMemory: 1 }), 'ends');
});

test('calls beyond the default depth all count', (t) => {
  const down = 'func down(n : i32) { if n > 0 { down(n - 1) } }\ndown(20000)';
  t.deepEqual(
    [1, 8].map((maxMemory) => ending(down, { maxMemory, maxDepth: 30_000 })),
    ['memory-limit', 'ends'],
  );
});
