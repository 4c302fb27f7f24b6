import test from 'ava';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { compareParsers } from '../../src/conformance/ast-difference.ts';
import { mutate } from '../../src/conformance/mutate.ts';
import { MAX_CHAIN, MAX_NESTING } from '../../src/syntax/limits.ts';
import { Source } from '../../src/syntax/source.ts';
import { CORNERS } from './corners.ts';
import { seeded, sentence } from './sentences.ts';

const parser = await loadNodeParser();

/** The comparisons, each with its text, whose kind is not among those given. */
function otherThan(kinds, texts) {
  return texts
    .map((text) => ({ text, ...compareParsers(parser, new Source('test', text)) }))
    .filter(({ kind }) => !kinds.includes(kind));
}

for (const [rule, { accepted, rejected }] of Object.entries(CORNERS)) {
  test(`the parsers agree on ${rule}`, (t) => {
    t.deepEqual([...otherThan(['same'], accepted), ...otherThan(['rejected'], rejected)], []);
  });
}

test('the parsers agree on random sentences of the grammar, and on their mutants', (t) => {
  const random = seeded(2);
  const texts = Array.from({ length: 1000 }, () => sentence(random, 16)).flatMap((text) => [
    text,
    mutate(text, random),
  ]);
  t.deepEqual(otherThan(['same', 'rejected'], texts), []);
});

test('the parsers take the same letters for names, whichever Unicode version the host has', (t) => {
  const texts = [...'\u088F\u1ADD\uA7F1\u{10940}'].flatMap((letter) => [
    letter,
    `a${letter}`,
    `if a {}\nelse${letter}`,
  ]);
  t.deepEqual(otherThan(['same', 'rejected'], texts), []);
});

for (const [shape, around, nest] of [
  ['parentheses', MAX_NESTING, (depth) => `${'('.repeat(depth)}a${')'.repeat(depth)}`],
  ['loops', MAX_NESTING / 2, (depth) => `${'for {'.repeat(depth)}${'}'.repeat(depth)}`],
  ['a sum', MAX_CHAIN - 6, (length) => `${'a + '.repeat(length)}a`],
]) {
  test(`the parsers reach the limit on ${shape} together`, (t) => {
    const kinds = [-4, -3, -2, -1, 0, 1].map(
      (by) => compareParsers(parser, new Source('test', nest(around + by))).kind,
    );
    t.deepEqual([...new Set(kinds)], ['same', 'rejected']);
  });
}
