// Finds a variable for a purpose, or declares one in a prelude if there is none.
import { atom, type Code } from './code.ts';
import { literal } from './literals.ts';
import { declare, findVariable, type Scope, type Variable } from './scope.ts';
import { collectionType, spell, type Type } from './types.ts';

const STEMS: Record<Type['kind'], string> = {
  i32: 'n',
  i64: 'big',
  f32: 'x',
  f64: 'y',
  bool: 'ok',
  string: 's',
  array: 'xs',
  set: 'set',
  map: 'm',
  struct: 'p',
  enum: 'tag',
  tuple: 't',
  entry: 'e',
  optional: 'maybe',
  range: 'r',
  iterator: 'it',
  iterable: 'all',
};

export function stemOf(type: Type): string {
  return STEMS[type.kind];
}

export function read({ name }: Variable): Code {
  return atom(name);
}

export function typedDeclaration({ random }: Scope, { name, type, assignable }: Variable, value: string): string {
  const written = spell(type, random);
  if (!assignable) return `val ${name} : ${written} = ${value}`;
  const head = random.pick([
    `mut ${name} : ${written}`,
    `var ${name} : ${written}`,
    `${name}: ${written}`,
    `${written} ${name}`,
  ]);
  return `${head} = ${value}`;
}

function declareInPrelude(scope: Scope, type: Type, filled: boolean): Variable {
  const { draft, random } = scope;
  const prelude = random.chance(0.35) ? draft.globals : scope.prelude;
  const variable = { name: draft.name(stemOf(type)), type, assignable: !filled, filled };
  prelude.statements.push(typedDeclaration(scope, variable, literal(scope, type, filled || random.chance(0.7)).text));
  prelude.variables.push(variable);
  return variable;
}

export function anyVariable(scope: Scope, type: Type): Variable {
  const found = findVariable(scope, (variable) => variable.type === type && !variable.constant);
  return found ?? declareInPrelude(scope, type, ['array', 'set', 'map'].includes(type.kind));
}

export function assignableVariable(scope: Scope, type: Type): Variable {
  const found = findVariable(scope, (variable) => variable.type === type && variable.assignable);
  return found ?? declareInPrelude(scope, type, false);
}

export function filledVariable(scope: Scope, type: Type): Variable {
  const found = findVariable(scope, (variable) => variable.type === type && variable.filled === true);
  return found ?? declareInPrelude(scope, type, true);
}

/** Mostly one that exists, so that loops and changes meet on the same collection. */
export function someCollection(scope: Scope, only?: 'array' | 'set' | 'map'): Variable {
  const { random } = scope;
  const kind = only ?? random.pick(['array', 'array', 'array', 'array', 'map', 'map', 'set']);
  const found = findVariable(scope, ({ type, filled }) => type.kind === kind && filled === true);
  if (found && random.chance(0.9)) return found;
  return filledVariable(scope, collectionType(scope, kind));
}

/** The `(a, _, c)` of an unpacking or a pattern. */
export function declareNames(scope: Scope, types: readonly Type[], assignable = false): string {
  const names = types.map((type) =>
    scope.random.chance(0.2) ? '_' : declare(scope, stemOf(type), { type, assignable }).name,
  );
  return `(${names.join(', ')})`;
}
