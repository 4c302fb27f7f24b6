// The library beside Python, on generated inputs. Both engines share the library, so their agreement cannot check it.
// Needs Python 3.10 or later. Each case is a pair: an expression in Loopi, and one in Python.
import { join } from 'node:path';
import test from 'ava';
import { Random } from '../../src/conformance/generate/random.ts';
import { folderWith, loopi } from '../support/command.ts';
import { outputOf } from './support/tools.ts';

const SEED = Number(process.env.LOOPI_SEED ?? 1);
const CASES = 1500;

const HELPERS = `
func parsed_int(text : string, radix : i32) : [_]i32 = { if val n := text.parse_int(radix) { return [n] }; return [] }
func parsed_i64(text : string, radix : i32) : [_]i64 = { if val n := text.parse_i64(radix) { return [n] }; return [] }
func parsed_float(text : string) : [_]f64 = { if val x := text.parse_float() { return [x] }; return [] }
`;

function compare(title, makeCase) {
  test.serial(title, async (t) => {
    const random = new Random(SEED);
    const cases = Array.from({ length: CASES }, (_, at) => makeCase(random, at));
    const program = HELPERS + cases.map(([ours]) => `print([${ours}])\n`).join('');
    const path = join(folderWith(t, { 'cases.loopi': program }), 'cases.loopi');
    const { status, stdout, stderr } = await loopi(['eval', '--engine', 'both', '--seed', `${SEED}`, path]);
    t.is(status, 0, stderr);
    const input = JSON.stringify(cases.map(([, theirs]) => theirs));
    const expected = JSON.parse(await outputOf('python3', ['test/toolchain/python/model.py'], { input }));
    const found = stdout.split('\n').slice(0, -1);
    t.deepEqual([found.length, expected.length], [CASES, CASES]);
    const results = cases.map(([expression], at) => ({ expression, loopi: found[at], python: expected[at] }));
    t.deepEqual(results.filter((result) => result.loopi !== result.python).slice(0, 5), []);
  });
}

function quoted(string) {
  const codes = Array.from(string, (character) => character.codePointAt(0).toString(16));
  return [
    `"${codes.map((code) => `\\u{${code}}`).join('')}"`,
    `"${codes.map((code) => `\\U${code.padStart(8, '0')}`).join('')}"`,
  ];
}

/** Few letters, so that parts recur. Long ones are built by joining, as a program's are. */
function text(random, letters, most = 12) {
  const short = () => quoted(random.several(0, most, () => random.pick([...letters])).join(''));
  const [[ours, theirs], [ourTail, theirTail]] = [short(), short()];
  if (most < 12 || random.chance(0.8)) return [ours, theirs];
  const times = random.chance(0.03) ? random.between(2000, 9000) : random.between(5, 60);
  return [`(${ours}.repeat(${times}) + ${ourTail})`, `(${theirs} * ${times} + ${theirTail})`];
}

function bigInteger(random, bits) {
  const size = BigInt.asUintN(
    random.between(1, bits - 1),
    BigInt(`0b${random.several(64, 64, () => random.between(0, 1)).join('')}`),
  );
  return random.pick([size, -size, size - (size % 50n), 2n ** BigInt(bits - 1) - 1n - (size % 3n)]);
}

function integer(random, bits = random.pick([32, 64])) {
  const value = bigInteger(random, bits);
  return [`i${bits}("${value}")`, `(${value})`];
}

function float(random, odd = ['inf', '-inf', 'nan', '-0.0', '0']) {
  const words = () => Uint32Array.of(random.between(0, 2 ** 32 - 1), random.between(0, 0x7fe00000));
  const size = random.choose(
    [2, () => new Float64Array(words().buffer)[0]],
    [4, () => random.between(0, 99999) / 2 ** random.between(0, 10)],
    [4, () => random.between(0, 9999999) / 10 ** random.between(0, 12)],
    [2, () => 10 ** random.between(-9, 24) * random.pick([1, 0.99999, 0.95, 2.5])],
  );
  const written = random.chance(0.05) ? random.pick(odd) : `${random.pick([size, -size])}`;
  return [`f64("${written}")`, `float("${written}")`];
}

function list(items, at) {
  return `[${items.map((item) => item[at]).join(', ')}]`;
}

function tuple(...fields) {
  return [0, 1].map((at) => `(${fields.map((field) => field[at]).join(', ')})`);
}

function bool(random) {
  return random.pick([
    ['true', 'True'],
    ['false', 'False'],
  ]);
}

