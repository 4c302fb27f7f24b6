// Where the compiler takes a short cut, it must still do just what the interpreter does.
import test from 'ava';
import { agreed } from './programs.ts';

const EDGES = {
  i32: ['2147483647', '-2147483648', '46341', '-1', '0', '7'],
  i64: ['9223372036854775807', '-9223372036854775808', '3037000500', '-1', '0', '7'],
};
const FUSED = ['a * b + c', 'c + a * b', '(a + b) % c', 'a * b % c', 'a % b == c', 'a << b', 'a >> c', 'abs(a) / -b'];

for (const [type, edges] of Object.entries(EDGES)) {
  test(`fused arithmetic on ${type} gives the same results, and panics in the same part`, (t) => {
    const codes = new Set();
    for (const [position, expression] of FUSED.entries()) {
      for (const [at, a] of edges.entries()) {
        for (const [b, c] of [1, 3, 5].map((shift) => [edges[(at + shift) % 6], edges[(position + shift) % 6]])) {
          const text = `func f(a : ${type}, b : ${type}, c : ${type}) = { print(${expression}) }\nf(${a}, ${b}, ${c})`;
          codes.add(agreed(t, text).outcome.panic?.code);
        }
      }
    }
    t.deepEqual([...codes].sort(), ['division-by-zero', 'overflow', undefined]);
  });
}

test('an index of either width is checked in full, in either dimension', (t) => {
  for (const index of ['-1', '2', '2147483648', '4294967296', '-4294967296']) {
    for (const use of ['print(g[i][0])', 'print(g[0][i])', 'print(g[i:i32][0])', 'g[0][i] = 1', 'print(m[i])']) {
      const { panic } = agreed(
        t,
        `val g = [[1, 2], [3, 4]]\nval m : Map<i64, i32> = [0 = 1]\nmut i : i64 = ${index}\n${use}`,
      ).outcome;
      t.truthy(panic, `${use} with ${index}`);
    }
  }
});

test('an operand keeps its value while later ones change its variable', (t) => {
  const { output } = agreed(
    t,
    `mut i : i32 = 1
     func bump() : i32 = { i += 10; return i }
     print(i + i++ + i)
     i += bump()
     print(i, bump(), i)
     i = { i = 100; -> i + 1 } + i
     print(i * 2 + bump())
     mut xs = [1, 2]
     xs[0] += { xs = [7, 8]; -> 5 }
     print(xs)`,
  );
  t.is(output, '4\n14 24 24\n613\n[7, 8]\n');
});

test('a block whose value is known still runs', (t) => {
  t.is(agreed(t, 'print({ print("ran"); -> 1 } + 2)').output, 'ran\n3\n');
});

test('a recursive call may shuffle its own parameters', (t) => {
  const { output } = agreed(
    t,
    `func turn(n : i32, a : i32, b : i32, c : i32, s : string, u : string, x : f64, w : i64) : string = {
       if n == 0 { return $"{a} {b} {c} {s} {u} {x} {w}" }
       val inner = turn(n - 1, b, a, (a * b) - (c * n), u, s, x / 2.0, w + a)
       return $"{inner}; {a} {s} {x} {w}"
     }
     func swap(a : i32, b : i32, c : i32, n : i32) : i32 = {
       if n == 0 { return 100 * a + 10 * b + c }
       return swap(b, a, c, (n * 2) - (n + 1))
     }
     print(turn(2, 2, 3, 4, "s", "u", 1.0, 5), swap(1, 2, 3, 3))`,
  );
  t.is(output, '2 3 8 s u 0.25 10; 3 u 0.5 7; 2 s 1.0 5 213\n');
});

test('the step limit falls in the same place at every count', (t) => {
  const text = `func down(n : i32) : i32 = { if n == 0 { return 0 }; return 1 + down(n - 1) }
    val xs = [1, 2, 3]
    mut last : i32 = 0
    for i in 0..2 { print(i) }
    for k, i in 9..=5:-2 { print(k, i) }
    for x in xs[..:-2] { print(down(x)) }
    for (last : xs) print(last)
    for (Int n = 0; n <= 1; n++) print(n)
    for k, v in ["a" = 1] { print(k, v) }
    do { last-- } while (last != 0)`;
  const { steps } = agreed(t, text).outcome;
  for (let maxSteps = 1; maxSteps < steps; maxSteps++)
    t.is(agreed(t, text, { maxSteps }).outcome.panic?.code, 'step-limit');
});

const BIG = 'func big() : [_]i32 = { return for i in 0..100000 { -> i } }\n';

test('what a scope or a temporary held stops counting on every way out', (t) => {
  const ways = [
    'for i in 0..1 { val a = big(); break }',
    'outer: for i in 0..1 { for x in big() { continue outer } }',
    'print(big().length)',
    'print({ val a = big(); -> 1 })',
    'func f(a : [_]i32) : i32 = { for x in a { return x }; return 0 }\nf(big())',
    'func none() : i32? = { return null }\nprint(big(), none()?)',
  ];
  for (const way of ways) {
    const text = `${BIG}${way}\nval kept = big()\nfor i in 0..9 { val spare : [_]i32 = for j in 0..30000 { -> j } }`;
    t.is(agreed(t, text, { maxMemory: 1 }).outcome.panic, null, way);
  }
});

test('what waits in a caller, a loop or an expression still counts', (t) => {
  const keepers = [
    'for x in big() { print(big().length, big().length) }',
    'print(big() == big(), [big(), big(), big()].length)',
    'func f(n : i32) : i32 = { val a = big(); if n == 0 { return 0 }; return f(n - 1) }\nf(3)',
    'val m : Map<i32, i32> = []\nfor i in 0..99999 { m[i % 50000] = i; m[0] = i }',
    'val m : Map<string, i32> = []\nfor i in 0..99999 { m[$"{i}"] = 1; m["0"] += 1 }',
  ];
  for (const keeper of keepers)
    t.is(agreed(t, BIG + keeper, { maxMemory: 1 }).outcome.panic?.code, 'memory-limit', keeper);
});

test('a running remainder is the plain one, whatever the signs and sizes', (t) => {
  const edges = [0, 1, -1, 6, 7, -7, 2 ** 30, 2 ** 31 - 2, 2 ** 31 - 1, -(2 ** 31)];
  const cases = edges.flatMap((x) => edges.flatMap((y) => edges.map((m) => [x, y, m])));
  const sound = cases.filter(([x, y, m]) => m !== 0 && ((x + y) | 0) === x + y);
  const step = 'func step(n : i32, y : i32, m : i32) : i32 { n = (n + y) % m; return n }\n';
  const { output } = agreed(
    t,
    `${step}for (x, y, m) in [${sound.map((parts) => `(${parts})`)}] { print(step(x, y, m)) }`,
  );
  t.is(output, sound.map(([x, y, m]) => `${(x + y) % m}\n`).join(''));
  const panicOf = (call) => agreed(t, step + call).outcome.panic.code;
  t.deepEqual(['step(1, 1, 0)', 'step(1, 2147483647, 7)'].map(panicOf), ['division-by-zero', 'overflow']);
});
