// Holds the model of memory to the real heap. Each program hoards one kind of value in one kind of place, until the
// memory limit stops it. Then the heap is measured.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import test from 'ava';
import { Memory } from '../../src/runtime/memory.ts';
import { DEFAULT_LIMITS, Runtime } from '../../src/runtime/runtime.ts';
import { checked, ENGINES } from '../runtime/programs.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const MB = 2 ** 20;
const LIMIT = 1;
/** docs/limits.md gives both. */
const MOST_TIMES_LIMIT = 10;
const MOST_MB_FOR_A_CALL = 0.01;

const list = (count, make, between = ', ') => Array.from({ length: count }, (_, at) => make(at)).join(between);

const PRELUDE = `
  struct Point { x : f64; y : i64 }
  struct Wide { ${list(12, (at) => `f${at} : string`, '; ')} }
  enum Shape { Dot, Line(from : f64, name : string) }
  func counting(n : i32) : Iterator<i32> = { for i in 0..n { if i >= 0 { yield i } } }
  func joined(n : i32) : string = { val c = chr(0x400 + n % 200); return ${list(63, () => 'c', ' + ')} }
  func page(n : i32) : string = { return "abcdefghi ".repeat(400) }
`;

/** The type, and the body of a function from \`n\` to a new value of it. */
const VALUES = {
  'a float': ['f64?', 'return n + 0.5'],
  'a wide integer': ['i64?', 'return (1:i64 << 60) + n'],
  'a range': ['range[i64]', 'val far = (1:i64 << 60) + n; return far..far + 9:far'],
  'a tuple': [`Tuple<${list(40, () => 'f64')}, bool>`, `return (${list(40, (at) => `n + ${at}.5`)}, true)`],
  'nested tuples': ['Tuple<Tuple<i32, i32>, Tuple<i32, string>>', 'return ((n, n), (n, $"{n}"))'],
  'a string of many parts': ['string', 'return joined(n)'],
  'a short slice of a long string': ['string', 'return page(n)[5..25]'],
  'a long slice of a longer string': ['string', 'return page(n)[5..95]'],
  'a part from split': ['string', 'return ["x".repeat(4000), "and the last part of it"].join(",").split(",").pop()'],
  'a trimmed string': ['string', 'return "fourteen letters".pad_start(2000).trim()'],
  'a character above U+FFFF': ['string', 'return chr(0x1f600 + n % 50)'],
  'one small array of many': ['[_]i32', 'val xs = filled(32, n); for i in 0..7 { val other = xs.copy() }; return [n]'],
  'an array that was long': ['[_]string', 'val xs = filled(600, ""); xs.splice(1, 599); return xs'],
  'a queue that was long': ['[_]string', 'val xs = filled(600, ""); xs.splice(0, 599); return xs'],
  'a map that was long': [
    'Map<i32, i32>',
    'val m = [0 = 0]; for i in 0..40 { m[-i] = i }; for i in 9..40 { m.remove(-i) }; return m',
  ],
  'a set': ['Set<Tuple<i32, i32>>', 'val s : Set<Tuple<i32, i32>> = []; for i in 0..9 { s.add((n, i)) }; return s'],
  'a struct': ['Point', 'return Point(n + 0.5, (1:i64 << 60) + n)'],
  'a wide struct': ['Wide', `return Wide(${list(12, (at) => `$"{n} and {${at}}"`)})`],
  'a variant': ['Shape', 'return Shape.Line(n + 0.5, "a")'],
  'an iterator past a removed value': [
    'Iterator<i32>',
    'val m = [0 = filled(1000, n)]; val it = m.iterator(); it.next(); m.remove(0); return it',
  ],
  'an iterator that lags': [
    'Iterator<i32>',
    'val xs = [1, 2]; val it = xs.iterator(); for i in 0..20 { xs.insert(0, i); xs.remove(0) }; return it',
  ],
  'an iterable': ['Iterable<string>', 'return joined(n)'],
  'a generator': ['Iterator<i32>', 'val it = counting(n + 2); it.next(); return it'],
};

