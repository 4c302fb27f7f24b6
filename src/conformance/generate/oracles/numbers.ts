// Integer arithmetic and ranges, worked out in `bigint`s.
import { boundsOf, edgeInteger, rangeLiteral, shortRange } from '../literals.ts';
import type { Scope } from '../scope.ts';
import { I32, I64 } from '../types.ts';
import { listed, prints, type Check } from './check.ts';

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

export function arithmetic(scope: Scope, mayPanic: boolean): Check {
  const { random } = scope;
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
export function twoOperators(scope: Scope, mayPanic: boolean): Check {
  const { random } = scope;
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
      : twoOperators(scope, false);
  }
  return {
    lines: [declaration, `assert $"{${written}}" == "${result}"`, `assert a % c == ${a % c} && !(a % c != ${a % c})`],
  };
}

/** An operation or a conversion whose result is within a unit or two of an end of its type. */
export function oneOperand(scope: Scope, mayPanic: boolean): Check {
  const { random } = scope;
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
    : arithmetic(scope, false);
}

export function rangeValues({ random }: Scope): Check {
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

/** A result that is the first beyond the edge of its type. */
export function justBeyondBounds({ random }: Scope): Check {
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
  return { lines: [`mut a : ${declared}`, `assert false, $"{${operation}}"`], panic: 'overflow' };
}

/** The operations that drop bits, by remainders and not by masks. */
export function wrapping({ random }: Scope): Check {
  const type = random.pick([I32, I64]);
  const [least, most] = boundsOf(type);
  const size = most - least + 1n;
  const unsigned = (value: bigint): bigint => ((value % size) + size) % size;
  const wrapped = (value: bigint): bigint => unsigned(value - least) + least;
  const [a, b] = [0, 1].map(() => wrapped(edgeInteger(random, type) * BigInt(random.pick([1, 1, 2654435761]))));
  const count = BigInt(random.between(0, type === I32 ? 31 : 63));
  const results: [string, bigint][] = [
    ['wrapping_add(a, b)', a + b],
    ['wrapping_sub(a, b)', a - b],
    ['wrapping_mul(a, b)', a * b],
    [`wrapping_mul(a, ${b})`, a * b],
    [`wrapping_shl(a, ${random.pick(['count', count])})`, a * 2n ** count],
    [`(a >>> ${random.pick(['count', count])})`, unsigned(a) / 2n ** count],
  ];
  const [written, exact] = [results.map(([text]) => text), results.map(([, result]) => wrapped(result))];
  const first = type === I64 && random.chance(0.5) ? `0x${unsigned(a).toString(16)}` : a;
  return {
    lines: [
      `${type.kind} a = ${first}, b = ${b}, count = ${count}`,
      prints(`[${written.join(', ')}]`, `[${exact.join(', ')}]`),
    ],
  };
}
