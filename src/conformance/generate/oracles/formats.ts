// Formats, worked out on exact fractions.
import { formatFor, formatted, type Format } from '../formats.ts';
import { edgeInteger } from '../literals.ts';
import type { Random } from '../random.ts';
import type { Scope } from '../scope.ts';
import { F32, F64, I32, I64, isInteger, STRING } from '../types.ts';
import { quoted, type Check } from './check.ts';

/** Ties, and numbers that only look like ties. */
const FLOATS = [
  '0.0',
  '0.5',
  '1.5',
  '2.5',
  '0.125',
  '0.375',
  '2.675',
  '1.005',
  '999.9996',
  '1234567.891',
  '1e22',
  '9.5e-7',
];
const RADIXES: Readonly<Record<string, number>> = { x: 16, X: 16, b: 2, o: 8 };

export function formats({ random }: Scope): Check {
  return { lines: random.several(2, 4, (at) => oneFormat(random, `v${at}`)).flat() };
}

function oneFormat(random: Random, name: string): string[] {
  const type = random.pick([I32, I64, F32, F64, F64, STRING]);
  let format = formatFor(random, type);
  let [written, expected] = ['', ''];
  if (type === STRING) {
    const text = random.pick(['', 'ab', 'é😀', 'a longer one']);
    [written, expected] = [quoted(text), padded(text, format, '<')];
  } else if (isInteger(type)) {
    const value = random.chance(0.5) ? edgeInteger(random, type) : BigInt(random.between(-1300, 1300));
    [written, expected] = [`${value}`, number(value < 0n, digitsOf(value < 0n ? -value : value, 1n, format), format)];
  } else {
    format = { ...format, letter: format.letter || 'f' };
    const [sign, text] = [random.pick(['', '-']), random.pick(FLOATS)];
    let [size, denominator] = [type === F32 ? Math.fround(Number(text)) : Number(text), 1n];
    for (; !Number.isInteger(size); size *= 2) denominator *= 2n;
    [written, expected] = [sign + text, number(sign === '-', digitsOf(BigInt(size), denominator, format), format)];
  }
  return [`mut ${name} : ${type.kind} = ${written}`, `assert $"${formatted(name, format)}" == ${quoted(expected)}`];
}

function digitsOf(numerator: bigint, denominator: bigint, { letter, precision }: Format): string {
  const places = precision ? Number(precision.slice(1)) : 6;
  if (letter === 'f') return decimal(numerator, denominator, places);
  if (letter !== 'e') {
    const digits = numerator.toString(RADIXES[letter] ?? 10);
    return letter === 'X' ? digits.toUpperCase() : digits;
  }
  let [top, bottom, exponent] = [numerator, denominator, 0];
  for (; top > 0n && top < bottom; exponent--) top *= 10n;
  for (; /^\d\d/.test(decimal(top, bottom, places)); exponent++) bottom *= 10n;
  return `${decimal(top, bottom, places)}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
}

function decimal(numerator: bigint, denominator: bigint, places: number): string {
  const scaled = numerator * 10n ** BigInt(places);
  const [whole, twiceTheRest] = [scaled / denominator, 2n * (scaled % denominator)];
  const roundsUp = twiceTheRest > denominator || (twiceTheRest === denominator && whole % 2n === 1n);
  const digits = `${roundsUp ? whole + 1n : whole}`.padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function number(isNegative: boolean, digits: string, format: Format): string {
  const { sign, comma, zero, align, width } = format;
  const grouped = (text: string): string => text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, comma));
  const signed = (text: string): string => `${isNegative ? '-' : sign.replace('-', '')}${grouped(text)}`;
  let text = digits;
  while (zero && !align && signed(text).length < Number(width)) text = `0${text}`;
  return padded(signed(text), format, '>');
}

function padded(text: string, { fill, align, zero, width }: Format, usualAlign: string): string {
  const room = Math.max(0, Number(width) - [...text].length);
  const before = { '<': 0, '^': Math.floor(room / 2) }[align || usualAlign] ?? room;
  const filler = fill || zero || ' ';
  return filler.repeat(before) + text + filler.repeat(room - before);
}
