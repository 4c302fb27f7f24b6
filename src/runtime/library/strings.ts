import { integerOf } from '../../program/exact.ts';
import { I32_MAX, I64_MAX, isInteger, typeName, type Type } from '../../program/types.ts';
import { ReferenceArray } from '../arrays.ts';
import { quoteBriefly, toText } from '../format.ts';
import { tooLong } from '../memory.ts';
import { Panic } from '../panic.ts';
import type { Runtime } from '../runtime.ts';
import { codeAt, concat, indexOfText, MAX_TEXT_LENGTH, stringOf, textOfCode, textOfPart, type Text } from '../text.ts';
import type { Integer, Value } from '../values.ts';
import type { Library, LibraryFunction } from './index.ts';

export const STRINGS = {
  concat(values, { operands }, runtime) {
    let text = toText(values[0], operands[0].type, runtime);
    for (let at = 1; at < values.length; at++) {
      text = concat(text, toText(values[at], operands[at].type, runtime), runtime.memory);
    }
    return text;
  },

  parse([text], { type }) {
    const string = stringOf(text as Text);
    const value = parse(string, type);
    if (value !== undefined) return value;
    throw new Panic('conversion', `cannot read ${quoteBriefly(string)} as \`${typeName(type)}\``, {
      help: string === string.trim() ? undefined : 'remove the spaces with `trim()` first',
    });
  },
  ord([operand]) {
    const text = operand as Text;
    if (text.length === 1) return codeAt(text, 0);
    throw new Panic(
      'conversion',
      `\`ord\` takes one character, but ${quoteBriefly(stringOf(text))} has ${text.length}`,
    );
  },
  chr([operand], _, { memory }) {
    const code = operand as Integer;
    if (code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return textOfCode(code as number, memory);
    throw new Panic('conversion', `${code} is not the code of a character`);
  },

  'string.length': ([text]) => (text as Text).length,
  'string.is_empty': ([text]) => text === '',
  'string.contains': (operands, _, runtime) => find(operands, runtime) !== undefined,
  'string.find': (operands, _, runtime) => find(operands, runtime),
  'string.split': ([text, separator], _, runtime) => split(text as Text, stringOf(separator as Text), runtime),
  'string.trim': rewriting((string) => string.trim()),
  'string.upper': rewriting((string) => string.toUpperCase()),
  'string.lower': rewriting((string) => string.toLowerCase()),
} satisfies Library;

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

function rewriting(rewrite: (string: string) => string): LibraryFunction {
  return ([text], _, runtime) => {
    const string = stringOf(text as Text);
    runtime.work(string.length);
    const rewritten = textOfPart(rewrite(string), runtime.memory);
    // A change of case can make three characters of one.
    if (rewritten.length > MAX_TEXT_LENGTH) throw tooLong('a string', MAX_TEXT_LENGTH);
    return rewritten;
  };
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
