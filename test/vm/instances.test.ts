// What the VM does to keep executions apart on its one set of registers.
import test from 'ava';
import { I32 } from '../../src/program/types.ts';
import { PENDING } from '../../src/runtime/engine.ts';
import { Memory } from '../../src/runtime/memory.ts';
import { Panic } from '../../src/runtime/panic.ts';
import { DEFAULT_LIMITS, Runtime } from '../../src/runtime/runtime.ts';
import { compile } from '../../src/vm/compile.ts';
import { instantiate } from '../../src/vm/execute.ts';
import { load } from '../../src/vm/machine/program.ts';
import { checked, entry, modes, printed } from './programs.ts';

const HOST = { hostFunctions: [{ name: 'ask', parameters: [I32], result: I32 }] };

function started(text, mode, megabytes = 512) {
  const program = checked(text, HOST);
  const bytecode = compile(program);
  const instance = instantiate(bytecode, mode);
  const memory = new Memory(megabytes * 2 ** 20);
  memory.addRoots = (census) => instance.addRoots(census);
  const runtime = (host) =>
    new Runtime({ args: [], readLine: () => null, write() {}, stepsBetweenPolls: 2, ...host }, DEFAULT_LIMITS, memory);
  instance.run(runtime());
  const call = (name, operands, host) =>
    instance.call(
      program.functions.find((found) => found.name === name),
      operands,
      runtime(host),
    );
  return { instance, bytecode, runtime, call };
}

const SUMS = `mut asked : i32 = 0
  func sum(n : i32) : i64 {
    if n == 0 { return 0 }
    val parts = ([n], n / 2.0, i64(n) << 40)
    val rest = sum(n - 1)
    asked++
    return rest + ask(n) + parts[0][0] + (2 * parts[1]):i64 + (parts[2] >> 40)
  }
  func count() : i32 { return asked }`;

test('many executions wait for the host at once, and go on in any order', (t) => {
  for (const mode of modes()) {
    const { call } = started(SUMS, mode);
    const waiting = [3, 1, 2].map((n) => call('sum', [n], { call: () => PENDING }));
    for (let turn = 0; waiting.some(({ kind }) => kind === 'pending'); turn += 2) {
      if (waiting[turn % 3].kind === 'pending') waiting[turn % 3] = waiting[turn % 3].resume(100);
    }
    t.deepEqual([waiting.map(({ value }) => value), call('count', []).value], [[318, 103, 209], 6]);
  }
});

test('a host function may call back into the function that called it, which sees the globals change', (t) => {
  const text = `mut level : i32 = 0
    func f(n : i32) : i32 { level += n; mut sum = 0; for i in 0..2 { sum += level + ask(n) + level }; return sum }`;
  for (const mode of modes()) {
    const { call } = started(text, mode);
    const host = { call: (_, [n]) => (n > 1 ? call('f', [n - 1], host).value : 0) };
    t.is(call('f', [2], host).value, 2 + 12 + 3 + (3 + 16 + 4));
  }
});

test('after a call back, translated code counts its steps for its own execution again', (t) => {
  const text = `func leaf(n : i32) : i32 { return n }
    func f(n : i32) : i32 { mut sum = 0; for i in 0..5 { sum += leaf(ask(n)) }; return sum }`;
  for (const mode of modes()) {
    const { call } = started(text, mode);
    const inner = { call: () => 1 };
    const outer = call('f', [0], { call: () => call('f', [0], inner).value });
    t.deepEqual([outer.value, outer.steps], [25, call('f', [0], inner).steps]);
  }
});

