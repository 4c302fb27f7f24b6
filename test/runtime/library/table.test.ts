// Whatever is added to the library's table gets a program of its own and a line in the manual.
import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import test from 'ava';
import { MANUAL, withTables } from '../../../scripts/library-manual.ts';
import { BUILTINS } from '../../../src/runtime/library/index.ts';

const PROGRAMS = 'test/programs/library';

const programOf = ({ owner, name }) => `${owner ?? 'functions'}/${name}.loopi`;

test('each entry has a program, and each of those programs an entry', (t) => {
  const folders = new Set(BUILTINS.map((builtin) => programOf(builtin).split('/')[0]));
  const programs = readdirSync(PROGRAMS, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replace(sep, '/'))
    .filter((path) => path.endsWith('.loopi') && folders.has(path.split('/')[0]));
  t.deepEqual(programs.sort(), BUILTINS.map(programOf).sort());
});

test('each program uses its entry, and expects something', (t) => {
  const idle = BUILTINS.filter((builtin) => {
    const program = readFileSync(`${PROGRAMS}/${programOf(builtin)}`, 'utf8');
    const use = new RegExp(`${builtin.owner ? '\\.' : '\\b'}${builtin.name}\\b`);
    return !use.test(program.replaceAll(/\/\/.*/g, '')) || !program.includes('// expect:');
  });
  t.deepEqual(idle.map(programOf), []);
});

test('the tables of docs/library.md are what scripts/library-manual.ts makes', async (t) => {
  const manual = readFileSync(MANUAL, 'utf8');
  t.is(manual, await withTables(manual));
});
