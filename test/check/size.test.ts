// What the checker builds and says stays in proportion to the source, however large its types and names.
import test from 'ava';
import { check } from '../../src/check/check.ts';
import { walk } from '../../src/program/children.ts';
import { briefTypeName, hasFixedLength, I32, sameType, typeName } from '../../src/program/types.ts';
import { checked } from './support.ts';

const times = (count, text, between = ', ') => Array.from({ length: count }, (_, at) => text(at)).join(between);

const WIDE = `Tuple<${times(2000, () => 'i32')}>`;
const LONG = 'n'.repeat(5000);

const MISTAKES = {
  'a wide type': `func f(t : ${WIDE}) { val n : i32 = t; t.x; t + 1; if t { }; for x in t { }; return t }`,
  'a long type name': `struct ${LONG} { }; val p = ${LONG}(); val n : i32 = p; p.x`,
  'a long function name': `func ${LONG}() : i32 = { return "a" }`,
  'a long label': `${LONG}: for x in [1] { break other }`,
  'many fields': `struct P { ${times(2000, (at) => `g${at} : i32`)} }; P(); P(other = 1); func f(p : P) { p.other }`,
  'long fields': `struct P { ${LONG} : i32 }; P(); func f(p : P) { p.other }`,
  'many variants': `enum E { ${times(2000, (at) => `V${at}`)} }; E.other; match E.V0 { }`,
  'a long expression': `val n : string = ${times(400, () => '1', ' + ')}; print(${'9'.repeat(5000)})`,
};

for (const [what, program] of Object.entries(MISTAKES)) {
  test(`messages about ${what} are short`, (t) => {
    const { diagnostics, parsed } = checked(program);
    t.deepEqual(parsed.diagnostics, []);
    t.true(diagnostics.length > 0);
    for (const { message, help = '', notes = [] } of diagnostics)
      t.true([message, help, ...notes].join().length < 700, message);
  });
}

test('a type is spelled whole, or with 24 parts and 100 letters for a message', (t) => {
  const tuple = (count) => ({ kind: 'tuple', elements: Array(count).fill(I32) });
  const named = (length) => ({ kind: 'struct', definition: { name: 'n'.repeat(length) } });
  t.is(typeName(tuple(2000)), WIDE);
  t.is(briefTypeName(tuple(23)), typeName(tuple(23)));
  t.is(briefTypeName(tuple(2000)), `Tuple<${times(23, () => 'i32')}, …>`);
  t.is(briefTypeName(named(100)), 'n'.repeat(100));
  t.is(briefTypeName(named(101)), `${'n'.repeat(100)}…`);
});

test('a name is shown up to 200 characters, and an expression up to 60', (t) => {
  const messageFor = (length) => checked(`print(${'n'.repeat(length)})`).diagnostics[0].message;
  t.is(messageFor(200), `\`${'n'.repeat(200)}\` is not defined`);
  t.is(messageFor(201), `\`${'n'.repeat(200)}…\` is not defined`);
  const fixesFor = (text) => checked(`val s : string = ${text}`).diagnostics[0].fixes.length;
  t.deepEqual([fixesFor(`${'0'.repeat(59)}1`), fixesFor(`${'0'.repeat(60)}1`), fixesFor('[1,\n2]')], [1, 0, 0]);
});

test('a wide type is walked once however often it is asked about', (t) => {
  let walks = 0;
  const tuple = () => ({
    kind: 'tuple',
    get elements() {
      walks++;
      return [I32, I32];
    },
  });
  const [a, b] = [tuple(), tuple()];
  for (let at = 0; at < 10; at++) t.deepEqual([sameType(a, b), hasFixedLength(a)], [true, false]);
  t.is(walks, 3);
});

test('variables of one wide type share it', (t) => {
  const { program } = checked(`func f(t : Tuple<[_]i32, i32>) { var a = t; var b = a; val c = [b][0] }`);
  const [{ parameters, body }] = program.functions;
  for (const { type } of body.variables) t.is(type, parameters[0].type);
});

test('only the first hundred errors search for a name', (t) => {
  const { diagnostics } = checked(`val total = 1\n${times(102, () => 'print(totl)', '\n')}`);
  t.is(diagnostics.filter(({ fixes }) => fixes).length, 100);
});

test('defaults add a bounded number of nodes', (t) => {
  const make = (count) => checked(`struct P { xs : [_]i32 = [${times(9999, () => '0')}] }\n${'P()\n'.repeat(count)}`);
  t.deepEqual(make(103).diagnostics, []);
  t.deepEqual(
    make(110).diagnostics.map(({ code }) => code),
    ['limit'],
  );
});

test('fields that are left out count as well, so that many errors take little time', (t) => {
  const { diagnostics } = checked(`struct P { ${times(5000, (at) => `g${at} : i32`)} }\n${'P()\n'.repeat(400)}`);
  t.is(diagnostics.at(-1).code, 'limit');
  t.true(diagnostics.length < 250);
});

test('each use of a default has nodes of its own, placed at the call', (t) => {
  const { program, source } = checked('struct P { r : range[i32] = 0..9:2, xs : Array<i32>? = [1] }; P(); P( )');
  const places = [];
  walk(program.script.body.statements[1], ({ span }) => places.push(source.slice(span)));
  t.deepEqual(places, Array(9).fill('P( )'));
});

test('a stack that runs out is the error `limit`, and other faults pass through', (t) => {
  const { source, parsed } = checked('print(1)');
  const failing = (error) => ({
    get inputs() {
      throw error;
    },
  });
  t.deepEqual(
    check(source, parsed, failing(new RangeError())).diagnostics.map(({ code }) => code),
    ['limit'],
  );
  t.throws(() => check(source, parsed, failing(new TypeError())), { instanceOf: TypeError });
});

test('a program that is nested too deeply is not checked', (t) => {
  const { diagnostics, symbols } = checked(`val n = nope; print(${'-('.repeat(600)}1${')'.repeat(600)})`);
  t.deepEqual([diagnostics.map(({ code }) => code), symbols.resolution.bindings.size], [['limit'], 0]);
});
