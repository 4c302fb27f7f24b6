import { arrayOf, BOOL, conditionalOf, I32, STRING } from '../../program/types.ts';
import { ReferenceArray } from '../arrays.ts';
import { tooLong } from '../memory.ts';
import type { Runtime } from '../runtime.ts';
import { codeAt, indexOfText, MAX_TEXT_LENGTH, stringOf, textOfCode, textOfPart, type Text } from '../text.ts';
import type { Value } from '../values.ts';
import type { Builtins, Operation } from './builtin.ts';
import { awaitingValues } from './copies.ts';

export const STRINGS = {
  'string.length': {
    gives: I32,
    summary: 'How many code points it has.',
    run: ([text]: readonly [Text]) => text.length,
  },
  'string.is_empty': {
    takes: {},
    gives: BOOL,
    summary: 'Whether it has no characters.',
    run: ([text]: readonly [Text]) => text === '',
  },
  'string.contains': {
    takes: { part: STRING },
    gives: BOOL,
    summary: 'Whether `part` occurs in it.',
    run: (operands, _, runtime) => find(operands, runtime) !== undefined,
  },
  'string.find': {
    takes: { part: STRING, 'from?': 'integer' },
    gives: conditionalOf(I32),
    summary: 'The first index at which `part` occurs, not before `from`, if there is one.',
    run: (operands, _, runtime) => find(operands, runtime),
  },
  'string.starts_with': {
    takes: { part: STRING },
    gives: BOOL,
    summary: 'Whether it begins with `part`.',
    run: awaitingValues,
  },
  'string.ends_with': {
    takes: { part: STRING },
    gives: BOOL,
    summary: 'Whether it ends with `part`.',
    run: awaitingValues,
  },
  'string.split': {
    takes: { 'separator?': STRING },
    gives: arrayOf(STRING),
    summary:
      'The parts between the separators, empty ones too. With `""`, the characters; with no separator, the words between white space.',
    run: ([text, separator], _, runtime) => split(text as Text, stringOf(separator as Text), runtime),
  },
  'string.lines': {
    takes: {},
    gives: arrayOf(STRING),
    summary: 'Its lines, without their line ends.',
    run: awaitingValues,
  },
  'string.bytes': {
    takes: {},
    gives: arrayOf(I32),
    summary: 'Its bytes in UTF-8.',
    run: awaitingValues,
  },
  'string.replace': {
    takes: { part: STRING, replacement: STRING },
    gives: STRING,
    summary: 'A copy with `replacement` in place of every `part`.',
    run: awaitingValues,
  },
  'string.repeat': {
    takes: { count: 'integer' },
    gives: STRING,
    summary: 'The string `count` times over.',
    run: awaitingValues,
  },
  'string.pad_start': {
    takes: { width: 'integer', 'fill?': STRING },
    gives: STRING,
    summary: 'A copy of at least `width` characters, with spaces or `fill` in front.',
    run: awaitingValues,
  },
  'string.pad_end': {
    takes: { width: 'integer', 'fill?': STRING },
    gives: STRING,
    summary: 'A copy of at least `width` characters, with spaces or `fill` behind.',
    run: awaitingValues,
  },
  'string.trim': {
    takes: {},
    gives: STRING,
    summary: 'A copy without white space at either end.',
    run: rewriting((string) => string.trim()),
  },
  'string.trim_start': {
    takes: {},
    gives: STRING,
    summary: 'A copy without white space at its start.',
    run: rewriting((string) => string.trimStart()),
  },
  'string.trim_end': {
    takes: {},
    gives: STRING,
    summary: 'A copy without white space at its end.',
    run: rewriting((string) => string.trimEnd()),
  },
  'string.upper': {
    takes: {},
    gives: STRING,
    summary: 'A copy in upper case.',
    run: rewriting((string) => string.toUpperCase()),
  },
  'string.lower': {
    takes: {},
    gives: STRING,
    summary: 'A copy in lower case.',
    run: rewriting((string) => string.toLowerCase()),
  },
} satisfies Builtins;

function find([text, part]: readonly Value[], runtime: Runtime): number | undefined {
  runtime.work((text as Text).length);
  const index = indexOfText(text as Text, part as Text);
  return index < 0 ? undefined : index;
}

/** An empty separator gives the characters. */
function split(text: Text, separator: string, runtime: Runtime): ReferenceArray {
  const { memory } = runtime;
  runtime.work(text.length);
  const parts = new ReferenceArray([], memory);
  return memory.building(parts, () => {
    if (separator === '') {
      for (let at = 0; at < text.length; at++) parts.push(textOfCode(codeAt(text, at), memory), memory);
      return;
    }
    const string = stringOf(text);
    for (let start = 0, end = 0; end >= 0; start = end + separator.length) {
      end = string.indexOf(separator, start);
      parts.push(textOfPart(string.slice(start, end < 0 ? undefined : end), memory), memory);
    }
  });
}

function rewriting(rewrite: (string: string) => string): Operation['run'] {
  return ([text], _, runtime) => {
    const string = stringOf(text as Text);
    runtime.work(string.length);
    const rewritten = textOfPart(rewrite(string), runtime.memory);
    // A change of case can make three characters of one.
    if (rewritten.length > MAX_TEXT_LENGTH) throw tooLong('a string', MAX_TEXT_LENGTH);
    return rewritten;
  };
}
