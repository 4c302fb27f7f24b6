// Values on their way between a script and its host.
import test from 'ava';
import { hostFunction, load } from 'loopi';

const loopi = await load();

/** Passes a value in as an input, out to a host function, in again as its result, and prints it. */
function roundTrip(type, value, engine) {
  let received;
  const functions = { echo: hostFunction([type], type, (given) => (received = given)) };
  const { script } = loopi.compile('write(echo(x))', { inputs: { x: type }, functions });
  const { output } = script.run({ engine, inputs: { x: value } });
  return { received, output };
}

const LONG = 'long '.repeat(100);

for (const [type, value, output, received = value] of [
  ['i32', -(2 ** 31), '-2147483648'],
  ['int', -0, '0', 0],
  ['i64', 2n ** 63n - 1n, '9223372036854775807'],
  ['Int', -(2n ** 53n) - 1n, '-9007199254740993'],
  ['int64', 7, '7', 7n],
  ['f32', 0.1, '0.1', Math.fround(0.1)],
  ['f64', -0, '-0.0'],
  ['double', NaN, 'nan'],
  ['bool', false, 'false'],
  ['string', '😀é', '😀é'],
  ['str', 'a\ud800', 'a\ufffd', 'a\ufffd'],
  ['String', LONG, LONG],
  ['i32?', undefined, 'null', null],
  ['[_]i64?', [1n, null], '[1, null]'],
  ['[2][_]bool', [[true], []], '[[true], []]'],
  ['Array<f64>?', [1], '[1.0]'],
  ['Map<i64, Tuple<string, f32[]>>', new Map([[2n ** 60n, ['a', [0.5]]]]), '[1152921504606846976 = ("a", [0.5])]'],
  ['Map<string, i32>', new Map([[LONG, 1]]), `["${LONG}" = 1]`],
]) {
  test(`${type} crosses the border both ways`, (t) => {
    for (const engine of ['vm', 'ast']) t.deepEqual(roundTrip(type, value, engine), { received, output });
  });
}

test('a value of another type is refused, with the way to its wrong part', (t) => {
  for (const [type, value, message] of [
    ['i32', 2 ** 31, 'must be `i32`, but is the number 2147483648'],
    ['i32', 0.5, 'the number 0.5'],
    ['i32', '1', 'the string "1"'],
    ['i64', 2 ** 53, 'the number 9007199254740992'],
    ['i64', 2n ** 63n, 'the bigint 9223372036854775808'],
    ['bool', 1, 'must be `bool`'],
    ['string', null, 'but is null'],
    ['[3]i32', [1], 'an array of length 1'],
    ['Tuple<i32, i32>', [1, 2, 3], 'an array of length 3'],
    ['[_][_]f64', [[], [1, () => 1]], '`x[1][1]` must be `f64`, but is a function'],
    ['Map<string, i32>', { a: 1 }, '(a Map), but is an object'],
    ['Map<string, i32>', new Map([[1, 1]]), '`x[a key]` must be `string`'],
  ]) {
    const error = t.throws(() => roundTrip(type, value, 'vm'), { instanceOf: TypeError });
    t.true(error.message.includes(message), error.message);
  }
});

for (const engine of ['vm', 'ast']) {
  const runWith = (source, functions, options) =>
    loopi.compile(source, { functions }).script.run({ engine, ...options });

  test(`${engine}: a host function that fails is a panic at its call`, (t) => {
    const cause = new RangeError('no such row');
    const fail = () => {
      throw cause;
    };
    const result = runWith('print(1)\nprint(row())', { row: hostFunction([], 'i32', fail) });
    t.like(result, {
      status: 1,
      output: '1\n',
      panic: { code: 'host-error', message: '`row` failed: no such row', line: 2, column: 7 },
    });
    t.is(result.cause, cause);
    const { panic } = runWith('print(row())', { row: hostFunction([], 'i32', async () => 1) });
    t.like(panic, { code: 'host-error', message: 'the result of `row` must be `i32`, but is a promise' });
  });

  test(`${engine}: each side changes only its own copy`, (t) => {
    const kept = [1];
    const functions = {
      get: hostFunction([], '[_]i32', () => kept),
      put: hostFunction(['[_]i32'], 'void', (xs) => xs.push(9)),
    };
    t.is(runWith('val xs = get(); xs.push(2); put(xs); print(xs)', functions).output, '[1, 2]\n');
    t.deepEqual(kept, [1]);
  });

  test(`${engine}: values too large to copy meet the memory limit`, (t) => {
    const big = Array.from({ length: 1000 }, () => 'x'.repeat(10_000));
    const functions = {
      get: hostFunction([], '[_]string', () => big),
      put: hostFunction(['[_][_][_]i32'], 'void', () => t.fail()),
    };
    const shared = 'val a : [_]i32 = for i in 0..999 { -> i }; val b : [_][_]i32 = []; val c : [_][_][_]i32 = []';
    for (const source of ['print(get().length)', `${shared}; for i in a { b.push(a); c.push(b) }; put(c)`]) {
      t.is(runWith(source, functions, { maxMemory: 2 }).panic.code, 'memory-limit');
    }
    const { script } = loopi.compile('', { inputs: { big: '[_]string' } });
    t.is(script.run({ engine, inputs: { big }, maxMemory: 2 }).panic.code, 'memory-limit');
  });

  test(`${engine}: the names of JavaScript's objects are ordinary names and keys`, (t) => {
    const source = `val m = ["__proto__" = 1]
      func toString(constructor : i32) : i32 { return constructor }
      print(m, m.contains("constructor"), toString(__proto__), valueOf(m), hasOwnProperty)`;
    const { script } = loopi.compile(source, {
      inputs: { ['__proto__']: 'i32', hasOwnProperty: 'i32?' },
      functions: { valueOf: hostFunction(['Map<string, i32>'], 'i32?', (m) => m.get('__proto__')) },
    });
    t.is(script.run({ engine, inputs: { ['__proto__']: 2 } }).output, '["__proto__" = 1] false 2 1 null\n');
  });
}

test('a script finds nothing that it was not given', (t) => {
  for (const name of ['constructor', '__proto__', 'prototype', 'hasOwnProperty', 'globalThis', 'process', 'require']) {
    const uses = [
      `print(${name})`,
      `${name}()`,
      `print([1].${name})`,
      `"a".${name}()`,
      `mut x : ${name}`,
      `L: for { print(L.${name}) }`,
    ];
    for (const source of uses) t.is(loopi.compile(source).script, null, source);
  }
});
