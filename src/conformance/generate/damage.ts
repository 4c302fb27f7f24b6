// One deliberate mistake in a program that is otherwise well typed. The checker should reject most such programs, and
// those that it accepts must still be sound when they run.
import type { Scope } from './scope.ts';
import {
  arrayOf,
  BOOL,
  declaredType,
  F32,
  F64,
  I32,
  I64,
  isInteger,
  isNumber,
  optionalOf,
  STRING,
  typeOf,
  type Type,
} from './types.ts';

/**
 * - `operand`: some expression has another type than its place demands.
 * - `conversion`: so has a value of a nested type, which is then taken apart.
 * - `flow`: a variable lacks its first value, or a function or a block its last result.
 * - `cases`: a `match` lacks an arm.
 */
export type Damage = 'operand' | 'conversion' | 'flow' | 'cases';

/** Whether the program's one mistake is to be made here. */
export function isDamaged({ draft, random }: Scope, damage: Damage): boolean {
  if (draft.damageToDo !== damage || (damage === 'operand' && random.chance(0.8))) return false;
  draft.damageToDo = null;
  return true;
}

/** Differs from the type in one place, as a mistake that a checker overlooks would. */
export function similarType(scope: Scope, type: Type): Type {
  const { random } = scope;
  const { kind, parts } = type;
  const withSimilarPart = (): Type => {
    const at = random.between(0, parts.length - 1);
    const part = similarType(scope, parts[at]);
    return kind === 'optional' ? optionalOf(part) : typeOf(kind, ...parts.with(at, part));
  };
  const similar = random.choose(
    [parts.length > 0 ? 14 : 0, withSimilarPart],
    [isNumber(type) ? 4 : 0, () => (isInteger(type) ? I64 : F64)],
    [parts.length > 0 ? 0.5 : 8, () => random.pick([I32, I64, F32, F64, BOOL, STRING])],
    [type.variants.length > 0 ? 16 : 1, () => declaredType(scope, (other) => other !== type)],
    [2, () => optionalOf(type)],
    [0.5, () => arrayOf(type)],
    [1, () => random.pickIfAny(parts)],
    [parts.length === 1 ? 3 : 0, () => typeOf(random.pick(['array', 'set', 'iterator', 'iterable']), parts[0])],
    [
      kind === 'tuple' ? 4 : 0,
      () => typeOf(kind, ...random.pick([parts.toReversed(), [...parts, I32], parts.slice(-2)])),
    ],
  );
  return similar === type ? similarType(scope, type) : similar;
}
