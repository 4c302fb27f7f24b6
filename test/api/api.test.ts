// Runs against the build, which the package's own name leads to.
import test from 'ava';
import * as api from 'loopi';
import { run } from '../support/command.ts';
import { compiled, HOT, loopi } from './engines.ts';

const { hostFunction } = api;

function onBothEngines(title, body) {
  for (const engine of ['vm', 'ast']) test(`${engine}: ${title}`, (t) => body(t, engine));
}

test('the exports are few, and loading twice costs nothing', async (t) => {
  t.deepEqual(Object.keys(api), ['hostFunction', 'load']);
  t.is(await api.load(), loopi);
});

test('errors come back as plain data', (t) => {
  const { script, diagnostics } = loopi.compile('val n = 1\r\nval n = 2\r\n', { name: 'twice.loopi' });
  t.is(script, null);
  t.like(diagnostics, [
    { file: 'twice.loopi', severity: 'error', code: 'redeclared', line: 2, column: 5, endColumn: 6 },
  ]);
  t.like(diagnostics[0].related, [{ line: 1, column: 5 }]);
  t.regex(diagnostics[0].rendered, /^error\[redeclared\]: .*\n --> twice.loopi:2:5\n/);
  t.deepEqual(JSON.parse(JSON.stringify(diagnostics)), diagnostics);
  t.deepEqual(loopi.check('val n = 1\nval n = 2\n', { name: 'twice.loopi' }), diagnostics);
});

test('a script with warnings compiles', (t) => {
  const { script, diagnostics } = loopi.compile('for { break; print(1) }');
  t.like(diagnostics, [{ severity: 'warning', code: 'unreachable' }]);
  t.is(script.run().status, 0);
});

test('bytes are decoded as a file is', (t) => {
  t.is(compiled(Buffer.from('\ufeffprint("é")', 'utf16le')).run().output, 'é\n');
  t.like(loopi.check(Buffer.from('print("é")', 'latin1')), [{ code: 'encoding', column: 8 }]);
});

onBothEngines('a run has arguments, input, output, a status and steps', (t, engine) => {
  const script = compiled('func main() : i32 { while val line ?= readline() { print(args(), line) }; return 3 }');
  const expected = { status: 3, output: '["x"] a\n["x"] \n["x"] b\n', panic: null, steps: 4 };
  for (const stdin of ['\ufeffa\r\n\rb', 'a\n\nb\n', ['a', '', 'b']])
    t.deepEqual(script.run({ engine, args: ['x'], stdin }), expected);
});

onBothEngines('streamed output and lazy input take turns', (t, engine) => {
  const events = [];
  function* stdin() {
    for (;;) yield `${events.push('read')}`;
  }
  const script = compiled('for i in 0..2 { print(readline()) }');
  t.is(script.run({ engine, stdin: stdin(), onOutput: (text) => events.push(text) }).output, '');
  t.deepEqual(events, ['read', '1\n', 'read', '3\n']);
});

onBothEngines('each limit has its panic, and the output so far is kept', (t, engine) => {
  for (const [source, option, code] of [
    ['for { }', 'maxSteps', 'step-limit'],
    ['func f() { f() }; f()', 'maxDepth', 'depth-limit'],
    ['val xs = [1]; for { xs.push(1) }', 'maxMemory', 'memory-limit'],
    ['for { print("captured output counts too") }', 'maxMemory', 'memory-limit'],
  ]) {
    const { status, output, panic } = compiled(`print("start")\n${source}`).run({ engine, [option]: 2 });
    t.like({ status, panic }, { status: 1, panic: { severity: 'panic', code, line: 2 } });
    t.true(output.startsWith('start\n') && output.length <= 2 ** 20);
    t.true(panic.help.includes(`\`${option}\``));
  }
});

onBothEngines('shouldStop ends a run, soon after slow host calls too', (t, engine) => {
  let calls = 0;
  const script = compiled('for { slow() }', { functions: { slow: hostFunction([], 'void', () => calls++) } });
  t.is(script.run({ engine, shouldStop: () => calls > 0 }).panic.code, 'interrupted');
  t.true(calls <= 32);
});

onBothEngines('no run sees what an earlier one did, however that ended', (t, engine) => {
  const functions = {
    finish: hostFunction(['string'], 'i32', (how) => ({ well: 1, panic: 0 })[how] ?? JSON.parse('{')),
  };
  const source =
    'val seen = [0]; mut n = 0; for x in xs { n += x; xs.pop(); seen.push(n); print(seen, 1 / finish(how)) }';
  const script = compiled(source, { inputs: { xs: '[_]i32', how: 'string' }, functions });
  const xs = [5, 6];
  for (const [how, code] of [
    ['panic', 'division-by-zero'],
    ['throw', 'host-error'],
  ]) {
    t.is(script.run({ engine, inputs: { xs, how } }).panic.code, code);
    t.is(script.run({ engine, inputs: { xs, how: 'well' } }).output, '[0, 5] 1\n');
  }
  t.deepEqual(xs, [5, 6]);
});

