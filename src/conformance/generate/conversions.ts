// Passes a value to a place of another type that it fits, in each of the ways that a value can be passed.
import { isDamaged, similarType } from './damage.ts';
import { literal } from './literals.ts';
import type { Scope } from './scope.ts';
import { F32, F64, I32, I64, isKey, isNumber, nestedType, optionalOf, spell, STRING, typeOf } from './types.ts';
import type { Type } from './types.ts';
import { stemOf } from './variables.ts';

type Typed = readonly [name: string, type: string];

export function conversion(scope: Scope): string[] {
  const { draft, random } = scope;
  const to = nestedType(scope);
  const fitting = typeThatFits(scope, to);
  const from = isDamaged(scope, 'conversion') ? similarType(scope, fitting) : fitting;
  const [source, target] = [draft.name(stemOf(from)), draft.name(stemOf(to))];
  return [
    `mut ${source} : ${spell(from, random)} = ${literal(scope, from, true).text}`,
    ...passed(scope, [source, spell(from, random)], [target, spell(to, random)], used(scope, target, to).join('; ')),
    `print(${source})`,
  ];
}

/** What an iterator gives is handed on as it is, so there an iterable must be one already. */
function typeThatFits(scope: Scope, type: Type, isIterated = false): Type {
  const { random } = scope;
  const iterates = type.kind === 'iterator' || type.kind === 'iterable';
  const parts = type.parts.map((part) => typeThatFits(scope, part, isIterated || iterates));
  const [part] = parts;
  switch (type.kind) {
    case 'i64':
      return random.pick([I32, I64]);
    case 'f64':
      return random.pick([I32, F32, F64]);
    case 'range':
      return type.parts[0] === I64 ? typeOf('range', part) : type;
    case 'optional':
      return random.chance(0.5) ? optionalOf(part) : part;
    case 'tuple':
    case 'entry':
    case 'iterator':
      return typeOf(type.kind, ...parts);
    case 'iterable':
      if (isIterated) return typeOf('iterable', part);
      return random.choose(
        [3, () => typeOf(random.pick(['array', 'iterator', 'iterable']), part)],
        [isKey(part) ? 2 : 0, () => (random.chance(0.5) ? typeOf('set', part) : typeOf('map', part, I32))],
        [isNumber(part) ? 1 : 0, () => typeOf('range', part)],
        [part === STRING ? 1 : 0, () => STRING],
      );
    case 'array':
    case 'set':
    case 'map':
    case 'struct':
    case 'enum':
    case 'i32':
    case 'f32':
    case 'bool':
    case 'string':
      return type;
  }
}

/** Statements that bring the value of `source` into a new variable `target`, and then `use` it. The types are as written. */
function passed({ draft, random }: Scope, [source, from]: Typed, [target, to]: Typed, use: string): string[] {
  const [name, holder] = [draft.name('pass'), draft.name('holder')];
  const through = (definition: string, result: string): string[] => {
    draft.definitions.push(definition);
    return [`val ${target} = ${result}`, use];
  };
  const stored = (container: string, store: string): string[] => [
    `val ${holder} : ${container} = []`,
    `${holder}${store}`,
    `val ${target} = ${holder}[0]`,
    use,
  ];
  const looped = (header: string): string[] => [`${header} { ${use} }`];
  const ways = [
    () => [`val ${target} : ${to} = ${source}`, use],
    () => [`mut ${target} : ${to}`, `${target} = ${source}`, use],
    () => [`mut ${target} : ${to}`, `(${target}, val ${holder}) = (${source}, 0)`, use],
    () => [`val ${target} : ${to} = { -> ${source} }`, use],
    () => [`val ${holder} : List<${to}> = [${source}]`, ...looped(`for ${target} in ${holder}`)],
    () => [`val ${holder} = [${source}]`, ...looped(`for ${target} : ${to} in ${holder}`)],
    () => [`val ${holder} = [1 = ${source}]`, ...looped(`for ((val _, ${to} ${target}) : ${holder})`)],
    () => stored(`List<${to}>`, `.push(${source})`),
    () => stored(`Map<i32, ${to}>`, `[0] = ${source}`),
    () => through(`func ${name}(given : ${to}) : ${to} { return given }`, `${name}(${source})`),
    () => through(`func ${name}(given : ${from}) : ${to} { return given }`, `${name}(${source})`),
    () => through(`struct ${name} { field : ${to} }`, `${name}(${source}).field`),
    () => through(`enum ${name} { Only(field : ${to}) }`, `match ${name}.Only(${source}) { Only(field) => field }`),
    () => {
      draft.definitions.push(`func ${name}(given : ${from}) : Iterator<${to}> { yield given }`);
      return looped(`for ${target} in ${name}(${source})`);
    },
  ];
  return random.pick(ways)();
}

/** The checker cannot know the length of a row in a variable, so the engines must test it on the way. */
export function toFixedLength(scope: Scope): string[] {
  const { draft, random } = scope;
  const row = random.chance(0.25) ? '[1, 2, 3]' : '[1, 2]';
  const [shape, content] = random.pick([
    ['ROW', row],
    ['List<ROW>', `[[3, 4], ${row}]`],
    ['Tuple<i32, ROW>', `(1, ${row})`],
    ['Map<i32, ROW>', `[1 = ${row}]`],
    ['Iterable<ROW>', `[[3, 4], ${row}]`],
    ['Iterator<ROW>', `[[3, 4], ${row}].iterator()`],
  ]);
  const [source, target] = [draft.name('rows'), draft.name('fixed')];
  const [from, to] = ['[_]i32', '[2]i32'].map((type) => shape.replace('ROW', type));
  const use = shape.startsWith('Iter') ? `for ${target} { print($0) }` : `print(${target})`;
  return [`mut ${source} : ${from} = ${content}`, ...passed(scope, [source, from], [target, to], use)];
}

/** Takes the value apart, and adds to its collections, which whoever else holds them must be able to bear. */
function used(scope: Scope, value: string, type: Type): string[] {
  const { draft } = scope;
  const [part] = type.parts;
  const each = draft.name('each');
  const inner = (): string => `{ ${used(scope, each, part).join('; ')} }`;
  const fresh = (of: Type): string => literal(scope, of).text;
  const shown = `print(${value})`;
  switch (type.kind) {
    case 'optional':
      return [`if val ${each} ?= ${value} ${inner()}`];
    case 'tuple':
      return type.parts.flatMap((field, at) => used(scope, `${value}[${at}]`, field));
    case 'range':
    case 'iterator':
    case 'iterable':
      return [`for ${each} in ${value} ${inner()}`];
    case 'array':
      return [`${value}.push(${fresh(part)})`, shown];
    case 'set':
      return [`${value}.add(${fresh(part)})`, shown];
    case 'map':
      return [`${value}[${fresh(part)}] = ${fresh(type.parts[1])}`, shown];
    case 'entry':
    case 'struct':
    case 'enum':
    case 'i32':
    case 'i64':
    case 'f32':
    case 'f64':
    case 'bool':
    case 'string':
      return [shown];
  }
}
