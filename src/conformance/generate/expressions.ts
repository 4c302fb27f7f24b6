// Three ways to ask for something of a type, from the strictest to the freest: `expression`, `operand` and `value`.
import { atom, binary, call, compound, index, method, postfix, prefix, type Code } from './code.ts';
import { compoundExpression, safeIndex, stringExpression } from './collections.ts';
import { conditionalCall } from './conditions.ts';
import { amongLargeValues } from './limits.ts';
import { isDamaged, similarType } from './damage.ts';
import { callReturning } from './functions.ts';
import { libraryCall } from './library-calls.ts';
import { matchValue } from './matches.ts';
import { fieldOfType } from './structs.ts';
import { firstKey, literal } from './literals.ts';
import { numberExpression } from './numbers.ts';
import { risksPanic, findVariable, labelOf, type Scope } from './scope.ts';
import {
  arrayOf,
  BOOL,
  dataType,
  F32,
  F64,
  I32,
  I64,
  isKey,
  isNumber,
  isScalar,
  numberType,
  orderedType,
  STRING,
  typeOf,
  type Type,
} from './types.ts';
import { blockValue, ifValue, loopValue } from './value-blocks.ts';
import { anyVariable, filledVariable, read, someCollection } from './variables.ts';

/** Has the type with no help from its context, and is no constant, so that the checker cannot find it to panic. */
export function expression(outer: Scope, type: Type): Code {
  const { draft, random, depth } = outer;
  if (isDamaged(outer, 'operand')) return read(anyVariable(outer, similarType(outer, type)));
  if (draft.budget <= 0 || random.chance(0.25 + 0.25 * depth)) return leaf(outer, type);
  draft.budget--;
  const scope = { ...outer, depth: depth + 1 };
  const canBeOptional =
    type.kind !== 'optional' && (isScalar(type) || type === arrayOf(I32) || type.variants.length > 0);
  return random.choose(
    [24, () => operation(scope, type)],
    [isScalar(type) ? 4 : 1, () => element(scope, type)],
    [isScalar(type) ? 1.5 : 0, () => cell(scope, type)],
    [5, () => fieldOfType(scope, type, false)],
    [4, () => libraryCall(scope, type)],
    [type.kind === 'iterator' ? 30 : 3, () => callReturning(scope, type)],
    [canBeOptional ? 1.5 : 0, () => fallback(scope, type)],
    [canBeOptional && scope.mayAbandon ? 2 : 0, () => unwrapped(scope, type)],
    [draft.holdsLargeValues ? 3 : 0, () => amongLargeValues(scope, type)],
    [1, () => ifValue(scope, type, true)],
    [1, () => blockValue(scope, type, true)],
    [1, () => matchValue(scope, type, true)],
    [0.5, () => atom(`(${expression(scope, type).text})`)],
  );
}

/** For the other side of an operator whose one side is an `expression`. */
export function operand(scope: Scope, type: Type): Code {
  const { random } = scope;
  if (!isScalar(type)) return expression(scope, type);
  return random.choose(
    [10, () => literal(scope, type)],
    [10, () => expression(scope, type)],
    [type === I64 || type === F64 ? 2 : 0, () => expression(scope, I32)],
    [isNumber(type) ? 4 : 0, () => flexible(scope)],
    // Its value is known, but it must still run.
    [0.5, () => compound(`{ write("!"); -> ${literal(scope, type).text} }`)],
  );
}

/** For a place that declares its type. */
export function value(scope: Scope, type: Type): Code {
  const { draft, random } = scope;
  const [part] = type.parts;
  const hasRoom = draft.budget > 0;
  return random.choose(
    [14, () => expression(scope, type)],
    [4, () => (isScalar(type) ? operand(scope, type) : literal(scope, type, random.chance(0.7)))],
    [type === F64 ? 2 : 0, () => expression(scope, F32)],
    [type.kind === 'optional' ? 14 : 0, () => operand(scope, part)],
    [
      type.kind === 'iterable' ? 20 : 0,
      () => expression(scope, part === STRING && random.chance(0.3) ? part : arrayOf(part)),
    ],
    [
      type.kind === 'iterable' ? 8 : 0,
      () => expression(scope, typeOf(isKey(part) && random.chance(0.5) ? 'set' : 'iterator', part)),
    ],
    [type.kind === 'iterable' && isNumber(part) ? 10 : 0, () => expression(scope, typeOf('range', part))],
    [type.kind === 'range' && part === I64 ? 5 : 0, () => expression(scope, typeOf('range', I32))],
    [type.kind === 'array' && hasRoom ? 14 : 0, () => loopValue(scope, part, false)],
    [hasRoom ? 1.5 : 0, () => random.pick([ifValue, blockValue, matchValue])(scope, type, false)],
  );
}

export function unwrapped(scope: Scope, type: Type): Code {
  return postfix(leaf(scope, typeOf('optional', type)), '?');
}

