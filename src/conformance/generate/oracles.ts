// The engines share arithmetic, ranges, strings and the following of edits, so they cannot check those in each other.
// An oracle is a small function that asserts results which were worked out here, in another way than the runtime's.
import { edgeInteger, boundsOf, rangeLiteral, shortRange } from './literals.ts';
import type { Random } from './random.ts';
import type { Draft, Scope } from './scope.ts';
import { I32, I64 } from './types.ts';

interface Check {
  readonly lines: readonly string[];
  readonly panic?: string;
}

export function oracleCall({ draft, random }: Scope): string {
  const make = random.pick([
    arithmetic,
    arithmetic,
    twoOperators,
    twoOperators,
    oneOperand,
    oneOperand,
    rangeValues,
    rangeValues,
    arrayEdits,
    arrayEdits,
    mapEdits,
    mapEdits,
    text,
  ]);
  return define(draft, make(random, draft.panicRisk > 0 || random.chance(0.5)));
}

/** For a program that may as well end in a panic: a result that is the first beyond the edge of its type. */
export function lastOracleCall({ draft, random }: Scope): string {
  const type = random.pick([I32, I64]);
  const { kind } = type;
  const [least, most] = boundsOf(type);
  const half = (most + 1n) / 2n;
  const [declared, operation] = random.pick([
    [`${kind} = ${most}`, random.pick(['a + 1', '++a', 'a++', 'a - -1', '(a + 1) % 7'])],
    [`${kind} = ${least}`, random.pick(['-a', 'abs(a)', 'a / -1', 'a - 1', '--a', 'a * -1'])],
    [`${kind} = ${half}`, random.pick(['a << 1', 'a * 2', 'a + a', 'a * 2 + -1', 'a * 2 % 7'])],
    [`${random.pick(['f32', 'f64'])} = ${most + 1n}.0`, `a:${kind}`],
    [`${random.pick(['i64', 'f64'])} = ${random.pick([2n ** 31n, -(2n ** 31n) - 1n])}`, 'a:i32'],
  ]);
  return define(draft, { lines: [`mut a : ${declared}`, `assert false, $"{${operation}}"`], panic: 'overflow' });
}

function define(draft: Draft, { lines, panic }: Check): string {
  const name = draft.name('oracle');
  draft.oracles.push({ text: `func ${name}() {\n  ${lines.join('\n  ')}\n}`, panic: panic ?? null });
  return `${name}()`;
}

const listed = (values: readonly unknown[]): string => `"[${values.join(', ')}]"`;

const EXACT: Record<string, (a: bigint, b: bigint) => bigint> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a - (a / b) * b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a * 2n ** b,
  '>>': (a, b) => a >> b,
};

function arithmetic(random: Random, mayPanic: boolean): Check {
  const type = random.pick([I32, I64]);
  const [least, most] = boundsOf(type);
  const number = (): bigint => (random.chance(0.65) ? edgeInteger(random, type) : BigInt(random.between(-3, 3)));
  const a = number();
  const lines = [`mut a : ${type.kind} = ${a}`];
  for (let at = 1; at <= 4; at++) {
    const operator = random.pick(Object.keys(EXACT));
    const b =
      operator.length === 2
        ? BigInt(random.pick([0, 1, 2, 21, 30, 31, ...(type === I64 ? [32, 53, 62, 63] : [])]))
        : number();
    const result = b === 0n && '/%'.includes(operator) ? null : EXACT[operator](a, b);
    const panic = result === null ? 'division-by-zero' : result < least || result > most ? 'overflow' : undefined;
    if (panic && !mayPanic) continue;
    const isConstant = random.chance(0.4);
    if (!isConstant) lines.push(`mut b${at} : ${type.kind} = ${b}`);
    const right = isConstant ? `${b}` : `b${at}`;
    if (panic) return { lines: [...lines, `assert false, $"{a ${operator} ${right}}"`], panic };
    lines.push(`assert $"{a ${operator} ${right}} {a < ${right}} {a == ${right}}" == "${result} ${a < b} ${a === b}"`);
  }
  return { lines };
}

