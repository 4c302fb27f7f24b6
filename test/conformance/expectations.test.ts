import test from 'ava';
import { differenceInBehaviour, readExpectations, unmetExpectation } from '../../src/conformance/expectations.ts';
import { Source } from '../../src/syntax/source.ts';

const read = (...lines) => readExpectations(new Source('test.loopi', lines.join('\n')));

test('each `expect` is a line of output, and only one space after the colon is dropped', (t) => {
  const { behaviour } = read('print(1) // expect: 1', '// expect:', '// expect:   a // b');
  t.deepEqual(behaviour, { output: '1\n\n  a // b\n', marks: [], status: 0 });
});

test('a diagnostic belongs to the line of its comment, and a line may have several', (t) => {
  const { behaviour } = read('', 'x // error: syntax, limit // warning: unreachable');
  t.deepEqual(behaviour?.marks, [
    { severity: 'error', code: 'syntax', line: 2 },
    { severity: 'error', code: 'limit', line: 2 },
    { severity: 'warning', code: 'unreachable', line: 2 },
  ]);
});

test('the exit status follows from the diagnostics unless it is given', (t) => {
  const comments = ['// error: syntax', '// panic: overflow', '// warning: unreachable', '// exit: 7'];
  t.deepEqual(
    comments.map((comment) => read(comment).behaviour?.status),
    [2, 1, 0, 7],
  );
});

test('input, arguments and limits set up a run but expect nothing', (t) => {
  t.deepEqual(read('// stdin: a b', '// stdin:', '// args: x  y', '// limits: --max-steps 5 --max-memory 2'), {
    stdin: ['a b', ''],
    args: ['x', 'y'],
    limits: { maxSteps: 5, maxMemory: 2 },
    faults: [],
    behaviour: null,
  });
});

for (const text of [
  'print("// expect: 1")',
  'print("\\" // expect: 1")',
  'print($"{1} // expect: 1")',
  'print($"{"}"} // expect: 1")',
  'print($"{$"{1} // expect: 1"}")',
  'print($"\\u{41} // expect: 1")',
  '/* \n// expect: 1\n */',
  '# // expect: 1',
  '// see // expect: 1',
  '// a\u2028// expect: 1',
]) {
  test(`no expectation stands in ${JSON.stringify(text)}`, (t) => t.is(read(text).behaviour, null));
}

for (const text of [
  'print($"{1:#>4}") ',
  'print($"{"{"}") ',
  'print($"\\{") ',
  'print("unclosed\n',
  'print($"{unclosed\n',
  '/* " */ ',
]) {
  test(`an expectation counts after ${JSON.stringify(text)}`, (t) => {
    t.is(read(`${text}// expect: 1`).behaviour?.output, '1\n');
  });
}

for (const comment of [
  'error: sintax',
  'panic:',
  'exit: 256',
  'exit: one',
  'limits: --max-steps',
  'limits: --fast 1',
]) {
  test(`\`// ${comment}\` is reported, not ignored`, (t) => t.regex(read('', `// ${comment}`).faults[0], /^line 2: /));
}

test('what a comment cannot show makes no difference', (t) => {
  const printing = (output) => ({ output, marks: [], status: 0 });
  t.is(differenceInBehaviour(printing('a\nb\n'), printing('a \nb')), undefined);
  t.like(differenceInBehaviour(printing('a\n'), printing(' a\n')), { what: 'line 1 of the output' });
  t.like(differenceInBehaviour(printing('a\n'), printing('a\n\n')), {
    left: '(no such line)',
    right: '(an empty line)',
  });
});

test('a newer warning is compared only in a program that names it', (t) => {
  const warning = (code, line) => ({ severity: 'warning', code, line });
  const warned = (...marks) => ({ output: '', marks, status: 0 });
  for (const code of ['empty-range', 'empty-row', 'negative-index', 'no-effect', 'plain-braces']) {
    t.is(unmetExpectation(warned(), warned(warning(code, 1))), undefined);
    t.truthy(unmetExpectation(warned(warning(code, 1)), warned()));
    t.truthy(unmetExpectation(warned(warning(code, 1)), warned(warning(code, 1), warning(code, 2))));
  }
  const [range, row] = [warning('empty-range', 1), warning('empty-row', 2)];
  t.is(unmetExpectation(warned(range), warned(range, row)), undefined);
  t.truthy(unmetExpectation(warned(), warned(warning('unreachable', 1))));
});
