import test from 'ava';
import { check } from '../../src/check/check.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { generate, generateDamaged } from '../../src/conformance/generate/program.ts';
import { Random } from '../../src/conformance/generate/random.ts';
import { BUILTINS } from '../../src/runtime/library/index.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();
const seeds = (count) => Array.from({ length: count }, (_, seed) => new Random(seed));
const programs = seeds(500).map((random) => generate(random, 'full'));
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');

function checked(text, options) {
  const source = new Source('test.loopi', text);
  return check(source, parser.parse(source), options);
}

test('the spellings that leave no trace in the checked tree are all written', (t) => {
  const text = programs.map((program) => program.text).join('');
  const spellings = [
    /foreach \(auto \w+, /,
    /auto \w+ = /,
    /do\s+\w[^{\n]*;\s+while/,
    /'L\d+ (for|while|do)/,
    /break '/,
    /(break|continue) 2/,
    /for \(\w+, \w+ in /,
    /for \(\w+, \w+\) in /,
    /va[lr] \(\w+, \w+\) = /,
    /0xffffffff/,
    />>>=/,
  ];
  t.deepEqual(
    spellings.filter((spelling) => !spelling.test(text)),
    [],
  );
});

test('an entry that is added to the library is called, with no change to the generator', (t) => {
  BUILTINS.push({ ...BUILTINS.find(({ key }) => key === 'array.find'), name: 'find_last' });
  const texts = seeds(500).map((random) => generate(random, 'full').text);
  BUILTINS.pop();
  t.true(texts.some((text) => text.includes('.find_last(')));
});

test('each entry for a REPL needs only those before it', (t) => {
  const entries = programs.slice(0, 30).flatMap((program) => {
    let session = checked('').session;
    return program.entries.map((entry) => {
      const result = checked(entry, { session });
      ({ session } = result);
      return errorsOf(result).map(({ message }) => `${message} in ${entry}`);
    });
  });
  t.true(entries.length > 200);
  t.deepEqual(entries.flat(), []);
});

test('damage breaks the rules of types and of flow, but no rule of syntax, and is sometimes harmless', (t) => {
  const codes = seeds(200).map((random) => errorsOf(checked(generateDamaged(random).text))[0]?.code ?? 'accepted');
  const wanted = ['accepted', 'type-mismatch', 'unassigned', 'missing-return', 'missing-value', 'missing-case'];
  t.deepEqual(
    wanted.filter((code) => !codes.includes(code)),
    [],
  );
  t.false(codes.includes('syntax'));
});
