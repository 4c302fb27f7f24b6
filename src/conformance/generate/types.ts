// The generator's own idea of types, so that it does not inherit a mistake of the checker's.
import type { Random } from './random.ts';

type ScalarKind = 'i32' | 'i64' | 'f32' | 'f64' | 'bool' | 'string';
type CompoundKind = 'array' | 'set' | 'map' | 'tuple' | 'entry' | 'optional' | 'range' | 'iterator' | 'iterable';

/** There is one object for each type, so `===` compares them. */
export interface Type {
  readonly kind: ScalarKind | CompoundKind | 'struct' | 'enum';
  readonly parts: readonly Type[];
  /** That of a struct or an enum is its name. */
  readonly key: string;
  /** Whether its values can be compared: none can hold an iterator. */
  readonly isData: boolean;
  /** An enum's. A struct has one, with its own name. */
  readonly variants: Variant[];
  /** The table that holds it. Types made of a program's structs and enums have their own, which goes with the program. */
  readonly table: Map<string, Type>;
}

export interface Variant {
  /** As it prints. */
  readonly name: string;
  readonly fields: readonly Field[];
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly hasDefault: boolean;
}

const COMMON_TYPES = new Map<string, Type>();

export function typeOf(kind: Type['kind'], ...parts: Type[]): Type {
  const key = `${kind}<${parts.map((part) => part.key).join()}>`;
  const table = parts.find((part) => part.table !== COMMON_TYPES)?.table ?? COMMON_TYPES;
  const known = table.get(key);
  if (known) return known;
  const isData = kind !== 'iterator' && kind !== 'iterable' && parts.every((part) => part.isData);
  const type = { kind, parts, key, isData, variants: [], table };
  table.set(key, type);
  return type;
}

export const I32 = typeOf('i32');
export const I64 = typeOf('i64');
export const F32 = typeOf('f32');
export const F64 = typeOf('f64');
export const BOOL = typeOf('bool');
export const STRING = typeOf('string');

export const arrayOf = (element: Type): Type => typeOf('array', element);
export const optionalOf = (inner: Type): Type => (inner.kind === 'optional' ? inner : typeOf('optional', inner));
export const isInteger = (type: Type): boolean => type === I32 || type === I64;
export const isFloat = (type: Type): boolean => type === F32 || type === F64;
export const isNumber = (type: Type): boolean => isInteger(type) || isFloat(type);
export const isScalar = (type: Type): boolean => isNumber(type) || type === BOOL || type === STRING;

export function isPlainEnum({ kind, variants }: Type): boolean {
  return kind === 'enum' && variants.every(({ fields }) => fields.length === 0);
}

/** Whether an array of it can be sorted. */
export function isOrdered(type: Type): boolean {
  return type.kind === 'tuple' ? type.parts.every(isOrdered) : isScalar(type) || isPlainEnum(type);
}

export function isKey(type: Type): boolean {
  return type.kind === 'tuple' ? type.parts.every(isKey) : isOrdered(type) && !isFloat(type);
}

export interface TypeChooser {
  readonly random: Random;
  /** The program's structs and enums. */
  readonly declaredTypes: readonly Type[];
}

export function declaredType({ random, declaredTypes }: TypeChooser, test: (type: Type) => boolean): Type | undefined {
  return random.pickIfAny(declaredTypes.filter(test));
}

export function numberType(random: Random): Type {
  return random.pick([I32, I32, I32, I64, I64, F32, F64]);
}

export function scalarType({ random }: TypeChooser): Type {
  return random.pick([I32, I32, I32, I32, I64, I64, F32, F64, BOOL, STRING, STRING]);
}

export function keyType(scope: TypeChooser): Type {
  const { random } = scope;
  return random.choose(
    [6, () => random.pick([I32, I32, STRING, STRING, I64, BOOL])],
    [3, () => declaredType(scope, isPlainEnum)],
    [1.3, () => typeOf('tuple', ...random.several(2, random.pick([2, 2, 3]), () => keyType(scope)))],
  );
}

export function orderedType(scope: TypeChooser): Type {
  const { random } = scope;
  return random.choose(
    [4, () => scalarType(scope)],
    [2, () => declaredType(scope, isPlainEnum)],
    [1.3, () => typeOf('tuple', ...random.several(2, 3, () => orderedType(scope)))],
  );
}

export function elementType(scope: TypeChooser): Type {
  return scope.random.choose(
    [16, () => scalarType(scope)],
    [6, () => declaredType(scope, ({ isData }) => isData)],
    [2, () => arrayOf(scalarType(scope))],
    [2, () => tupleType(scope)],
    [1, () => optionalOf(scalarType(scope))],
  );
}

export function tupleType(scope: TypeChooser): Type {
  const { random } = scope;
  const other = (): Type => declaredType(scope, ({ isData }) => isData) ?? arrayOf(I32);
  return typeOf('tuple', ...random.several(2, 3, () => (random.chance(0.85) ? scalarType(scope) : other())));
}

export function collectionType(scope: TypeChooser, kind: 'array' | 'set' | 'map'): Type {
  if (kind === 'array') return arrayOf(elementType(scope));
  return kind === 'set' ? typeOf('set', keyType(scope)) : typeOf('map', keyType(scope), elementType(scope));
}

export function dataType(scope: TypeChooser): Type {
  const { random } = scope;
  const declared = (): Type | undefined => declaredType(scope, ({ isData }) => isData);
  return random.choose(
    [24, () => scalarType(scope)],
    [12, declared],
    [7, () => collectionType(scope, 'array')],
    [0.5, () => arrayOf(arrayOf(arrayOf(I32)))],
    [2, () => collectionType(scope, 'map')],
    [1.5, () => collectionType(scope, 'set')],
    [1, () => tupleType(scope)],
    [2, () => optionalOf(random.chance(0.7) ? scalarType(scope) : (declared() ?? arrayOf(I32)))],
    [1, () => typeOf('range', numberType(random))],
  );
}

export function anyType(scope: TypeChooser): Type {
  return scope.random.choose(
    [18, () => dataType(scope)],
    [2, () => declaredType(scope, ({ isData }) => !isData)],
    [1.3, () => typeOf(scope.random.pick(['iterator', 'iterator', 'iterable']), scalarType(scope))],
  );
}

/** Gives every kind of type a like chance, within any other. */
export function nestedType(scope: TypeChooser, depth = 2): Type {
  const { random } = scope;
  const part = (): Type => nestedType(scope, depth - 1);
  const weight = Math.max(0, depth);
  return random.choose(
    [5, () => scalarType(scope)],
    [2, () => declaredType(scope, () => true)],
    [1.5, () => typeOf('range', numberType(random))],
    [weight, () => arrayOf(part())],
    [weight, () => optionalOf(part())],
    [weight, () => typeOf('tuple', part(), part())],
    [weight, () => typeOf('iterable', part())],
    [weight / 2, () => typeOf('iterator', part())],
    [weight / 2, () => typeOf('map', keyType(scope), part())],
    [weight / 2, () => collectionType(scope, 'set')],
  );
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
    case 'set':
    case 'map':
    case 'tuple':
    case 'entry':
    case 'iterator':
    case 'iterable':
      return `${type.kind[0].toUpperCase()}${type.kind.slice(1)}<${parts()}>`;
    case 'struct':
    case 'enum':
      return type.key;
    case 'i32':
    case 'i64':
    case 'f32':
    case 'f64':
    case 'bool':
    case 'string':
      return random.pick(SPELLINGS[type.kind]);
  }
}
