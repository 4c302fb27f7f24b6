import test from 'ava';
import { folderWith, loopi } from '../support/command.ts';

const HOST = JSON.stringify({
  version: 1,
  types: { Order: { total: 'f64' } },
  inputs: { order: 'Order' },
  functions: { rate: { parameters: ['string'], result: 'f64' } },
  result: 'bool',
});
const RULE = 'order.total * rate("EUR") > 100\n';
const CLEAN = { status: 0, stdout: '', stderr: '' };

test('check knows the names of the nearest loopi.json in or above the folder', async (t) => {
  const cwd = folderWith(t, {
    'shop/loopi.json': `\uFEFF${HOST}`,
    'shop/rules/deep/large.loopi': RULE,
    'shop/tools/loopi.json': '{ "version": 1 }',
    'shop/tools/large.loopi': RULE,
  });
  t.deepEqual(await loopi(['check', 'shop/rules/deep/large.loopi'], { cwd }), CLEAN);
  t.deepEqual(await loopi(['check', '-'], { cwd: `${cwd}/shop/rules`, input: RULE }), CLEAN);
  t.regex((await loopi(['check', 'shop/tools/large.loopi'], { cwd })).stderr, /`order` is not defined/);
});

test('a bad loopi.json is reported once, at its place, in either format', async (t) => {
  const bad = '{\n  "version": 1,\n  "inputs": { "order": "Ordr" }\n}';
  const cwd = folderWith(t, { 'loopi.json': bad, 'a.loopi': RULE, 'b.loopi': RULE });
  const { status, stderr } = await loopi(['check', 'a.loopi', 'b.loopi'], { cwd });
  t.deepEqual([status, stderr.match(/--> .*?:\d+/g)], [2, ['--> loopi.json:3']]);
  const { stdout } = await loopi(['check', '--format=json', 'a.loopi', 'b.loopi'], { cwd });
  t.deepEqual(
    JSON.parse(stdout).map(({ file, line }) => [file, line]),
    [['loopi.json', 3]],
  );
});

test('a loopi.json that cannot be read is named', async (t) => {
  const cwd = folderWith(t, { 'loopi.json/file': '', 'a.loopi': 'print(1)' });
  const { status, stderr } = await loopi(['check', 'a.loopi'], { cwd });
  t.is(status, 2);
  t.regex(stderr, /^error: cannot read `loopi.json`: it is a folder/);
});
