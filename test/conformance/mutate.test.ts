import test from 'ava';
import { mutate } from '../../src/conformance/mutate.ts';
import { parseWithReference } from '../../src/reference/parser.ts';
import { Source } from '../../src/syntax/source.ts';
import { seeded } from '../reference/sentences.ts';

const PROGRAM = `// Sums the rows.
func total(rows : [_][_]i32) : i64 = {
  mut sum : i64 = 0
  scan: for (val row : rows) {
    for var i till row.length { if row[i] < 0 { continue scan } else { sum += row[i] * 2 } }
  }
  return sum
}
print($"total {total([[1, 2], [-3]])}", 1.5, "done");
`;

function mutantsOf(text, seed, count) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => mutate(text, random));
}

test('the seed decides the mutants', (t) => {
  t.deepEqual(mutantsOf(PROGRAM, 1, 20), mutantsOf(PROGRAM, 1, 20));
  t.notDeepEqual(mutantsOf(PROGRAM, 1, 20), mutantsOf(PROGRAM, 2, 20));
});

test('mutants differ from the original, and most from each other', (t) => {
  const mutants = mutantsOf(PROGRAM, 3, 300);
  t.false(mutants.includes(PROGRAM));
  t.true(new Set(mutants).size > 270);
});

test('a good share of mutants parses, and a good share does not', (t) => {
  const parses = (text) => parseWithReference(new Source('test', text)).kind === 'accepted';
  const share = mutantsOf(PROGRAM, 4, 300).filter(parses).length / 300;
  t.true(share > 0.3 && share < 0.7, `${share} of them parse`);
});

test('any text can be mutated, and no character is cut in half', (t) => {
  for (const text of ['', ' \n', '"', '((', '"😀😀"']) {
    const mutants = mutantsOf(text, 5, 100);
    t.true(mutants.some((mutant) => mutant !== text));
    t.true(mutants.every((mutant) => mutant.isWellFormed() && !mutant.includes('undefined')));
  }
});
