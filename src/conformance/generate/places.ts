import { index, type Code } from './code.ts';
import { safeIndex } from './collections.ts';
import { operand } from './expressions.ts';
import { firstKey } from './literals.ts';
import { risksPanic, findVariable, type Scope } from './scope.ts';
import { fieldOfType } from './structs.ts';
import { arrayOf, isScalar, type Type } from './types.ts';
import { assignableVariable, filledVariable, read } from './variables.ts';

/** Something of the type that can be read and assigned. */
export function place(scope: Scope, type: Type): Code {
  return scope.random.choose(
    [7, () => read(assignableVariable(scope, type))],
    [isScalar(type) ? 2 : 0, () => arrayElement(scope, type)],
    [2, () => mapValue(scope, type)],
    [5, () => fieldOfType(scope, type, true)],
  );
}

function arrayElement(scope: Scope, type: Type): Code {
  const array = read(filledVariable(scope, arrayOf(type)));
  return index(array, safeIndex(scope, array));
}

function mapValue(scope: Scope, wanted: Type): Code | undefined {
  const map = findVariable(
    scope,
    ({ type, filled }) => filled === true && type.kind === 'map' && type.parts[1] === wanted,
  );
  if (!map) return undefined;
  const [key] = map.type.parts;
  return index(read(map), risksPanic(scope) ? operand(scope, key) : firstKey(key));
}
