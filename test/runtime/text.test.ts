import assert from 'node:assert/strict';
import test from 'ava';
import { iterate } from '../../src/runtime/iterators.ts';
import { Memory } from '../../src/runtime/memory.ts';
import { TextBuilder } from '../../src/runtime/text-builder.ts';
import {
  characterAt,
  codeAt,
  compareTexts,
  concat,
  concatIntFreely,
  indexOfText,
  matchesAt,
  piecesOf,
  stringOf,
  subtext,
  textOf,
  textOfCode,
  textOfPart,
  textsEqual,
} from '../../src/runtime/text.ts';
import { charged, codeOf, counted, memory, panicOf, pollsIn, seeded, STRING, times } from './support.ts';

const text = (string) => textOf(string, memory);
const built = (string) => concat(text(string.slice(0, -2)), text(string.slice(-2)), memory);

/** The model of a text is an array of its characters. */
function holdTo(ours, model) {
  const string = model.join('');
  assert.equal(stringOf(ours), string);
  assert.equal(ours.length, model.length);
  assert.equal(typeof ours === 'string', model.length <= 64 && string.length === model.length);
}

function naiveOrder(a, b) {
  const at = a.findIndex((character, index) => character !== b[index]);
  return at < 0 || at >= b.length
    ? Math.sign(a.length - b.length)
    : Math.sign(a[at].codePointAt(0) - b[at].codePointAt(0));
}

