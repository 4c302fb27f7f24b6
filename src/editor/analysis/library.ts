// Descriptions of what the language itself supplies.
import { SCALAR_TYPES } from '../../check/annotations.ts';
import { BOOL, entryOf, I64, typeName, UNKNOWN, VOID, type Type } from '../../program/types.ts';
import { signatureOf, type Parameter } from '../../runtime/library/builtin.ts';
import { FUNCTIONS, membersOf, type Declared } from '../../runtime/library/index.ts';
import { callable, typed, type Named } from './describe.ts';

export function libraryFunctions(): Named[] {
  const conversions = Array.from(SCALAR_TYPES, ([name, type]): Named => {
    const summary = `Converts \`value\` to \`${typeName(type)}\`.`;
    return { name, kind: 'function', summary, ...callable(name, [{ name: 'value', text: 'value' }], type) };
  });
  return [...Array.from(FUNCTIONS.values(), (builtin) => describeBuiltin(builtin, UNKNOWN)), ...conversions];
}

export function libraryMembers(type: Type): Named[] {
  const fields = type.kind === 'entry' ? (['key', 'value'] as const).map((name) => property(name, type[name])) : [];
  return [...fields, ...Array.from(membersOf(type).values(), (builtin) => describeBuiltin(builtin, type))];
}

export function consoleMembers(): Named[] {
  const print = FUNCTIONS.get('print') as Declared;
  return [{ ...describeBuiltin({ ...print, name: 'println' }, UNKNOWN), kind: 'method' }];
}

/** `over` is what the loop runs over, if it is such a loop. */
export function labelVariables(over: Type | undefined): Named[] {
  const knowsLast = over?.kind === 'range' || over?.kind === 'array' || over?.kind === 'string';
  return [
    property('first', BOOL, 'Whether this is the first iteration.'),
    property('count', I64, 'How many iterations are complete.'),
    ...(knowsLast ? [property('last', BOOL, 'Whether no element follows.')] : []),
    ...(over?.kind === 'map' ? [property('entry', entryOf(over), 'The current key and value.')] : []),
  ];
}

export function property(name: string, type: Type, summary?: string): Named {
  return { name, kind: 'property', code: typed(name, type), summary };
}

/** The types that a generic function takes from its arguments are left out. */
function describeBuiltin(builtin: Declared, subject: Type): Named {
  const { name, owner, generic, summary } = builtin;
  const { parameters, result } = signatureOf(builtin, subject);
  if (!parameters) return property(name, result, summary);
  const written = parameters.map((parameter) => ({
    name: parameter.name,
    text: parameterText(parameter, !!generic && parameter.dependent),
    repeats: parameter.count === 'many',
  }));
  const shownResult = generic && typeof builtin.gives === 'function' ? VOID : result;
  return { name, kind: owner ? 'method' : 'function', summary, ...callable(name, written, shownResult) };
}

const COUNT_MARKS = { one: '', optional: '?', many: '…' } as const;

function parameterText({ name, type, count }: Parameter, isGeneric: boolean): string {
  const marked = name + COUNT_MARKS[count];
  if (isGeneric || type === 'any' || type === 'keys') return marked;
  return type === 'integer' ? `${marked} : integer` : typed(marked, type);
}
