import type { LibraryCall, TextConstant } from '../../program/tree.ts';
import { isNumber, type Type } from '../../program/types.ts';
import { display } from '../printing.ts';
import type { Runtime } from '../runtime.ts';
import { textOf, type Text } from '../text.ts';
import type { Integer, Value } from '../values.ts';
import { fixed, scientific } from './decimal.ts';
import { parseFormat, type Format } from './format.ts';

const RADIXES = { d: 10, x: 16, X: 16, b: 2, o: 8 };

export function formatted(value: Value, { operands }: LibraryCall, runtime: Runtime): Text {
  const { type } = operands[0];
  const format = parseFormat((operands[1] as TextConstant).value, type);
  let [sign, body] = ['', display(value, type, runtime)];
  if (isNumber(type)) {
    const isNegative = body[0] === '-';
    sign = isNegative ? '-' : format.plus;
    body = digitsOf(isNegative ? -(value as Integer) : (value as Integer), format, type, runtime);
    if (format.grouped) body = body.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
  }
  const missing = Math.max(0, format.width - sign.length - [...body].length);
  const before = format.align === '<' ? 0 : format.align === '^' ? missing >> 1 : missing;
  const fill = format.fill.repeat(before);
  const start = format.align === '=' ? sign + fill : fill + sign;
  return textOf(start + body + format.fill.repeat(missing - before), runtime.memory);
}

function digitsOf(size: Integer, { style, precision }: Format, type: Type, runtime: Runtime): string {
  if (!style || !Number.isFinite(Number(size))) return display(size, type, runtime);
  if (style === 'f') return fixed(size, precision);
  if (style === 'e') {
    const { mantissa, exponent } = scientific(size, precision);
    return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  }
  const digits = size.toString(RADIXES[style]);
  return style === 'X' ? digits.toUpperCase() : digits;
}
