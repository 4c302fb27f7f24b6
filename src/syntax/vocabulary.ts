export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(' '));
}

export const RESERVED_FOR_LATER = setOf('case catch class const export import let switch throw try');

export const RESERVED: ReadonlySet<string> = new Set([
  ...setOf('assert break conditional continue do else enum fn for func if in log match mut return struct'),
  ...setOf('unvar val var while yield'),
  ...setOf('true True false False null Null i32 i64 f32 f64'),
  ...RESERVED_FOR_LATER,
]);

export const COMPARISONS = setOf('== != < <= > >=');

export const ASSIGNMENT_OPERATORS = setOf('= += -= *= /= %= <<= >>= >>>= &= ^= |=');

/** But for `..`, which may end an expression. */
export const BINARY_OPERATORS: ReadonlySet<string> = new Set([
  ...setOf('+ - * / % << >> >>> & ^ | ..= ?: && ||'),
  ...COMPARISONS,
]);

/** The tokens after which a statement goes on in the next line. */
export const CONTINUING: ReadonlySet<string> = new Set([
  ...BINARY_OPERATORS,
  ...ASSIGNMENT_OPERATORS,
  ...setOf(':= ?= -> => , ; { else do'),
]);

/** Finds the longest symbol at `lastIndex`. */
export const SYMBOL = /\.\.=?|\+\+|--|[-=]>|&&|\|\||\?[:=]|(?:<<|>>>?|[-+*/%&^|<>=!:])=?|[~?.,;()[\]{}]/y;

const ASCII_WORD = /[A-Za-z_]\w*/y;
let unicodeWord: RegExp | undefined;

/** The name or reserved word that begins at an offset, or the empty string. */
export function wordAt(text: string, offset: number): string {
  const word = matchAt(ASCII_WORD, text, offset);
  if (!(text.charCodeAt(offset + word.length) > 0x7f)) return word;
  // Not a literal, which would be compiled at every start.
  unicodeWord ??= new RegExp(String.raw`[\p{XID_Start}_]\p{XID_Continue}*`, 'uy');
  return matchAt(unicodeWord, text, offset);
}

export function matchAt(sticky: RegExp, text: string, offset: number): string {
  sticky.lastIndex = offset;
  return sticky.test(text) ? text.slice(offset, sticky.lastIndex) : '';
}
