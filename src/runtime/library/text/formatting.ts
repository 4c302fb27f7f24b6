// A value in a format, as in `{total:>12,.2f}`.
import type { LibraryCall, TextConstant } from '../../../program/tree.ts';
import { isNumber, type Type } from '../../../program/types.ts';
import { joined, repeatedTo } from './repeating.ts';
import type { Memory } from '../../memory.ts';
import { numberText, toText } from '../../printing.ts';
import type { Runtime } from '../../runtime.ts';
import { textOf, type Text } from '../../text.ts';
import type { Integer, Value } from '../../values.ts';
import { EXACT_DIGITS, fixed, scientific } from '../../formats/decimal.ts';
import { parseFormat, type Format } from '../../formats/format.ts';

const RADIXES = { d: 10, x: 16, X: 16, b: 2, o: 8 };

const parsed = new WeakMap<LibraryCall, Format>();

export function formatted(value: Value, call: LibraryCall, runtime: Runtime): Text {
  const { type } = call.operands[0];
  let format = parsed.get(call);
  if (!format) parsed.set(call, (format = parseFormat((call.operands[1] as TextConstant).value, type)));
  if (isNumber(type)) return formattedNumber(value as Integer, format, type, runtime.memory);
  return aligned([toText(value, type, runtime)], format, runtime.memory);
}

function formattedNumber(value: Integer, format: Format, type: Type, memory: Memory): Text {
  const isNegative = value < 0 || Object.is(value, -0);
  const sign = isNegative ? '-' : format.plus;
  const size = isNegative ? -value : value;
  const isFinite = size < Infinity;
  const [digits, ...rest] = isFinite ? digitsOf(size, format, type, memory) : [numberText(size, type)];
  const isGrouped = format.grouped && isFinite;
  const shown = isGrouped ? digits.replace(/^\d+/, grouped) : digits;
  if (format.align !== '=') return aligned([sign, shown, ...rest], format, memory);
  const missing = missingFrom([sign, shown, ...rest], format);
  const fill = isGrouped
    ? groupedZeros(missing, shown.search(/[^\d,]|$/), memory)
    : repeatedTo(missing, textOf(format.fill, memory), memory);
  return joined([sign, fill, shown, ...rest], memory);
}

/** The digits, and then any further zeros of a huge precision, and the exponent. */
function digitsOf(size: Integer, { style, precision }: Format, type: Type, memory: Memory): [string, ...Text[]] {
  if (!style) return [numberText(size, type)];
  if (style !== 'e' && style !== 'f') {
    const digits = size.toString(RADIXES[style]);
    return [style === 'X' ? digits.toUpperCase() : digits];
  }
  const exact = Math.min(precision, EXACT_DIGITS);
  const zeros = repeatedTo(precision - exact, '0', memory);
  if (style === 'f') return [fixed(size, exact), zeros];
  const { mantissa, exponent } = scientific(size, exact);
  return [mantissa, zeros, `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`];
}

function grouped(digits: string): string {
  return digits.length <= 3 ? digits : `${grouped(digits.slice(0, -3))},${digits.slice(-3)}`;
}

/** Zeros that carry on the groups of a whole part of this length. There is one more where they would start with `,`. */
function groupedZeros(missing: number, wholeLength: number, memory: Memory): Text {
  const count = (missing + wholeLength) % 4 === 0 ? missing + 1 : missing;
  const start = 4 - ((count + wholeLength) % 4);
  return repeatedTo(count, ',000,000'.slice(start, start + 4), memory);
}

function missingFrom(parts: readonly Text[], { width }: Format): number {
  return Math.max(
    0,
    parts.reduce((left, { length }) => left - length, width),
  );
}

function aligned(parts: readonly Text[], format: Format, memory: Memory): Text {
  const missing = missingFrom(parts, format);
  const before = format.align === '<' ? 0 : format.align === '^' ? missing >> 1 : missing;
  const fill = textOf(format.fill, memory);
  return joined([repeatedTo(before, fill, memory), ...parts, repeatedTo(missing - before, fill, memory)], memory);
}