function leaf(scope: Scope, type: Type): Code {
  const loop = scope.random.pickIfAny(scope.readable);
  if (loop && scope.random.chance(0.3)) {
    if (type === I64) return atom(`${labelOf(loop)}.count`);
    if (type === BOOL) return atom(`${labelOf(loop)}.${loop.hasLast ? scope.random.pick(['first', 'last']) : 'first'}`);
    const position = loop.entry?.parts.indexOf(type) ?? -1;
    if (position >= 0) return atom(`${labelOf(loop)}.entry.${position === 0 ? 'key' : 'value'}`);
  }
  return read(anyVariable(scope, type));
}

function flexible(scope: Scope): Code | undefined {
  const variable = findVariable(scope, (candidate) => candidate.flexible === true);
  return variable && read(variable);
}

function operation(scope: Scope, type: Type): Code {
  if (isNumber(type)) return numberExpression(scope, type);
  if (type === BOOL) return test(scope);
  return type === STRING ? stringExpression(scope) : (compoundExpression(scope, type) ?? leaf(scope, type));
}

/** A part of an array, a map, a tuple or an entry. */
function element(scope: Scope, type: Type): Code | undefined {
  const { random } = scope;
  const holder = findVariable(scope, (variable) => variable.type.parts.includes(type) && !variable.constant);
  const position = holder?.type.parts.lastIndexOf(type) ?? -1;
  if (holder?.type.kind === 'tuple') return index(read(holder), atom(position));
  if (holder?.type.kind === 'entry') return postfix(read(holder), position === 0 ? '.key' : '.value');
  if (holder?.type.kind === 'map' && holder.filled && position === 1) {
    const [key] = holder.type.parts;
    return index(read(holder), risksPanic(scope) ? operand(scope, key) : firstKey(key));
  }
  if (!isScalar(type) && holder?.type.kind !== 'array') return undefined;
  const array = read(filledVariable(scope, arrayOf(type)));
  if (!risksPanic(scope)) return index(array, safeIndex(scope, array));
  return random.chance(0.5) ? method(array, 'pop') : method(array, 'remove', operand(scope, I32));
}

function cell(scope: Scope, type: Type): Code {
  const rows = read(filledVariable(scope, arrayOf(arrayOf(type))));
  return index(index(rows, safeIndex(scope, rows)), risksPanic(scope) ? operand(scope, I32) : atom(0));
}

function fallback(scope: Scope, type: Type): Code {
  const left = scope.random.chance(0.5) ? conditionalCall(scope, type) : undefined;
  return binary(left ?? expression(scope, typeOf('optional', type)), '?:', operand(scope, type));
}

const ORDERINGS = ['<', '<=', '>', '>=', '==', '!='];

/** A `bool` that is worth computing. */
export function test(scope: Scope): Code {
  const { random } = scope;
  const compared = (type: Type, operators: readonly string[]): Code => {
    const sides = [expression(scope, type), operand(scope, type)];
    if (random.chance(0.2)) sides.reverse();
    return binary(sides[0], random.pick(operators), sides[1]);
  };
  const ordered = (type: Type): Code | undefined => (type === BOOL ? undefined : compared(type, ORDERINGS));
  return random.choose(
    [10, () => compared(numberType(random), ORDERINGS)],
    [
      5,
      () =>
        binary(
          binary(leaf(scope, random.pick([I32, I32, I32, I64])), '%', atom(random.between(2, 3))),
          random.pick(['==', '!=']),
          atom(0),
        ),
    ],
    [1, () => compared(STRING, ORDERINGS)],
    [1.5, () => ordered(orderedType(scope))],
    [1, () => binary(expression(scope, F64), random.pick(ORDERINGS), call('sqrt', prefix('-', leaf(scope, F64))))],
    [1.5, () => compared(dataType(scope), ['==', '!='])],
    [0.5, () => binary(expression(scope, typeOf('optional', I32)), random.pick(['==', '!=']), atom('null'))],
    [5, () => binary(expression(scope, BOOL), random.pick(['&&', '||']), expression(scope, BOOL))],
    [0.5, () => binary(literal(scope, BOOL), random.pick(['&&', '||']), expression(scope, BOOL))],
    [2, () => prefix('!', expression(scope, BOOL))],
    [scope.readable.length > 0 ? 3 : 0, () => leaf(scope, BOOL)],
    [2, () => membership(scope)],
  );
}

function membership(scope: Scope): Code {
  const { random } = scope;
  const type = random.choose(
    [3, () => someCollection(scope).type],
    [1, () => STRING],
    [1, () => typeOf('range', random.pick([I32, I64]))],
  );
  const owner = expression(scope, type);
  return random.chance(0.3) || !type.isData
    ? method(owner, 'is_empty')
    : method(owner, 'contains', operand(scope, type.parts[0] ?? type));
}
