// Making structs and values of enums, and reaching the fields of structs.
import { atom, index, postfix, type Code } from './code.ts';
import { safeIndex } from './collections.ts';
import { expression, unwrapped, value } from './expressions.ts';
import type { Random } from './random.ts';
import { declare, type Scope } from './scope.ts';
import { printed } from './statements.ts';
import { arrayOf, declaredType, type Field, type Type, type Variant } from './types.ts';
import { anyVariable, filledVariable, read, stemOf } from './variables.ts';

/** A struct's later arguments are named, in any order, and those with a default may be left out. */
export function construction(random: Random, type: Type, variant: Variant, make: (field: Field) => Code): Code {
  const { name, fields } = variant;
  if (type.kind === 'enum' && fields.length === 0) return atom(`${type.key}.${name}`);
  const positional = random.chance(0.5) ? fields.length : random.between(0, fields.length);
  const named = fields.slice(positional).filter(({ hasDefault }) => !hasDefault || random.chance(0.4));
  const written = [
    ...fields.slice(0, positional).map((field) => make(field).text),
    ...random.shuffled(named).map((field) => `${field.name} = ${make(field).text}`),
  ];
  return atom(`${type.kind === 'enum' ? `${type.key}.` : ''}${name}(${written.join(', ')})`);
}

export function constructed(scope: Scope, type: Type): Code {
  return construction(scope.random, type, scope.random.pick(type.variants), (field) => value(scope, field.type));
}

/** Some struct's field of the type. A place begins with a name, so that it can begin a statement. */
export function fieldOfType(scope: Scope, wanted: Type, isPlace: boolean): Code | undefined {
  const { random } = scope;
  const fitting = ({ variants }: Type): Field[] => variants[0].fields.filter(({ type }) => type === wanted);
  const struct = declaredType(scope, (type) => type.kind === 'struct' && fitting(type).length > 0);
  if (!struct) return undefined;
  const owner = isPlace ? heldStruct(scope, struct) : expression(scope, struct);
  return postfix(owner, `.${random.pick(fitting(struct)).name}`);
}

function heldStruct(scope: Scope, struct: Type): Code {
  const element = (array: Code): Code => index(array, safeIndex(scope, array));
  return scope.random.choose(
    [5, () => read(anyVariable(scope, struct))],
    [1, () => element(read(filledVariable(scope, arrayOf(struct))))],
    [scope.mayAbandon ? 1 : 0, () => unwrapped(scope, struct)],
  );
}

/** Assigns a field, often so that structs come to share a value or to reach themselves, and shows the effect. */
export function changeOfStruct(scope: Scope): string[] | undefined {
  const { random } = scope;
  const struct = declaredType(scope, ({ kind }) => kind === 'struct');
  if (!struct) return undefined;
  const original = anyVariable(scope, struct);
  const { fields } = struct.variants[0];
  const links = fields.filter(({ type }) => type.kind !== 'tuple' && type.parts.at(-1)?.variants.length);
  const { name, type } = random.pick(links.length > 0 && random.chance(0.7) ? links : fields);
  const target = links.some((link) => link.name === name)
    ? anyVariable(scope, type.parts[type.parts.length - 1])
    : null;
  const stored = target ? linkTo(target.name, type) : value(scope, type).text;
  const other = declare(scope, stemOf(struct), { type: struct, assignable: false });
  return [
    `val ${other.name} = ${original.name}${random.pick(['', '.copy()'])}`,
    `${other.name}.${name} = ${stored}`,
    ...printed(scope, [original, other], struct.isData ? [`${original.name} == ${other.name}`] : []),
  ];
}

function linkTo(name: string, { kind, parts }: Type): string {
  if (kind === 'map') return parts[0].kind === 'string' ? `["k" = ${name}]` : '[]';
  return kind === 'optional' ? name : `[${name}, ${name}]`;
}
