// What is no token at all, and how far the damage goes.
import type { Advice, Diagnostic } from '../diagnostic.ts';
import { replacement, syntaxError } from '../refusal.ts';
import type { Span } from '../source.ts';
import { matchAt } from '../vocabulary.ts';
import { endOfLine, type Token } from './tokens.ts';

export interface Scanned {
  readonly kind: Token['kind'];
  readonly start?: number;
  readonly end: number;
  readonly fault?: Diagnostic;
}

function bad(start: number, end: number, message: string, advice?: Advice): Scanned {
  return { kind: 'bad', end, fault: syntaxError({ start, end }, message, advice) };
}

const NUMBER =
  /0[xX][\da-fA-F](?:_?[\da-fA-F])*|0[bB][01](?:_?[01])*|\d(?:_?\d)*(?:\.\d(?:_?\d)*)?(?:[eE][+-]?\d(?:_?\d)*)?/y;
const WORD_CHARACTERS = /\w*/y;

/** A number or `$0`, with whatever it runs on into. */
export function scanNumber(text: string, start: number): Scanned | undefined {
  const number = matchAt(text[start] === '$' ? /\$[01]?/y : NUMBER, text, start);
  if (!number) return undefined;
  const rest = matchAt(WORD_CHARACTERS, text, start + number.length);
  const end = start + number.length + rest.length;
  if (!rest) return number === '$' ? undefined : { kind: 'number', end };
  if (number[0] !== '$')
    return bad(start, end, `\`${number}${rest}\` is not a number`, mendNumber(number, rest, { start, end }));
  return bad(start, end, `\`${number}${rest}\` is not a name`, {
    help: 'only `$0` and `$1`, the value and the key in `for xs { }`, begin with `$`',
  });
}

function mendNumber(number: string, rest: string, span: Span): Advice {
  if (!/^(?:f|[dlnu]+|[iuf]\d+)$/i.test(rest)) return { help: explainNumber(number, rest) };
  const isFloat = /^[df]/i.test(rest) || /^\d+[.eE]/.test(number);
  const type = /^(?:f|f32)$/i.test(rest) ? 'f32' : isFloat ? 'f64' : rest === 'i32' ? rest : 'i64';
  // Without its suffix, the `1f` of `1f / 2` must still be a float.
  const plain = isFloat && /^\d+$/.test(number) ? `${number}.0` : number;
  return {
    help: `numbers have no suffix: write \`${plain}\`, or \`${number}:${type}\` to fix its type`,
    fixes: [replacement(span, plain), replacement(span, `${number}:${type}`)],
  };
}

function explainNumber(number: string, rest: string): string {
  if (rest[0] === '_') return 'a `_` stands only between two digits, as in `1_000`';
  if (/^0[xbo]/i.test(number + rest)) return 'other bases are written like `0xff` and `0b101`';
  if (/^e$/i.test(rest)) return 'an exponent needs digits, as in `2e9`';
  return `a name cannot begin with a digit; for a product, write \`${number} * ${rest}\``;
}

/** Braces at the end of the line were hardly meant as text, and the blocks around need them. */
const TRAILING_BRACES = /(?: [{}](?: else)?)+ *$/;
const QUOTE_THAT_ENDS = /[^"]{0,2000}"(?:"")?(?=[),;\]]| *(?:\n|$))/y;

export function scanUnclosedString(text: string, start: number, unclosedBrace?: number): Scanned {
  const lineEnd = endOfLine(text, start);
  const line = text.slice(start, lineEnd);
  const rest = matchAt(QUOTE_THAT_ENDS, text, lineEnd);
  const closingLine = text.slice(
    text.lastIndexOf('\n', lineEnd + rest.length - 1),
    endOfLine(text, lineEnd + rest.length),
  );
  if (rest && closingLine.split('"').length % 2 === 0) {
    const help = 'a string stays on one line: write `\\n` for a line end, and join long strings with `+`';
    return { ...bad(start, lineEnd, 'this string does not end on its line', { help }), end: lineEnd + rest.length };
  }

  const tail = line.slice(-80);
  const end = lineEnd - (TRAILING_BRACES.exec(tail)?.[0].length ?? 0);
  if (unclosedBrace !== undefined) {
    const help = 'close it with `}` on this line, or write `\\{` for the brace itself';
    return { ...bad(unclosedBrace, unclosedBrace + 1, 'this `{` in a string is never closed', { help }), end };
  }
  let help = 'end it with `"` on the same line';
  if (line.includes('“') || line.includes('”')) help = 'the quote at its end is curly: type a straight `"` there';
  else if (line.includes('\\"')) help += '; `\\"` is a quote within it, and a backslash itself is `\\\\`';
  return bad(start, end, 'this string is never closed', { help });
}

