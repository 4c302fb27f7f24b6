// From a type as written to the type that it means.
import { walkOfType } from '../program/memo.ts';
import {
  arrayOf,
  BOOL,
  F32,
  F64,
  I32,
  I32_MAX,
  I64,
  isInteger,
  isNumber,
  isPlainEnum,
  optionalOf,
  STRING,
  UNKNOWN,
  type DefinedType,
  type Type,
} from '../program/types.ts';
import type * as ast from '../syntax/ast.ts';
import type { Advice } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/source.ts';
import { STATEMENT_HINTS, TYPE_HINTS, TYPE_SPELLINGS } from './help/other-languages.ts';
import { instead } from './help/spelling.ts';
import type { Binding } from './names/scopes.ts';
import type { Reporter } from './reporter.ts';
import { code } from './wording.ts';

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

type GenericKind = 'array' | 'set' | 'map' | 'entry' | 'tuple' | 'range' | 'iterator' | 'iterable';

const GENERIC_TYPES: ReadonlyMap<string, GenericKind> = new Map(
  Object.entries({
    List: 'array',
    Array: 'array',
    array: 'array',
    Set: 'set',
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

/**
 * @param defined The structs and enums in scope, which hide the types of the library.
 * @param uses Receives each name that means one of those.
 */
export function resolveType(
  written: ast.Type,
  report: Reporter,
  defined: ReadonlyMap<string, Type> = new Map(),
  uses?: Map<ast.Name, Binding>,
): Type {
  const resolve = (node: ast.Type): Type => {
    switch (node.kind) {
      case 'optionalType':
        return optionalOf(resolve(node.inner));
      case 'arrayType':
        return resolveArray(node, resolve(node.element), report);
      case 'namedType': {
        const own = defined.get(node.name.text);
        if (own) uses?.set(node.name, { kind: 'type', type: own as DefinedType });
        return resolveNamed(node, node.arguments.map(resolve), report, defined);
      }
    }
  };
  return resolve(written);
}

/** Only the result of a function can be `void`. */
export function isVoid(node: ast.Type): boolean {
  return node.kind === 'namedType' && node.name.text === 'void' && node.arguments.length === 0;
}

function resolveArray({ length }: ast.ArrayType, element: Type, report: Reporter): Type {
  if (length && length.value > I32_MAX) {
    report.error('overflow', length, `an array cannot be longer than ${I32_MAX}`);
    return UNKNOWN;
  }
  return element === UNKNOWN ? UNKNOWN : arrayOf(element, length && Number(length.value));
}

function resolveNamed(
  node: ast.NamedType,
  parts: readonly Type[],
  report: Reporter,
  defined: ReadonlyMap<string, Type>,
): Type {
  const name = node.name.text;
  const reject = (message: string, help?: string): Type => {
    report.error('type-mismatch', node, message, { help });
    return UNKNOWN;
  };
  const simple = defined.get(name) ?? SCALAR_TYPES.get(name);
  const kind = GENERIC_TYPES.get(name);
  if (simple) {
    const help = kind && `the program's own ${code(name)} hides the library's; rename it to use both`;
    return parts.length === 0 ? simple : reject(`${code(name)} takes no type arguments`, help);
  }
  if (name === 'void') return reject('only the result of a function can be `void`');
  if (!kind) {
    if (report.excused.has(name)) return UNKNOWN;
    report.error('undefined-name', node.name, `there is no type ${code(name)}`, helpWithName(node, report, defined));
    return UNKNOWN;
  }
  const isPair = kind === 'map' || kind === 'entry';
  const countFits = kind === 'tuple' ? parts.length >= 2 : parts.length === (isPair ? 2 : 1);
  if (!countFits || node.square !== (name === 'range')) {
    const form = name === 'range' ? '[T]' : isPair ? '<K, V>' : kind === 'tuple' ? '<A, B>' : '<T>';
    return reject(`this type is written ${code(name + form)}`);
  }
  if (parts.includes(UNKNOWN)) return UNKNOWN;
  const [first, second] = parts;
  if ((isPair || kind === 'set') && !requireKey(first, kind === 'set' ? 'set' : 'map', node, report)) return UNKNOWN;
  if (kind === 'range' && !isNumber(first)) return reject(`a range holds numbers, not ${code(first)}`);
  if (isPair) return { kind, key: first, value: second };
  if (kind === 'tuple') return { kind, elements: parts };
  return kind === 'array' ? arrayOf(first) : { kind, element: first };
}

function helpWithName(node: ast.NamedType, report: Reporter, defined: ReadonlyMap<string, Type>): Advice | undefined {
  const { name } = node;
  const help = TYPE_HINTS.get(name.text) ?? STATEMENT_HINTS.get(name.text);
  if (help) return { help };
  const spelling = TYPE_SPELLINGS.get(name.text);
  const advice = spelling ? instead(name, spelling) : report.suggest(name, () => [...defined.keys(), ...TYPE_NAMES]);
  const meant = advice?.fixes?.at(0)?.edits[0].text ?? '';
  const lacksArguments = GENERIC_TYPES.has(meant) && (node.square || node.arguments.length === 0);
  if (!lacksArguments) return advice;
  return { help: `write ${code(meant)} and the types that it holds, as in \`Array<i32>\` or \`Map<string, i32>\`` };
}

const isKey: (type: Type) => boolean = walkOfType((type) =>
  type.kind === 'tuple'
    ? type.elements.every(isKey)
    : isInteger(type) || isPlainEnum(type) || ['string', 'bool', 'unknown'].includes(type.kind),
);

/** Whether the type can be a map's key or a set's element. If not, that is reported. */
export function requireKey(type: Type, owner: 'map' | 'set', span: Span, report: Reporter): boolean {
  if (isKey(type)) return true;
  const role = owner === 'map' ? 'the key of a map' : 'an element of a set';
  const canChange = type.kind === 'struct' || type.kind === 'array';
  report.error('type-mismatch', span, `${code(type)} cannot be ${role}`, {
    help: canChange ? 'use a tuple of its parts, such as `Tuple<i32, i32>`, or its text from `toString()`' : undefined,
    notes: ['keys are integers, strings, bools, enums without fields, and tuples of those'],
  });
  return false;
}
