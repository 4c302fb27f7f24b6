// What people who know Python, JavaScript, Go, Rust or C try first, and how Loopi spells it.
// The tests run every rewrite in these tables, and compile every piece of Loopi in their hints.
import type { Type } from '../../program/types.ts';

function byWord<Row>(rows: Readonly<Record<string, Row>>): ReadonlyMap<string, Row> {
  return new Map(Object.entries(rows).flatMap(([words, row]) => words.split(' ').map((word) => [word, row])));
}

/** Names of values, each with what stands in its place. */
export const VALUE_SPELLINGS = byWord({
  'nil None NULL nullptr undefined': 'null',
  'PI pi Pi M_PI': '3.141592653589793',
  INT_MAX: '2147483647',
  INT_MIN: '-2147483648',
  'Infinity inf INFINITY': '(1.0 / 0.0)',
});

export const TYPE_SPELLINGS = byWord({
  'long uint uint32 uint64 u32 u64 usize isize size_t int64_t uint32_t uint64_t Long': 'i64',
  'short byte int8 int16 int32 uint8 i8 i16 u8 u16 int32_t uint8_t Integer': 'i32',
  'number Number Float Double float64': 'f64',
  float32: 'f32',
  'char rune': 'string',
  'Vec vector list ArrayList VecDeque deque': 'Array',
  'dict Dict dictionary Dictionary HashMap BTreeMap Record': 'Map',
  'HashSet BTreeSet': 'Set',
  'Pair pair': 'Tuple',
  Generator: 'Iterator',
});

export const TYPE_HINTS = byWord({
  'def function fun': 'a function begins with `func`, as in `func twice(n : i32) : i32 = { return n * 2 }`',
  auto: 'only a variable can leave its type out; name the type here, such as `i32`',
  'Option Optional': 'an optional type ends in a question mark, as in `i32?`',
  'Result error Error': 'a function that may fail returns an optional, such as `i32?`, or is conditional',
  'Box Rc': 'structs and enums are shared by reference and may hold themselves, so name the type alone',
  'any Any object Object T': 'there are no generics and no type of all values; an enum can hold one of several types',
  'Callable Function Fn': 'functions are not values; pass an enum and `match` on it',
  Self: 'write the name of the struct',
});

/** `print x` reads as a declaration of `x` with the type `print`. */
export const STATEMENT_HINTS = byWord({
  'print println puts echo': 'a call takes parentheses: `print(x)`',
  write: 'a call takes parentheses: `write(x)`',
  new: 'a struct is made by calling it, and a collection by a literal',
  not: 'write `!done`',
  'del delete': 'write `xs.remove(i)` or `m.remove(key)`',
  'global nonlocal': 'a function sees every top-level variable as it is',
});

const FORMATTED_OUTPUT = 'write `print(x)`, or `print($"x is {x:.2f}")` to format';
export const SORT_KEYS = 'give one key for each element: `people.sort_by(for p in people { -> p.age })`';
export const SET_OPERATIONS =
  'write a loop, such as `for x in seen { other.add(x) }` or `for x in seen { if other.contains(x) { -> x } }`';
const MAPPING = 'write a loop expression: `for x in xs { -> x * 2 }`';
const FILTERING = 'write a loop expression: `for x in xs { if x > 0 { -> x } }`';
const FOLDING = 'write a loop that updates a variable: `var total = 0; for x in xs { total += x }`';
const TESTING = 'write a loop that stops early: `var found = false; for x in xs { if x > 0 { found = true; break } }`';
const KEYS_IN_LOOP = 'a loop gives the index or key by itself: `for i, x in xs { }`';
const DECIMALS = 'to show a number of decimals, write `$"{x:.2f}"`';
const DIGITS = 'a format shows the digits: `$"{i:x}"`, `$"{i:b}"` or `$"{i:o}"`';
const RANDOM = 'write `random()` for a float below 1, `random(1..=6)` for an integer, or `xs[random(0..xs.length)]`';

