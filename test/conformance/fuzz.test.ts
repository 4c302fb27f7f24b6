import test from 'ava';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { createWatchdog } from '../../src/cli/conformance/watchdog.ts';
import { fuzz, seedAt } from '../../src/conformance/fuzz.ts';
import { generate } from '../../src/conformance/generate/program.ts';
import { Random } from '../../src/conformance/generate/random.ts';
import { Source } from '../../src/syntax/source.ts';
import { loopi } from '../support/command.ts';

const parser = await loadNodeParser();

/** With a tree-sitter parser that reads the text wrongly. */
function findWith(misread, seed, count) {
  const faulty = { ...parser, parse: ({ text }) => parser.parse(new Source('', misread(text))) };
  return fuzz(faulty, seed, count, { watchdog: createWatchdog() }).finding;
}

const programOf = (seed) => generate(new Random(seed), 'full').text;

test('a seeded share finds nothing, and most of its programs run to their end', async (t) => {
  const { status, stdout } = await loopi(['fuzz', '--seed', '1', '--count', '300', '--coverage']);
  t.is(status, 0, stdout);
  const [, ranToEnd, parsed] = /^seed 1: 300 programs \((\d+) ran to the end\), 300 mutants \((\d+) parsed/m.exec(
    stdout,
  );
  t.true(ranToEnd > 180);
  t.true(parsed > 75 && parsed < 300);
  t.regex(stdout, /^checked nodes: .* never reached: none$/m);
});

test('coverage names what a short run did not reach', async (t) => {
  const { stdout } = await loopi(['fuzz', '--seed', '1', '--count', '1', '--coverage']);
  t.regex(stdout, /^opcodes: \d+ of \d+; never reached: \w+, /m);
});

test('the seed alone decides a program, and neighbouring seeds start different runs', (t) => {
  t.is(programOf(12), programOf(12));
  const texts = [1, 2].flatMap((seed) => Array.from({ length: 50 }, (_, at) => programOf(seedAt(seed, at))));
  t.is(new Set(texts).size, 100);
});

test('a failure is shrunk to a few lines, and its seed finds it again', (t) => {
  const misread = (text) => text.replaceAll('continue', 'break   ');
  const finding = findWith(misread, 1, 100);
  t.is(finding.title, 'the parsers disagree');
  t.regex(finding.program, /continue/);
  t.true(finding.program.split('\n').filter((line) => /^[^/]/.test(line)).length <= 3, finding.program);
  t.deepEqual(findWith(misread, finding.seed, 1), finding);
});