/** The pairs that an engine is likely to fuse. The first result must fit, whatever the second would make of it. */
function twoOperators(random: Random, mayPanic: boolean): Check {
  const type = random.pick([I32, I64]);
  const [least, most] = boundsOf(type);
  const [first, second] = random.pick(['*+', '*+', '*%', '+%', '*-']);
  const [a, b, c] = [0.8, 0.3, 0.3].map((chance) =>
    random.chance(chance) ? edgeInteger(random, type) : BigInt(random.pick([-3, -1, 1, 2, 7])),
  );
  const partial = EXACT[first](a, b);
  const result = EXACT[second](partial, c);
  const written = second === '+' && random.chance(0.5) ? `c + a ${first} b` : `(a ${first} b) ${second} c`;
  const declaration = `${type.kind} a = ${a}, b = ${b}, c = ${c}`;
  if ([partial, result].some((value) => value < least || value > most)) {
    return mayPanic
      ? { lines: [declaration, `assert false, $"{${written}}"`], panic: 'overflow' }
      : twoOperators(random, false);
  }
  return {
    lines: [declaration, `assert $"{${written}}" == "${result}"`, `assert a % c == ${a % c} && !(a % c != ${a % c})`],
  };
}

/** An operation or a conversion whose result is within a unit or two of an end of its type. */
function oneOperand(random: Random, mayPanic: boolean): Check {
  const type = random.pick([I32, I64]);
  const [least, most] = boundsOf(type);
  const inside = random.pick([least, least, least + 1n, most - 1n, most]);
  const near = random.pick([least, most]) + BigInt(random.pick([-1, 0, 1, 1]));
  const half = (near + 1n) / 2n;
  const single = BigInt(Math.fround(Number(near)));
  const [declared, operation, result] = random.pick<[string, string, bigint]>([
    [`${type.kind} = ${inside}`, '-a', -inside],
    [`${type.kind} = ${inside}`, 'abs(a)', inside < 0n ? -inside : inside],
    [`${type.kind} = ${inside}`, 'a / -1', -inside],
    [`${type.kind} = ${inside}`, '++a', inside + 1n],
    [`${type.kind} = ${inside}`, '--a', inside - 1n],
    [`i64 = ${type === I32 ? near : inside}`, `a:${type.kind}`, type === I32 ? near : inside],
    [`f64 = ${near}.${random.pick([0, 0, 5])}`, `a:${type.kind}`, BigInt(Number(near))],
    [`${type.kind} = ${half}`, 'a << 1', 2n * half],
    [`f32 = ${single}.0`, `a:${type.kind}`, single],
  ]);
  const declaration = `mut a : ${declared}`;
  if (result >= least && result <= most) return { lines: [declaration, `assert $"{${operation}}" == "${result}"`] };
  return mayPanic
    ? { lines: [declaration, `assert false, $"{${operation}}"`], panic: 'overflow' }
    : arithmetic(random, false);
}

function rangeValues(random: Random): Check {
  const type = random.pick([I32, I64]);
  const steps = shortRange(random, type, random.chance(0.8));
  const { from, to, step, inclusive } = steps;
  const values: bigint[] = [];
  for (let value = from; (step > 0n ? value < to : value > to) || (inclusive && value === to); value += step)
    values.push(value);
  const written = rangeLiteral(random, steps).text;
  const [declaration, iterable] = random.pick([
    ['', written],
    [`mut r : range[${type.kind}] = ${written}`, random.pick(['r', 'r', 'r.iterator()'])],
    [`${type.kind} a = ${from}, b = ${to}, c = ${step}`, `a..${inclusive ? '=' : ''}b:${random.pick(['c', step])}`],
  ]);
  const last = iterable.endsWith(')') ? '' : `assert L.last == (L.count == ${values.length - 1}); `;
  const loop = `val seen : [_]${type.kind} = L: for v in ${iterable} { ${last}-> v }`;
  return { lines: [...(declaration ? [declaration] : []), loop, `assert seen.toString() == ${listed(values)}`] };
}

