// How hover and completion put things: a line that reads like Loopi, and a sentence about it.
import { GLOBAL_FUNCTIONS, membersOf, type GlobalFunction, type Signature } from '../../check/library.ts';
import { BOOL, entryOf, I64, typeName, type Type } from '../../program/types.ts';
import type { Analysis } from './analysis.ts';
import type { Definition } from './definitions.ts';
import { openingOf } from './loops.ts';
import { MANUAL } from './manual.ts';

export interface Description {
  readonly code: string;
  readonly summary?: string;
}

export interface Member extends Description {
  readonly name: string;
  readonly isCalled: boolean;
}

const LONGEST_QUOTE = 100;

export function describeDefinition({ source }: Analysis, { name, node, binding }: Definition): Description {
  if (binding?.kind === 'variable') {
    const { origin, type } = binding.variable;
    const declared = `${origin === 'mutable' ? 'mut' : 'val'} ${name.text}`;
    return { code: type.kind === 'unknown' || type.kind === 'never' ? declared : typed(declared, type) };
  }
  if (binding?.kind === 'function') {
    const { parameters, result } = binding.definition;
    const written = parameters.map((parameter) => typed(parameter.name, parameter.type));
    return { code: typed(`func ${name.text}(${written.join(', ')})`, result) };
  }
  const quoted =
    node.kind === 'loop' ? source.slice(openingOf(node, source.text)) : source.lineText(source.lineAt(name.start));
  return { code: shortened(quoted) };
}

export function shortened(quoted: string): string {
  const characters = [
    ...quoted
      .slice(0, 4 * LONGEST_QUOTE)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return characters.length > LONGEST_QUOTE ? `${characters.slice(0, LONGEST_QUOTE).join('')}…` : characters.join('');
}

export function typed(text: string, type: Type): string {
  return type.kind === 'void' ? text : `${text} : ${typeName(type)}`;
}

export function membersFor(type: Type): Member[] {
  const fields = type.kind === 'entry' ? (['key', 'value'] as const).map((name) => property(name, type[name])) : [];
  return [...fields, ...Array.from(membersOf(type), ([name, signature]) => fromSignature(name, signature))];
}

/** `over` is what the loop runs over, if it is such a loop. */
export function labelVariablesFor(over: Type | undefined): Member[] {
  const knowsLast = over?.kind === 'range' || over?.kind === 'array' || over?.kind === 'string';
  return [
    property('first', BOOL, 'Whether this is the first iteration.'),
    property('count', I64, 'How many iterations are complete.'),
    ...(knowsLast ? [property('last', BOOL, 'Whether no element follows.')] : []),
    ...(over?.kind === 'map' ? [property('entry', entryOf(over), 'The current key and value.')] : []),
  ];
}

export function libraryFunctions(): Member[] {
  return Array.from(GLOBAL_FUNCTIONS, ([name, global]) => fromGlobal(name, global));
}

export function consoleMembers(): Member[] {
  return [{ ...fromGlobal('print', { form: 'output', name: 'print' }), name: 'println', code: 'println(values…)' }];
}

function property(name: string, type: Type, summary?: string): Member {
  return { name, code: typed(name, type), summary, isCalled: false };
}

function fromSignature(name: string, { name: key, parameters, result }: Signature): Member {
  const [names, summary] = MANUAL[key] ?? [[]];
  if (!parameters) return property(name, result, summary);
  const written = parameters.map((type, at) => `${names[at]} : ${type === 'integer' ? type : typeName(type)}`);
  return { name, code: typed(`${name}(${written.join(', ')})`, result), summary, isCalled: true };
}

function fromGlobal(name: string, global: GlobalFunction): Member {
  if (global.form === 'fixed') return fromSignature(name, global.signature);
  if (global.form === 'conversion') {
    const summary = `Converts \`value\` to \`${typeName(global.to)}\`.`;
    return { name, code: typed(`${name}(value)`, global.to), summary, isCalled: true };
  }
  const [names, summary] = MANUAL[global.name] ?? [[]];
  return { name, code: `${name}(${names.join(', ')})`, summary, isCalled: true };
}
