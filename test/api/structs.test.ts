// Structs, sets and enums on their way between a script and its host, and a script's result.
import test from 'ava';
import { hostFunction } from 'loopi';
import { compiled, loopi, onEveryEngine, started } from './engines.ts';

const types = {
  Order: { id: 'string', total: 'f64', lines: '[_]Line', note: 'string?' },
  Line: { count: 'i64', tags: 'Set<string>' },
  Node: { value: 'i32', next: 'Node?' },
};
const order = { id: 'a', total: 150, lines: [{ count: 2n, tags: new Set(['x', 'y']) }], note: null };

onEveryEngine('a rule is an expression', (t, engine) => {
  const rule = compiled('order.total > 100', { types, inputs: { order: 'Order' }, result: 'bool' });
  const results = [150, 50].map((total) => rule.run({ ...engine, inputs: { order: { ...order, total } } }));
  t.like(results, [
    { status: 0, value: true },
    { status: 0, value: false },
  ]);
  return results;
});

onEveryEngine('a result is no exit status, and a panic leaves none', (t, engine) => {
  const script = compiled('func main() { print("not run") }\n300 / n', { inputs: { n: 'i32' }, result: 'i64' });
  const results = [1, 0].map((n) => script.run({ ...engine, inputs: { n } }));
  t.like(results, [
    { status: 0, value: 300n, output: '' },
    { status: 1, value: undefined, panic: { code: 'division-by-zero' } },
  ]);
  t.is(script.start({ ...engine, inputs: { n: 3 } }).value, 100n);
  return results;
});

test('a script that does not end in its result is rejected', (t) => {
  for (const source of ['', 'print(1)', '"yes"']) t.is(loopi.compile(source, { result: 'bool' }).script, null, source);
});

onEveryEngine('a struct crosses both ways, without its extra properties', (t, engine) => {
  const functions = { echo: hostFunction(['Order'], 'Order', (given) => given) };
  const script = compiled('print(order); order.total += 1; echo(order)', {
    types,
    functions,
    inputs: { order: 'Order' },
    result: 'Order',
  });
  const given = { ...order, note: undefined, extra: () => t.fail() };
  const result = script.run({ ...engine, inputs: { order: given } });
  t.is(result.output, 'Order(id = "a", total = 150.0, lines = [Line(count = 2, tags = ["x", "y"])], note = null)\n');
  t.deepEqual(result.value, { ...order, total: 151 });
  t.is(given.total, 150);
  return result;
});

const ENUMS = `enum Size { Small, Large }
  enum Shape { Dot, Box(size : Size, inside : [_]Shape) }
  func size(s : Size) : Size { print(s); return s }
  func sizes(m : Map<Tuple<Size, i32>, Size?>) : Map<Tuple<Size, i32>, Size?> { print(m); return m }
  func shape(s : Shape) : Shape { print(s); return s }`;

onEveryEngine('an enum is the name of its variant, or that and its fields', (t, engine) => {
  const instance = started(ENUMS, engine);
  const dot = { variant: 'Dot', fields: {} };
  const box = { variant: 'Box', fields: { size: 'Small', inside: [dot] } };
  const sizes = new Map([[['Large', 1], null]]);
  for (const [name, given, output, value = given] of [
    ['size', 'Large', 'Large'],
    ['sizes', sizes, '[(Large, 1) = null]'],
    ['shape', box, 'Box(Small, [Dot])'],
    ['shape', { variant: 'Box', fields: ['Small', [{ variant: 'Dot' }]] }, 'Box(Small, [Dot])', box],
  ]) {
    const result = instance.call(name, [given]);
    t.deepEqual([result.value, result.output], [value, `${output}\n`]);
  }
});

test('a value of the wrong shape is a TypeError with its path', (t) => {
  const script = compiled('', { types, inputs: { orders: '[_]Order' } });
  const run = (last) => () => script.run({ inputs: { orders: [order, order, order, last] } });
  const instance = started(ENUMS);
  const call = (name, value) => () => instance.call(name, [value]);
  for (const [mistake, message] of [
    [run({ ...order, total: '1' }), 'the input `orders[3].total` must be `f64`, but is the string "1"'],
    [run({ id: 'b' }), '`orders[3].total` must be `f64`, but is undefined'],
    [run([]), '`orders[3]` must be `Order` (an object), but is an array'],
    [run(Promise.resolve(order)), 'but is a promise'],
    [run({ ...order, lines: [{ count: 1, tags: ['x'] }] }), '`orders[3].lines[0].tags` must be `Set<string>` (a Set)'],
    [run({ ...order, lines: [{ count: 1, tags: new Set([1]) }] }), '`orders[3].lines[0].tags[an element]`'],
    [call('size', 'Huge'), 'the argument `s` of `size` must be `Size` (one of "Small", "Large")'],
    [call('size', 'constructor'), 'must be `Size`'],
    [call('shape', 'Dot'), 'must be `Shape` ({ variant, fields })'],
    [call('shape', { variant: 'Line' }), '`s.variant` of `shape` must be one of "Dot", "Box"'],
    [call('shape', { variant: 'Box', fields: ['Small'] }), '`s.fields` of `shape` must be an object'],
    [call('shape', { variant: 'Box', fields: { size: 'Small', inside: [0] } }), '`s.fields.inside[0]`'],
  ]) {
    const error = t.throws(mistake, { instanceOf: TypeError });
    t.true(error.message.includes(message), error.message);
  }
});

