import { arrayOf, BOOL, conditionalOf, I32, STRING } from '../../program/types.ts';
import { emptyArray, type LoopiArray } from '../arrays.ts';
import type { Memory } from '../memory.ts';
import { outOfBounds } from '../panic.ts';
import { TextBuilder } from '../text-builder.ts';
import { codeAt, indexOfText, matchesAt, subtext, type Text } from '../text.ts';
import type { Integer } from '../values.ts';
import type { Builtins } from './builtin.ts';
import { checkedCount } from './copies.ts';
import { lower, upper } from './text/letter-case.ts';
import { joined, repeatedTo } from './text/repeating.ts';
import { eachLine, eachPart, eachWord, endOfContent, startOfContent, type Take } from './text/splitting.ts';

type Texts = readonly Text[];
type Padded = readonly [text: Text, width: Integer, fill: Text | undefined];

export const STRINGS = {
  'string.length': {
    gives: I32,
    summary: 'How many code points it has.',
    run: ([text]: Texts) => text.length,
  },
  'string.is_empty': {
    takes: {},
    gives: BOOL,
    summary: 'Whether it has no characters.',
    run: ([text]: Texts) => text === '',
  },
  'string.contains': {
    takes: { part: STRING },
    gives: BOOL,
    summary: 'Whether `part` occurs in it.',
    run: ([text, part]: Texts) => indexOfText(text, part) >= 0,
  },
  'string.find': {
    takes: { part: STRING, 'from?': 'integer' },
    gives: conditionalOf(I32),
    summary: 'The first index at which `part` occurs, not before `from`, if there is one.',
    run([text, part, from = 0]: readonly [Text, Text, Integer]) {
      if (from < 0) throw outOfBounds(from, text.length);
      const index = indexOfText(text, part, Number(from));
      return index < 0 ? undefined : index;
    },
  },
  'string.starts_with': {
    takes: { part: STRING },
    gives: BOOL,
    summary: 'Whether it begins with `part`.',
    run: ([text, part]: Texts) => matchesAt(text, part, 0),
  },
  'string.ends_with': {
    takes: { part: STRING },
    gives: BOOL,
    summary: 'Whether it ends with `part`.',
    run: ([text, part]: Texts) => matchesAt(text, part, text.length - part.length),
  },
  'string.split': {
    takes: { 'separator?': STRING },
    gives: arrayOf(STRING),
    summary:
      'The parts between the separators, empty ones too. With `""`, the characters; with no separator, the words between white space.',
    run: ([text, separator]: Texts, _, { memory }) =>
      partsOf(text, memory, (take) =>
        separator === undefined ? eachWord(text, take) : eachPart(text, separator, take),
      ),
  },
  'string.lines': {
    takes: {},
    gives: arrayOf(STRING),
    summary: 'Its lines, without their line ends.',
    run: ([text]: Texts, _, { memory }) => partsOf(text, memory, (take) => eachLine(text, take)),
  },
  'string.bytes': {
    takes: {},
    gives: arrayOf(I32),
    summary: 'Its bytes in UTF-8.',
    run: ([text]: Texts, _, { memory }) => bytesOf(text, memory),
  },
  'string.replace': {
    takes: { part: STRING, replacement: STRING },
    gives: STRING,
    summary: 'A copy with `replacement` in place of every `part`.',
    run: ([text, part, replacement]: Texts, _, { memory }) => replaced(text, part, replacement, memory),
  },
  'string.repeat': {
    takes: { count: 'integer' },
    gives: STRING,
    summary: 'The string `count` times over.',
    run: ([text, count]: readonly [Text, Integer], _, { memory }) =>
      repeatedTo(text.length * checkedCount('repeat', count), text, memory),
  },
  'string.pad_start': {
    takes: { width: 'integer', 'fill?': STRING },
    gives: STRING,
    summary: 'A copy of at least `width` characters, with spaces or `fill` in front.',
    run: (operands: Padded, _, { memory }) => joined([paddingFor(operands, memory), operands[0]], memory),
  },
  'string.pad_end': {
    takes: { width: 'integer', 'fill?': STRING },
    gives: STRING,
    summary: 'A copy of at least `width` characters, with spaces or `fill` behind.',
    run: (operands: Padded, _, { memory }) => joined([operands[0], paddingFor(operands, memory)], memory),
  },
  'string.trim': {
    takes: {},
    gives: STRING,
    summary: 'A copy without white space at either end.',
    run: ([text]: Texts, _, { memory }) => between(text, startOfContent(text), endOfContent(text), memory),
  },
  'string.trim_start': {
    takes: {},
    gives: STRING,
    summary: 'A copy without white space at its start.',
    run: ([text]: Texts, _, { memory }) => between(text, startOfContent(text), text.length, memory),
  },
  'string.trim_end': {
    takes: {},
    gives: STRING,
    summary: 'A copy without white space at its end.',
    run: ([text]: Texts, _, { memory }) => between(text, 0, endOfContent(text), memory),
  },
  'string.upper': {
    takes: {},
    gives: STRING,
    summary: 'A copy in upper case.',
    run: ([text]: Texts, _, { memory }) => upper(text, memory),
  },
  'string.lower': {
    takes: {},
    gives: STRING,
    summary: 'A copy in lower case.',
    run: ([text]: Texts, _, { memory }) => lower(text, memory),
  },
} satisfies Builtins;

function between(text: Text, start: number, end: number, memory: Memory): Text {
  return end <= start ? '' : subtext(text, start, end - start, 1, memory);
}

function partsOf(text: Text, memory: Memory, cut: (take: Take) => void): LoopiArray {
  const parts = emptyArray(STRING, 0, memory);
  return memory.building(parts, () => cut((start, end) => parts.push(between(text, start, end, memory), memory)));
}

/** By how many bytes follow. */
const FIRST_BYTE_MARKS = [0, 0xc0, 0xe0, 0xf0];

/** `TextEncoder` takes longer to call than this takes for a word. */
function bytesOf(text: Text, memory: Memory): LoopiArray {
  const bytes = emptyArray(I32, text.length, memory);
  return memory.building(bytes, () => {
    for (let at = 0; at < text.length; at++) {
      const code = codeAt(text, at);
      const following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      bytes.push(FIRST_BYTE_MARKS[following] | (code >> (6 * following)), memory);
      for (let left = following - 1; left >= 0; left--) bytes.push(0x80 | ((code >> (6 * left)) & 0x3f), memory);
    }
  });
}

/** An empty part occurs before each character, and at the end. */
function replaced(text: Text, part: Text, replacement: Text, memory: Memory): Text {
  const builder = new TextBuilder(memory);
  let isFirst = part.length > 0;
  eachPart(text, part, (start, end) => {
    if (!isFirst) builder.add(replacement);
    builder.add(between(text, start, end, memory));
    isFirst = false;
  });
  if (part.length === 0) builder.add(replacement);
  return builder.finish();
}

function paddingFor([text, width, fill = ' ']: Padded, memory: Memory): Text {
  return fill.length === 0 ? '' : repeatedTo(Math.max(0, Number(width) - text.length), fill, memory);
}
