// From a type as written to the type that it means.
import type * as ast from '../syntax/ast.ts';
import { FOREIGN_STATEMENTS, FOREIGN_TYPES } from './newcomers.ts';
import type { Reporter } from './reporter.ts';
import {
  arrayOf,
  BOOL,
  F32,
  F64,
  I32,
  I32_MAX,
  I64,
  optionalOf,
  STRING,
  typeName,
  UNKNOWN,
  VOID,
} from '../program/types.ts';
import type { Type } from '../program/types.ts';

export const SCALAR_TYPES: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    i32: I32,
    int: I32,
    i64: I64,
    Int: I64,
    int64: I64,
    f32: F32,
    float: F32,
    f64: F64,
    double: F64,
    bool: BOOL,
    Boolean: BOOL,
    string: STRING,
    String: STRING,
    str: STRING,
    StringBuffer: STRING,
  }),
);

type GenericKind = 'array' | 'map' | 'entry' | 'tuple' | 'range' | 'iterator' | 'iterable';

const GENERIC_TYPES: ReadonlyMap<string, GenericKind> = new Map(
  Object.entries({
    List: 'array',
    Array: 'array',
    array: 'array',
    Map: 'map',
    Entry: 'entry',
    Tuple: 'tuple',
    range: 'range',
    Range: 'range',
    Iterator: 'iterator',
    Iterable: 'iterable',
  } as const),
);

export const TYPE_NAMES: readonly string[] = [...SCALAR_TYPES.keys(), ...GENERIC_TYPES.keys(), 'void'];

/** The type of a function's result, which alone may be `void`. */
export function resolveResultType(node: ast.Type, report: Reporter): Type {
  const isVoid = node.kind === 'namedType' && node.name.text === 'void' && node.arguments.length === 0;
  return isVoid ? VOID : resolveType(node, report);
}

export function resolveType(node: ast.Type, report: Reporter): Type {
  if (node.kind === 'namedType') return resolveNamed(node, report);
  if (node.kind === 'optionalType') return optionalOf(resolveType(node.inner, report));
  const element = resolveType(node.element, report);
  if (node.length && node.length.value > I32_MAX) {
    report.error('overflow', node.length, `an array cannot be longer than ${I32_MAX}`);
    return UNKNOWN;
  }
  return element === UNKNOWN ? UNKNOWN : arrayOf(element, node.length && Number(node.length.value));
}

function resolveNamed(node: ast.NamedType, report: Reporter): Type {
  const name = node.name.text;
  const parts = node.arguments.map((argument) => resolveType(argument, report));
  const reject = (message: string, help?: string): Type => {
    report.error('type-mismatch', node, message, { help });
    return UNKNOWN;
  };
  if (name === 'void') return reject('only the result of a function can be `void`');
  const scalar = SCALAR_TYPES.get(name);
  if (scalar) return parts.length === 0 ? scalar : reject(`\`${name}\` takes no type arguments`);
  const kind = GENERIC_TYPES.get(name);
  if (!kind) {
    const help = FOREIGN_TYPES.get(name) ?? FOREIGN_STATEMENTS.get(name) ?? report.didYouMean(name, () => TYPE_NAMES);
    report.error('undefined-name', node.name, `there is no type \`${name}\``, { help });
    return UNKNOWN;
  }
  const isPair = kind === 'map' || kind === 'entry';
  const countFits = kind === 'tuple' ? parts.length >= 2 : parts.length === (isPair ? 2 : 1);
  if (!countFits || node.square !== (name === 'range')) {
    const form = name === 'range' ? '[T]' : isPair ? '<K, V>' : kind === 'tuple' ? '<A, B>' : '<T>';
    return reject(`this type is written \`${name}${form}\``);
  }
  if (parts.includes(UNKNOWN)) return UNKNOWN;
  const [first, second] = parts;
  if (isPair) return isKeyType(first) ? { kind, key: first, value: second } : reject(...badKey(first));
  if (kind === 'tuple') return { kind, elements: parts };
  if (kind === 'array') return arrayOf(first);
  if (kind === 'range' && ![I32, I64, F32, F64].includes(first)) {
    return reject(`a range holds numbers, not \`${typeName(first)}\``);
  }
  return { kind, element: first };
}

export function isKeyType({ kind }: Type): boolean {
  return ['i32', 'i64', 'flexInt', 'string', 'bool', 'unknown'].includes(kind);
}

export function badKey(type: Type): [message: string, help: string] {
  return [
    `the key of a map must be an integer, a string or a bool, not \`${typeName(type)}\``,
    'a string can stand for a compound key: `$"{x},{y}"`',
  ];
}