const LISTS = `func same(node : Node) : Node { return node }
  func length(node : Node) : i32 { mut n = 1; mut at = node; while val next ?= at.next { n++; at = next }; return n }`;

const listOf = (length, last) => Array.from({ length: length - 1 }).reduce((next) => ({ value: 1, next }), last);

onEveryEngine('a cycle stays a cycle', (t, engine) => {
  const last = { value: 2 };
  last.next = listOf(20, last);
  const { value } = started(LISTS, engine, { types }).call('same', [last]);
  let at = value;
  for (let count = 0; count < 20; count++) at = at.next;
  t.true(at === value && value !== last && value.next !== value);

  const inside = [];
  const box = { variant: 'Box', fields: { size: 'Small', inside } };
  inside.push(box);
  const copy = started(ENUMS, engine).call('shape', [box]).value;
  t.is(copy.fields.inside[0], copy);
});

onEveryEngine('a deep value needs none of the stack', (t, engine) => {
  const instance = started(LISTS, engine, { types });
  const { value } = instance.call('same', [listOf(50_000, { value: 2 })]);
  t.is(instance.call('length', [value]).value, 50_000);
  const { message } = t.throws(() => instance.call('same', [listOf(50_000, { value: 0.5 })]), {
    instanceOf: TypeError,
  });
  t.regex(message, /^the argument `node(\.next){8} \.\.\. (\.next){7}\.value` of `same` must be `i32`/);
});

onEveryEngine('a value without an end meets the memory limit, or shouldStop', (t, engine) => {
  const endless = () => ({
    value: 1,
    get next() {
      return endless();
    },
  });
  const instance = started(LISTS, { ...engine, maxMemory: 1 }, { types });
  t.is(instance.call('same', [endless()]).panic.code, 'memory-limit');
  t.is(instance.call('length', [{ value: 1 }]).value, 1);
  const roomy = started(LISTS, engine, { types });
  t.is(roomy.call('same', [endless()], { shouldStop: () => true }).panic.code, 'interrupted');
});

onEveryEngine('a large result can be stopped on its way out', (t, engine) => {
  let hasEnded = false;
  const functions = { end: hostFunction([], 'void', () => (hasEnded = true)) };
  const script = compiled('val xs = filled(1000000, 0); end(); xs', { functions, result: '[_]i32' });
  let asked = 0;
  t.is(script.run({ ...engine, shouldStop: () => hasEnded && ++asked > 3 }).panic.code, 'interrupted');
});

onEveryEngine('a getter is read once, and one that throws is placed', (t, engine) => {
  let reads = 0;
  const cause = new Error('gone');
  class Lazy {
    get value() {
      return ++reads;
    }
  }
  const broken = {
    value: 1,
    get next() {
      throw cause;
    },
  };
  const functions = { get: hostFunction([], 'Node', () => broken) };
  const instance = started(`${LISTS}\nfunc fetch() { get() }`, engine, { types, functions });
  t.deepEqual(instance.call('same', [new Lazy()]).value, { value: 1, next: null });
  const error = t.throws(() => instance.call('same', [{ value: 1, next: broken }]), { instanceOf: TypeError });
  t.is(error.message, 'the argument `node.next.next` of `same` cannot be read: gone');
  t.is(error.cause, cause);
  const result = instance.call('fetch');
  t.like(result, { cause, panic: { code: 'host-error', message: '`get().next` cannot be read: gone' } });
  t.is(instance.call('length', [{ value: 1 }]).value, 1);
  return result;
});

onEveryEngine('the names that every object has are ordinary fields', (t, engine) => {
  const odd = JSON.parse('{ "Odd": { "__proto__": "Flag?", "constructor": "string?" }, "Flag": { "admin": "bool" } }');
  const script = compiled('odd', { types: odd, inputs: { odd: 'Odd' }, result: 'Odd' });
  const { value } = script.run({ ...engine, inputs: { odd: JSON.parse('{ "__proto__": { "admin": true } }') } });
  t.is(JSON.stringify(value), '{"__proto__":{"admin":true},"constructor":null}');
  t.is(Object.getPrototypeOf(value), Object.prototype);
  t.is(value.admin, undefined);
  t.is(JSON.stringify(script.run({ ...engine, inputs: { odd: {} } }).value), '{"__proto__":null,"constructor":null}');
});

test('the contents of a loopi.json are options', (t) => {
  const functions = { rate: { parameters: ['Order'], result: 'f64' } };
  const config = { $schema: 'x', version: 1, types, inputs: { order: 'Order' }, functions, result: 'f64' };
  const source = 'order.total * rate(order)';
  t.deepEqual(loopi.check(source, config), []);
  t.is(compiled(source, { ...config, implementations: { rate: () => 0.5 } }).run({ inputs: { order } }).value, 75);
  t.like(compiled(source, config).run({ inputs: { order } }).panic, { code: 'host-error', column: 15 });
  for (const [change, message] of [
    [{ version: 2 }, /later release/],
    [{ implementations: { rates() {} } }, /`rates` is in `implementations`, but not in `functions`/],
    [{ implementations: { rate: 0.5 } }, /implementation of `rate` must be a function/],
    [{ version: undefined }, /made by `hostFunction/],
  ]) {
    t.throws(() => loopi.compile(source, { ...config, ...change }), { instanceOf: TypeError, message });
  }
});
