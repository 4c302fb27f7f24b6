// What loopi.json declares.
import { mkdirSync, rmSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { folderWith } from '../../support/command.ts';
import { sharedServer } from './client.ts';

const server = await sharedServer(test);

const HOST = {
  version: 1,
  types: { Order: { id: 'string', total: 'f64' } },
  inputs: { order: 'Order' },
  functions: { rate: { parameters: ['string', 'i32'], result: 'f64' } },
};

function project(t, config) {
  const folder = folderWith(t, config === undefined ? {} : { 'loopi.json': config });
  const uriOf = (name) => pathToFileURL(join(folder, name)).href;
  let opened = 0;
  return {
    folder,
    configUri: uriOf('loopi.json'),
    open: (text) => server.open(text, uriOf(`my rules/é-${++opened}.loopi`)),
    // In one step, so that the server never sees half of it.
    save(text) {
      writeFileSync(join(folder, 'next'), text);
      renameSync(join(folder, 'next'), join(folder, 'loopi.json'));
    },
  };
}

const codesIn = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test("the host's names are defined, completed and described", async (t) => {
  const { open } = project(t, `\uFEFF${JSON.stringify(HOST)}`);
  t.deepEqual(codesIn(await open('val copy : Order = order\nprint(rate(copy.id, 1))').published), []);
  const labels = async (text) => (await open(text).ask('completion')).map(({ label }) => label);
  t.deepEqual((await labels('print(order.‸')).slice(0, 2), ['id', 'total']);
  const anywhere = await labels('‸');
  t.true(['order', 'rate', 'Order'].every((name) => anywhere.includes(name)));
  t.true((await labels('val a : ‸')).includes('Order'));
  const hover = async (text) => (await open(text).ask('hover')).contents.value.split('\n')[1];
  t.is(await hover('print(‸order)'), 'val order : Order');
  t.is(await hover('print(order.‸total)'), 'total : f64');
  t.is(await hover('func f(a : ‸Order) { }'), 'struct Order { id : string, total : f64 }');
  const { signatures, activeParameter } = await open('rate("a", ‸').ask('signatureHelp');
  t.deepEqual([signatures[0].label, activeParameter], ['func rate(string, i32) : f64', 1]);
  await t.throwsAsync(open('print(order.‸id)').ask('rename', { newName: 'key' }), { message: /not declared in this/ });
});

test('a script may end in the result that the host wants', async (t) => {
  const { open } = project(t, JSON.stringify({ ...HOST, result: 'bool' }));
  t.deepEqual(codesIn(await open('order.total > 100').published), []);
  t.deepEqual(codesIn(await open('order.total').published), ['type-mismatch']);
  t.like((await open('order.‸').ask('completion'))[0], { label: 'id' });
});

test('it notices a loopi.json that appears, changes and goes, with no word from the editor', async (t) => {
  const { open, save, folder } = project(t);
  const { uri, published } = open('val n : i32 = limit');
  t.deepEqual(codesIn(await published), ['undefined-name']);
  save('{ "version": 1, "inputs": { "limit": "i32" } }');
  t.deepEqual(codesIn(await server.nextDiagnostics(uri)), []);
  save('{ "version": 1, "inputs": { "limit": "bool" } }');
  t.deepEqual(codesIn(await server.nextDiagnostics(uri)), ['type-mismatch']);
  rmSync(join(folder, 'loopi.json'));
  t.deepEqual(codesIn(await server.nextDiagnostics(uri)), ['undefined-name']);
});

test('a bad one is reported at its place and once in the script, until it is mended', async (t) => {
  const { open, save, configUri } = project(t, '{\n  "version": 1,\n  "inputs": { "limit": "i33" }\n}');
  const reported = server.nextDiagnostics(configUri);
  const { diagnostics } = await open('print(limit)\nval b : bool = 1').published;
  const [{ range, message }] = (await reported).diagnostics;
  t.is(range.start.line, 2);
  t.regex(message, /i33/);
  t.deepEqual(codesIn({ diagnostics }), ['host-error', 'type-mismatch']);
  t.regex(diagnostics[0].message, /loopi\.json:3:\d+: .*i33/);
  t.deepEqual(diagnostics[0].relatedInformation[0].location, { uri: configUri, range });
  save('{ "version": 1 }');
  t.deepEqual((await server.nextDiagnostics(configUri)).diagnostics, []);
});

test('the errors of one that cannot be read go with its last script', async (t) => {
  const { open, folder, configUri } = project(t);
  mkdirSync(join(folder, 'loopi.json'));
  const file = open('print(1)');
  t.regex((await file.published).diagnostics[0].message, /loopi\.json:1:1: cannot read it: it is not a file/);
  file.close();
  t.deepEqual((await server.nextDiagnostics(configUri)).diagnostics, []);
});
