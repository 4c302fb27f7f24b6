// One `print` of most of the operators on one kind of value, so that even a short run meets the rarer ones.
import type { Scope } from './scope.ts';
import { F32, F64, I32, I64, orderedType, typeOf } from './types.ts';
import { anyVariable } from './variables.ts';

export function manyOperations(scope: Scope): string {
  const { random } = scope;
  const operations = random.pick([floats, integers, integers, tuples])(scope);
  return `print(${operations.filter((_, at) => at === 0 || random.chance(0.6)).join(', ')})`;
}

const ORDERINGS = ['<', '<=', '>', '>=', '==', '!='];

function floats(scope: Scope): string[] {
  const type = scope.random.pick([F32, F64, F64]);
  const [x, y] = [anyVariable(scope, type).name, anyVariable(scope, type).name];
  const arithmetic = [`${x} * ${y} + 0.1`, `-${x} % ${y}`, `${x} / ${y} - ${x}`, `${x}:f32`];
  return [...arithmetic, ...ORDERINGS.map((operator) => `${x} ${operator} ${y}`)];
}

function integers(scope: Scope): string[] {
  const [n, big] = [anyVariable(scope, I32).name, anyVariable(scope, I64).name];
  return [
    ...[n, big].flatMap((a) => [`${a}:f64`, `${a}:f32`, `~${a}`, chain(scope, a)]),
    `${n}:i32 >>> (${big} & 31)`,
    `${big}:i64 >>> ${scope.random.pick([0, 1, 11, 32, 63])}`,
    `${n}:i64 * ${n}:i64`,
    `(${n} < ${big}, ${big} % 2 == 0)`,
  ];
}

/** Operators in any order and with no parentheses, for the parsers to group. */
function chain({ random }: Scope, start: string): string {
  const link = (): string => `${random.pick(['|', '^', '&', '<<', '>>', '+', '*'])} ${random.between(1, 3)}`;
  return `${start} % 9 ${random.several(2, 3, link).join(' ')}`;
}

/** The first fields are equal, so that a later one decides. */
function tuples(scope: Scope): string[] {
  const [first, second] = [orderedType(scope), orderedType(scope)];
  const shared = anyVariable(scope, first).name;
  const [a, b] = [
    `(${shared}, ${anyVariable(scope, second).name})`,
    anyVariable(scope, typeOf('tuple', first, second)),
  ];
  return ORDERINGS.map((operator) => `(${a} ${operator} (${shared}, ${b.name}[1]))`);
}
