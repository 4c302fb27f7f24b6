// loopi.json: its reader, and its schema, which must accept whatever the reader does.
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import test from 'ava';
import { check } from '../../src/check/check.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { readConfig } from '../../src/host/config.ts';
import { decode } from '../../src/syntax/decode.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();
const fitsSchema = new Ajv({ strict: true }).compile(JSON.parse(readFileSync('loopi.schema.json', 'utf8')));

const WHOLE = {
  $schema: './node_modules/loopi/loopi.schema.json',
  version: 1,
  types: { Order: { lines: '[_]Line', previous: 'Order?' }, Line: { größe: 'f64', tags: 'Set<string>' } },
  inputs: { order: 'Order' },
  functions: { rate: { parameters: ['Line', 'i32'], result: 'f64?' }, note: { parameters: [], result: 'void' } },
  result: 'bool',
};

function codesOf(text, options) {
  const source = new Source('script', text);
  return check(source, parser.parse(source), options).diagnostics.map(({ code }) => code);
}

test('what it declares is known to the checker, for any number of scripts', (t) => {
  const { options, diagnostics } = readConfig(parser, new Source('loopi.json', JSON.stringify(WHOLE)));
  t.deepEqual(diagnostics, []);
  t.deepEqual(codesOf('note(); (rate(order.lines[0], 1) ?: 0.0) > order.lines[0].größe', options), []);
  t.deepEqual(codesOf('order.lines.length', options), ['type-mismatch']);
  t.deepEqual(codesOf('ordre.previous == null', options), ['undefined-name']);
  t.true(fitsSchema(WHOLE));
  t.true(fitsSchema({ version: 1 }));
});

test('a byte-order mark, UTF-16 and Windows line ends are no fault', (t) => {
  const text = `\ufeff${JSON.stringify(WHOLE, null, 2).replaceAll('\n', '\r\n')}`;
  const sources = ['utf8', 'utf16le'].map((encoding) => decode('loopi.json', Buffer.from(text, encoding)).source);
  for (const source of [...sources, new Source('loopi.json', text)]) {
    t.is(readConfig(parser, source).options.inputs[0].name, 'order');
  }
});

/** The fault lies between `«` and `»`. */
function assertFault(t, marked, code, message) {
  const text = marked.replace(/[«»]/g, '');
  const { options, diagnostics } = readConfig(parser, new Source('loopi.json', text));
  const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  t.like({ options, diagnostics }, { options: null, diagnostics: [{ severity: 'error', code, span }] }, marked);
  t.regex(diagnostics[0].message, message);
  return text;
}

test('what is not JSON is placed', (t) => {
  for (const [marked, message] of [
    ['«»', /expected a value/],
    ['{ "version": 1, «}»', /no comma after the last/],
    ['{ "version": 1 «"inputs"»: {} }', /expected `,`/],
    ['{ «version»: 1 }', /double quotes/],
    ['«// a comment»\n{ "version": 1 }', /no comments/],
    ['{ "version": 1 } «{»}', /end of the file/],
  ]) {
    assertFault(t, marked, 'syntax', message);
  }
  assertFault(t, '{ "version": 1, "inputs": { "a": "i32", «"a"»: "f64" } }', 'redeclared', /given twice/);
  assertFault(t, `«»${'['.repeat(1_000_000)}`, 'limit', /nested too deeply/);
});

test('a wrong shape is placed, and the schema refuses it too', (t) => {
  for (const [marked, message] of [
    ['«[]»', /must be an object/],
    ['«{}»', /needs `"version": 1`/],
    ['{ "version": «2», "new": true }', /needs a later release/],
    ['{ "version": «"1"» }', /must be 1, but is the string/],
    ['{ "version": 1, "$schema": «1» }', /must be a string/],
    ['{ "version": 1, «"input"»: {} }', /no key `input` here; the keys are .*inputs/],
    ['{ "version": 1, "inputs": «["a"]» }', /`inputs` must be a plain object/],
    ['{ "version": 1, "inputs": «null» }', /`inputs` must be a plain object/],
    ['{ "version": 1, "inputs": { «"a b"»: "i32" } }', /cannot be a name/],
    ['{ "version": 1, "inputs": { "a": «32» } }', /the input `a` must be a Loopi type/],
    ['{ "version": 1, "types": { "A": «"i32"» } }', /`types.A` must be a plain object/],
    ['{ "version": 1, "types": { "A": { «"1st"»: "i32" } } }', /cannot be a name/],
    ['{ "version": 1, "functions": { "f": «"void"» } }', /the function `f` must be an object/],
    ['{ "version": 1, "functions": { "f": «{ "parameters": [] }» } }', /the result of `f` must be a Loopi type/],
    ['{ "version": 1, "functions": { "f": { "parameters": «"i32"», "result": "void" } } }', /the array `parameters`/],
    ['{ "version": 1, "functions": { "f": { "parameters": [], «"returns"»: "void" } } }', /no key `returns`/],
    ['{ "version": 1, "result": «""» }', /`result` must be a Loopi type/],
  ]) {
    t.false(fitsSchema(JSON.parse(assertFault(t, marked, 'host-error', message))), marked);
  }
});

test('what only Loopi can judge is placed too', (t) => {
  for (const [marked, message] of [
    ['"types": { "Order": {} }, "inputs": { "a": «"[_]Ordre"» }', /no type `Ordre`; did you mean `Order`/],
    ['"types": { «"Map"»: {} }', /already a type/],
    ['"types": { "A": { "steps": «"Iterator<i32>"» } }', /`A.steps` must be made of numbers/],
    ['"inputs": { «"for"»: "i32" }', /cannot be a name/],
    ['"functions": { "f": { "parameters": ["i32", «"void"»], "result": "void" } }', /parameter 2 of `f` is wrong/],
    ['"inputs": { "f": "i32" }, "functions": { «"f"»: { "parameters": [], "result": "void" } }', /in both/],
  ]) {
    assertFault(t, `{ "version": 1, ${marked} }`, 'host-error', message);
  }
});
