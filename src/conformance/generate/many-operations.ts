// One `print` of most of what can be done with one kind of value, so that even a short run meets the rarer operations.
import { plain } from './code.ts';
import { operand } from './expressions.ts';
import type { Scope } from './scope.ts';
import { F32, F64, I32, I64, mapType, STRING } from './types.ts';
import { anyVariable, filledVariable } from './variables.ts';

export function manyOperations(scope: Scope): string {
  const { random } = scope;
  const operations = random.pick([floats, integers, strings, maps])(scope);
  return `print(${operations.filter((_, at) => at === 0 || random.chance(0.6)).join(', ')})`;
}

function floats(scope: Scope): string[] {
  const type = scope.random.pick([F32, F64, F64]);
  const [x, y] = [anyVariable(scope, type).name, anyVariable(scope, type).name];
  return [
    ...['abs', 'sqrt', 'floor', 'ceil', 'sin', 'cos', 'exp', 'ln'].map((name) => `${name}(${x})`),
    ...['min', 'max', 'pow'].map((name) => `${name}(${x}, ${plain(operand({ ...scope, depth: Infinity }, type))})`),
    `${x} * ${y} + 0.1`,
    `-${x} % ${y}`,
  ];
}

function integers(scope: Scope): string[] {
  const [n, big] = [anyVariable(scope, I32).name, anyVariable(scope, I64).name];
  return [
    ...[n, big].flatMap((a) => [`${a}:f64`, `${a}:f32`, `min(${a}, 3)`, `max(${a}, 3)`, `abs(${a})`, chain(scope, a)]),
    `${n}:i64 * ${n}:i64`,
    `(${n} < ${big}, ${big} % 2 == 0)`,
  ];
}

/** Operators in any order and with no parentheses, for the parsers to group. */
function chain({ random }: Scope, start: string): string {
  const link = (): string => `${random.pick(['|', '^', '&', '<<', '>>', '+', '*'])} ${random.between(1, 3)}`;
  return `${start} % 9 ${random.several(2, 3, link).join(' ')}`;
}

function strings(scope: Scope): string[] {
  const s = filledVariable(scope, STRING).name;
  const members = [
    'trim()',
    'upper()',
    'lower()',
    'is_empty()',
    `split(${s}[1])`,
    'contains("a")',
    `find(${s}[2]) ?: -1`,
  ];
  return [...members.map((member) => `${s}.${member}`), `chr(ord(${s}[0]))`, 'args()'];
}

function maps(scope: Scope): string[] {
  const type = mapType(scope);
  const [m, key] = [filledVariable(scope, type).name, anyVariable(scope, type.parts[0]).name];
  const members = ['keys', 'values', 'entries', 'is_empty()', `contains(${key})`];
  return [
    ...members.map((member) => `${m}.${member}`),
    `if val found := ${m}.get(${key}) { -> [found] } else { -> ${m}.values }`,
  ];
}
