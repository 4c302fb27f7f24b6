import * as fs from 'node:fs';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import test from 'ava';
import { BIN, folderWith, loopi, run } from '../support/command.ts';

const UNTIDY = 'for i in 0..3{\nprint( "é😀",i )   // note\n}\n';
const TIDY = 'for i in 0..3 {\n    print("é😀", i) // note\n}\n';
const onUnix = process.platform === 'win32' ? test.skip : test;

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const WAYS_TO_SAVE = {
  plain: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\uFEFF${text}`),
  windows: (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  cr: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  utf16le: (text) => utf16(text.replaceAll('\n', '\r\n')),
  utf16be: (text) => utf16(text).swap16(),
};

test('a file keeps its encoding and its line ends', async (t) => {
  const ways = Object.entries(WAYS_TO_SAVE);
  const cwd = folderWith(t, Object.fromEntries(ways.map(([name, save]) => [`in/${name}.loopi`, save(UNTIDY)])));
  t.deepEqual(await loopi(['fmt', 'in'], { cwd }), { status: 0, stdout: '', stderr: '' });
  for (const [name, save] of ways) t.deepEqual(fs.readFileSync(join(cwd, `in/${name}.loopi`)), save(TIDY), name);
  t.is(fs.readdirSync(join(cwd, 'in')).length, ways.length);
});

test('standard input goes to standard output, in its own encoding', async (t) => {
  t.deepEqual(await loopi(['fmt'], { input: UNTIDY }), { status: 0, stdout: TIDY, stderr: '' });
  t.deepEqual(execFileSync(process.execPath, [BIN, 'fmt', '-'], { input: utf16(UNTIDY) }), utf16(TIDY));
  t.like(await loopi(['fmt', '-'], { input: 'for {' }), { status: 2, stdout: '' });
});

test('--check names the files that would change, and changes none', async (t) => {
  const cwd = folderWith(t, { 'a.loopi': UNTIDY, 'b.loopi': TIDY });
  t.deepEqual(await loopi(['fmt', '--check', 'a.loopi', 'b.loopi'], { cwd }), {
    status: 1,
    stdout: 'a.loopi\n',
    stderr: '',
  });
  t.is(fs.readFileSync(join(cwd, 'a.loopi'), 'utf8'), UNTIDY);
  t.deepEqual(await loopi(['fmt', '--check', 'b.loopi'], { cwd }), { status: 0, stdout: '', stderr: '' });
});

test('a bad file is reported and left alone, and the others are formatted', async (t) => {
  const bad = {
    'syntax.loopi': Buffer.from('print( 1 )\r\nfor {'),
    'latin.loopi': Buffer.from('print( "é" )', 'latin1'),
  };
  const cwd = folderWith(t, { ...bad, 'types.loopi': 'print( nope )' });
  const { status, stderr } = await loopi(['fmt', ...Object.keys(bad), 'missing.loopi', 'types.loopi'], { cwd });
  t.is(status, 2);
  t.regex(stderr, /--> syntax.loopi:2:[^]*error\[encoding\][^]*cannot read `missing.loopi`/);
  for (const [name, bytes] of Object.entries(bad)) t.deepEqual(fs.readFileSync(join(cwd, name)), bytes);
  t.is(fs.readFileSync(join(cwd, 'types.loopi'), 'utf8'), 'print(nope)\n');
});

onUnix('a script stays executable, a link stays a link, and a tidy file is not written', async (t) => {
  const cwd = folderWith(t, { script: UNTIDY, 'tidy.loopi': TIDY });
  fs.chmodSync(join(cwd, 'script'), 0o751);
  fs.symlinkSync('script', join(cwd, 'link.loopi'));
  const before = fs.statSync(join(cwd, 'tidy.loopi'));
  await loopi(['fmt', '.'], { cwd });
  t.is(fs.readFileSync(join(cwd, 'script'), 'utf8'), TIDY);
  t.is(fs.statSync(join(cwd, 'script')).mode & 0o777, 0o751);
  t.true(fs.lstatSync(join(cwd, 'link.loopi')).isSymbolicLink());
  t.like(fs.statSync(join(cwd, 'tidy.loopi')), { ino: before.ino, mtimeMs: before.mtimeMs });
});

onUnix('a write that fails halfway leaves the file whole', async (t) => {
  const cwd = folderWith(t, { 'a.loopi': UNTIDY.repeat(200) });
  const withSmallFiles = ['-c', 'ulimit -f 2 && exec "$@"', 'sh', process.execPath, BIN, 'fmt', 'a.loopi'];
  const { status, stderr } = await run('sh', withSmallFiles, { cwd });
  t.deepEqual([status, stderr], [2, 'error: cannot write `a.loopi`: file too large\n']);
  t.is(fs.readFileSync(join(cwd, 'a.loopi'), 'utf8'), UNTIDY.repeat(200));
  t.deepEqual(fs.readdirSync(cwd), ['a.loopi']);
});

test('the examples are formatted', async (t) => {
  t.deepEqual(await loopi(['fmt', '--check', 'examples', 'playground/examples']), {
    status: 0,
    stdout: '',
    stderr: '',
  });
});
