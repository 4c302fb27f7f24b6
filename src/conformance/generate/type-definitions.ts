// The structs and enums of a program. They are written first, so that all else can use them.
import type { Draft } from './scope.ts';
import { arrayOf, dataType, I32, optionalOf, scalarType, spell, STRING, typeOf } from './types.ts';
import type { Field, Type, Variant } from './types.ts';
import { stemOf } from './variables.ts';

/** Names that mean something on other values, or to the host. */
const AWKWARD_NAMES = ['length', 'count', '__proto__', 'constructor'];

const DEFAULTS: Partial<Record<Type['kind'], readonly string[]>> = {
  i32: ['0', '-7'],
  i64: ['1', '9007199254740993'],
  f32: ['0.1', '2'],
  f64: ['-0.0', '1'],
  bool: ['true', 'false'],
  string: ['""', '"é\\n"'],
  array: ['[]'],
  set: ['[]'],
  map: ['[]'],
  optional: ['null'],
};

export function defineTypes(draft: Draft): void {
  const { random } = draft;
  const table = new Map<string, Type>();
  const planned = (kind: 'struct' | 'enum', isData = true): Type => {
    return { kind, parts: [], key: draft.name(kind === 'struct' ? 'S' : 'E'), isData, variants: [], table };
  };
  const types = random.several(1, 3, () => planned(random.pick(['struct', 'enum'])));
  for (const type of random.chance(0.15) ? [...types, planned('struct', false)] : types) {
    draft.typeDefinitions.push(type.kind === 'struct' ? struct(draft, type, types) : enumeration(draft, type, types));
    draft.declaredTypes.push(type);
  }
}

/** A value can end at such a field, so it may be of any type of the program: the field's own, or a later one. */
function linkType({ random }: Draft, own: Type, all: readonly Type[]): Type {
  const target = random.chance(0.7) ? own : random.pick(all);
  return random.pick([optionalOf(target), optionalOf(target), arrayOf(target), typeOf('map', STRING, target)]);
}

function fieldsOf(draft: Draft, types: readonly Type[], mayHaveDefaults: boolean): Field[] {
  const { random } = draft;
  return types.map((type, at) => ({
    name: (random.chance(0.05) ? AWKWARD_NAMES.at(at) : undefined) ?? draft.name(stemOf(type)),
    type,
    hasDefault: mayHaveDefaults && type.kind in DEFAULTS && random.chance(0.35),
  }));
}

function fieldType(draft: Draft): Type {
  return draft.random.chance(0.6) ? scalarType(draft) : dataType(draft);
}

function written({ random }: Draft, { name, type, hasDefault }: Field): string {
  const head = random.chance(0.7) ? `${name} : ${spell(type, random)}` : `${spell(type, random)} ${name}`;
  return hasDefault ? `${head} = ${random.pick(DEFAULTS[type.kind] ?? [])}` : head;
}

function listed({ random }: Draft, members: readonly string[]): string {
  if (random.chance(0.5)) return `{ ${members.join(random.pick([', ', '; ']))} }`;
  const end = random.pick(['', ',', ';']);
  return `{\n${members.map((member) => `  ${member}${end}\n`).join('')}}`;
}

function struct(draft: Draft, type: Type, all: readonly Type[]): string {
  const { random } = draft;
  const types = random.several(1, random.chance(0.1) ? 9 : 3, () => fieldType(draft));
  if (random.chance(0.45)) types.push(...random.several(1, 2, () => linkType(draft, type, all)));
  if (!type.isData) types.unshift(typeOf('iterator', I32));
  const fields = fieldsOf(draft, types, true);
  type.variants.push({ name: type.key, fields });
  return `struct ${type.key} ${listed(
    draft,
    fields.map((field) => written(draft, field)),
  )}`;
}

/** The first variant never holds the enum itself, so that a value can end. */
function enumeration(draft: Draft, type: Type, all: readonly Type[]): string {
  const { random } = draft;
  const mostFields = random.pick([0, 0, 2, 2, 3]);
  const variants = random.several(1, 4, (at): Variant => {
    const types = random.several(0, mostFields, () =>
      random.choose([6, () => fieldType(draft)], [1, () => linkType(draft, type, all)], [Math.sign(at), () => type]),
    );
    return { name: draft.name('V'), fields: fieldsOf(draft, types, false) };
  });
  type.variants.push(...variants);
  const members = variants.map(({ name, fields }) =>
    fields.length === 0 ? name : `${name}(${fields.map((field) => written(draft, field)).join(', ')})`,
  );
  return `enum ${type.key} ${listed(draft, members)}`;
}
