// Between strings and other values.
import { conditionalOf, F64, I32, I64, isInteger, STRING, typeName, type Type } from '../../program/types.ts';
import { Panic } from '../panic.ts';
import { quoteBriefly, toText } from '../printing.ts';
import { codeAt, concat, textOfCode, type Text } from '../text.ts';
import type { Integer, Value } from '../values.ts';
import type { Builtins } from './builtin.ts';
import { parseDecimal, parseInteger } from './text/parsing.ts';
import { endOfContent, startOfContent } from './text/splitting.ts';

type WithRadix = readonly [text: Text, radix: Integer | undefined];

export const CONVERSIONS = {
  /** The checker also gives it several operands, for `+` on strings and for interpolation. */
  concat: {
    spelling: 'any.toString',
    takes: {},
    gives: STRING,
    summary: 'The value as `print` shows it.',
    run(values, { operands }, runtime) {
      let text = toText(values[0], operands[0].type, runtime);
      for (let at = 1; at < values.length; at++) {
        text = concat(text, toText(values[at], operands[at].type, runtime), runtime.memory);
      }
      return text;
    },
  },
  'string.parse_int': {
    takes: { 'radix?': 'integer' },
    gives: conditionalOf(I32),
    summary: 'The `i32` that it spells, if it does. The radix is from 2 to 36, and 10 if left out.',
    run: (operands: WithRadix) => parseWithRadix(operands, I32),
  },
  'string.parse_i64': {
    takes: { 'radix?': 'integer' },
    gives: conditionalOf(I64),
    summary: 'The `i64` that it spells, if it does. The radix is from 2 to 36, and 10 if left out.',
    run: (operands: WithRadix) => parseWithRadix(operands, I64),
  },
  'string.parse_float': {
    takes: {},
    gives: conditionalOf(F64),
    summary: 'The `f64` that it spells, if it does.',
    run: ([text]: readonly [Text]) => parseDecimal(text, F64),
  },
  ord: {
    takes: { character: STRING },
    gives: I32,
    summary: 'The code point of a string of one character.',
    run([text]: readonly [Text]) {
      if (text.length === 1) return codeAt(text, 0);
      throw new Panic('conversion', `\`ord\` takes one character, but ${quoteBriefly(text)} has ${text.length}`);
    },
  },
  chr: {
    takes: { code: 'integer' },
    gives: STRING,
    summary: 'The character with this code point.',
    run([code]: readonly [Integer], _, { memory }) {
      if (code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return textOfCode(code as number, memory);
      throw new Panic('conversion', `${code} is not the code of a character`);
    },
  },
} satisfies Builtins;

function parseWithRadix([text, radix = 10]: WithRadix, type: Type): Integer | undefined {
  if (radix < 2 || radix > 36) throw new Panic('conversion', `a radix is from 2 to 36, not ${radix}`);
  return parseInteger(text, radix as number, type);
}

export function parseOrPanic(text: Text, type: Type): Value {
  const value = parse(text, type);
  if (value !== undefined) return value;
  throw new Panic('conversion', `cannot read ${quoteBriefly(text)} as \`${typeName(type)}\``, {
    help: helpWithText(text, type),
  });
}

function parse(text: Text, type: Type): Value {
  if (type.kind === 'bool') return text === 'true' ? true : text === 'false' ? false : undefined;
  return isInteger(type) ? parseInteger(text, 10, type) : parseDecimal(text, type);
}

function helpWithText(text: Text, type: Type): string | undefined {
  if (startOfContent(text) > 0 || endOfContent(text) < text.length) return 'remove the spaces with `trim()` first';
  if (type.kind === 'bool' || type.kind === 'f32') return undefined;
  const member = type.kind === 'i32' ? 'parse_int' : type.kind === 'i64' ? 'parse_i64' : 'parse_float';
  return `where the text may be no number, write \`text.${member}() ?: fallback\``;
}
