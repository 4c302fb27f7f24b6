// Generators, as the host advances them.
import { setImmediate as turn } from 'node:timers/promises';
import { hostFunction } from 'loopi';
import { onEveryEngine, started } from './engines.ts';

const SOURCE = `struct Point { x : i32; y : i32 }
mut speed = 1
func setSpeed(n : i32) { speed = n }
func walk(steps : i32) : Iterator<Point> {
    val at = Point(0, 0)
    for i in 0..steps { at.x += speed; print(i); yield at }
}
func busy() : Iterator<i32?> { for n in [10000, 0, 30000] { for i in 0..n { }; yield null } }
func nested(depth : i32) : Iterator<i32> { if depth == 0 { yield 1 / speed } else { for n in nested(depth - 1) { yield n + 1 } } }
func hoard() : Iterator<i32> { val xs = filled(20000, 0.5); yield xs.length; yield 0 }
func letters() : Tuple<Iterator<string>, i32> { return ("ab".iterator(), 2) }`;

onEveryEngine('each next() runs to one yield, with its own output and steps', (t, engine) => {
  const instance = started(SOURCE, engine);
  const { value: walker, ...call } = instance.call('walk', [2]);
  t.like(call, { output: '', steps: 0 });
  const first = walker.next();
  instance.call('setSpeed', [10]);
  const results = [first, walker.next(), walker.next(), walker.next()];
  t.like(results, [
    { done: false, value: { x: 1, y: 0 }, output: '0\n', steps: 2 },
    { done: false, value: { x: 11, y: 0 }, output: '1\n', steps: 2 },
    { done: true, value: undefined, panic: null, steps: 1 },
    { done: true, value: undefined, panic: null, steps: 0 },
  ]);
  return results;
});

onEveryEngine('it is iterable, and so is any other iterator', (t, engine) => {
  const instance = started(SOURCE, engine);
  t.deepEqual([...instance.call('busy').value], [null, null, null]);
  t.deepEqual([...instance.call('letters').value[0]], ['a', 'b']);
  const walker = instance.call('walk', [9]).value;
  for (const { x } of walker) if (x === 2) break;
  t.like(walker.next(), { done: true, output: '' });
});

onEveryEngine('each next() is under the limits, and a panic ends the generator', (t, engine) => {
  const instance = started(SOURCE, engine);
  const limited = instance.call('busy', [], { maxSteps: 20_000 }).value;
  const results = [limited.next({ maxSteps: 0 }), ...[1, 2, 3, 4].map(() => limited.next())];
  t.like(results, [
    { done: true, panic: { code: 'step-limit', trace: [] } },
    { done: false, value: null, steps: 10_002 },
    { done: false, steps: 2 },
    { done: true, panic: { code: 'step-limit', trace: [{ function: 'busy' }] } },
    { done: true, panic: null },
  ]);
  results.push(instance.call('nested', [3]).value.next({ maxDepth: 3 }));
  t.is(results.at(-1).panic.code, 'depth-limit');
  t.is(instance.call('nested', [3]).value.next({ maxDepth: 4 }).value, 4);
  return results;
});

onEveryEngine('a for...of does not take a panic for the end', (t, engine) => {
  const instance = started(SOURCE, engine);
  instance.call('setSpeed', [0]);
  const { panic } = t.throws(() => [...instance.call('nested', [1]).value], { message: /division-by-zero/ });
  t.like(panic.trace, [{ function: 'nested' }, { function: 'nested' }]);
  return panic;
});

onEveryEngine('a generator that the host holds counts towards the memory limit, until it lets go', (t, engine) => {
  const instance = started(SOURCE, { ...engine, maxMemory: 1 });
  const hoarders = Array.from({ length: 10 }, () => instance.call('hoard').value);
  const first = hoarders.findIndex((hoarder) => hoarder.next().panic?.code === 'memory-limit');
  t.true(first >= 5, `${first}`);
  for (const hoarder of hoarders) hoarder.return();
  for (let round = 0; round < 20; round++) t.deepEqual([...instance.call('hoard').value], [20_000, 0]);
  return first;
});

onEveryEngine('the host cannot advance a generator from within it', (t, engine) => {
  const functions = { poke: hostFunction([], 'string', () => generator.next().panic.code) };
  const source = 'func f() : Iterator<string> { yield poke(); yield "on" }';
  const generator = started(source, engine, { functions }).call('f').value;
  t.deepEqual([...generator], ['generator-running', 'on']);
});

onEveryEngine('a generator can wait for the host, and be aborted', async (t, engine) => {
  const functions = { later: hostFunction(['i32'], 'i32', (n) => (n < 3 ? turn(n) : new Promise(() => {}))) };
  const instance = started('func f(n : i32) : Iterator<i32> { for i in 0..n { yield later(i) } }', engine, {
    functions,
  });
  const values = [];
  for await (const value of instance.call('f', [3]).value) values.push(value);
  t.deepEqual(values, [0, 1, 2]);

  const stuck = instance.call('f', [9]).value;
  for (const value of values) t.is((await stuck.nextAsync()).value, value);
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  t.like(await stuck.nextAsync({ signal: controller.signal }), { done: true, panic: { code: 'interrupted' } });
  t.like(stuck.next(), { done: true, panic: null });
});
