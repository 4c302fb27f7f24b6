// The bounds of flexible integers, from which the VM learns which of them fit in 32 bits.
import { bigResult } from '../../program/exact.ts';
import { I32_MAX, I32_MIN, I64_MAX, I64_MIN, type FlexInt, type Type } from '../../program/types.ts';
import type { ArithmeticOperator } from '../../syntax/ast.ts';

/** `>>>` has a fixed width. */
type Operator = Exclude<ArithmeticOperator, '>>>'>;

export function fits(value: bigint, { kind }: Type): boolean {
  return kind === 'i32' ? value >= I32_MIN && value <= I32_MAX : value >= I64_MIN && value <= I64_MAX;
}

export function flexConstant(value: bigint): FlexInt {
  return { kind: 'flexInt', min: value, max: value, constant: true, wide: value < I32_MIN || value > I32_MAX };
}

/** Covers the values. One beyond `i64` would panic, so it is cut off. */
export function flexCovering(values: readonly bigint[], wide: boolean): FlexInt {
  let [min, max] = [I64_MAX, I64_MIN];
  for (const value of values) {
    if (value < min) min = value < I64_MIN ? I64_MIN : value;
    if (value > max) max = value > I64_MAX ? I64_MAX : value;
  }
  return { kind: 'flexInt', min, max, constant: false, wide };
}

export function flexJoin(a: FlexInt, b: FlexInt): FlexInt {
  return flexCovering([a.min, a.max, b.min, b.max], a.wide || b.wide);
}

/** For an operation that reverses the order of values, as `-` and `~` do. */
export function flexMirrored(type: FlexInt, mirror: (value: bigint) => bigint): FlexInt {
  const ends = [mirror(type.max), mirror(type.min)];
  return type.constant && fits(ends[0], type) ? flexConstant(ends[0]) : flexCovering(ends, type.wide);
}

export function flexResult(operator: Operator, a: FlexInt, b: FlexInt): FlexInt {
  const isShift = operator === '<<' || operator === '>>';
  const panics = isShift ? b.min < 0n || b.min > 63n : (operator === '/' || operator === '%') && b.min === 0n;
  if (a.constant && b.constant && !panics) {
    const value = bigResult(operator, a.min, b.min);
    if (fits(value, a)) return flexConstant(value);
  }
  return flexCovering(extremes(operator, a, b), a.wide || (b.wide && !isShift));
}

function extremes(operator: Operator, a: FlexInt, b: FlexInt): bigint[] {
  const corners = (rights: bigint[]): bigint[] =>
    rights.flatMap((right) => [bigResult(operator, a.min, right), bigResult(operator, a.max, right)]);
  switch (operator) {
    case '+':
    case '-':
    case '*':
      return corners([b.min, b.max]);
    case '/':
      return b.min > 0n || b.max < 0n ? corners([b.min, b.max]) : corners([-1n, 1n]);
    case '%': {
      const most = magnitude(a) < magnitude(b) ? magnitude(a) : magnitude(b);
      return [a.min < 0n ? -most : 0n, a.max > 0n ? most : 0n];
    }
    case '<<':
    case '>>':
      return corners([b.min, b.max].map((count) => (count < 0n ? 0n : count > 63n ? 63n : count)));
    case '&':
    case '|':
    case '^': {
      if (operator === '&' && b.min >= 0n) return [0n, b.max];
      if (operator === '&' && a.min >= 0n) return [0n, a.max];
      const bound = 1n << BigInt((magnitude(a) | magnitude(b)).toString(2).length);
      return [a.min < 0n || b.min < 0n ? -bound : 0n, bound - 1n];
    }
  }
}

export function magnitude({ min, max }: FlexInt): bigint {
  return -min > max ? -min : max;
}

/** The values of a range with flexible parts, and its ends. */
export function flexElement(from: FlexInt | undefined, to: FlexInt | undefined, step: FlexInt | undefined): FlexInt {
  const values = [from, to].flatMap((end) => (end ? [end.min, end.max] : []));
  if (!from || (!to && (!step || step.max > 0n))) values.push(I64_MAX);
  if (!from || (!to && step && step.min < 0n)) values.push(I64_MIN);
  return flexCovering(
    values,
    [from, to, step].some((part) => part?.wide),
  );
}
