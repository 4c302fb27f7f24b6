import test from 'ava';
import { hostFunction } from 'loopi';
import { compiled, onEveryEngine, started } from './engines.ts';

const COUNTER = `mut total = first
func add(n : i32) : i32 { for i in 0..n { total += 1 }; return total }
func share(n : i32) : i32 { total += 1; return divide(total, n) }
func divide(a : i32, b : i32) : i32 { return a / b }
func main() : i32 { print("main"); return 300 }
print("top")`;

const counter = compiled(COUNTER, { inputs: { first: 'i32' } });
const startCounter = (options) => counter.start({ inputs: { first: 10 }, ...options });

onEveryEngine('start runs the top level but not main, and globals persist', (t, engine) => {
  const { instance, ...start } = startCounter(engine);
  t.deepEqual(start, { status: 0, output: 'top\n', errorOutput: '', panic: null, steps: 0 });
  const results = [instance.call('add', [2]), instance.call('add', [50_000]), instance.call('main')];
  t.like(results, [
    { value: 12, steps: 3, output: '' },
    { value: 50_012, steps: 50_001 },
    { value: 300, status: 0, output: 'main\n' },
  ]);
  t.like(counter.run({ ...engine, inputs: { first: 1 } }), { status: 44, output: 'top\nmain\n' });
  return results;
});

onEveryEngine('a start that panics gives no instance', (t, engine) => {
  t.like(compiled('print(1); assert false').start(engine), { instance: null, output: '1\n', status: 1 });
});

onEveryEngine('instances share nothing', (t, engine) => {
  const script = compiled('val seen : [_]i32 = []\nfunc see(n : i32) : [_]i32 { seen.push(n); return seen }');
  const [a, b] = [script.start(engine).instance, script.start(engine).instance];
  a.call('see', [1]).value.push(9);
  t.deepEqual(b.call('see', [2]).value, [2]);
  t.deepEqual(a.call('see', [3]).value, [1, 3]);
});

onEveryEngine('a panic has its trace, and the instance goes on', (t, engine) => {
  const { instance } = startCounter(engine);
  const result = instance.call('share', [0]);
  t.like(result, { status: 1, value: undefined, panic: { code: 'division-by-zero', line: 4 } });
  t.like(result.panic.trace, [
    { function: 'divide', file: '<script>', line: 3, column: 48, omitted: 0 },
    { function: 'share', line: 3, column: 6 },
  ]);
  t.is(instance.call('share', [2]).value, 6);
  return result;
});

onEveryEngine(
  'steps and depth are limited for each call, as at the start unless the call says otherwise',
  (t, engine) => {
    const { instance } = startCounter({ ...engine, maxSteps: 30_000 });
    const results = [
      ...[1, 2, 3].map(() => instance.call('add', [29_999])),
      instance.call('add', [30_000]),
      instance.call('add', [30_000], { maxSteps: Infinity }),
      instance.call('add', [0], { maxSteps: 0 }),
      instance.call('share', [1], { maxDepth: 1 }),
      instance.call('share', [1], { maxDepth: 2 }),
    ];
    t.deepEqual(
      results.map(({ panic }) => panic?.code ?? 'ok'),
      ['ok', 'ok', 'ok', 'step-limit', 'ok', 'step-limit', 'depth-limit', 'ok'],
    );
    return results;
  },
);

onEveryEngine('memory is limited for the instance, and counts what it keeps of its arguments', (t, engine) => {
  const instance = started(
    `val kept : [_][_]f64 = []
     func keep(xs : [_]f64) { kept.push(xs) }
     func drop(xs : [_]f64) { }
     func forget() { kept.clear() }`,
    { ...engine, maxMemory: 1 },
  );
  const row = Array.from({ length: 4096 }, () => 0.5);
  const callsUntilPanic = (name) => Array.from({ length: 100 }).findIndex(() => instance.call(name, [row]).panic);
  t.is(callsUntilPanic('drop'), -1);
  const kept = callsUntilPanic('keep');
  t.true(kept > 20 && kept < 40, `${kept}`);
  t.is(instance.call('forget').panic, null);
  t.is(callsUntilPanic('drop'), -1);
  return kept;
});

onEveryEngine('a host function may call back into its own instance', (t, engine) => {
  const functions = { back: hostFunction(['i32'], 'i32', (n) => instance.call('sum', [n]).value ?? -1000) };
  const instance = started(
    `mut calls = 0
     func sum(n : i32) : i32 {
         calls += 1
         val mine = [n]
         for i in 0..5000 { mine[0] += 1 }
         if n == 0 { return calls }
         return 100 / (n + 1) + back(n - 1) + mine[0] - 5000
     }
     func failing() : i32 { return back(-1) + calls }`,
    engine,
    { functions },
  );
  const results = [instance.call('sum', [3]), instance.call('failing')];
  t.like(results, [{ value: 25 + 33 + 50 + 4 + 6, steps: 5001 }, { value: -995 }]);
  return results;
});

onEveryEngine('calling back without end is a panic, not an overflow of the stack', (t, engine) => {
  const codes = [];
  const functions = { back: hostFunction([], 'void', () => codes.push(instance.call('again').panic?.code)) };
  const instance = started('func again() { back() }', engine, { functions });
  t.is(instance.call('again').panic, null);
  t.deepEqual(codes.slice(0, 2), ['depth-limit', undefined]);
  return codes;
});

