// The types of the library. What it does is in `runtime/library`.
import { SCALAR_TYPES } from './annotations.ts';
import type { LibraryName } from '../program/tree.ts';
import {
  arrayOf,
  BOOL,
  conditionalOf,
  elementOf,
  entryOf,
  I32,
  isInteger,
  optionalOf,
  STRING,
  VOID,
} from '../program/types.ts';
import type { Type } from '../program/types.ts';

/** `integer` takes an integer of any width as it is, so that a huge index is out of bounds, not an overflow. */
export type ParameterType = Type | 'integer';

export interface Signature {
  readonly name: LibraryName;
  /** `null` for a property. */
  readonly parameters: readonly ParameterType[] | null;
  readonly result: Type;
}

type Row = readonly [LibraryName, readonly ParameterType[] | null, Type];

/** `key` and `value` of an entry are fields, and not listed here. */
export function membersOf(type: Type): ReadonlyMap<string, Signature> {
  const members = new Map<string, Signature>();
  for (const [name, parameters, result] of ownMembers(type)) {
    members.set(name.slice(name.indexOf('.') + 1), { name, parameters, result });
  }
  const element = elementOf(type);
  if (element) members.set('iterator', { name: 'iterate', parameters: [], result: { kind: 'iterator', element } });
  return members.set('toString', { name: 'concat', parameters: [], result: STRING });
}

function ownMembers(type: Type): Row[] {
  switch (type.kind) {
    case 'array':
      return [
        ...collectionMembers('array', type.element),
        ['array.push', [type.element], VOID],
        ['array.pop', [], type.element],
        ['array.insert', ['integer', type.element], VOID],
        ['array.remove', ['integer'], type.element],
        ['array.splice', ['integer', 'integer'], VOID],
        ['array.find', [type.element], conditionalOf(I32)],
        ['array.sort', [], VOID],
        ['array.reverse', [], VOID],
        ['array.join', [STRING], STRING],
      ];
    case 'string':
      return [
        ...collectionMembers('string', STRING),
        ['string.find', [STRING], conditionalOf(I32)],
        ['string.split', [STRING], arrayOf(STRING)],
        ['string.trim', [], STRING],
        ['string.upper', [], STRING],
        ['string.lower', [], STRING],
      ];
    case 'map':
      return [
        ...collectionMembers('map', type.key),
        ['map.get', [type.key], conditionalOf(type.value)],
        ['map.remove', [type.key], VOID],
        ['map.keys', null, arrayOf(type.key)],
        ['map.values', null, arrayOf(type.value)],
        ['map.entries', null, arrayOf(entryOf(type))],
      ];
    case 'range':
      return collectionMembers('range', isInteger(type.element) ? 'integer' : type.element);
    case 'iterator':
      return [['iterator.next', [], conditionalOf(type.element)]];
    default:
      return [];
  }
}

function collectionMembers(owner: 'array' | 'string' | 'map' | 'range', sought: ParameterType): Row[] {
  return [
    [`${owner}.length`, null, I32],
    [`${owner}.is_empty`, [], BOOL],
    [`${owner}.contains`, [sought], BOOL],
  ];
}

export type GlobalFunction =
  | { readonly form: 'fixed'; readonly signature: Signature }
  | { readonly form: 'output'; readonly name: 'print' | 'write' }
  | { readonly form: 'number'; readonly name: 'abs' | 'min' | 'max' }
  | { readonly form: 'float'; readonly name: LibraryName; readonly arity: number }
  | { readonly form: 'conversion'; readonly to: Type };

function fixed(...[name, parameters, result]: Row): [string, GlobalFunction] {
  return [name, { form: 'fixed', signature: { name, parameters, result } }];
}

export const GLOBAL_FUNCTIONS: ReadonlyMap<string, GlobalFunction> = new Map<string, GlobalFunction>([
  ...(['print', 'write'] as const).map((name) => [name, { form: 'output', name }] as const),
  ...(['abs', 'min', 'max'] as const).map((name) => [name, { form: 'number', name }] as const),
  ...(['sqrt', 'pow', 'floor', 'ceil', 'sin', 'cos', 'exp', 'ln'] as const).map(
    (name) => [name, { form: 'float', name, arity: name === 'pow' ? 2 : 1 }] as const,
  ),
  fixed('ord', [STRING], I32),
  fixed('chr', ['integer'], STRING),
  fixed('readline', [], optionalOf(STRING)),
  fixed('args', [], arrayOf(STRING)),
  ...[...SCALAR_TYPES].map(([name, to]) => [name, { form: 'conversion', to }] as const),
]);

/** The owner of `console.println`, and nothing else. */
export const CONSOLE = 'console';
