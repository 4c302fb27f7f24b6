// Expressions that give strings, arrays, maps, tuples, ranges and iterators, and the indices and slices of them.
import { atom, binary, call, clampedSlice, index, list, method, plain, postfix, range, type Code } from './code.ts';
import { expression, operand } from './expressions.ts';
import { formatFor, formatted } from './formats.ts';
import { constructed } from './structs.ts';
import { stringContent } from './literals.ts';
import { risksPanic, FILLED, findVariable, type Scope } from './scope.ts';
import {
  arrayOf,
  dataType,
  I32,
  I64,
  isFloat,
  isNumber,
  isPlainEnum,
  isScalar,
  scalarType,
  STRING,
  typeOf,
  type Type,
} from './types.ts';
import { anyVariable, filledVariable, read } from './variables.ts';

/** From 0 to `most`, which is one less than a power of two. */
export function small(scope: Scope, most: number, type = I32): Code {
  return binary(expression(scope, type), '&', atom(most));
}

/** Within a filled array or string. */
export function safeIndex(scope: Scope, owner: Code): Code {
  const { random } = scope;
  if (risksPanic(scope)) return operand(scope, random.pick([I32, I32, I64]));
  const length = postfix(owner, '.length');
  return random.choose(
    [5, () => atom(random.between(0, FILLED - 1))],
    [1, () => binary(length, '-', atom(1))],
    [2, () => small(scope, 1, random.pick([I32, I32, I64]))],
    [1, () => binary(call('abs', expression(scope, I32)), '%', length)],
  );
}

/** Of a filled array or string. */
export function slice(scope: Scope, owner: Code): Code {
  const { random } = scope;
  const sometimes = (make: () => Code): Code | null => (random.chance(0.7) ? make() : null);
  const low = (): Code =>
    risksPanic(scope) ? operand(scope, I32) : random.chance(0.7) ? atom(random.between(0, 1)) : small(scope, 1);
  const high = (): Code => safeIndex(scope, owner);
  const stepped = (from: () => Code, to: () => Code, step: Code | null): Code => {
    const [start, end] = [sometimes(from), sometimes(to)];
    return index(owner, range(start, end, end !== null && random.chance(0.5), step));
  };
  return random.choose(
    [
      3,
      () =>
        clampedSlice(
          owner,
          sometimes(low),
          sometimes(() => atom(random.between(0, 9))),
        ),
    ],
    [3, () => stepped(low, high, null)],
    [
      2,
      () => stepped(low, high, random.chance(0.7) ? atom(random.between(1, 3)) : binary(small(scope, 1), '+', atom(1))),
    ],
    [2, () => stepped(high, low, atom(-random.between(1, 2)))],
    [1, () => (risksPanic(scope) ? index(owner, expression(scope, typeOf('range', I32))) : undefined)],
  );
}

export function stringExpression(scope: Scope): Code {
  const { random } = scope;
  const filled = (): Code => read(filledVariable(scope, STRING));
  const indexed = (owner: Code): Code => index(owner, safeIndex(scope, owner));
  return random.choose(
    [4, () => binary(operand(scope, STRING), '+', operand(scope, dataType(scope)))],
    [1, () => binary(expression(scope, scalarType(scope)), '+', operand(scope, STRING))],
    [4, () => interpolation(scope)],
    [1, () => method(expression(scope, dataType(scope)), 'toString')],
    [0.5, () => call('string', expression(scope, scalarType(scope)))],
    [1, () => method(expression(scope, arrayOf(scalarType(scope))), 'join', operand(scope, STRING))],
    [1.5, () => indexed(filled())],
    [1.5, () => slice(scope, filled())],
    [
      0.7,
      () =>
        call(
          'chr',
          risksPanic(scope) ? expression(scope, I32) : binary(small(scope, 15), '+', atom(random.pick([97, 0x1f600]))),
        ),
    ],
    [0.7, () => binary(call('readline'), '?:', atom('"end"'))],
  );
}