/** For a name that is not defined, called or not, and for a function that is called in another language's way. */
export const NAME_HINTS = byWord({
  'range xrange': 'a range is written `0..9`, as in `for i in 0..9 { }`',
  'len size strlen': 'the length is a member: `xs.length`',
  'enumerate ipairs pairs': KEYS_IN_LOOP,
  zip: 'loop over one array and index the other: `for i, x in xs { print(x, ys[i]) }`',
  'println puts echo printf System fmt cout': FORMATTED_OUTPUT,
  'format sprintf': 'a string that begins with a dollar sign takes values: `$"{x:>8.2f}"`',
  'hex bin oct': DIGITS,
  'input readLine gets scanf prompt': '`readline()` gives the next line, or `null` at the end',
  readline: 'show the prompt first: `write("name? "); val line = readline()`',
  'Math math': 'the functions of mathematics are global: `sqrt(x)`',
  'rand randint randrange random': RANDOM,
  round: DECIMALS,
  append: 'write `xs.push(i)`, which changes the array',
  sorted: `write \`xs.sorted()\`; to sort by something else, ${SORT_KEYS}`,
  map: MAPPING,
  filter: FILTERING,
  reduce: FOLDING,
  'any all': TESTING,
  'set Set HashSet': 'a set is an array literal with a type: `val seen : Set<i32> = []; for x in xs { seen.add(x) }`',
  'dict Map HashMap defaultdict Counter': 'a map is a literal: `val ages : Map<string, i32> = []`',
  'list List Array Vec deque make malloc calloc': 'an array is a literal, `val ns : [_]i32 = []`, or `filled(9, 0)`',
  'exit quit': 'the integer that the function main returns is the exit status',
  'panic abort': 'to stop the program, write `assert false, "why"`',
  'Some Ok': 'a value fits an optional as it is: `val maybe : i32? = 1`',
  'self this': 'there are no methods; write a function that takes the struct as a parameter',
  'sys os process argv': '`args()` gives the command line, and `readline()` a line of input',
  pass: 'a block may be empty: `if done { }`',
});

/** For the named arguments of Python's `print`. */
export const PRINT_HINTS = byWord({
  end: 'to leave the line open, write `write(x)`',
  sep: 'write `print($"{i}, {x}")`, or `print(xs.join(", "))`',
  file: 'for standard error, write `eprint(x)`',
});

const COLLECTION_HINTS = {
  'map flatMap flat_map collect': MAPPING,
  'filter retain': FILTERING,
  'forEach for_each each iter into_iter': 'write a loop: `for x in xs { print(x) }`',
  'reduce fold': FOLDING,
  'any all some every findIndex position': TESTING,
  enumerate: KEYS_IN_LOOP,
};
const NUMBER_HINTS = byWord({ 'toFixed toPrecision': DECIMALS, toString: DIGITS });

/** For a member that a kind of type lacks, or that is called in another language's way. */
export const MEMBER_HINTS: Partial<Record<Type['kind'], ReadonlyMap<string, string>>> = {
  array: byWord({
    ...COLLECTION_HINTS,
    'sort sorted sort_by_key sortBy toSorted': SORT_KEYS,
    'entries keys': KEYS_IN_LOOP,
    join: 'give the text that goes between the elements: `xs.join(", ")`',
    'slice sublist subList': 'write a slice: `xs[1:3]`',
    fill: 'to make an array of equal elements, write `filled(9, 0)`',
    count: 'to count the elements that pass a test, write `(for x in xs { if x > 0 { -> x } }).length`',
    at: 'write `xs[i]`, or `xs[xs.length - 1]` for the last element',
    remove: 'it takes an index; to remove a value, write `if val at := xs.find(7) { xs.remove(at) }`',
    concat: 'to join arrays, write `val all = xs.copy(); all.extend(ys)`',
    'flat flatten': 'write two loops: `for row in [xs, ys] { for x in row { -> x } }`',
    swap: 'write `(xs[0], xs[1]) = (xs[1], xs[0])`',
  }),
  string: byWord({
    'substring substr slice': 'write a slice: `s[1:3]`',
    format: 'a string that begins with a dollar sign takes values: `$"{x:>8.2f}"`',
    'isdigit is_digit is_ascii_digit': 'to test one character, write `s >= "0" && s <= "9"`',
    'isalpha is_alphabetic': 'to test one ASCII character, write `s.lower() >= "a" && s.lower() <= "z"`',
    'sort sorted': 'to sort the characters, write `s.split("").sorted().join("")`',
    count: 'to count a part, write `s.split("a").length - 1`',
    'parse toInt to_i toFloat': 'write `s.parse_int() ?: 0` or `s.parse_float() ?: 0.0`',
    'push push_str append': 'a string never changes, but a variable can take a longer one: `s += "!"`',
  }),
  map: byWord({
    'items forEach for_each iter': 'write a loop: `for key, value in m { }`',
    'update extend putAll': 'write a loop: `for key, value in ["b" = 2] { m[key] = value }`',
    'sort sorted': 'a map keeps its order of insertion; to go by key, write `for key in m.keys.sorted() { }`',
    'setdefault entry': 'to count or add up, write `m[key] = (m.get(key) ?: 0) + 1`',
  }),
  set: byWord({
    ...COLLECTION_HINTS,
    'union update extend intersection difference issubset': SET_OPERATIONS,
    'sort sorted': 'a set keeps its order of insertion; for an array in order, write `seen.values.sorted()`',
  }),
  range: byWord({ ...COLLECTION_HINTS, 'rev reverse reversed step_by': 'a step follows a colon: `9..=0:-1`' }),
  iterator: byWord(COLLECTION_HINTS),
  f32: NUMBER_HINTS,
  f64: NUMBER_HINTS,
  flexFloat: NUMBER_HINTS,
  i32: NUMBER_HINTS,
  i64: NUMBER_HINTS,
  flexInt: NUMBER_HINTS,
};