for (const alphabet of ['ab', 'aÿ', 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaĀ', 'aaaaaaaaaaaaaaaaaaab\uffff😀\u{10000}']) {
  test(`texts over ${JSON.stringify(alphabet.slice(-5))} follow arrays of characters, and none ever changes`, (t) => {
    const random = seeded(11);
    const fresh = () => {
      const model = times(random.pick([0, 1, 1, 2, 7, 13, 32, 63, 64, 65, 128, 255]), () => random.pick([...alphabet]));
      return [textOfPart(model.join(''), memory), model];
    };
    const pool = times(6, fresh);
    for (let turn = 0; turn < 1200; turn++) {
      const at = random(pool.length);
      const [[a, ours], [b, theirs]] = [pool[at], random(3) ? fresh() : random.pick(pool)];
      const roll = ours.length > 700 ? 2 : random(4);
      if (roll === 0) pool[random(2) ? at : 0] = [concat(a, b, memory), [...ours, ...theirs]];
      else if (roll === 1) pool[random(2) ? at : 1] = [concat(b, a, memory), [...theirs, ...ours]];
      else if (roll === 2) {
        const step = random.pick([1, 1, 1, 2, -1]);
        const skipped = Math.min(ours.length, random.pick([0, 1, random(ours.length + 1)]));
        const most = Math.ceil((ours.length - skipped) / Math.abs(step));
        const count = Math.min(most, random.pick([most, most, 64, 65, random(most + 1)]));
        const first = step > 0 ? skipped : ours.length - 1 - skipped;
        pool[at] = [subtext(a, first, count, step, memory), times(count, (index) => ours[first + index * step])];
      } else {
        const cut = random(ours.length + 1);
        const part = random(3) ? ours.slice(cut, cut + random.pick([0, 1, 3, 70, 999])) : theirs;
        const from = random.pick([0, 0, cut, random(ours.length + 2)]);
        const standsAt = (index) =>
          index >= 0 &&
          index + part.length <= ours.length &&
          part.every((character, offset) => character === ours[index + offset]);
        const wanted = text(part.join(''));
        assert.equal(
          indexOfText(a, wanted, from),
          times(ours.length + 1, (index) => index >= from && standsAt(index)).indexOf(true),
        );
        for (const index of [-1, 0, cut, ours.length - part.length + 1])
          assert.equal(matchesAt(a, wanted, index), standsAt(index));
        for (const [other, model] of [
          [b, theirs],
          [wanted, part],
          [text(ours.join('')), ours],
          [text(`${ours.slice(0, -1).join('')}c`), [...ours.slice(0, -1), 'c']],
        ]) {
          assert.equal(Math.sign(compareTexts(a, other)), naiveOrder(ours, model));
          assert.equal(textsEqual(a, other), naiveOrder(ours, model) === 0);
        }
        assert.equal(stringOf(a, cut >> 1, cut), ours.slice(cut >> 1, cut).join(''));
        if (cut < ours.length) holdTo(characterAt(a, cut, memory), [ours[cut]]);
      }
      holdTo(...pool[turn % pool.length]);
    }
    for (const [ours, model] of pool) holdTo(ours, model);
    t.pass();
  });
}

test('a long text is read, joined and searched across its pieces', (t) => {
  for (const odd of ['c', 'Ā', '😀']) {
    const model = times(70_000, (at) => (at % 32_770 === 32_767 ? odd : 'ab'[at % 2]));
    const whole = text(model.join(''));
    for (const ours of [whole, subtext(concat(concat('x', whole, memory), whole, memory), 1, 70_000, 1, memory)]) {
      holdTo(ours, model);
      t.deepEqual(
        Array.from(piecesOf(ours), (piece) => [...piece].length),
        [32_768, 32_768, 4464],
      );
      t.deepEqual(
        [0, 32_767, 65_537].map((from) => indexOfText(ours, text(`a${odd}ab`), from)),
        [32_766, 65_536, -1],
      );
      holdTo(concat(ours, ours, memory), [...model, ...model]);
    }
  }
  t.deepEqual([...piecesOf('')], []);
  for (const [first, last] of ['Ā😀', '😀Ā']) t.is(text(first + 'a'.repeat(40_000) + last).length, 40_002);
});

test('two parts with one hash are told apart', (t) => {
  const parities = times(1024, (at) => at.toString(2).replaceAll('0', '').length % 2);
  const [one, other] = ['ab', 'ba'].map((letters) => text(parities.map((bit) => letters[bit]).join('')));
  t.is(indexOfText(one, other), -1);
});

test('a character is checked against both ends', (t) => {
  for (const index of [-1, 2, 2n ** 60n])
    t.is(
      codeOf(() => characterAt('ab', index, memory)),
      'out-of-bounds',
    );
  t.deepEqual([textOfCode(0xffff, memory), codeAt(textOfCode(0x10000, memory), 0)], ['\uffff', 0x10000]);
});

test('a loop over a text gives its characters, and keeps it', (t) => {
  const loop = iterate(text('a😀'), STRING);
  t.is(counted(loop), 128 + 256 + 12);
  const steps = times(3, () => [loop.hasNext(), loop.next(memory)]);
  t.deepEqual(
    steps.map(([has, character]) => [has, character && stringOf(character)]),
    [
      [true, 'a'],
      [true, '😀'],
      [false, undefined],
    ],
  );
});

test('a long text counts as much as it was charged', (t) => {
  const cases = [
    [(own) => textOf('a'.repeat(64), own), 0],
    [(own) => textOf('ÿ'.repeat(65), own), 64 + 65],
    [(own) => textOf('Ā'.repeat(65), own), 64 + 130],
    [(own) => textOfCode(0x1f600, own), 256 + 4],
    [(own) => concat('a'.repeat(64), 'Ā', own), 64 + 130],
    [(own) => concat(text('a'.repeat(255)), 'a', own), 64 + 256],
    [(own) => concat(text('a'.repeat(256)), 'a', own), 256 + 64 + 257 + 128],
    [(own) => concat('Ā', text('a'.repeat(399)), own), 256 + 2 * 700],
    [(own) => subtext(text('a'.repeat(200)), 0, 100, 2, own), 256 + 100],
  ];
  for (const [make, bytes] of cases) t.deepEqual([charged(make), counted(make(memory))], [bytes, bytes]);
});

test('a part keeps the whole only if it is most of it, and then counts it', (t) => {
  const flat = text('a'.repeat(400));
  const most = subtext(flat, 1, 350, 1, memory);
  t.deepEqual(
    [most, subtext(most, 1, 300, 1, memory), subtext(most, 1, 299, 1, memory)].map((part) => counted(part)),
    [528, 528, 363],
  );
  const buffered = built('a'.repeat(400));
  t.deepEqual(
    [175, 174].map((count) => counted(subtext(buffered, 1, count, 1, memory))),
    [256 + 700, 256 + 174],
  );
});

test('a text grows into the room at both ends of its buffer', (t) => {
  const grown = (join, count) =>
    charged((own) => times(count, () => 'ÿ').reduce((sum, part) => join(sum, part, own), built('a'.repeat(400))));
  const prepend = (sum, part, own) => concat(part, sum, own);
  t.deepEqual([grown(concat, 200), grown(prepend, 100)], [0, 0]);
  t.true(grown(concat, 201) > 0 && grown(prepend, 101) > 0);
  const flat = text('a'.repeat(400));
  t.is(
    charged((own) => concat('', concat(flat, '', own), own)),
    0,
  );
});

test('joining an integer is joining its digits, and is charged the same', (t) => {
  const values = times(300, (at) => [0, 9, 10, -7, 99, 2 ** 31 - 1, 1_000_000_000][at % 7]);
  const joinAll = (join) => (own) => {
    const sums = [''];
    for (const value of values) sums.push(join(sums.at(-1), value, own));
    return [...sums, join(sums[290], 5, own), join(sums[200], 5, own)].map((sum) => stringOf(sum));
  };
  const asDigits = (left, value, own) => concat(left, `${value}`, own);
  const asNumber = (left, value, own) => concatIntFreely(left, value) ?? asDigits(left, value, own);
  const [ours, plain] = [asNumber, asDigits].map(joinAll);
  t.deepEqual([ours(memory), charged(ours)], [plain(memory), charged(plain)]);
});

test('building, searching and taking apart are linear', (t) => {
  for (const word of ['word ', 'wörd→', 'wo😀d ']) {
    const [part, wanted] = [text(word), text(word.slice(0, 2))];
    const polls = pollsIn(() => {
      let sum = '';
      for (let turn = 0; turn < 10_000; turn++) sum = turn % 2 ? concat(sum, part, memory) : concat(part, sum, memory);
      for (let rest of [sum, text(stringOf(sum))]) {
        for (let at = 0; at < sum.length; at += 5) assert.equal(indexOfText(rest, wanted, at), at);
        while (rest.length > 0) rest = subtext(rest, 5, rest.length - 5, 1, memory);
      }
    });
    t.true(polls < 20, `${polls} polls`);
  }
});

test('a text has a greatest length', (t) => {
  const huge = (length) => Object.assign(text('a'.repeat(65)), { length });
  t.is(
    panicOf(() => concat(huge(100_000_000), 'a', memory)),
    'memory-limit: a string cannot be longer than 100000000',
  );
  t.is(concat(huge(100_000_000), '', memory).length, 100_000_000);
});

test('a builder joins strings and texts of any length', (t) => {
  for (const parts of [[], ['a', '😀'], ['a'.repeat(40_000)], times(5, (at) => `${at}é😀`.repeat(9000))]) {
    const builder = new TextBuilder(memory);
    parts.forEach((part, at) => builder.add(at % 2 ? text(part) : part));
    holdTo(builder.finish(), [...parts.join('')]);
  }
  t.pass();
});

test('a huge text is built in a buffer as wide as its widest character', (t) => {
  for (const [character, width] of [
    ['ÿ', 1],
    ['Ā', 2],
    ['😀', 4],
  ]) {
    const builder = new TextBuilder(memory);
    builder.add(character + 'a'.repeat(2 ** 23 - 1 - character.length));
    builder.add('z');
    const huge = builder.finish();
    t.deepEqual(
      [counted(huge), stringOf(huge, 0, 2), stringOf(huge, huge.length - 2)],
      [256 + width * 2 ** 23, `${character}a`, 'az'],
    );
  }
});

test('a builder cannot outgrow the memory limit', (t) => {
  const builder = new TextBuilder(new Memory(2 ** 16));
  times(2, () => builder.add('a'.repeat(2 ** 15)));
  builder.add('a'.repeat(2 ** 15 - 1));
  t.is(
    codeOf(() => builder.add('a')),
    'memory-limit',
  );
});