test('a loop sees an array that a call back has replaced the elements of while it waited for fuel', (t) => {
  const text = `val xs = [1, 1, 1, 1, 1, 1]
    func grow() { xs.clear(); for i in 0..100 { xs.push(2) } }
    func same(n : i32) : i32 { return n }
    func plain() : i32 { mut sum = 0; for i in 0..6 { sum += xs[i] + xs.length }; return sum }
    func calling() : i32 { mut sum = 0; for i in 0..6 { sum += same(0) + xs[i] + xs.length }; return sum }`;
  const sumOf = (name, mode) => {
    const { call } = started(text, mode);
    let polls = 0;
    return call(name, [], { shouldStop: () => ++polls === 2 && call('grow', []).panic !== null }).value;
  };
  for (const mode of modes()) t.deepEqual([sumOf('plain', mode), sumOf('calling', mode)], [7 + 5 * 102, 6 * 102]);
});

test('abandoning an execution ends the generators that it was running, and no others', (t) => {
  const text = `func inner() : Iterator<i32> { yield ask(1); yield 2 }
    func outer(it : Iterator<i32>) : Iterator<i32> { for x in it { yield x } }`;
  for (const mode of modes()) {
    const { instance, runtime, call } = started(text, mode);
    const [running, idle] = [call('inner', []).value, call('inner', []).value];
    const around = call('outer', [running]).value;
    const waiting = instance.advance(around, runtime({ call: () => PENDING }));
    t.is(instance.advance(running, runtime()).panic.code, 'generator-running');
    const { panic } = waiting.resume(new Panic('interrupted', 'abandoned'));
    t.deepEqual(
      panic.trace.map(({ name }) => name),
      ['inner', 'outer'],
    );
    t.deepEqual(
      [running, around, idle].map((generator) => instance.advance(generator, runtime({ call: () => 7 })).value),
      [undefined, undefined, 7],
    );
  }
});

test('what a suspended execution holds counts against the others', (t) => {
  const text = 'func hold() : i32 { val kept = filled(100000, 1); return ask(0) + kept[0] }';
  for (const mode of modes()) {
    const { call } = started(text, mode, 1);
    const [first, second, third] = [1, 2, 3].map(() => call('hold', [], { call: () => PENDING }));
    t.deepEqual([first.kind, second.kind, third.panic?.code], ['pending', 'pending', 'memory-limit']);
    t.is(first.resume(1).value, 2);
    t.is(call('hold', [], { call: () => 0 }).value, 1);
  }
});

test('a census drops what temporaries have left in registers, and an execution leaves none', (t) => {
  const text = `func f() {
      for round in 0..9 {
        val n = ["", "", "", "".repeat(0) + "x".repeat(200000)].length
        if round == 8 { for i in 0..9 { filled(50000, n) }; ask(0) }
      }
    }`;
  const { call, bytecode } = started(text, {}, 1);
  const longTexts = () => load(bytecode).core.refs.filter((value) => value?.length === 200_000).length;
  let found;
  t.is(call('f', [], { call: () => (found = longTexts()) }).panic, null);
  t.is(found, 0);
  t.true(
    load(bytecode)
      .core.refs.slice(0, bytecode.files[3].writable)
      .every((value) => value === undefined),
  );
});

test('a generator goes on in a later entry of a REPL, which has compiled it anew', (t) => {
  const entries = [
    `val base = 10
     func pair(a : i32, b : i32) : i32 { return 100 * a + b }
     func g(x : f64) : Iterator<i32> { for i in 0..2 { yield pair(base + i, { yield x:i32; -> i }) } }
     val it = g(7.5)
     print(it.next() ?: -1)`,
    'func h(xs : Iterator<i32>) : Iterator<i32> { for x in xs { yield pair(0, x) } }\nprint(it.next() ?: -1)',
    'for x in h(it) { print(x) }',
  ];
  for (const mode of modes()) {
    const host = { globals: new Map(), keepsGlobals: true };
    let { session } = entry('');
    const lines = entries.flatMap((text) => {
      const next = entry(text, { session });
      session = next.session;
      return printed(compile(next.program), host, {}, mode);
    });
    t.deepEqual(lines, ['7', '1000', '7', '1101']);
  }
});
