// The formats of interpolations, as in `{total:>12,.2f}`.
import type { Random } from './random.ts';
import { isInteger, isNumber, type Type } from './types.ts';

/** The parts, in the order in which they are written. One that is left out is empty. */
export interface Format {
  readonly fill: string;
  readonly align: string;
  readonly sign: string;
  readonly zero: string;
  readonly width: string;
  readonly comma: string;
  readonly precision: string;
  readonly letter: string;
}

/** Most of these would begin a token, or a comment, if the format were not raw text. */
const FILLS = ['*', '0', ' ', 'é', '😀', ':', '=', '#', '/', "'", '<', '.', '-', '(', '$'];

export function formatFor(random: Random, type: Type): Format {
  const sometimes = (probability: number, text: string): string => (random.chance(probability) ? text : '');
  const forNumbers = isNumber(type) ? 0.25 : 0;
  const letters = isInteger(type) ? ['', 'd', 'x', 'X', 'b', 'o', 'e', 'f'] : ['', 'e', 'f', 'f'];
  const letter = isNumber(type) ? random.pick(letters) : '';
  const align = sometimes(0.4, random.pick(['<', '>', '^']));
  return {
    fill: sometimes(align ? 0.6 : 0, random.pick(FILLS)),
    align,
    sign: sometimes(forNumbers, random.pick(['+', '-', ' '])),
    zero: sometimes(forNumbers, '0'),
    width: sometimes(letter ? 0.6 : 1, `${random.between(1, 14)}`),
    comma: sometimes(/[xXbo]/.test(letter) ? 0 : forNumbers, ','),
    precision: sometimes(/[ef]/.test(letter) ? 0.8 : 0, `.${random.pick([0, 1, 2, 2, 3, 17, 30])}`),
    letter,
  };
}

/** `value` is put in parentheses where the colon could be taken for part of it. */
export function formatted(value: string, format: Format): string {
  return `{${/\.\.|\?$/.test(value) ? `(${value})` : value}:${Object.values(format).join('')}}`;
}
