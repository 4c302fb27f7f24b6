import { setImmediate as turn } from 'node:timers/promises';
import test from 'ava';
import { hostFunction } from 'loopi';
import { compiled, onEveryEngine } from './engines.ts';

/** A `shouldStop` that never stops, and takes this many milliseconds. */
const slowly = (ms) => () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** A host function whose calls the test answers, in any order. */
function questions() {
  const open = new Map();
  const ask = hostFunction(['i32'], 'i32', (n) => new Promise((resolve, reject) => open.set(n, { resolve, reject })));
  const asked = async (n) => {
    while (!open.has(n)) await turn();
    return open.get(n);
  };
  return { functions: { ask }, asked };
}

onEveryEngine('waiting changes nothing in the result, in calls, generators and hot loops', async (t, engine) => {
  const source = `func deep(n : i32) : i32 { if n == 0 { return twice(1) }; return [n][0] + deep(n - 1) }
    func each(n : i32) : Iterator<i32> { for i in 0..n { yield twice(i) } }
    mut total = 0
    for x in each(3) { for i in 0..40000 { total += 1; if i % 15000 == 0 { note($"{x} {deep(50)}") } } }
    print(total, "a" + twice(total))
    deep(2) / twice(0)`;
  const runWith = async (method, wrap) => {
    const notes = [];
    const functions = {
      twice: hostFunction(['i32'], 'i32', (n) => wrap(() => 2 * n)),
      note: hostFunction(['string'], 'void', (text) => wrap(() => notes.push(text))),
    };
    const result = await compiled(source, { functions, result: 'i32' })[method](engine);
    return { ...result, notes };
  };
  const waited = await runWith('runAsync', (answer) => turn().then(answer));
  t.like(waited, { output: '120000 a240000\n', panic: { code: 'division-by-zero' }, notes: ['0 1277'] });
  t.deepEqual(waited, await runWith('run', (answer) => answer()));
  t.deepEqual(waited, await runWith('runAsync', (answer) => answer()));
  return waited;
});

onEveryEngine('many runs are under way at once, and end in any order', async (t, engine) => {
  const { functions, asked } = questions();
  const script = compiled('val mine = [n]; mine[0] * ask(n) + mine[0]', {
    functions,
    inputs: { n: 'i32' },
    result: 'i32',
  });
  const numbers = Array.from({ length: 50 }, (_, n) => n);
  const { signal } = new AbortController();
  const runs = numbers.map((n) => script.runAsync({ ...engine, inputs: { n }, signal }));
  for (const n of numbers.toReversed()) (await asked(n)).resolve(100);
  const values = (await Promise.all(runs)).map(({ value }) => value);
  t.deepEqual(
    values,
    numbers.map((n) => 101 * n),
  );
});

const ACCOUNT = `mut total = ask(0)
  func add(n : i32) : i32 { val before = total; val more = ask(n); total += more; return total - before }
  func one() : i32 { return 1 }
  func count(n : i32) : i32 { for i in 0..n { total = total + one() }; return total }
  func spin() { for { } }`;

async function startAccount(options) {
  const { functions, asked } = questions();
  const starting = compiled(ACCOUNT, { functions }).startAsync(options);
  (await asked(0)).resolve(1000);
  return { instance: (await starting).instance, asked };
}

onEveryEngine('the calls of an instance see what others did while they waited', async (t, engine) => {
  const { instance, asked } = await startAccount(engine);
  const calls = [1, 2].map((n) => instance.callAsync('add', [n]));
  (await asked(2)).resolve(20);
  await calls[1];
  t.is(instance.call('count', [300]).value, 1320);
  (await asked(1)).resolve(1);
  const results = await Promise.all(calls);
  t.like(results, [{ value: 321 }, { value: 20 }]);
  return results;
});

onEveryEngine('but they take turns only where they wait', async (t, engine) => {
  const { instance } = await startAccount(engine);
  // Slow enough that each call has to give the event loop turns.
  const shouldStop = slowly(0.5);
  const results = await Promise.all([1, 2, 3].map(() => instance.callAsync('count', [20_000], { shouldStop })));
  t.like(results, [{ value: 21_000 }, { value: 41_000 }, { value: 61_000 }]);
});

