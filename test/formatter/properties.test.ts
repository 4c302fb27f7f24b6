// On any text that parses: the tree and the comments stay, and a second pass changes nothing.
import test from 'ava';
import { format } from '../../src/formatter/format.ts';
import { CORNERS } from '../reference/corners.ts';
import { seeded, sentence } from '../reference/sentences.ts';
import { EXAMPLES, parse, parser } from '../syntax/support.ts';

const COUNT = 700;

function treeOf(text) {
  return JSON.stringify(parse(text).program, (key, value) =>
    key === 'start' || key === 'end' ? undefined : typeof value === 'bigint' ? String(value) : value,
  );
}

const commentsOf = (text) => text.match(/<\d+>/g);

/** Returns how many of the texts parse. */
function expectProperties(t, texts) {
  const results = texts
    .map((text) => ({ text, once: format(text, parser).text }))
    .filter(({ once }) => once !== undefined);
  const faults = results.flatMap(({ text, once }) => {
    const twice = format(once, parser).text;
    const isSame = treeOf(once) === treeOf(text) && String(commentsOf(once)) === String(commentsOf(text));
    return isSame && twice === once ? [] : [{ text, once, twice }];
  });
  t.deepEqual(faults.toSorted((a, b) => a.text.length - b.text.length).slice(0, 5), []);
  return results.length;
}

/** Puts comments and line ends in place of some spaces, and makes some names long. */
function disturb(text, random) {
  let count = 0;
  const gaps = [
    () => '\n',
    () => '\n\n\n',
    () => ` /* <${count++}> */ `,
    () => ` // <${count++}>\n`,
    () => `\n\n# <${count++}>\n`,
    () => `\n/* <${count++}> */ `,
    () => ` /* <${count++}>\n*/ `,
  ];
  const chance = Math.min(0.3, (random() * 40) / text.length / 3);
  return text
    .replaceAll(/ /g, () => (random() < chance ? gaps[Math.floor(random() * gaps.length)]() : ' '))
    .replaceAll(/\b[a-z]\b/g, (name) => (random() < 0.4 ? name.repeat(Math.ceil(random() * 90)) : name));
}

const corners = Object.values(CORNERS).flatMap(({ accepted }) => accepted);

test('the corners of the syntax and the examples', (t) => {
  t.is(expectProperties(t, [...corners, ...EXAMPLES]), corners.length + EXAMPLES.length);
});

test('random sentences and the corners, with comments, line ends and long names anywhere', (t) => {
  const random = seeded(1);
  const texts = Array.from({ length: COUNT }, (_, index) => [sentence(random, 24), corners[index % corners.length]]);
  t.true(
    expectProperties(
      t,
      texts.flat().map((text) => disturb(text, random)),
    ) >
      COUNT / 2,
  );
});
