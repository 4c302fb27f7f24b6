// Nothing that a program or its host can observe depends on what is translated.
import test from 'ava';
import { execute } from '../../src/vm/execute.ts';
import { agreed, codeMadeBy, compiled, modes, printed, recording } from './programs.ts';

const MIXED = `struct Point { x : f64, name : string }
  enum Shape { Dot, Line(length : i64) }
  mut calls : i32 = 0
  func depth(n : i32, x : f64, w : i64, s : string) : f64 {
    calls++
    if n == 0 { return x }
    for c in s { x += ord(c) }
    return depth(n - 1, x / 2, w + n, s) + (w:f64) + x
  }
  func evens(xs : Iterable<i32>) : Iterator<i32> {
    for x in xs { if x % 2 == 0 { yield x } }
    yield -calls
  }
  for e in evens(evens(0..5)) {
    val p = Point(depth(2, 1.5, e, "ab"), $"p{e}")
    val shape = if e > 0 { -> Shape.Line(e) } else { -> Shape.Dot }
    print(p, match shape { Line(n) => n, Dot => 0 })
  }
  print(1 / (calls - calls))`;

function observed(bytecode, mode, host, limits) {
  const { lines, runtime } = recording(host, limits);
  const { panic, steps } = execute(bytecode, runtime, mode);
  const { code, span, trace } = panic ?? {};
  return { lines, steps, code, span, trace: trace?.map(({ name, span, omitted }) => [name, span, omitted]) };
}

function sameInAllModes(t, bytecode, hostFor, limits = {}) {
  const [expected, ...others] = modes(limits.maxSteps).map((mode) => observed(bytecode, mode, hostFor(), limits));
  for (const found of others) t.deepEqual(found, expected);
  return expected;
}

test('the step limit falls in the same place at every count, with the same trace', (t) => {
  const { steps, panic } = agreed(t, MIXED).outcome;
  t.is(panic.code, 'division-by-zero');
  const bytecode = compiled(MIXED);
  for (let maxSteps = 1; maxSteps < steps; maxSteps++)
    t.is(sameInAllModes(t, bytecode, () => ({ stepsBetweenPolls: 3 }), { maxSteps }).code, 'step-limit');
});

test('shouldStop is asked at the same steps', (t) => {
  const bytecode = compiled(MIXED);
  for (let polls = 1; polls < 20; polls++) {
    const hostFor = (asked = 0) => ({ stepsBetweenPolls: 2, shouldStop: () => ++asked === polls });
    t.like(sameInAllModes(t, bytecode, hostFor), { code: 'interrupted', steps: 2 * (polls - 1) });
  }
});

test('a pause at every step changes nothing', (t) => {
  const bytecode = compiled(MIXED);
  t.deepEqual(
    sameInAllModes(t, bytecode, () => ({ stepsBetweenPolls: 1, shouldPause: () => true })),
    observed(bytecode, {}, {}),
  );
});

const DEEP = compiled(`func down(n : i32, x : f64, w : i64, s : string) : i64 {
    if n == 0 { return s.length }
    val kept = [n]
    return down(n - 1, x + 1, w + 2, s) + kept[0] + (x:i64) + w
  }
  print(down(i32(args()[0]), 0, 0, "abc"))`);

test('the depth limit is exact, however the calls are shared between the two stacks', (t) => {
  for (const maxDepth of [1, 2, 17, 65, 3000, 10_000]) {
    const atDepth = (n) => sameInAllModes(t, DEEP, () => ({ args: [`${n}`] }), { maxDepth });
    const n = maxDepth - 1;
    t.deepEqual(atDepth(n).lines, [`${3 + (n * (n + 1)) / 2 + (3 * n * (n - 1)) / 2}`]);
    t.is(atDepth(maxDepth).code, 'depth-limit');
  }
});

test("deep calls need little of the host's stack", (t) => {
  const run = () => printed(DEEP, { args: ['9000'] }, {}, { jit: 'always' });
  const expected = run();
  const nested = (frames, work) => (frames === 0 ? work() : [nested(frames - 1, work)][0]);
  const fits = (frames) => {
    try {
      return nested(frames, () => true);
    } catch {
      return false;
    }
  };
  let most = 1000;
  while (fits(most + 500)) most += 500;
  // V8 itself wants 40 KB to compile a function.
  t.deepEqual(nested(Math.floor(0.88 * most), run), expected);
});