onEveryEngine('a run gets on even if a turn is due whenever it looks', async (t, engine) => {
  const { output } = await compiled('for i in 0..3 { write(i) }').runAsync({ ...engine, shouldStop: slowly(6) });
  t.is(output, '012');
});

onEveryEngine('a rejection or a wrong result is a panic at the call', async (t, engine) => {
  const { instance, asked } = await startAccount(engine);
  const calls = [1, 2].map((n) => instance.callAsync('add', [n]));
  const cause = new Error('offline');
  (await asked(1)).reject(cause);
  (await asked(2)).resolve('2');
  const results = await Promise.all(calls);
  t.like(results, [
    { cause, panic: { code: 'host-error', message: '`ask` failed: offline', line: 2, trace: [{ function: 'add' }] } },
    { panic: { message: 'the result of `ask` must be `i32`, but is the string "2"' } },
  ]);
  t.regex(instance.call('add', [3]).panic.help, /callAsync/);
  return results;
});

onEveryEngine('a signal ends a call that waits, and a late answer does nothing', async (t, engine) => {
  const controller = new AbortController();
  const { instance, asked } = await startAccount({ ...engine, signal: controller.signal });
  const call = instance.callAsync('add', [1], { signal: controller.signal });
  const question = await asked(1);
  controller.abort('enough');
  const result = await call;
  t.like(result, { cause: 'enough', panic: { code: 'interrupted', line: 2 } });
  question.reject(new Error('late'));
  await turn();
  t.is((await instance.callAsync('count', [1])).value, 1001);
  return result;
});

onEveryEngine('a signal ends a call that is busy, and one that waits behind it', async (t, engine) => {
  const { instance } = await startAccount(engine);
  const controller = new AbortController();
  const busy = instance.callAsync('spin', [], { signal: controller.signal });
  const behind = await instance.callAsync('count', [1], { signal: AbortSignal.timeout(10) });
  t.like(behind, { steps: 0, panic: { code: 'interrupted' } });
  const next = instance.callAsync('count', [1]);
  controller.abort();
  t.is((await busy).panic.code, 'interrupted');
  t.is((await next).value, 1001);
});

onEveryEngine('the event loop has turns, whatever keeps a script busy', async (t, engine) => {
  const functions = { soon: hostFunction([], 'void', async () => {}) };
  for (const source of [
    'for { }',
    'func f(n : i32) { if n > 0 { f(n - 1); f(n - 1) } }; f(99)',
    'for { soon() }',
    'val xs = filled(300000, 1); for { xs.reverse() }',
  ]) {
    const { panic, steps } = await compiled(source, { functions }).runAsync({
      ...engine,
      signal: AbortSignal.timeout(10),
    });
    t.is(panic.code, 'interrupted');
    // Slow steps must not wait for the count at which quick ones are polled.
    if (source.includes('reverse')) t.true(steps < 250, `${steps}`);
  }
});

onEveryEngine('what a waiting call holds counts towards the memory of its instance', async (t, engine) => {
  const { functions, asked } = questions();
  const script = compiled('func hold(n : i32) : i32 { val xs = filled(50000, 0.5); return ask(n) + xs.length }', {
    functions,
  });
  const { instance } = script.start({ ...engine, maxMemory: 1 });
  const calls = [1, 2, 3].map((n) => instance.callAsync('hold', [n]));
  t.is((await calls[2]).panic.code, 'memory-limit');
  for (const n of [1, 2]) (await asked(n)).resolve(n);
  t.like(await Promise.all(calls), [{ value: 50_001 }, { value: 50_002 }]);
});

test('with a signal that is already aborted, nothing runs', async (t) => {
  t.like(await compiled('print(1)').runAsync({ signal: AbortSignal.abort() }), {
    output: '',
    panic: { code: 'interrupted' },
  });
});

test('values are copied before the promise is returned, and a mistake rejects it', async (t) => {
  const script = compiled('xs.length', { inputs: { xs: '[_]i32' }, result: 'i32' });
  const xs = [1];
  const run = script.runAsync({ inputs: { xs } });
  xs.push(2);
  t.is((await run).value, 1);
  await t.throwsAsync(script.runAsync({ inputs: { xs: 1 } }), { instanceOf: TypeError });
  await t.throwsAsync(script.startAsync({ inputs: { xs }, signal: true }), { message: /must be an AbortSignal/ });
});