onEveryEngine('an exception of the host passes through, and the instance goes on', (t, engine) => {
  const { instance } = startCounter(engine);
  const error = new Error('closed');
  const fail = () => {
    throw error;
  };
  t.throws(() => instance.call('main', [], { onOutput: fail }), { is: error });
  t.throws(() => instance.call('add', [1], { shouldStop: fail }), { is: error });
  t.is(instance.call('add', [1]).value, 11);
});

onEveryEngine('a global that the top level left unassigned is a panic to read', (t, engine) => {
  const instance = started('mut late : i32\nfunc set() { late = 1 }\nfunc get() : i32 { return late }', engine);
  const results = [instance.call('get'), instance.call('set'), instance.call('get')];
  t.like(results, [{ panic: { code: 'unassigned' } }, { value: undefined }, { value: 1 }]);
  return results;
});

onEveryEngine('a conditional function gives its value, or null', (t, engine) => {
  const instance = started('func at(s : string) : conditional i32 { return s.find("b") }', engine);
  t.deepEqual([instance.call('at', ['ab']).value, instance.call('at', ['a']).value], [1, null]);
});

onEveryEngine('random goes on from one call to the next, and a seed repeats it', (t, engine) => {
  const script = compiled('func roll() : i32 { return random(0..1000000000) }');
  const rolls = (seed) => {
    const { instance } = script.start({ ...engine, seed });
    return [1, 2, 3].map(() => instance.call('roll').value);
  };
  t.is(new Set(rolls(7)).size, 3);
  t.deepEqual(rolls(7), rolls(7n));
  t.notDeepEqual(rolls(7), rolls(8));
  t.notDeepEqual(rolls(undefined), rolls(undefined));
  return rolls(7);
});

onEveryEngine('error output is captured apart, or passed on', (t, engine) => {
  const script = compiled('print(1); eprint("a", 2)');
  t.like({ ...script.run(engine) }, { output: '1\n', errorOutput: 'a 2\n' });
  let passed = '';
  t.is(script.run({ ...engine, onErrorOutput: (text) => (passed += text) }).errorOutput, '');
  t.is(passed, 'a 2\n');
});

onEveryEngine('calls read on where the start stopped, unless they have input of their own', (t, engine) => {
  const instance = started('readline()\nfunc read() : string? { return readline() }', { ...engine, stdin: 'a\nb\nc' });
  const values = [undefined, { stdin: 'x' }, undefined, undefined].map((own) => instance.call('read', [], own).value);
  t.deepEqual(values, ['b', 'x', 'c', null]);
});

onEveryEngine('a generator given as input is closed, however the run ends', async (t, engine) => {
  for (const source of ['readline()', 'readline(); assert false', 'readline(); print(1)', 'assert false']) {
    for (const method of ['run', 'runAsync']) {
      const stdin = (function* () {
        for (;;) yield 'line';
      })();
      const run = async () => compiled(source)[method]({ ...engine, stdin, onOutput: () => JSON.parse('{') });
      await run().catch(() => {});
      t.true(stdin.next().done, source);
    }
  }
});

test('the functions are listed with their types', (t) => {
  const script = compiled('struct P { x : f64 }\nfunc f(p : P, List<Int> ns) : Iterator<P?> { yield p }\nfunc g() { }');
  const parameters = [
    { name: 'p', type: 'P' },
    { name: 'ns', type: '[_]i64' },
  ];
  t.deepEqual(script.functions, [
    { name: 'f', parameters, result: 'Iterator<P?>' },
    { name: 'g', parameters: [], result: 'void' },
  ]);
  t.is(script.start().instance.functions, script.functions);
});

test('a mistake in a call is a TypeError, and nothing runs', (t) => {
  const { instance } = startCounter();
  const odd = started(
    'struct S { r : range[i32] }\nfunc make() : S { return S(0..1) }\nfunc take(it : Iterator<i32>) { }',
  );
  for (const [mistake, message] of [
    [() => instance.call('constructor'), /no function `constructor`/],
    [() => instance.call(1), /name of a function must be a string/],
    [() => instance.call('add', 1), /arguments of `add` must be an array/],
    [() => instance.call('add'), /argument `n` of `add` must be `i32`, but is undefined/],
    [() => instance.call('add', [1, 2]), /takes 1 argument, but is given 2/],
    [() => instance.call('add', [1], { maxMemory: 1 }), /no option `maxMemory`/],
    [() => instance.call('add', [1], { signal: AbortSignal.abort() }), /no option `signal`/],
    [() => startCounter({ jit: 'always' }), /`jit` must be true or false/],
    [() => startCounter({ seed: 0.5 }), /`seed` must be a whole number/],
    [() => odd.call('make'), /its result has `range\[i32\]`/],
    [() => odd.call('take', [[1].values()]), /its parameter `it` has `Iterator<i32>`/],
  ]) {
    t.throws(mistake, { instanceOf: TypeError, message });
  }
  t.is(instance.call('add', [0]).value, 10);
});
