// What people who know other languages try first, and how Loopi spells it.
import type { Expression } from '../syntax/ast.ts';
import type { Source } from '../syntax/source.ts';

function table(rows: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(Object.entries(rows).flatMap(([words, help]) => words.split(' ').map((word) => [word, help])));
}

export const FOREIGN_NAMES = table({
  'range xrange': 'a range is written `0..9`, as in `for i in 0..9 { }`',
  'len size strlen': 'the length is a member: `xs.length`',
  'enumerate ipairs pairs': 'a loop gives the index or key by itself: `for i, x in xs { }`',
  'println puts echo printf System fmt': 'write `print(x)`, or `print($"x is {x}")` to format',
  'nil None NULL nullptr undefined': 'the missing value is `null`',
  'input readLine gets': '`readline()` gives the next line, or `null` at the end',
  'parseInt parseFloat Number tonumber atoi': 'write `int(text)` or `double(text)`',
  'Math math': 'the functions of mathematics are global: `sqrt(x)`',
  append: 'write `xs.push(x)`',
  sorted: '`xs.sort()` sorts in place',
  reversed: '`xs.reverse()` reverses in place, and `xs[..:-1]` is a reversed slice',
  round: 'write `floor(x + 0.5)`',
  exit: 'the integer that `main` returns is the exit status',
  pass: 'a block may be empty: `{ }`',
});

export const FOREIGN_MEMBERS = table({
  'len size count Length Count': 'write `.length`',
  'append add push_back insertLast': 'write `.push(x)`, or `m[key] = value` for a map',
  'put set': 'write `m[key] = value`',
  'isEmpty empty': 'write `.is_empty()`',
  'includes has containsKey has_key exists': 'write `.contains(x)`',
  'indexOf index': 'write `if val i := xs.find(x) { }`',
  'removeAt delete erase': 'write `.remove(i)`',
  'removeLast pop_back': 'write `.pop()`',
  insertAt: 'write `.insert(i, x)`',
  items: 'write `for key, value in m { }`, or `.entries`',
  strip: 'write `.trim()`',
  'toUpperCase toUpper': 'write `.upper()`',
  'toLowerCase toLower': 'write `.lower()`',
  'substring substr slice': 'write a slice: `s[a..b]`',
  'charAt at': 'write `s[i]`',
  'map filter forEach': 'write a loop: `for x in xs { -> x * 2 }`',
  'to_string to_s str': 'write `.toString()`',
});

export const FOREIGN_TYPES = table({
  'long uint uint64 u32 u64 usize': 'the integers are `i32` and `i64`',
  'short byte int32 u8 Integer': 'the integers are `i32` and `i64`',
  'number Number Float Double': 'the numbers are `i32`, `i64`, `f32` and `f64`',
  char: 'a character is a `string` of length 1',
  'def function fun': 'a function begins with `func`: `func name(a : i32) : i32 = { }`',
  auto: 'write `var x = …` or `val x = …`',
  'Vec vector list ArrayList': 'an array type is written `[_]T`',
  'dict dictionary HashMap': 'a map type is written `Map<K, V>`',
  'Option Optional': 'an optional type is written `T?`',
});

/** `print x` reads as a declaration of `x` with the type `print`. */
export const FOREIGN_STATEMENTS = table({
  'print println puts echo': 'a call takes parentheses: `print(x)`',
  write: 'a call takes parentheses: `write(x)`',
  not: 'write `!x`',
  del: 'write `xs.remove(i)`',
  global: 'a function sees every top-level variable as it is',
});

/** For `len(…)` and `range(…)`, the Loopi spelling with the program's own operands, where they are short. */
export function respelledCall(name: string, operands: readonly Expression[], source: Source): string | undefined {
  if (name !== 'len' && name !== 'range') return undefined;
  const texts = operands.map((operand) => source.slice(operand));
  if (!texts.every((text) => /^-?[\w.]{1,24}$/.test(text))) return undefined;
  if (name === 'len') return texts.length === 1 ? `the length is a member: \`${texts[0]}.length\`` : undefined;
  if (texts.length === 0 || texts.length > 3) return undefined;
  const [from, to, step] = texts.length === 1 ? ['0', ...texts] : texts;
  const range = `${from}..${to}${step ? `:${step}` : ''}`;
  return `a range is written \`${range}\`, as in \`for i in ${range} { }\``;
}
