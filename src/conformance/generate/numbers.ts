import { atom, binary, call, cast, method, postfix, prefix, type Code } from './code.ts';
import { expression, operand } from './expressions.ts';
import { place } from './places.ts';
import { risksPanic, type Scope } from './scope.ts';
import { F64, I32, I64, isInteger, numberType, STRING, typeOf, type Type } from './types.ts';
import { anyVariable, filledVariable, read, someCollection } from './variables.ts';

export const FLOAT_OPERATORS = ['+', '-', '*', '/', '%'];
export const INTEGER_OPERATORS = [...FLOAT_OPERATORS, '&', '|', '^', '<<', '>>'];

export function numberExpression(scope: Scope, type: Type): Code {
  const { random } = scope;
  const one = (): Code => expression(scope, type);
  return random.choose(
    [
      16,
      () => (isInteger(type) ? integerArithmetic(scope, type) : arithmetic(scope, type, random.pick(FLOAT_OPERATORS))),
    ],
    [1.5, () => prefix(isInteger(type) ? random.pick(['-', '~']) : '-', one())],
    [3, () => conversion(scope, type)],
    [5, () => idiom(scope, type)],
    [isInteger(type) ? 2 : 0.5, () => increment(scope, type)],
    [isInteger(type) ? 1 : 0, () => binary(cast(one(), type.kind), '>>>', rightSide(scope, type, '>>>'))],
    [type === I32 ? 2 : 0, () => measure(scope)],
  );
}

function arithmetic(scope: Scope, type: Type, operator: string): Code {
  const [left, right] = [expression(scope, type), operand(scope, type)];
  return scope.random.chance(0.25) ? binary(right, operator, left) : binary(left, operator, right);
}

function integerArithmetic(scope: Scope, type: Type): Code {
  const operator = scope.random.pick([...INTEGER_OPERATORS, '+', '+', '+', '-', '-', '*', '%']);
  const isShift = operator === '<<' || operator === '>>';
  if ('+-&|^'.includes(operator) || (!isShift && risksPanic(scope))) return arithmetic(scope, type, operator);
  if (isShift && scope.random.chance(0.25)) return shiftByOtherWidth(scope, type, operator);
  const left = expression(scope, type);
  if (operator !== '*' || scope.random.chance(0.6)) return binary(left, operator, rightSide(scope, type, operator));
  // The largest factors whose product always fits.
  const modulus = atom(type === I32 ? scope.random.pick([97, 46340]) : scope.random.pick([94906267, 3037000499]));
  return binary(binary(left, '%', modulus), '*', binary(expression(scope, type), '%', modulus));
}

/** Shapes that are common in real programs, and so have instructions of their own. */
function idiom(scope: Scope, type: Type): Code {
  const { random } = scope;
  const one = (of = type): Code => read(anyVariable(scope, of));
  const factor = (): Code => (isInteger(type) ? rightSide(scope, type, '*') : one());
  const reduced = (code: Code): Code => binary(code, '%', isInteger(type) ? rightSide(scope, type, '%') : one());

  return random.choose(
    [1, () => binary(binary(one(), '*', factor()), '+', operand(scope, type))],
    [1, () => binary(expression(scope, type), '+', binary(one(), '*', factor()))],
    [1, () => reduced(binary(one(), '*', factor()))],
    [1, () => reduced(binary(one(), '+', operand(scope, type)))],
    [type === I64 ? 2 : 0, () => binary(cast(one(I32), 'i64'), random.pick(['*', '+']), cast(one(I32), 'i64'))],
  );
}

/** The left side is a place, since a flexible one would take the type of the count. */
function shiftByOtherWidth(scope: Scope, type: Type, operator: string): Code {
  const count = expression(scope, type === I32 ? I64 : I32);
  return binary(place(scope, type), operator, risksPanic(scope) ? count : binary(count, '&', atom(3)));
}

/** For an integer on the left of the operator: something that seldom makes it panic. */
export function rightSide(scope: Scope, type: Type, operator: string): Code {
  const { random } = scope;
  const bits = type === I32 ? 32 : 64;
  if (operator === '<<' || operator.startsWith('>>')) {
    if (risksPanic(scope))
      return random.chance(0.5) ? expression(scope, type) : atom(random.between(bits - 3, bits - 1));
    const most = operator === '<<' ? 3 : random.pick([3, bits - 1]);
    return random.chance(0.6) ? atom(random.between(0, most)) : binary(expression(scope, type), '&', atom(most));
  }
  if ('+-&|^'.includes(operator) || risksPanic(scope)) return operand(scope, type);
  if (operator === '*') return atom(random.pick([0, 1, 2, 2, 3, -1, -2]));
  if (random.chance(0.3)) return binary(expression(scope, type), '|', atom(1));
  return atom(random.pick([1, 2, 2, 3, 4, 5, 7, 8, 10, 1000, -1, -2, -3]));
}

const CONVERTERS: Partial<Record<Type['kind'], string>> = { i32: 'int', i64: 'Int', f32: 'float', f64: 'double' };

function conversion(scope: Scope, type: Type): Code {
  const { random } = scope;
  const converter = random.pick([type.kind, CONVERTERS[type.kind] ?? type.kind]);
  if (random.chance(0.1)) {
    return call(converter, risksPanic(scope) ? expression(scope, STRING) : method(expression(scope, I32), 'toString'));
  }
  const from = numberType(random);
  let source = expression(scope, from);
  const mayNotFit = isInteger(type) && from !== I32 && from !== type;
  if (mayNotFit && !risksPanic(scope)) source = binary(source, '%', atom(1000));
  return random.chance(0.7) ? cast(source, type.kind) : call(converter, source);
}

export function increment(scope: Scope, type: Type): Code {
  const operator = scope.random.pick(['++', '++', '--']);
  const target = place(scope, type);
  return scope.random.chance(0.5) ? prefix(operator, target) : postfix(target, operator);
}

function measure(scope: Scope): Code {
  const { random } = scope;
  const lengthOf = (type: Type): Code => postfix(expression(scope, type), '.length');
  return random.choose(
    [4, () => lengthOf(someCollection(scope).type)],
    [2, () => lengthOf(STRING)],
    [1, () => lengthOf(typeOf('range', random.pick([I32, I64, F64])))],
    [
      1,
      () =>
        call(
          'ord',
          risksPanic(scope) ? expression(scope, STRING) : postfix(read(filledVariable(scope, STRING)), '[2]'),
        ),
    ],
  );
}
