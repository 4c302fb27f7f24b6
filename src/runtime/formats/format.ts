// The format in `{value:format}`: `[[fill]align][sign][0][width][,][.precision][type]`, a subset of Python's.
import { isInteger, isNumber, typeName, withoutOptional, type Type } from '../../program/types.ts';
import { MAX_TEXT_LENGTH } from '../text.ts';

export interface Format {
  /** One code point. */
  readonly fill: string;
  /** `=` puts the fill between the sign and the digits. */
  readonly align: '<' | '>' | '^' | '=';
  /** What stands before a number that is not negative. */
  readonly plus: string;
  readonly width: number;
  readonly grouped: boolean;
  readonly precision: number;
  readonly style: 'd' | 'x' | 'X' | 'b' | 'o' | 'e' | 'f' | undefined;
}

export interface FormatProblem {
  readonly message: string;
  readonly help: string;
}

const SYNTAX =
  /^(?:(?<fill>[^{}"\\])?(?<align>[<>^]))?(?<sign>[-+ ])?(?<zero>0)?(?<width>\d+)?(?<comma>,)?(?:\.(?<precision>\d+))?(?<style>[dxXboef])?$/u;

type Written = Partial<Record<'fill' | 'align' | 'sign' | 'zero' | 'width' | 'comma' | 'precision' | 'style', string>>;

function partsOf(text: string): Written | undefined {
  return SYNTAX.exec(text)?.groups;
}

/** The format must have no problem. */
export function parseFormat(text: string, type: Type): Format {
  const { fill, align, sign, zero, width, comma, precision, style } = partsOf(text) as Written;
  const usualAlign = isNumber(withoutOptional(type)) ? (zero ? '=' : '>') : '<';
  return {
    fill: fill ?? zero ?? ' ',
    align: (align ?? usualAlign) as Format['align'],
    plus: sign === '-' ? '' : (sign ?? ''),
    width: Number(width ?? 0),
    grouped: comma !== undefined,
    precision: Number(precision ?? 6),
    style: style as Format['style'],
  };
}

/** Why the text is no format for a value of the type, if it is none. */
export function formatProblem(text: string, type: Type): FormatProblem | undefined {
  const written = partsOf(text);
  if (!written) return { message: 'this is not a format', help: helpWithUnknown(text) };
  const { width, precision, comma, style } = written;
  if (Math.max(Number(width ?? 0), Number(precision ?? 0)) > MAX_TEXT_LENGTH) {
    return { message: `a string cannot be longer than ${MAX_TEXT_LENGTH}`, help: 'use a smaller width or precision' };
  }
  if (type.kind === 'unknown') return undefined;
  if (!isNumber(type)) return problemWithoutNumber(written, type);
  if (style && 'dxXbo'.includes(style) && !isInteger(type)) {
    return {
      message: `the format \`${style}\` is for integers, not \`${typeName(type)}\``,
      help: 'round it with `.0f`, or convert it with `i64(x)`',
    };
  }
  if (precision !== undefined && style !== 'e' && style !== 'f') {
    return { message: 'a precision needs the type `e` or `f`', help: `end the format with \`.${precision}f\`` };
  }
  if (comma && style && 'xXbo'.includes(style)) {
    return { message: `\`,\` groups decimal digits, so it does not go with \`${style}\``, help: 'leave out the `,`' };
  }
  return undefined;
}

function problemWithoutNumber({ sign, zero, comma, precision, style }: Written, type: Type): FormatProblem | undefined {
  const mayBeNumber = isNumber(withoutOptional(type));
  const part = style ?? (precision && `.${precision}`) ?? comma ?? sign ?? (mayBeNumber ? zero : undefined);
  if (part === undefined) return undefined;
  return {
    message: `\`${part}\` in a format is for numbers, not \`${typeName(type)}\``,
    help: mayBeNumber
      ? 'give it a value for `null` first, as in `(x ?: 0)`'
      : 'any value takes a fill, an alignment and a width, as in `*>12`',
  };
}

/** What Python's or C's formats have and these lack, by what follows any fill and alignment. */
const FOREIGN_PARTS: readonly (readonly [part: RegExp, help: string])[] = [
  [/^%./, 'leave out the `%`, as in `{x:5d}` or `{x:.2f}`'],
  [/%$/, 'for a percentage, write `{100 * x:.1f}%`'],
  [/^.?=/u, 'to pad between the sign and the digits, start the width with `0`, as in `{x:+08}`'],
  [/#/, 'write the prefix before the braces, as in `0x{x:04x}`'],
  [/_/, 'group digits with `,`, as in `{x:,}`'],
  [/(^|[\d,])[gGnEF]$/, 'use `f` or `e`, or no type for the digits that `print` shows'],
  [/(^|\d)s$/, 'leave out the `s`: with no type, a value appears as it prints'],
  [/(^|\d)[iu]$/, 'the type for an integer is `d`'],
  [/(^|\d)c$/, 'for the character with a code, write `{chr(x)}`'],
];

function helpWithUnknown(text: string): string {
  const parts = text.replace(/^.?[<>^]/u, '');
  return (
    FOREIGN_PARTS.find(([part]) => part.test(parts))?.[1] ??
    'write `[[fill]align][sign][0][width][,][.precision][type]`, as in `>12,.2f`; the types are `d x X b o e f`'
  );
}
