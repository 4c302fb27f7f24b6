import test from 'ava';
import { differenceBetween, renderDifference } from '../../src/conformance/compare-runs.ts';
import { Source } from '../../src/syntax/source.ts';

const source = new Source('test.loopi', 'one\ntwo');
const panic = { severity: 'panic', code: 'overflow', message: 'too big', span: { start: 0, end: 3 }, source };
const run = (output, changes = {}) => ({ output, outcome: { status: 1, panic, steps: 5, ...changes } });

test('equal runs have no difference', (t) => t.is(differenceBetween(run('a\n'), run('a\n')), undefined));

const OTHERS = [
  ['line 2 of the output', run('a\nc\n')],
  ['the end of the output', run('a\nb')],
  ['line 3 of the output', run('a\nb\n\n')],
  ['the panic', run('a\nb\n', { panic: null })],
  ['the panic', run('a\nb\n', { panic: { ...panic, code: 'assertion' } })],
  ['the message of the panic', run('a\nb\n', { panic: { ...panic, message: 'too small' } })],
  ['the place of the panic', run('a\nb\n', { panic: { ...panic, span: { start: 0, end: 5 } } })],
  ['the help and notes of the panic', run('a\nb\n', { panic: { ...panic, help: 'try again' } })],
  ['line 1 of the error output', { ...run('a\nb\n'), errorOutput: 'oops\n' }],
  [
    'the calls in progress at the panic',
    run('a\nb\n', { panic: { ...panic, trace: [{ name: 'f', span: panic.span }] } }),
  ],
  ['the exit status', run('a\nb\n', { status: 0 })],
  ['the number of steps', run('a\nb\n', { steps: 6 })],
];

test('every aspect of a run is compared', (t) => {
  for (const [what, other] of OTHERS) t.is(differenceBetween(run('a\nb\n'), other)?.what, what);
});

test('the sides are aligned after wide characters, and controls are spelled out', (t) => {
  const shown = renderDifference({ what: 'a line', left: '日本', right: '\x1b[0m' }, 'A', 'B');
  t.deepEqual(shown.split('\n'), [
    'the first difference is in a line:',
    '  A    | B',
    '  -----+----------',
    '  日本 | \\u{1b}[0m',
  ]);
});

test('a long line is cut down to where it differs', (t) => {
  const around = (middle) => `${'x'.repeat(500)}${middle}${'y'.repeat(500)}`;
  const last = renderDifference({ what: 'a line', left: around('L'), right: around('R') }, 'A', 'B').split('\n')[3];
  t.regex(last, /^ {2}…x+Ly+… \| …x+Ry+…$/);
  t.true(last.length <= 110);
});