/** Each gives a program from the type. \`make(n)\` gives a value, and \`n\` is a counter. */
const PLACES = {
  'an array': (type) => `val kept : Array<${type}> = []; for { kept.push(make(n++)) }`,
  'a map': (type) => `val kept : Map<i32, ${type}> = []; for { kept[-n] = make(n++) }`,
  'a list of structs': (type) =>
    `struct Link { value : ${type}; rest : Link? }; var kept : Link? = null; for { kept = Link(make(n++), kept) }`,
  'generators that wait': (type) => `
    func hold(given : ${type}) : Iterator<i32> = { ${list(9, (at) => `val v${at} = make(n++)`, '; ')}; yield 0; print(given, ${list(9, (at) => `v${at}`)}) }
    val kept : [_]Iterator<i32> = []; for { val it = hold(make(n++)); it.next(); kept.push(it) }`,
  'the variables of calls': () =>
    `func down() { ${list(9, (at) => `val v${at} = make(n++)`, '; ')}; down(); print(${list(9, (at) => `v${at}`)}) }; down()`,
  'operands that wait': () => `func down() : i32 = { print(${list(9, () => 'make(n++)')}, down()); return 0 }; down()`,
};

function heapBytes() {
  // Another thread releases the storage of dead typed arrays. The second collection waits for it.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** How each engine ends, and the most MB that any holds then. */
function hoard(text, maxDepth) {
  const program = checked(text);
  const before = heapBytes();
  const runs = Object.values(ENGINES).map((engine) => {
    let held = 0;
    const measuring =
      (method) =>
      (...operands) => ((held = heapBytes() - before), method(...operands));
    const memory = new Memory(LIMIT * MB);
    const shouldStop = () => process.memoryUsage().heapUsed > before + 512 * MB;
    const runtime = new Runtime({ args: [], write() {}, shouldStop }, { ...DEFAULT_LIMITS, maxDepth }, memory);
    memory.exceeded = measuring(memory.exceeded.bind(memory));
    runtime.tooDeep = measuring(runtime.tooDeep.bind(runtime));
    const { panic, steps } = engine(program, runtime);
    return { ending: `${panic?.code} at ${panic?.span.start} after ${steps} steps`, held };
  });
  return {
    endings: new Set(runs.map(({ ending }) => ending)),
    megabytes: Math.max(...runs.map(({ held }) => held)) / MB,
  };
}

function holdToLimit(t, text, maxDepth) {
  const { endings, megabytes } = hoard(text, maxDepth);
  t.log(`${megabytes.toFixed(1)} MB, ${[...endings]}`);
  t.is(endings.size, 1);
  t.regex([...endings][0], /^(memory|depth)-limit/);
  t.true(megabytes < MOST_TIMES_LIMIT * LIMIT + MOST_MB_FOR_A_CALL * maxDepth);
}

for (const [value, [type, body]] of Object.entries(VALUES)) {
  for (const [place, program] of Object.entries(PLACES)) {
    const text = `${PRELUDE}\nfunc make(n : i32) : ${type} = { ${body} }\nvar n = 0\n${program(type)}`;
    test.serial(`${value} in ${place}`, (t) => holdToLimit(t, text, 200));
  }
}

const BIG = `func big(n : i32) : Tuple<${list(300, () => 'i32')}> = { return (${list(300, (at) => `n + ${at}`)}) }`;

const OTHERS = {
  'calls with many numbers': `func down(n : f64) { ${list(3000, (at) => `val v${at} = n + ${at}.5`, '\n')}; down(n); print(${list(3000, (at) => `v${at}`)}) }; down(0)`,
  'calls with large tuples': `${BIG}; func down(n : i32) { ${list(60, (at) => `val v${at} = big(n)`, '; ')}; down(n); print(${list(60, (at) => `v${at}`)}) }; down(0)`,
  'globals with large tuples': `${BIG}; ${list(5000, (at) => `val v${at} = big(1)`, '\n')}`,
  ...Object.fromEntries(
    [4, 8, 16, 100].flatMap((depth) => [
      [
        `calls within ${depth} loops`,
        `func down() { ${'for i in 0..1 { '.repeat(depth)} down() ${'}'.repeat(depth)} }; down()`,
      ],
      [
        `calls within ${depth} operators`,
        `func down() : i32 = { return ${'1 + ('.repeat(depth)} down() ${')'.repeat(depth)} }; down()`,
      ],
    ]),
  ),
  'generators within generators': 'func down() : Iterator<i32> = { for n in down() { yield n } }; for n in down() { }',
};

for (const [title, text] of Object.entries(OTHERS))
  test.serial(title, (t) => holdToLimit(t, text, DEFAULT_LIMITS.maxDepth));
