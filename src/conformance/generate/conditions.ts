// The lists that follow `if`, `while` and `for`, and the targets that they and other statements assign.
import { method, plain, type Code } from './code.ts';
import { expression, operand, test } from './expressions.ts';
import { callReturning } from './functions.ts';
import { libraryCall } from './library-calls.ts';
import { place } from './places.ts';
import { abandonable, declare, findVariable, type Scope } from './scope.ts';
import {
  arrayOf,
  F32,
  F64,
  I32,
  I64,
  isScalar,
  scalarType,
  spell,
  STRING,
  tupleType,
  typeOf,
  type Type,
} from './types.ts';
import { anyVariable, read, stemOf } from './variables.ts';

/** What they declare is added to the scope. */
export function conditions(scope: Scope): string {
  const { random } = scope;
  const item = (): string => (random.chance(0.8) ? plain(test(abandonable(scope))) : binding(scope));
  return random.several(1, random.chance(0.2) ? 3 : 1, item).join(', ');
}

function binding(scope: Scope): string {
  const { random } = scope;
  const type = random.chance(0.85) ? scalarType(scope) : tupleType(scope);
  const call = random.chance(0.6) ? conditionalCall(abandonable(scope), type) : undefined;
  const source = call ?? expression(abandonable(scope), typeOf('optional', type));
  return `${target(scope, type)} ${call ? ':=' : '?='} ${plain(source)}`;
}

export function conditionalCall(scope: Scope, type: Type): Code | undefined {
  const { random } = scope;
  const lookUp = (): Code | undefined => {
    const map = findVariable(scope, (variable) => variable.type.kind === 'map' && variable.type.parts[1] === type);
    return map && type.kind !== 'optional' ? method(read(map), 'get', operand(scope, map.type.parts[0])) : undefined;
  };
  const search = (): Code => {
    const element = scalarType(scope);
    const owner = element === STRING && random.chance(0.6) ? STRING : arrayOf(element);
    return method(expression(scope, owner), 'find', operand(scope, element));
  };
  return (
    random.choose<Code | null>(
      [4, lookUp],
      [type === I32 ? 3 : 0, search],
      [isScalar(type) ? 2 : 0, () => method(read(anyVariable(scope, typeOf('iterator', type))), 'next')],
      [3, () => callReturning(scope, type, true)],
      [2, () => libraryCall(scope, type, true)],
      [0.01, () => null],
    ) ?? undefined
  );
}

/** The type itself, or now and then one that it converts to without loss. */
export function widened({ random }: Scope, type: Type): Type {
  if (random.chance(0.75)) return type;
  return type === I32 ? random.pick([I64, F64]) : type === F32 ? F64 : type;
}

/** Receives a value of the type: a declaration, a place, or for a tuple a list of these. */
export function target(scope: Scope, type: Type): string {
  return type.kind === 'tuple' && scope.random.chance(0.7) ? targetList(scope, type.parts) : singleTarget(scope, type);
}

export function targetList(scope: Scope, types: readonly Type[]): string {
  // No place in the list may mention a variable that the list declares.
  const before = { ...scope, variables: [...scope.variables] };
  return `(${types.map((type) => singleTarget(scope, type, before)).join(', ')})`;
}

export function singleTarget(scope: Scope, type: Type, placeScope = scope): string {
  const { random } = scope;
  const declared = (as: Type): string => declare(scope, stemOf(as), { type: as, assignable: false }).name;
  const wider = widened(scope, type);
  // Nothing may jump out of a target, or be abandoned in one.
  const still = { ...placeScope, depth: Infinity, mayAbandon: false };
  return random.choose(
    [4, () => `${random.pick(['val', 'val', 'val', 'var', 'var', 'auto'])} ${declared(type)}`],
    [4, () => `${spell(wider, random)} ${declared(wider)}`],
    [type.kind === 'entry' ? 0 : 2, () => place(still, wider).text],
  );
}