compare('formats', (random) => {
  const maybe = (part, chance = 0.4) => (random.chance(chance) ? part : '');
  const kind = random.pick(['integer', 'integer', 'float', 'float', 'string']);
  const [ours, theirs] =
    kind === 'string' ? text(random, 'aé😀', 6) : kind === 'float' ? float(random) : integer(random);
  const style = random.pick({ string: [''], float: ['e', 'f'], integer: ['', ...'dxXboef'] }[kind]);
  const align = maybe(maybe(random.pick([...'*0 <é😀,.+xf']), 0.6) + random.pick([...'<>^']));
  const sign = kind === 'string' ? '' : maybe(random.pick([...'+- ']));
  const width = maybe('0') + maybe(random.between(1, random.pick([12, 30, 90])), 0.8);
  const comma = kind === 'string' || /[xXbo]/.test(style) ? '' : maybe(',');
  const precision = /[ef]/.test(style) ? maybe(`.${random.between(0, random.pick([3, 3, 20, 130]))}`, 0.8) : '';
  const format = align + sign + width + comma + precision + style;
  const interpolated = `$"{${ours}:${format}}"`;
  if (kind !== 'integer' || !/[ef]/.test(style)) return [interpolated, `format(${theirs}, "${format}")`];
  // Python would round the integer to a float first. Its decimals are exact, but have a syntax and exponents of their own.
  const exact = `${sign}${comma}${precision || '.6'}${style}`;
  const python = `re.sub(r"e\\+(\\d)$", r"e+0\\1", format(Decimal(${theirs}), "${exact}"))`;
  if (Number.isSafeInteger(Number(theirs.slice(1, -1)))) return [interpolated, `format(${theirs}, "${format}")`];
  return [`$"{${ours}:${exact}}"`, python];
});

compare('floats as they print', (random) => {
  if (random.chance(0.5)) return float(random);
  const bits = random.between(0, 253) * 2 ** 23 + random.pick([1, 2 ** 23, random.between(1, 2 ** 23)]);
  return [`f32(f64("${new Float32Array(Uint32Array.of(bits).buffer)[0]}"))`, `shortest_single(${bits})`];
});

compare('collections as they print', (random) => {
  const string = () => text(random, 'a"\\\n\t\r\0\x1f\x7f\x85\xa0é😀', 5);
  const row = () => tuple(string(), float(random), bool(random), integer(random, 64));
  const entries = random.several(1, 3, (at) => [at * 7 - 3, random.several(1, 3, row)]);
  return [
    `[${entries.map(([key, rows]) => `${key} = ${list(rows, 0)}`).join(', ')}]`,
    `{${entries.map(([key, rows]) => `${key}: ${list(rows, 1)}`).join(', ')}}`,
  ];
});

compare('integers from text', (random) => {
  const [bits, radix] = [random.pick([32, 64]), random.pick([10, 16, 2, random.between(2, 36)])];
  const near = random.pick([bigInteger(random, 64), 2n ** BigInt(bits - 1) + BigInt(random.between(-1, 1))]);
  const spelled = random.pick(['', '', '+', '-', '-00']) + near.toString(radix);
  const [ours, theirs] = random.chance(0.3)
    ? text(random, '019afzZ-+ _', 4)
    : quoted(random.pick([spelled, spelled.toUpperCase()]));
  return [`parsed_${bits === 32 ? 'int' : 'i64'}(${ours}, ${radix})`, `parse_integer(${theirs}, ${radix}, ${bits})`];
});

/** A point halfway between two floats with this many significant bits, or a decimal just beside it. */
function nearlyHalfway(random, bits, leastPower, mostPower) {
  const odd = 2n ** BigInt(bits) + 2n * BigInt(random.between(0, 2 ** 22)) + 1n;
  const power = random.between(leastPower, mostPower) - bits;
  const digits = power < 0 ? odd * 5n ** BigInt(-power) : odd << BigInt(power);
  const more = random.pick([0, 20, 900]);
  return `${random.pick(['', '-'])}${digits * 10n ** BigInt(more) + BigInt(random.between(-1, 1))}e${Math.min(power, 0) - more}`;
}

compare('floats from text', (random) => {
  if (random.chance(0.3)) {
    const written = nearlyHalfway(random, 24, -152, 126);
    return [`f64(f32("${written}"))`, `single("${written}")`];
  }
  const written = nearlyHalfway(random, 53, -1078, 1024);
  const [ours, theirs] = random.chance(0.7) ? text(random, '00123459..eE-+ _', 6) : [`"${written}"`, `"${written}"`];
  return [`parsed_float(${ours})`, `parse_float(${theirs})`];
});