function interpolation(scope: Scope): Code {
  const { random } = scope;
  const inner = { ...scope, oneLine: true };
  const parts = random.several(1, 2, () => {
    const type = dataType(scope);
    const text = plain(expression(inner, type));
    return `${stringContent(random)}${random.chance(0.4) ? formatted(text, formatFor(random, type)) : `{${text}}`}`;
  });
  return atom(`$"${parts.join('')}${random.pick(['', '', '!', '\\{', '}'])}"`);
}

export function compoundExpression(scope: Scope, type: Type): Code | undefined {
  const [part, secondPart] = type.parts;
  switch (type.kind) {
    case 'array':
      return arrayExpression(scope, type);
    case 'map': {
      const entry = (): string => `${plain(expression(scope, part))} = ${expression(scope, secondPart).text}`;
      return atom(`[${scope.random.several(1, 2, entry).join(', ')}]`);
    }
    case 'tuple':
      return atom(`(${list(type.parts.map((element) => expression(scope, element)))})`);
    case 'range':
      return computedRange(scope, part);
    case 'iterator': {
      const sources = [
        arrayOf(part),
        isNumber(part) ? typeOf('range', part) : part === STRING ? STRING : arrayOf(part),
      ];
      return method(expression(scope, scope.random.pick(sources)), 'iterator');
    }
    case 'struct':
    case 'enum':
      return constructed(scope, type);
    case 'set':
    case 'entry':
    case 'optional':
    case 'iterable':
    case 'i32':
    case 'i64':
    case 'f32':
    case 'f64':
    case 'bool':
    case 'string':
      return undefined;
  }
}

function arrayExpression(scope: Scope, type: Type): Code {
  const { random } = scope;
  const [element] = type.parts;
  const listing = (position: number, member: string): Code | undefined => {
    const map = findVariable(
      scope,
      (variable) => variable.type.kind === 'map' && variable.type.parts[position] === element,
    );
    return map && postfix(read(map), member);
  };
  const others = (): Code[] => random.several(0, isScalar(element) ? 3 : 1, () => operand(scope, element));
  return random.choose(
    [4, () => atom(`[${list([expression(scope, element), ...others()])}${random.chance(0.1) ? ',' : ''}]`)],
    [4, () => slice(scope, read(filledVariable(scope, type)))],
    [2, () => listing(0, '.keys')],
    [2, () => listing(1, '.values')],
    [element === STRING ? 3 : 0, () => method(expression(scope, STRING), 'split', operand(scope, STRING))],
    [isPlainEnum(element) ? 3 : 0, () => atom(`${element.key}.values`)],
  );
}

/** A short range whose parts are known only when it runs. */
export function computedRange(scope: Scope, type: Type): Code {
  const { random } = scope;
  const inclusive = random.chance(0.4);
  if (isFloat(type)) {
    const start = read(anyVariable(scope, type));
    const step = risksPanic(scope) ? expression(scope, type) : atom(random.pick(['0.5', '0.3', '1.0']));
    return range(start, binary(start, '+', atom('1.5')), inclusive, step);
  }
  const few = (): Code => small(scope, random.pick([3, 3, 7]), type);
  const eitherWay = (): Code =>
    risksPanic(scope) ? binary(few(), '-', atom(1)) : binary(binary(few(), '-', atom(2)), '|', atom(1));
  const around = (start: Code): Code => range(start, binary(start, '+', atom(random.between(0, 4))), inclusive);
  return random.choose(
    [4, () => range(atom(random.between(0, 1)), few(), inclusive, random.chance(0.2) ? atom(2) : null)],
    [1, () => range(few(), atom(0), inclusive, atom(-random.between(1, 2)))],
    [2, () => range(few(), few(), inclusive, eitherWay())],
    [2, () => around(read(anyVariable(scope, type)))],
  );
}
