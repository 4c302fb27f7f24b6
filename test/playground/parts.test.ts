// The parts of the playground that need no browser. The page is driven by test/toolchain/playground.check.ts.
import { deflateSync } from 'node:zlib';
import test from 'ava';
import { lanesFor } from '../../playground/src/page/lanes.ts';
import { fragmentFor, programIn } from '../../playground/src/page/link.ts';
import { verdictOn } from '../../playground/src/page/verdict.ts';
import { meaningOf } from '../../playground/src/worker/listing.ts';
import { MAX_OUTPUT } from '../../playground/src/worker/sandbox.ts';
import { servicesOf } from '../../playground/src/worker/services.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { Source } from '../../src/syntax/source.ts';
import { OP_NAMES, OPCODES } from '../../src/vm/opcodes.ts';

const parser = await loadNodeParser();

function finish(text, engine) {
  let output = '';
  const ending = servicesOf(parser, '', (more) => (output += more)).run(text, engine, 'bottom', 1);
  return { output, ending };
}

test('a link carries any text, in characters that need no escaping', async (t) => {
  for (const text of ['', 'print("😀 %20 #&")\n', 'for { }\n'.repeat(5000)]) {
    const fragment = await fragmentFor(text);
    t.regex(fragment, /^#program=[\w-]+$/);
    t.is(await programIn(fragment), text);
  }
});

test('a link that is cut or changed is never taken for a program', async (t) => {
  const fragment = await fragmentFor('for i in 0..3 { print(i) }');
  const cut = Array.from({ length: fragment.length - 1 }, (_, at) => fragment.slice(0, at + 1));
  const changed = `${fragment.slice(0, 20)}${fragment[20] === 'A' ? 'B' : 'A'}${fragment.slice(21)}`;
  const notText = `#program=${deflateSync(Buffer.from([0xff, 0xfe, 0xfd])).toString('base64url')}`;
  for (const damaged of [...cut, changed, notText, `${fragment}%`]) {
    await t.throwsAsync(programIn(damaged), { message: /^This link is damaged/ }, damaged);
  }
});

test('a link is bounded both ways', async (t) => {
  const text = ' '.repeat(2 ** 20 + 1);
  await t.throwsAsync(fragmentFor(text), { message: /at most 1 MB/ });
  await t.throwsAsync(programIn(`#program=${deflateSync(text).toString('base64url')}`), { message: /at most 1 MB/ });
});

test('arrows nest, and share a lane only where they do not meet', (t) => {
  const jumps = [
    [9, 0],
    [4, 1],
    [5, 7],
    [2, 3],
    [7, 8],
  ].map(([from, to]) => ({ from, to }));
  t.deepEqual(lanesFor(jumps), [2, 1, 1, 0, 0]);
});

test('the verdict names a difference in output or in steps', (t) => {
  const source = new Source('', '');
  const run = (output, steps) => ({ output, ending: { status: 0, panic: null, steps } });
  t.like(verdictOn(source, run('1\n', 1), run('1\n', 1)), { kind: 'agree' });
  t.deepEqual(verdictOn(source, run('1\n2\n', 1), run('1\n3\n', 1)), {
    kind: 'disagree',
    text: 'The engines disagree in line 2 of the output: “2” against “3”',
  });
  t.regex(verdictOn(source, run('', 1), run('', 2)).text, /disagree in the number of steps/);
});

test('endless output is cut at the same place on both engines', (t) => {
  const text = 'for i in 0.. { print(i) }';
  const [vm, interpreter] = ['vm', 'ast'].map((engine) => finish(text, engine));
  t.is(vm.output.length, MAX_OUTPUT);
  t.is(vm.ending.panic.code, 'interrupted');
  t.is(verdictOn(new Source('', text), vm, interpreter).kind, 'agree');
});

test('a meaning names the operands and leaves the articles', (t) => {
  t.is(meaningOf('jump', ['L1']), 'go to L1');
  for (const name of OP_NAMES) {
    const meaning = meaningOf(
      name,
      OPCODES[name].operands.map((_, at) => `<${at}>`),
    );
    t.notRegex(meaning, /\b[b-e]\b|\ba\b(?! [a-z])|^the same|<0> (?:step|string|frame|copy|tuple|map)/, name);
  }
});

test('stepping goes by instruction, by iteration and to the end, and can go back', (t) => {
  const services = servicesOf(parser, '', () => {});
  const text = 'var sum = 0\nfor i in 1..=4 { sum += i; print(sum) }';
  const valuesIn = ({ variables }) => Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  services.seek(text, 'bottom', 1, 0);
  t.is(services.advance('instruction').instructions, 1);
  services.advance('iteration');
  const third = structuredClone(services.advance('iteration'));
  t.deepEqual(valuesIn(third), { sum: '3', i: '3' });
  t.is(third.output, '1\n3\n');
  const last = services.advance('end');
  t.like(last, { output: '1\n3\n6\n10\n', ending: { status: 0, steps: 4 } });
  t.deepEqual(valuesIn(last), { sum: '10' });
  t.deepEqual(services.seek(text, 'bottom', 1, third.instructions), third);
});

test('a stride that never arrives hands control back', (t) => {
  const services = servicesOf(parser, '', () => {});
  services.seek('for { }', 'top', 1, 0);
  t.like(services.advance('end'), { hasArrived: false, ending: null });
});

test('a panic keeps its trace on its way to the page, and error output is shown', (t) => {
  const text = 'func f(n : i32) { eprint(random()); print(1 / n) }\nf(0)';
  const [vm, interpreter] = ['vm', 'ast'].map((engine) => structuredClone(finish(text, engine)));
  t.regex(vm.output, /^0\.\d+\n$/);
  t.like(vm.ending.panic, { code: 'division-by-zero', calls: [{ name: 'f' }] });
  t.is(verdictOn(new Source('', text), vm, interpreter).kind, 'agree');
});