compare('the members of strings', (random) => {
  const letters = random.pick(['ab', 'ab😀', 'aé\u4e00', ' a\t\n\r\u00a0\ufeff\u0085😀', "aAΣß'İǅ\u02b0\u{10400} 1"]);
  const [[s, S], [t, T], [u, U]] = [text(random, letters), text(random, letters, 3), text(random, letters, 2)];
  const [fill, FILL] = quoted(random.pick([...letters]));
  const n = random.between(0, random.pick([4, 15, 300]));
  return random.pick([
    [
      `(${s}.contains(${t}), ${s}.starts_with(${t}), ${s}.ends_with(${t}))`,
      `(${T} in ${S}, ${S}.startswith(${T}), ${S}.endswith(${T}))`,
    ],
    [`(${s}.find(${t}) ?: -1, ${s}.find(${t}, ${n}) ?: -1)`, `(${S}.find(${T}), ${S}.find(${T}, ${n}))`],
    [`${s}.split(${t})`, `${S}.split(${T}) if ${T} else list(${S})`],
    [`(${s}.split(), ${s}.lines())`, `(words(${S}), lines(${S}))`],
    [`(${s}.bytes(), ${s}.length)`, `(list(${S}.encode()), len(${S}))`],
    [`${s}.replace(${t}, ${u})`, `${S}.replace(${T}, ${U})`],
    [`${t}.repeat(${n})`, `${T} * ${n}`],
    [`(${s}.pad_start(${n}, ${fill}), ${s}.pad_end(${n}))`, `(${S}.rjust(${n}, ${FILL}), ${S}.ljust(${n}))`],
    [
      `(${s}.trim(), ${s}.trim_start(), ${s}.trim_end())`,
      `tuple(trim(${S}, WHITE_SPACE) for trim in (str.strip, str.lstrip, str.rstrip))`,
    ],
    [`(${s}.upper(), ${s}.lower())`, `(${S}.upper(), ${S}.lower())`],
    [`${s}.split("").join(${u})`, `${U}.join(${S})`],
  ]);
});

compare('sorting, extremes and sums', (random) => {
  const string = () => text(random, 'aB\uff5e😀', 3);
  const small = () => Array(2).fill(`${random.between(-2, 2)}`);
  const finite = () => float(random, ['inf', '-inf', '0']);
  const make = random.pick([
    string,
    small,
    finite,
    () => integer(random, 64),
    () => tuple(bool(random), small(), string()),
  ]);
  const items = random.several(1, random.pick([4, 4, 12, 70]), make);
  const [ours, theirs] = [list(items, 0), list(items, 1)];
  const positions = `for n in 0..${items.length} { -> n }`;
  return random.pick([
    [`(${ours}.sorted(), ${ours}.reversed())`, `(sorted(${theirs}), ${theirs}[::-1])`],
    [`(${ours}.min(), ${ours}.max())`, `(min(${theirs}), max(${theirs}))`],
    [
      `{ val xs : [_]i32 = ${positions}; xs.sort_by(${ours}); -> xs }`,
      `sorted(range(${items.length}), key=${theirs}.__getitem__)`,
    ],
    ...(make === small ? [[`${ours}.sum()`, `sum(${theirs})`]] : []),
  ]);
});

compare('wrapping arithmetic and rounding', (random) => {
  const bits = random.pick([32, 64]);
  const [[a, A], [b, B], [x, X]] = [integer(random, bits), integer(random, bits), float(random, ['0'])];
  const count = random.between(0, bits - 1);
  return random.pick([
    [`wrapping_add(${a}, ${b})`, `wrapped(${A} + ${B}, ${bits})`],
    [`wrapping_sub(${a}, ${b})`, `wrapped(${A} - ${B}, ${bits})`],
    [`wrapping_mul(${a}, ${b})`, `wrapped(${A} * ${B}, ${bits})`],
    [`wrapping_shl(${a}, ${count})`, `wrapped(${A} << ${count}, ${bits})`],
    [`round(${x})`, `float(Decimal(${X}).to_integral_value("ROUND_HALF_UP"))`],
  ]);
});

compare('random numbers', (random, at) => {
  if (at === 0) return ['random()', `random.seed(${SEED}) or random.random()`];
  if (random.chance(0.3)) return ['random()', 'random.random()'];
  const [a, b] = [bigInteger(random, 64), bigInteger(random, 64)];
  const step = random.pick([1, 1, 3, 1000]) * (a <= b ? 1 : -1);
  return [`random(i64("${a}")..=i64("${b}"):${step})`, `random.randrange(${a}, ${b} + ${Math.sign(step)}, ${step})`];
});