/** The model has no cursor: it marks each element that the loop has passed, and visits the first unmarked one. */
function arrayEdits(random: Random): Check {
  const array = random.several(3, 6, (at) => ({ value: at, passed: false }));
  const lines = [`val xs = [${array.map(({ value }) => value).join(', ')}]`, 'val seen : [_]i32 = []'];
  const [start, most] = random.chance(0.6) ? [0, Infinity] : [random.between(0, 1), 2];
  array.slice(0, start).forEach((element) => (element.passed = true));
  lines.push(
    `L: for k, v in ${most === Infinity ? 'xs' : `xs[${start}..${start + most}]`} {`,
    '  seen.push(100 * k + v)',
  );
  const seen: number[] = [];
  for (let round = 0, fresh = 10; round < most; round++) {
    const key = array.findIndex(({ passed }) => !passed);
    if (key < 0) break;
    array[key].passed = true;
    seen.push(100 * key + array[key].value);
    const edits = random.several(0, round < 3 ? 2 : 0, () => {
      const at = random.between(0, array.length);
      if (at === array.length || random.chance(0.4)) {
        array.splice(at, 0, { value: ++fresh, passed: array.at(at)?.passed ?? false });
        return at === array.length - 1 ? `xs.push(${fresh})` : `xs.insert(${at}, ${fresh})`;
      }
      const count = array.splice(at, random.between(1, 2)).length;
      return count > 1 ? `xs.splice(${at}, ${count})` : at === array.length ? 'xs.pop()' : `xs.remove(${at})`;
    });
    if (edits.length > 0) lines.push(`  if L.count == ${round} { ${edits.join('; ')} }`);
  }
  return { lines: [...lines, '}', `assert seen.toString() == ${listed(seen)}`] };
}

/** Keys that a table may confuse: some share their low 32 bits, or the float nearest to them. */
const KEY_SETS = [
  ['i32', '3', '1', '2', '19', '0'],
  ['i64', '-1', '4294967295', '2147483648', '-2147483648', '8589934591'],
  ['i64', '9007199254740992', '0', '9007199254740993', '4294967296', '-9223372036854775808'],
  ['string', '"1"', '""', '"__proto__"', '"😀"', `"${'long '.repeat(14)}"`],
];

function mapEdits(random: Random): Check {
  const [type, ...keys] = random.pick(KEY_SETS);
  let entries = keys.slice(0, 3).map((key) => ({ key, passed: false }));
  const literal = entries.map(({ key }) => `${key} = 0`).join(', ');
  const lines = [`val m : Map<${type}, i32> = [${literal}]`, `val seen : [_]${type} = L: for k, v in m {`];
  const seen: string[] = [];
  for (let entry = entries.at(0); entry; entry = entries.find(({ passed }) => !passed)) {
    entry.passed = true;
    const round = seen.push(entry.key) - 1;
    if (round > 3) continue;
    const key = random.pick(keys);
    // Adding and removing a key many times makes the table clear out its dead entries under the loop.
    const churn = `for 0 till 20 { m[${key}] = 1; m.remove(${key}) }`;
    const edit = random.pick([`m[${key}] = 1`, `m[${key}] = 1`, `m.remove(${key})`, churn]);
    if (edit.includes('remove')) entries = entries.filter((other) => other.key !== key);
    else if (!entries.some((other) => other.key === key)) entries.push({ key, passed: false });
    lines.push(`  if L.count == ${round} { ${edit} }`);
  }
  const found = keys.map((key) => `${entries.some((entry) => entry.key === key) ? '' : '!'}m.contains(${key})`);
  return { lines: [...lines, '  -> k', '}', `assert seen == [${seen.join(', ')}]`, `assert ${found.join(' && ')}`] };
}

/** Two strings grow from one, which may be long enough to share its storage with them. */
function text(random: Random): Check {
  const piece = random.several(1, 3, () => random.pick(['a', 'b', 'é', '日', '😀']));
  const times = random.pick([1, 3, 22, 33, 70]);
  const characters = [...Array.from({ length: times }, () => piece).flat(), '🦊'];
  const at = random.between(0, characters.length - 1);
  return {
    lines: [
      'var s = ""',
      `for 0 till ${times} { s += "${piece.join('')}" }`,
      'string fox = s + "🦊", other = s + "!"',
      `assert fox.length == ${characters.length} && fox[${at}] == "${characters[at]}" && other[s.length] == "!"`,
      `assert fox[${at}:${at + 3}] == "${characters.slice(at, at + 3).join('')}" && (fox.find("🦊") ?: -1) == s.length`,
      'assert s < other && s + "\\u{FFFD}" < fox',
    ],
  };
}
