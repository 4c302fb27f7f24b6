// What the checker records for an editor, whether or not the program has errors.
import test from 'ava';
import { EMPTY_SESSION } from '../../src/check/check.ts';
import { typeName } from '../../src/program/types.ts';
import { checked } from './support.ts';

function typesIn(text) {
  const { source, symbols } = checked(text, { recordsTypes: true });
  return Object.fromEntries([...symbols.types].map(([node, type]) => [source.slice(node), typeName(type)]));
}

test('every expression has its type, in a chain and in a slice too', (t) => {
  t.deepEqual(typesIn('print(1 + 0.5 < 2, "a"[0..1])'), {
    1: 'i32',
    0: 'i32',
    0.5: 'f64',
    2: 'i32',
    '1 + 0.5': 'f64',
    '1 + 0.5 < 2': 'bool',
    '"a"': 'string',
    '0..1': 'range[i32]',
    '"a"[0..1]': 'string',
    'print(1 + 0.5 < 2, "a"[0..1])': 'void',
  });
});

test('the owner of a wrong member and the subject of a wrong match keep their types', (t) => {
  t.like(typesIn('struct P { }; enum E { A }; P().nope = 1; match E.A { B => { } }'), { 'P()': 'P', 'E.A': 'E' });
});

test('a name that means no type has no binding', (t) => {
  const { symbols } = checked('enum E { A }; mut n : int; match E.A { F.A => { } }');
  t.deepEqual(
    [...symbols.resolution.bindings.keys()].map(({ text }) => text),
    ['E', 'n', 'E'],
  );
});

test('the blocks under a header that does not parse have their types', (t) => {
  t.like(typesIn('for x in in xs { print(1.5) }'), { 1.5: 'f64' });
});

test('types are recorded only on request', (t) => t.is(checked('print(1)').symbols.types.size, 0));

test('every name of a struct or an enum leads to its definition', (t) => {
  const { source, symbols } = checked('enum E { A }; struct P { e : E }; val p : P = P(E.A); match p.e { E.A => { } }');
  const uses = [...symbols.resolution.bindings].filter(([, { kind }]) => kind === 'type');
  t.is(uses.length, 7);
  for (const [name, { type }] of uses) t.is(source.slice(type.definition.span), name.text);
});

test('the type of an echoed value is recorded', (t) => {
  const echoed = (text) => checked(text, { echo: true }).symbols.echoed;
  t.deepEqual([typeName(echoed('[1.5]')), echoed('val n = 1')], ['[_]f64', undefined]);
});

test('an entry that is only tried out changes nothing in its session', (t) => {
  const { session } = checked('unvar k', { session: EMPTY_SESSION });
  t.truthy(checked('k = "tried"', { session }).program);
  t.deepEqual(checked('k = 1; k += 1', { session }).diagnostics, []);
});

test('a session keeps every function and guards every global', (t) => {
  const first = checked('func f() { }; val n = 1', { session: EMPTY_SESSION });
  const { program } = checked('func g() { }', { session: first.session });
  t.deepEqual([program.functions.map(({ name }) => name), program.globals[0].guarded], [['f', 'g'], true]);
});
