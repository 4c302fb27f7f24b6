// Numbers from text, which may be of any length. Each function gives `undefined` for text that spells none in range.
import { integerOf } from '../../../program/exact.ts';
import { I64_MAX, type Type } from '../../../program/types.ts';
import { nearestSingle } from '../../formats/decimal.ts';
import { codeAt, type Text } from '../../text.ts';
import type { Integer } from '../../values.ts';

/** No halfway point between two doubles has more significant digits, so of the rest it matters only if all are 0. */
const DECIDING_DIGITS = 800;
/** Beyond this an exponent gives infinity or zero, however many digits stand before it. */
const HUGE_EXPONENT = 1e10;
const NOT_FINITE = new Map([
  ['nan', NaN],
  ['inf', Infinity],
  ['+inf', Infinity],
  ['-inf', -Infinity],
]);

export function parseInteger(text: Text, radix: number, type: Type): Integer | undefined {
  const reader = new Reader(text);
  const sign = reader.sign();
  if (reader.isAtEnd) return undefined;
  let size: Integer = 0;
  for (let digit; (digit = reader.digit(radix)) >= 0;) {
    size = size < 2 ** 47 ? (size as number) * radix + digit : BigInt(size) * BigInt(radix) + BigInt(digit);
    if (size > 2 ** 63) return undefined;
  }
  if (!reader.isAtEnd) return undefined;
  const value = typeof size === 'number' ? sign * size + 0 : integerOf(BigInt(sign) * size);
  const fits = type.kind === 'i32' ? value >= -(2 ** 31) && value < 2 ** 31 : value <= I64_MAX;
  return fits ? value : undefined;
}

export function parseDecimal(text: Text, type: Type): number | undefined {
  if (typeof text === 'string' && NOT_FINITE.has(text)) return NOT_FINITE.get(text);
  const reader = new Reader(text);
  const sign = reader.sign();
  const mantissa = readMantissa(reader);
  const exponent = reader.skips('e') || reader.skips('E') ? readExponent(reader) : 0;
  if (!mantissa || exponent === undefined || !reader.isAtEnd) return undefined;
  const decimal = `0${mantissa.digits}e${mantissa.exponent + exponent}`;
  const size = type.kind === 'f32' ? nearestSingle(decimal) : Number(decimal);
  return size === Infinity ? undefined : sign * size;
}

/** Digits with at most one point among them, as `digits * 10 ** exponent`. */
function readMantissa(reader: Reader): { digits: string; exponent: number } | undefined {
  let [digits, exponent, isEmpty, isInexact] = ['', 0, true, false];
  const readDigits = (shift: 0 | 1): void => {
    for (let digit; (digit = reader.digit(10)) >= 0; isEmpty = false) {
      exponent -= shift;
      if (digits.length < DECIDING_DIGITS) {
        if (digit > 0 || digits !== '') digits += digit;
      } else {
        exponent++;
        isInexact ||= digit > 0;
      }
    }
  };
  readDigits(0);
  if (reader.skips('.')) readDigits(1);
  if (isEmpty) return undefined;
  return isInexact ? { digits: `${digits}1`, exponent: exponent - 1 } : { digits, exponent };
}

function readExponent(reader: Reader): number | undefined {
  const sign = reader.sign();
  let size: number | undefined;
  for (let digit; (digit = reader.digit(10)) >= 0;) size = Math.min((size ?? 0) * 10 + digit, HUGE_EXPONENT);
  return size && sign * size;
}

class Reader {
  readonly #text: Text;
  #at = 0;

  constructor(text: Text) {
    this.#text = text;
  }

  get isAtEnd(): boolean {
    return this.#at === this.#text.length;
  }

  skips(character: string): boolean {
    if (this.isAtEnd || codeAt(this.#text, this.#at) !== character.charCodeAt(0)) return false;
    this.#at++;
    return true;
  }

  sign(): 1 | -1 {
    return !this.skips('+') && this.skips('-') ? -1 : 1;
  }

  /** Takes a digit and gives its value; -1 if the next character is none. */
  digit(radix: number): number {
    const value = this.isAtEnd ? Infinity : digitValue(codeAt(this.#text, this.#at));
    if (value >= radix) return -1;
    this.#at++;
    return value;
  }
}

function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 ? lowerCase - 0x61 + 10 : Infinity;
}
