// The generator's own idea of types, so that it does not inherit a mistake of the checker's.
import type { Random } from './random.ts';

type ScalarKind = 'i32' | 'i64' | 'f32' | 'f64' | 'bool' | 'string';
type CompoundKind = 'array' | 'map' | 'tuple' | 'entry' | 'optional' | 'range' | 'iterator' | 'iterable';

/** There is one object for each type, so `===` compares them. */
export interface Type {
  readonly kind: ScalarKind | CompoundKind;
  readonly parts: readonly Type[];
  readonly key: string;
}

const known = new Map<string, Type>();

export function typeOf(kind: Type['kind'], ...parts: Type[]): Type {
  const key = `${kind}<${parts.map((part) => part.key).join()}>`;
  const type = known.get(key) ?? { kind, parts, key };
  known.set(key, type);
  return type;
}

export const I32 = typeOf('i32');
export const I64 = typeOf('i64');
export const F32 = typeOf('f32');
export const F64 = typeOf('f64');
export const BOOL = typeOf('bool');
export const STRING = typeOf('string');

export const arrayOf = (element: Type): Type => typeOf('array', element);
export const isInteger = (type: Type): boolean => type === I32 || type === I64;
export const isFloat = (type: Type): boolean => type === F32 || type === F64;
export const isNumber = (type: Type): boolean => isInteger(type) || isFloat(type);
export const isScalar = (type: Type): boolean => type.parts.length === 0;

/** Whether its values can be printed and compared. */
export function isData(type: Type): boolean {
  return type.kind !== 'iterator' && type.kind !== 'iterable' && type.parts.every(isData);
}

export interface TypeChooser {
  readonly random: Random;
}

export function numberType(random: Random): Type {
  return random.pick([I32, I32, I32, I64, I64, F32, F64]);
}

export function scalarType({ random }: TypeChooser): Type {
  return random.pick([I32, I32, I32, I32, I64, I64, F32, F64, BOOL, STRING, STRING]);
}

function keyType({ random }: TypeChooser): Type {
  return random.pick([I32, I32, STRING, STRING, I64, BOOL]);
}

export function elementType(scope: TypeChooser): Type {
  const { random } = scope;
  return random.choose(
    [16, () => scalarType(scope)],
    [2, () => arrayOf(scalarType(scope))],
    [2, () => tupleType(scope)],
    [1, () => typeOf('optional', scalarType(scope))],
  );
}

export function tupleType(scope: TypeChooser): Type {
  const { random } = scope;
  return typeOf('tuple', ...random.several(2, 3, () => (random.chance(0.9) ? scalarType(scope) : arrayOf(I32))));
}

export function mapType(scope: TypeChooser): Type {
  return typeOf('map', keyType(scope), elementType(scope));
}

export function dataType(scope: TypeChooser): Type {
  const { random } = scope;
  return random.choose(
    [24, () => scalarType(scope)],
    [7, () => arrayOf(elementType(scope))],
    [0.5, () => arrayOf(arrayOf(arrayOf(I32)))],
    [2, () => mapType(scope)],
    [1, () => tupleType(scope)],
    [2, () => typeOf('optional', random.chance(0.8) ? scalarType(scope) : arrayOf(I32))],
    [1, () => typeOf('range', numberType(random))],
  );
}

export function anyType(scope: TypeChooser): Type {
  const { random } = scope;
  return random.chance(0.95) ? dataType(scope) : typeOf(random.pick(['iterator', 'iterable']), scalarType(scope));
}

const SPELLINGS: Record<ScalarKind, readonly string[]> = {
  i32: ['i32', 'i32', 'int'],
  i64: ['i64', 'i64', 'Int', 'int64'],
  f32: ['f32', 'f32', 'float'],
  f64: ['f64', 'f64', 'double'],
  bool: ['bool', 'bool', 'Boolean'],
  string: ['string', 'string', 'String', 'str', 'StringBuffer'],
};

/** `beforeSuffix` rules out `[_]T`, since a `?` or `[]` after that would belong to `T`. */
export function spell(type: Type, random: Random, beforeSuffix = false): string {
  const parts = (): string => type.parts.map((part) => spell(part, random)).join(', ');
  switch (type.kind) {
    case 'array':
      if (!beforeSuffix && random.chance(0.5)) return `[_]${parts()}`;
      if (random.chance(0.5)) return `${spell(type.parts[0], random, true)}[]`;
      return `${random.pick(['List', 'Array', 'array'])}<${parts()}>`;
    case 'optional':
      return `${spell(type.parts[0], random, true)}?`;
    case 'range':
      return random.chance(0.5) ? `range[${parts()}]` : `Range<${parts()}>`;
    case 'map':
    case 'tuple':
    case 'entry':
    case 'iterator':
    case 'iterable':
      return `${type.kind[0].toUpperCase()}${type.kind.slice(1)}<${parts()}>`;
    default:
      return random.pick(SPELLINGS[type.kind]);
  }
}