/**
 * A call and what it means in Loopi, where `$0`, `$1` and `$2` are its operands. A member's owner is the first.
 * It applies if the call has just those operands, and the first has one of the kinds of type, if any are listed.
 */
export type Rewrite = readonly [kinds: string, names: string, spelling: string];

const INTEGERS = 'i32 i64 flexInt';
const NUMBERS = `${INTEGERS} f32 f64 flexFloat`;

export const MEMBER_REWRITES: readonly Rewrite[] = [
  ['array string map set range', 'len size count Length Count', '$0.length'],
  ['array string map set range', 'isEmpty empty', '$0.is_empty()'],
  ['array string map set range', 'includes has exists containsKey contains_key has_key', '$0.contains($1)'],
  ['array map set struct', 'clone to_vec', '$0.copy()'],
  ['array string', 'indexOf index index_of', '$0.find($1) ?: -1'],
  ['string', 'charAt', '$0[$1]'],
  ['array', 'get', '$0[$1]'],
  ['array', 'append add push_back insertLast', '$0.push($1)'],
  ['array', 'unshift appendleft push_front', '$0.insert(0, $1)'],
  ['array', 'insertAt', '$0.insert($1, $2)'],
  ['array', 'push', '$0.extend([$1, $2])'],
  ['array', 'addAll', '$0.extend($1)'],
  ['array', 'removeAt pop', '$0.remove($1)'],
  ['array', 'removeLast pop_back', '$0.pop()'],
  ['array', 'shift popleft pop_front', '$0.remove(0)'],
  ['array', 'first front', '$0[0]'],
  ['array', 'last back peek top', '$0[$0.length - 1]'],
  ['array', 'toReversed', '$0.reversed()'],
  ['string', 'join', '$1.join($0)'],
  ['string', 'strip', '$0.trim()'],
  ['string', 'lstrip trimStart', '$0.trim_start()'],
  ['string', 'rstrip trimEnd', '$0.trim_end()'],
  ['string', 'toUpperCase toUpper to_uppercase', '$0.upper()'],
  ['string', 'toLowerCase toLower to_lowercase', '$0.lower()'],
  ['string', 'startswith startsWith', '$0.starts_with($1)'],
  ['string', 'endswith endsWith', '$0.ends_with($1)'],
  ['string', 'replaceAll', '$0.replace($1, $2)'],
  ['string', 'rjust padStart', '$0.pad_start($1)'],
  ['string', 'rjust padStart', '$0.pad_start($1, $2)'],
  ['string', 'ljust padEnd', '$0.pad_end($1)'],
  ['string', 'ljust padEnd', '$0.pad_end($1, $2)'],
  ['string', 'splitlines', '$0.lines()'],
  ['string', 'split_whitespace', '$0.split()'],
  ['string', 'chars toCharArray', '$0.split("")'],
  ['string', 'encode as_bytes getBytes', '$0.bytes()'],
  ['string', 'charCodeAt codePointAt', 'ord($0[$1])'],
  ['string', 'reverse reversed', '$0[..:-1]'],
  ['string', 'equals', '$0 == $1'],
  ['map', 'put set insert', '$0[$1] = $2'],
  ['map', 'get getOrDefault', '$0.get($1) ?: $2'],
  ['map set', 'delete erase discard', '$0.remove($1)'],
  ['set', 'push append insert', '$0.add($1)'],
  ['optional', 'unwrap_or orElse', '$0 ?: $1'],
  ['optional', 'is_some isPresent', '$0 != null'],
  ['optional', 'is_none', '$0 == null'],
  [NUMBERS, 'powf', 'pow($0, $1)'],
  ['', 'to_string to_s str', '$0.toString()'],
];

export const FUNCTION_REWRITES: readonly Rewrite[] = [
  ['array string map set range', 'len size strlen', '$0.length'],
  [`${INTEGERS} unknown`, 'range xrange', '0..$0'],
  [`${INTEGERS} unknown`, 'range xrange', '$0..$1'],
  [`${INTEGERS} unknown`, 'range xrange', '$0..$1:$2'],
  [INTEGERS, 'randint', 'random($0..=$1)'],
  ['array', 'sum', '$0.sum()'],
  ['array', 'min', '$0.min()'],
  ['array', 'max', '$0.max()'],
  ['array', 'sorted', '$0.sorted()'],
  ['array', 'reversed', '$0.reversed()'],
  ['string', 'reversed', '$0[..:-1]'],
  ['array', 'list', '$0.copy()'],
  ['string', 'list', '$0.split("")'],
  ['string', 'parseInt atoi', 'int($0)'],
  ['string', 'parseInt int', '$0.parse_int($1) ?: 0'],
  ['string', 'parseFloat Number tonumber atof', 'double($0)'],
  [NUMBERS, 'fabs', 'abs($0)'],
  [NUMBERS, 'trunc', 'i64($0)'],
  [NUMBERS, 'float64', 'f64($0)'],
  ['', 'println puts', 'print($0)'],
];