/** Made from strings, which the bundler escapes: a bundle that is all ASCII loads sooner. */
const FOREIGN_STRING = new RegExp(
  [
    "'(?:[^'\\\\\n]|\\\\.){0,2000}'",
    '`[^`]{0,2000}`',
    '[“”„«][^“”"»\n]{0,2000}[“”"»]',
    "[‘’‚][^‘’'\n]{0,2000}[‘’']",
  ].join('|'),
  'y',
);

/** A string in quotes that are not Loopi's. */
export function scanForeignQuote(text: string, start: number): Scanned | undefined {
  const string = matchAt(FOREIGN_STRING, text, start);
  if (!string) return undefined;
  const end = start + string.length;
  const contents = string
    .slice(1, -1)
    .replaceAll("\\'", "'")
    .replaceAll(/(?<!\\)"/g, '\\"');
  const isTemplate = string[0] === '`' && contents.includes('${');
  const respelt = (isTemplate ? `$"${asTemplate(contents)}"` : `"${contents}"`).replaceAll('\n', '\\n');
  const isFitToShow = respelt.length <= 44 && !respelt.includes('`');
  const advice = {
    help: isFitToShow ? `write \`${respelt}\`` : `put it between \`${isTemplate ? '$"' : '"'}\` and \`"\``,
    fixes: [replacement({ start, end }, respelt)],
  };
  if (string[0] === "'" || string[0] === '`') return bad(start, end, 'a string is written in double quotes', advice);
  return bad(start, end, 'a string is written in straight quotes, not curly ones', {
    ...advice,
    notes: ['word processors and web pages often put curly quotes in place of `"`'],
  });
}

/** JavaScript's `${x}` is `{x}`, within which quotes are not escaped. Any other `{` is. */
function asTemplate(contents: string): string {
  return contents.replaceAll(/\$\{([^{}]*)\}|\{/g, (_, code?: string) =>
    code === undefined ? '\\{' : `{${code.replaceAll(/\\"|'/g, '"')}}`,
  );
}

const LOOKALIKES: readonly (readonly [characters: string, meant: string])[] = [
  ['−–—‐‑', '-'],
  ['×∗', '*'],
  ['÷∕', '/'],
  ['≤', '<='],
  ['≥', '>='],
  ['≠', '!='],
  ['→', '->'],
  ['…', '..'],
  ['\u037E', ';'],
  ["“”„‘’'`", '"'],
];

export function scanStray(text: string, start: number): Scanned {
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  const end = start + character.length;
  const codePoint = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  if (new RegExp(String.raw`[\p{C}\p{Z}\p{M}]`, 'u').test(character)) {
    const isSpace = /\s/.test(character) && character !== '\uFEFF';
    return bad(start, end, `the invisible character ${codePoint} cannot stand outside a string or a comment`, {
      help: isSpace ? 'put an ordinary space or line end in its place' : 'delete it',
      fixes: [replacement({ start, end }, isSpace ? ' ' : '')],
    });
  }
  const shown = character === '`' ? 'a backtick' : `\`${character}\``;
  return bad(
    start,
    end,
    `${shown} (${codePoint}) cannot stand outside a string or a comment`,
    mendStray(character, { start, end }),
  );
}

function mendStray(character: string, span: Span): Advice | undefined {
  if (character === '\\') {
    return { help: 'a statement goes on by itself after an operator or a comma, and within `( )` and `[ ]`' };
  }
  if (character === '$') return { help: 'a string with values in it begins with `$"`, without a space' };
  const plain = character.normalize('NFKC');
  const meant = LOOKALIKES.find(([characters]) => characters.includes(character))?.[1] ?? plain;
  if (meant === character || !/^[!-~]{1,2}$/.test(meant)) return undefined;
  // One quote mends nothing without its partner.
  return { help: `did you mean \`${meant}\`?`, fixes: meant === '"' ? undefined : [replacement(span, meant)] };
}
