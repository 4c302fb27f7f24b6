// Between strings and other values.
import { integerOf } from '../../program/exact.ts';
import {
  conditionalOf,
  F64,
  I32,
  I32_MAX,
  I64,
  I64_MAX,
  isInteger,
  STRING,
  typeName,
  type Type,
} from '../../program/types.ts';
import { Panic } from '../panic.ts';
import { quoteBriefly, toText } from '../printing.ts';
import type { Runtime } from '../runtime.ts';
import { codeAt, concat, stringOf, textOfCode, type Text } from '../text.ts';
import type { Integer, Value } from '../values.ts';
import type { Builtins } from './builtin.ts';
import { awaitingValues } from './copies.ts';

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
    run: awaitingValues,
  },
  'string.parse_i64': {
    takes: { 'radix?': 'integer' },
    gives: conditionalOf(I64),
    summary: 'The `i64` that it spells, if it does. The radix is from 2 to 36, and 10 if left out.',
    run: awaitingValues,
  },
  'string.parse_float': {
    takes: {},
    gives: conditionalOf(F64),
    summary: 'The `f64` that it spells, if it does.',
    run: ([text]: readonly [Text]) => parse(stringOf(text), F64),
  },
  ord: {
    takes: { character: STRING },
    gives: I32,
    summary: 'The code point of a string of one character.',
    run([text]: readonly [Text]) {
      if (text.length === 1) return codeAt(text, 0);
      throw new Panic(
        'conversion',
        `\`ord\` takes one character, but ${quoteBriefly(stringOf(text))} has ${text.length}`,
      );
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

export function parseOrPanic(text: Text, type: Type, _runtime: Runtime): Value {
  const string = stringOf(text);
  const value = parse(string, type);
  if (value !== undefined) return value;
  throw new Panic('conversion', `cannot read ${quoteBriefly(string)} as \`${typeName(type)}\``, {
    help: string === string.trim() ? undefined : 'remove the spaces with `trim()` first',
  });
}

function parse(string: string, type: Type): Value {
  if (type.kind === 'bool') return string === 'true' ? true : string === 'false' ? false : undefined;
  if (isInteger(type)) {
    if (!/^[+-]?0*\d{1,19}$/.test(string)) return undefined;
    const [exact, max] = [BigInt(string), type.kind === 'i32' ? I32_MAX : I64_MAX];
    return exact >= -max - 1n && exact <= max ? integerOf(exact) : undefined;
  }
  if (string === 'nan') return NaN;
  if (/^[+-]?inf$/.test(string)) return string[0] === '-' ? -Infinity : Infinity;
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(string)) return undefined;
  const value = type.kind === 'f32' ? Math.fround(Number(string)) : Number(string);
  return Number.isFinite(value) ? value : undefined;
}
