import test from 'ava';
import { check } from '../../src/check/check.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { createWatchdog } from '../../src/cli/conformance/watchdog.ts';
import { examine } from '../../src/conformance/examine.ts';
import { Failed } from '../../src/conformance/failure.ts';
import { allEngines } from '../../src/conformance/engines.ts';
import { runOnAll } from '../../src/conformance/run-engines.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();
const source = (text) => new Source('test.loopi', text);
const failureOf = (text, using = parser) => examine(using, source(text)).failure;

test('a program that expects anything must expect everything', (t) => {
  t.is(failureOf('print(1)\nassert false'), null);
  t.is(failureOf('print(1) // expect: 1\nassert false // panic: assertion'), null);
  t.regex(failureOf('print(1) // expect: 1\nassert false').details, /\(none\) +\| panic\[assertion\]/);
  t.regex(failureOf('print(1)\nassert false // panic: assertion').details, /\(no such line\) \| 1/);
  t.regex(failureOf('// error: undefined-name\nprint(x)').details, /diagnostics of line 1/);
  t.regex(failureOf('int main() { return 4 } // exit: 5').details, /exit status/);
});

test('a parser that builds another tree is a failure', (t) => {
  const misreading = { ...parser, parse: ({ text }) => parser.parse(source(text.replace('+', '-'))) };
  const { title, details } = failureOf('print(1 + 2)', misreading);
  t.is(title, 'the parsers disagree');
  t.regex(details, /operator, at 1:7/);
});

test('a part that throws is a failure that names it', (t) => {
  const throwing = { ...parser, parse: () => null.program };
  t.is(failureOf('', throwing).title, 'the tree-sitter parser crashed');
});

test('a part that never returns is a failure too', (t) => {
  const spin = () => {
    for (;;);
  };
  const { failure } = examine({ ...parser, parse: spin }, source(''), { seconds: 0.01, watchdog: createWatchdog() });
  t.is(failure.title, 'Loopi hangs');
});

test('the last engine is compared as well as the first', (t) => {
  const enginesOf = (text) => allEngines(check(source(text), parser.parse(source(text))).program);
  const engines = [...enginesOf('for 0 till 2 { }').slice(0, 2), enginesOf('for 0 till 3 { }')[2]];
  try {
    runOnAll(engines, { stdin: [], args: [], limits: {} }, 60);
    t.fail();
  } catch (error) {
    t.true(error instanceof Failed);
    t.regex(
      error.failure.details,
      /number of steps:\n +the interpreter \| the VM \(test at the bottom\)\n.*\n +2 +\| 3/,
    );
  }
});

test.serial('a slow engine gets more time for a program that must end, but only after a fast one has ended it', (t) => {
  const started = [];
  const engine = (name, isSlow, hundredths) => ({
    name,
    isSlow,
    run({ host }) {
      started.push(name);
      clock += 10 * hundredths;
      host.shouldStop();
      return { status: 0, panic: null, steps: 0 };
    },
  });
  let clock = 0;
  performance.now = () => clock;
  t.teardown(() => delete performance.now);
  const timesOut = (engines, mustEnd) => runOnAll(engines, { stdin: [], args: [], limits: {} }, 1, mustEnd).timedOut;
  t.false(timesOut([engine('slow', true, 1500), engine('fast', false, 90)], true));
  t.true(timesOut([engine('slow', true, 1500), engine('fast', false, 110)], true));
  t.true(timesOut([engine('slow', true, 1500), engine('fast', false, 90)], false));
  t.deepEqual(started, ['fast', 'slow', 'fast', 'slow']);
});
