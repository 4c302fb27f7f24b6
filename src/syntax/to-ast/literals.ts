import type { IntegerLiteral, Name } from '../ast.ts';
import type { Concrete } from '../concrete.ts';
import { refuse } from '../refusal.ts';

const ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['r', '\r'],
  ['b', '\b'],
  ['f', '\f'],
  ['0', '\0'],
  ['\\', '\\'],
  ['"', '"'],
  ["'", "'"],
  ['{', '{'],
  ['}', '}'],
  ['$', '$'],
]);

const BIT_PATTERN = /^0x[89a-f][\da-f]{15}$/i;

export function buildName({ start, end, text }: Concrete): Name {
  return { kind: 'name', start, end, text };
}

export function buildInteger({ start, end, text }: Concrete): IntegerLiteral {
  const digits = withoutSeparators(text);
  return { kind: 'integer', start, end, value: BigInt(digits), isBitPattern: BIT_PATTERN.test(digits) };
}

export function withoutSeparators(number: string): string {
  return number.includes('_') ? number.replaceAll('_', '') : number;
}

/** What a `string_content` or an `escape_sequence` stands for. */
export function textOf(part: Concrete): string {
  if (part.type === 'string_content') return part.text;
  if (part.text[1] === 'u') return codePointOf(part);
  return (
    ESCAPES.get(part.text.slice(1)) ??
    refuse(part, `\`${part.text}\` is not an escape`, {
      help: 'for a backslash itself, write `\\\\`',
      notes: [
        'the escapes are `\\n` `\\t` `\\r` `\\b` `\\f` `\\0` `\\\\` `\\"` `\\\'` `\\{` `\\}` `\\$` and `\\u{e9}`',
      ],
    })
  );
}

function codePointOf(escape: Concrete): string {
  const digits = escape.text.slice('\\u{'.length, -1);
  if (digits.length < 1 || digits.length > 6) {
    refuse(escape, '`\\u` takes one to six hexadecimal digits in braces', { help: 'for example, `\\u{e9}` is é' });
  }
  const value = Number.parseInt(digits, 16);
  if (value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff)) {
    refuse(escape, `\`${escape.text}\` is no character`, {
      notes: ['a character is at most 10FFFF, and not a surrogate, D800 to DFFF'],
    });
  }
  return String.fromCodePoint(value);
}
