// The real engines agree, so these tests stand in engines that do not.
import test from 'ava';
import { InputRecord } from '../../src/cli/eval/input-record.ts';
import { OutputRecord } from '../../src/cli/eval/output-record.ts';
import { run } from '../support/command.ts';

function compare(first, second, sizes = { piece: 16, piecesKept: 4 }) {
  const record = new OutputRecord('the output', sizes);
  for (const text of first) record.keep(text);
  const comparison = record.startComparison();
  for (const text of second) comparison.add(text);
  return comparison.finish();
}

const numbered = (count) => Array.from({ length: count }, (_, at) => `${at + 1}\n`);

test('equal outputs are equal however they were written', (t) => {
  for (let count = 0; count < 80; count++) t.is(compare(numbered(count), [numbered(count).join('')]), undefined);
});

test('any change, loss or addition is found, at any length', (t) => {
  const text = numbered(70).join('');
  for (let at = 0; at < text.length; at++) {
    const head = text.slice(0, at);
    t.truthy(compare([text], [`${head}x${text.slice(at + 1)}`]));
    t.truthy(compare([text], [head]));
    t.truthy(compare([head], [text]));
  }
});

test('an early difference is shown as its line, and a late one as a range of lines', (t) => {
  const lines = numbered(500);
  t.deepEqual(compare(lines, lines.with(11, 'x\n')), { what: 'line 12 of the output', left: '12', right: 'x' });
  const [from, to] = compare(lines, lines.with(299, 'xyz\n')).what.match(/\d+/g).map(Number);
  t.true(from <= 300 && to >= 300 && to - from < 100);
});

test('input beyond what is kept in memory is replayed too', (t) => {
  const bytes = Buffer.from(numbered(100).join(''));
  const record = new InputRecord(50);
  for (let at = 0; at < bytes.length; at += 7) record.keep(bytes.subarray(at, at + 7));
  const buffer = Buffer.alloc(11);
  let replayed = '';
  for (let count; (count = record.replay(buffer)) > 0;) replayed += buffer.toString('utf8', 0, count);
  t.is(replayed, bytes.toString());
});

function runBothWith(interpreterBody) {
  const script = `
    import { runBoth } from './src/cli/eval/both-engines.ts';
    import { panicked } from './src/runtime/engine.ts';
    import { Panic } from './src/runtime/panic.ts';
    import { DEFAULT_LIMITS } from './src/runtime/runtime.ts';
    import { Source } from './src/syntax/source.ts';
    const place = { source: new Source('a', 'x'), span: { start: 0, end: 1 } };
    const done = { status: 0, panic: null, steps: 0 };
    const vm = (runtime) => (runtime.host.write('one\\ntwo\\n'), done);
    const ast = (runtime) => {
      try { ${interpreterBody} } catch (panic) { return { ...panicked(panic, place, [], runtime), status: 1 }; }
      return done;
    };
    process.exit(runBoth({ vm, ast }, { args: [], limits: DEFAULT_LIMITS }));`;
  return run(process.execPath, ['--import=tsx', '--input-type=module', '--eval', script]);
}

for (const [what, body, shown] of [
  ['output', `runtime.host.write('one\\n2\\n')`, /line 2 of the output:[^]*two +\| 2/],
  [
    'a panic',
    `runtime.host.write('one\\ntwo\\n'); throw new Panic('overflow', 'm')`,
    /\(no panic\) +\| panic\[overflow\]/,
  ],
  ['error output', `runtime.host.write('one\\ntwo\\n'); runtime.host.writeError('x')`, /line 1 of the error output/],
  ['ever ending', `runtime.host.write('one\\ntwo\\n'); for (;;) runtime.refuel()`, /panic\[step-limit\]/],
]) {
  test(`engines that differ in ${what} exit with 3, and the output is printed once`, async (t) => {
    const { status, stdout, stderr } = await runBothWith(body);
    t.deepEqual([status, stdout], [3, 'one\ntwo\n']);
    t.regex(stderr, /^error: the engines disagree/);
    t.regex(stderr, shown);
  });
}