test('the memory limit counts what translated frames hold, and nothing that they have let go', (t) => {
  const BIG = 'func big() : [_]i32 { return filled(40000, 1) }\n';
  const holders = [
    'func f(n : i32) : i32 { val a = big(); if n == 0 { return 0 }; return f(n - 1) + a[0] }\nf(9)',
    'func f(n : i32) { for x in big() { if n > 0 { f(n - 1) }; break } }\nf(9)',
    'func f(n : i32) { mut a = [1]; for i in 0..2 { if i == 1 && n > 0 { f(n - 1) }; a = big() } }\nf(9)',
    'func g(n : i32) : Iterator<i32> { val a = big(); if n > 0 { for x in g(n - 1) { yield x } }; yield a[0] }\nfor x in g(9) { }',
  ];
  for (const text of holders) t.is(agreed(t, BIG + text, { maxMemory: 1 }).outcome.panic?.code, 'memory-limit', text);
  const passing = 'func f(n : i32) { print(big().length); if n > 0 { f(n - 1) } }\nf(20)';
  t.is(agreed(t, BIG + passing, { maxMemory: 1 }).outcome.panic, null);
});

test('a call that is charged as memory passes the limit in the same place', (t) => {
  const locals = Array.from({ length: 12 }, (_, at) => `val t${at} = (n, "a", n)`).join('; ');
  const text = `func f(n : i32) : i32 { ${locals}; for i in 0..2 { }; return if n == 0 { -> 0 } else { -> f(n - 1) + t11[0] } }
    for n in 0..5000:50 { print(f(n)) }`;
  const { outcome, output } = agreed(t, text, { maxMemory: 1 });
  t.deepEqual([outcome.panic?.code, output.length > 20], ['memory-limit', true]);
});

test('a short program makes no code, and a hot loop is entered in mid-run', (t) => {
  const made = (count, jit) =>
    codeMadeBy(() => {
      const bytecode = compiled(`mut sum : i64 = 0\nfor i in 0..${count} { sum += i }\nprint(sum)`);
      t.deepEqual(printed(bytecode, {}, {}, { jit }), [`${(count * (count - 1)) / 2}`]);
    }).length;
  t.deepEqual([made(400, 'auto'), made(20_000, 'auto'), made(20_000, 'off'), made(20_000, undefined)], [0, 1, 0, 0]);
});

test('the loops of a function that is too large are translated, and so are its callers', (t) => {
  const padding = 'if n < 0 { print(n, n) }\n'.repeat(1200);
  const text = `func large(n : i32) : i32 {\n${padding}
      return { mut sum = 0; for i in 0..n { sum += i; if i == 40 { -> -sum } }; -> sum }
    }
    mut total = 0
    for n in 0..200 { total += large(n) }
    print(total)`;
  const bytecode = compiled(text);
  const code = codeMadeBy(() => sameInAllModes(t, bytecode, () => ({})));
  t.true(code.length >= 2 && code.every(({ length }) => length < 5000));
  t.is(agreed(t, text).output, '-119720\n');
});

test('no name and no string of a program becomes code', (t) => {
  const text = `struct Marked1 { marked2 : string }
    enum Marked3 { Marked4(marked5 : i32) }
    func marked6(marked7 : string) : Iterator<string> { yield marked7 + "marked8\\"); throw 1; //" }
    val marked9 = Marked1("*/ marked10 \`\\\\ $&")
    for marked11 in marked6(marked9.marked2) { // marked12
      match marked11 { "marked13" => print(Marked3.Marked4(1)), _ => assert marked11 != "marked14" }
      print(marked11)
    }`;
  const bytecode = compiled(text);
  const code = codeMadeBy(() =>
    t.deepEqual(printed(bytecode, {}, {}, { jit: 'always' }), ['*/ marked10 `\\ $&marked8"); throw 1; //']),
  );
  t.is(code.length, 2);
  t.notRegex(code.join(), /marked|["`]/i);
});

test('constants keep their sign and size', (t) => {
  const text = `func f(x : f64, n : i32, w : i64) { print(x * -0.0, x - -1e300, n - -2147483647, -3 % n, w + -9007199254740993, w >> 33) }
    f(1, -1, -4294967297)`;
  t.is(agreed(t, text).output, '-0.0 1e300 2147483646 0 -9007203549708290 -1\n');
});
