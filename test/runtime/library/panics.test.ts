// Every way in which the library panics, with its words. A program in test/programs can show only one.
import test from 'ava';
import { loadNodeParser } from '../../../src/cli/sources/load-parser.ts';
import { examine } from '../../../src/conformance/examine.ts';
import { Source } from '../../../src/syntax/source.ts';

const parser = await loadNodeParser();

/** Variables, since the checker rejects some of these faults where it can see them. */
const SETTING = 'val xs = [1, 2]; val none : [_]i32 = []; var minus = -1; var huge = 9223372036854775807\n';

const TRIM = 'remove the spaces with `trim()` first';
const NEGATIVE = 'write `max(count, 0)` where the count may be negative';
const TOO_LONG = 'memory-limit: a string cannot be longer than 100000000';
const insteadUse = (member) => `where the text may be no number, write \`text.${member}() ?: fallback\``;

const PANICS = [
  ['xs.insert(minus, 0)', 'out-of-bounds: index -1 is out of bounds for length 2', /^no index counts from the end/],
  ['xs.insert(3, 0)', 'out-of-bounds: index 3 is out of bounds for length 2'],
  ['xs.remove(huge)', 'out-of-bounds: index 9223372036854775807 is out of bounds for length 2'],
  ['xs.splice(minus, 1)', 'out-of-bounds: `splice(-1, 1)` is out of bounds for length 2'],
  ['xs.splice(1, minus)', 'out-of-bounds: `splice(1, -1)` is out of bounds for length 2'],
  ['xs.splice(3, 0)', 'out-of-bounds: `splice(3, 0)` is out of bounds for length 2'],
  ['xs.splice(0, huge)', 'out-of-bounds: `splice(0, 9223372036854775807)` is out of bounds for length 2'],
  ['xs.sort_by([1])', 'length-mismatch: `sort_by` needs one key for each element: 2, not 1', /^write one for each/],
  [
    'xs.sort_by([1, 2, 3])',
    'length-mismatch: `sort_by` needs one key for each element: 2, not 3',
    /^write one for each/,
  ],
  ['print(none.min())', 'out-of-bounds: an empty array has no `min`'],
  ['print(none.max())', 'out-of-bounds: an empty array has no `max`'],
  ['print([huge, 1].sum())', 'overflow: 9223372036854775807 + 1 does not fit in `i64`', /wrapping_add/],
  ['print(filled(minus, 0))', 'out-of-bounds: `filled` cannot make -1 copies', NEGATIVE],

  ['print("".repeat(minus))', 'out-of-bounds: `repeat` cannot make -1 copies', NEGATIVE],
  ['print("ab".repeat(50000001))', TOO_LONG],
  ['print("a".repeat(huge))', TOO_LONG],
  ['print("a".pad_start(huge))', TOO_LONG],
  ['print("a".pad_end(huge, "😀"))', TOO_LONG],
  ['print("ab".find("a", minus - 1) ?: 0)', 'out-of-bounds: index -2 is out of bounds for length 2'],
  ['print(ord(""))', 'conversion: `ord` takes one character, but "" has 0'],
  ['print(ord("😀".repeat(60)))', `conversion: \`ord\` takes one character, but "${'😀'.repeat(60)}" has 60`],
  ['print(ord("😀".repeat(61)))', `conversion: \`ord\` takes one character, but "${'😀'.repeat(60)}…" has 61`],
  ['print(ord("\\n".repeat(999)))', `conversion: \`ord\` takes one character, but "${'\\n'.repeat(60)}…" has 999`],
  ['print(chr(minus))', 'conversion: -1 is not the code of a character'],
  ['print(chr(0xDFFF))', 'conversion: 57343 is not the code of a character'],
  ['print(chr(0x110000))', 'conversion: 1114112 is not the code of a character'],

  ['print(int(" 1"))', 'conversion: cannot read " 1" as `i32`', TRIM],
  ['print(double("1\\n"))', 'conversion: cannot read "1\\n" as `f64`', TRIM],
  ['print(int("one"))', 'conversion: cannot read "one" as `i32`', insteadUse('parse_int')],
  ['print(i64("1.5"))', 'conversion: cannot read "1.5" as `i64`', insteadUse('parse_i64')],
  ['print(double("1e999"))', 'conversion: cannot read "1e999" as `f64`', insteadUse('parse_float')],
  ['print(f32("1e39"))', 'conversion: cannot read "1e39" as `f32`'],
  ['print(bool("True"))', 'conversion: cannot read "True" as `bool`'],
  ['print("1".parse_int(1) ?: 0)', 'conversion: a radix is from 2 to 36, not 1'],
  ['print("1".parse_i64(37) ?: 0)', 'conversion: a radix is from 2 to 36, not 37'],

  ['print(abs(-huge - 1))', 'overflow: -(-9223372036854775808) does not fit in `i64`'],
  ['print(wrapping_shl(xs[0], minus))', 'overflow: cannot shift an `i32` by -1'],
  ['print(wrapping_shl(huge, xs[1] * 32))', 'overflow: cannot shift an `i64` by 64'],
  ['print((0..).length)', 'overflow: a range without an end has no length'],
  ['print(random(0..))', 'overflow: `random` cannot pick from a range without an end'],
  ['print(random(0..minus))', 'out-of-bounds: `random` cannot pick from an empty range'],
];

function panicOf(code, limits) {
  const { failure, run, diagnostics } = examine(parser, new Source('test', SETTING + code), { limits });
  if (!run) throw new Error(failure?.details ?? diagnostics[0].message);
  return run.outcome.panic;
}

for (const [code, words, help] of PANICS) {
  test(code, (t) => {
    const panic = panicOf(code);
    t.is(`${panic?.code}: ${panic?.message}`, words);
    if (help instanceof RegExp) t.regex(panic.help, help);
    else t.is(panic.help, help);
  });
}

// With 1 MB, each of these fits for the first count and must not for the second.
const GROWING = [
  ['filled(N, 0)', 10_000, 1_000_000],
  ['filled(N, [1])', 100, 100_000],
  ['"ab".repeat(N)', 10_000, 5_000_000],
  ['"".pad_start(N)', 10_000, 5_000_000],
  ['$"{1:N}"', 10_000, 5_000_000],
  ['$"{1:.Nf}"', 10_000, 5_000_000],
  ['"a".repeat(1000).replace("a", "b".repeat(N))', 10, 5_000],
  ['"a,".repeat(N).split(",")', 1_000, 100_000],
  ['"a".repeat(N).split("")', 1_000, 100_000],
  ['"a ".repeat(N).split()', 1_000, 100_000],
  ['"\\n".repeat(N).lines()', 1_000, 100_000],
  ['"😀".repeat(N).bytes()', 1_000, 100_000],
  ['filled(1000, 0).join("-".repeat(N))', 10, 5_000],
  ['filled(1000, "-".repeat(N)).toString()', 10, 5_000],
];

for (const [code, fitting, excessive] of GROWING) {
  test(`${code} is held to the memory limit`, (t) => {
    const codeFor = (count) => panicOf(`val made = ${code.replace('N', count)}`, { maxMemory: 1 })?.code;
    t.deepEqual([codeFor(fitting), codeFor(excessive)], [undefined, 'memory-limit']);
  });
}