onBothEngines('a host function may run the script that called it', (t, engine) => {
  const again = hostFunction(['i32'], 'string', (n) => script.run({ engine, inputs: { n } }).output);
  const source = 'func go(k : i32) { for i in 0..2 { if k > 0 { write(again(k - 1)) }; write(k) } }; go(n)';
  const script = compiled(source, { inputs: { n: 'i32' }, functions: { again } });
  t.is(script.run({ engine, inputs: { n: 2 } }).output, '00100120010012');
});

onBothEngines('an exception in a callback of the run reaches the caller', (t, engine) => {
  const error = new Error('mine');
  const fail = () => {
    throw error;
  };
  const script = compiled('for i in 0..2 { print(i) }');
  t.throws(() => script.run({ engine, onOutput: fail }), { is: error });
  t.throws(() => script.run({ engine, shouldStop: fail }), { is: error });
  t.is(script.run({ engine }).output, '0\n1\n');
});

test('mistakes of the host are TypeErrors that name the mistake', (t) => {
  const script = compiled('', { inputs: { n: 'i32' } });
  const inputs = { n: 1 };
  for (const [mistake, message] of [
    [() => loopi.compile(), /source must be a string/],
    [() => loopi.compile('', { input: {} }), /no option `input`/],
    [() => loopi.compile('', { inputs: new Map() }), /`inputs` must be a plain object/],
    [() => loopi.compile('', { inputs: { for: 'i32' } }), /`for` cannot be a name/],
    [() => loopi.compile('', { inputs: { 'a : i32; mut b': 'i32' } }), /cannot be a name/],
    [() => loopi.compile('', { inputs: { n: 'i32 = 1' } }), /input `n` must be a Loopi type/],
    [() => loopi.compile('', { inputs: { n: 'number' } }), /input `n` is wrong: .*`number`/],
    [() => loopi.compile('', { inputs: { n: '[_]range[i32]' } }), /must be made of numbers/],
    [() => loopi.compile('', { functions: { f() {} } }), /made by `hostFunction/],
    [() => loopi.compile('', { inputs: { f: 'i32' }, functions: { f: hostFunction([], 'void', () => {}) } }), /both/],
    [() => script.run(), /input `n` must be `i32`, but is undefined/],
    [() => script.run({ inputs: { n: 1, m: 2 } }), /no input `m`/],
    [() => script.run({ inputs, maxStep: 5 }), /no option `maxStep`/],
    [() => script.run({ inputs, maxSteps: NaN }), /`maxSteps` must be a whole number/],
    [() => script.run({ inputs, maxMemory: 0 }), /at least 1/],
    [() => script.run({ inputs, engine: 'constructor' }), /`engine` must be/],
    [() => script.run({ inputs, args: [1] }), /array of strings/],
    [() => script.run({ inputs, stdin: 5 }), /`stdin` must be/],
    [() => script.run({ inputs, onOutput: true }), /`onOutput` must be a function/],
  ]) {
    t.throws(mistake, { instanceOf: TypeError, message });
  }
});

test('nothing is made from strings, and no module of Node is needed', async (t) => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { createContext, SourceTextModule } from 'node:vm';
    const context = createContext({ TextDecoder, TextEncoder, console }, { codeGeneration: { strings: false } });
    const module = new SourceTextModule(readFileSync('dist/index.js', 'utf8'), { context });
    await module.link((name) => { throw new Error('imports ' + name); });
    await module.evaluate();
    const { script } = (await module.namespace.load()).compile('for i in 0..2 { write(i) }');
    const hot = (await module.namespace.load()).compile('for i in 0..${HOT} { }; write(2)').script;
    console.log(script.run().output, script.run({ engine: 'ast' }).output, hot.run({ jit: true }).output);`;
  const flags = [
    '--disallow-code-generation-from-strings',
    '--experimental-vm-modules',
    '--no-warnings',
    '--input-type=module',
  ];
  t.deepEqual(await run(process.execPath, [...flags, '--eval', script]), {
    status: 0,
    stdout: '01 01 2\n',
    stderr: '',
  });
});

test.serial('code is made only with `jit: true`, and only for what is hot', (t) => {
  let made = 0;
  const original = globalThis.Function;
  globalThis.Function = new Proxy(original, { construct: (_, parts) => (made++, Reflect.construct(original, parts)) });
  t.teardown(() => (globalThis.Function = original));
  const count = (n, options) => {
    made = 0;
    t.is(compiled(`mut total = 0; for i in 0..${n} { total += 1 }; total`, { result: 'i32' }).run(options).value, n);
    return made;
  };
  t.deepEqual([count(HOT), count(HOT, { jit: false }), count(10, { jit: true })], [0, 0, 0]);
  t.true(count(HOT, { jit: true }) > 0);
});
