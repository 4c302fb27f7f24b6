// Calls of whatever the library's table declares, so that a new entry is fuzzed as soon as it is there.
import * as checked from '../../program/types.ts';
import { signatureOf, type Parameter } from '../../runtime/library/builtin.ts';
import { BUILTINS, type Declared } from '../../runtime/library/index.ts';
import { atom, call, cast, compound, method, postfix, type Code } from './code.ts';
import { small } from './collections.ts';
import { expression, operand, value } from './expressions.ts';
import { literal } from './literals.ts';
import { declare, risksPanic, type Scope } from './scope.ts';
import * as types from './types.ts';
import { F32, F64, I32, I64, STRING, typeOf, type Type } from './types.ts';
import { anyVariable, filledVariable, read, stemOf, typedDeclaration } from './variables.ts';

/** An entry of the table, with its subject chosen. */
interface Use {
  readonly builtin: Declared;
  readonly subject: Type;
  readonly parameters: readonly Parameter[] | null;
  /** `null` for `void`. */
  readonly result: Type | null;
  readonly conditional: boolean;
}

const TRIES = 12;

/** A call that gives the type, if one of a few entries drawn at random does. It changes no collection. */
export function libraryCall(scope: Scope, type: Type, conditional = false): Code | undefined {
  const { random } = scope;
  for (let tries = 0; tries < TRIES; tries++) {
    const builtin = random.pick(BUILTINS);
    if (builtin.effect === 'changes-owner') continue;
    const use = useOf(scope, builtin, random.pick([type, type, ...type.parts]));
    if (use?.result === type && use.conditional === conditional) return written(scope, use, ownerFor(scope, use));
  }
  return undefined;
}

/** Calls a few entries that are neighbours in the table, and prints all that they give or change. */
export function libraryStatements(outer: Scope): string[] {
  const scope = { ...outer, depth: 2 };
  const first = scope.random.between(0, BUILTINS.length - 1);
  const uses = scope.random.several(2, 4, (at) => useOf(scope, BUILTINS[(first + at) % BUILTINS.length]));
  return uses.flatMap((use) => {
    if (!use) return [];
    if (use.builtin.effect !== 'changes-owner') return [shown(scope, use, ownerFor(scope, use))];
    // Other code counts on the length of the collections that it knows, so it is not told of this one.
    const owner = declare({ ...scope, variables: [] }, stemOf(use.subject), { type: use.subject, assignable: false });
    const declaration = typedDeclaration(scope, owner, literal(scope, use.subject, true).text);
    return [declaration, shown(scope, use, read(owner)), `print(${owner.name})`];
  });
}

function shown(scope: Scope, use: Use, owner: Code | null): string {
  const { text } = written(scope, use, owner);
  if (!use.result) return text;
  return use.conditional ? `if val found := ${text} { print(found) }` : `print(${text})`;
}

/** `hint` is the subject, or its element, where that is allowed. */
function useOf(scope: Scope, builtin: Declared, hint?: Type): Use | undefined {
  const subject = builtin.owner ? ownerType(scope, builtin, hint) : genericType(scope, builtin, hint);
  if (!subject) return undefined;
  const { parameters, result } = signatureOf(builtin, toChecked(subject));
  const given = result.kind === 'conditional' ? result.inner : result;
  const conditional = result !== given;
  return { builtin, subject, parameters, result: given.kind === 'void' ? null : fromChecked(given), conditional };
}

function hintOr(hint: Type | undefined, test: (type: Type) => boolean, other: () => Type): Type {
  return hint && test(hint) ? hint : other();
}

function genericType(scope: Scope, { generic }: Declared, hint?: Type): Type {
  const among = (...all: Type[]): Type =>
    hintOr(
      hint,
      (type) => all.includes(type),
      () => scope.random.pick(all),
    );
  switch (generic) {
    case 'number':
      return among(I32, I64, F32, F64);
    case 'float':
      return among(F32, F64);
    case 'width':
      return among(I32, I64);
    case 'range':
      return among(I32, I64, F64);
    case 'element':
      return hintOr(
        hint,
        ({ isData }) => isData,
        () => types.dataType(scope),
      );
    case undefined:
      return I32;
  }
}

function ownerType(scope: Scope, builtin: Declared, hint?: Type): Type | undefined {
  const { random } = scope;
  const element = (): Type => {
    if (builtin.needs === 'numbers') return hintOr(hint, types.isNumber, () => types.numberType(random));
    if (builtin.needs === 'order') return hintOr(hint, types.isOrdered, () => types.orderedType(scope));
    return hintOr(
      hint,
      ({ isData, kind }) => isData && kind !== 'array',
      () => types.elementType(scope),
    );
  };
  const key = (): Type => hintOr(hint, types.isKey, () => types.keyType(scope));
  switch (builtin.owner) {
    case 'array':
    case 'iterator':
      return typeOf(builtin.owner, element());
    case 'set':
      return typeOf('set', key());
    case 'map':
      return typeOf('map', key(), element());
    case 'range':
      return typeOf('range', types.numberType(random));
    case 'string':
      return STRING;
    case 'struct':
      return types.declaredType(scope, ({ kind }) => kind === 'struct');
    case 'iterable':
      return ownerType(scope, { ...builtin, owner: random.pick(['array', 'set', 'map', 'range', 'string']) }, hint);
    case 'any':
    case null:
      return types.dataType(scope);
  }
}

function ownerFor(scope: Scope, { builtin, subject, parameters }: Use): Code | null {
  if (!builtin.owner) return null;
  const canBeFilled = subject.kind === 'array' || subject === STRING;
  if (canBeFilled && !risksPanic(scope)) return read(filledVariable(scope, subject));
  // The keys to sort by name their owner again.
  return parameters?.some(({ type }) => type === 'keys')
    ? read(anyVariable(scope, subject))
    : expression(scope, subject);
}

function written(scope: Scope, use: Use, owner: Code | null): Code {
  const { random } = scope;
  const { builtin, parameters, subject } = use;
  const operands: Code[] = [];
  for (const parameter of parameters ?? []) {
    const isLeftOut = builtin.generic === 'range' ? subject === F64 : random.chance(0.4);
    if (parameter.count === 'optional' && isLeftOut) break;
    const count = parameter.count === 'many' ? random.between(0, 2) : 1;
    for (let at = 0; at < count; at++) operands.push(argument(scope, use, parameter, owner));
  }
  if (!owner) return call(builtin.name, ...operands);
  return parameters ? method(owner, builtin.name, ...operands) : postfix(owner, `.${builtin.name}`);
}

/** The table does not say what makes a call panic, but a small number and one character seldom do. */
function argument(scope: Scope, use: Use, parameter: Parameter, owner: Code | null): Code {
  const { draft, random } = scope;
  const { type } = parameter;
  if (type === 'any') return expression(scope, types.dataType(scope));
  if (type === 'keys') {
    const key = expression({ ...scope, depth: Infinity }, types.orderedType(scope));
    return compound(
      `for ${draft.name('each')} in ${owner?.text} { -> (${random.pick(['0', 'random(0..3)'])}, ${key.text}) }`,
    );
  }
  if (type === 'integer') {
    if (risksPanic(scope)) return operand(scope, random.pick([I32, I64]));
    return parameter.count === 'one' && random.chance(0.6) ? small(scope, 1, random.pick([I32, I64])) : atom(2);
  }
  const wanted = fromChecked(type);
  if (wanted === STRING && !parameter.dependent && !risksPanic(scope)) return atom(random.pick(['"a"', '","', '"😀"']));
  if (!use.builtin.generic || !parameter.dependent) return value(scope, wanted);
  if (use.builtin.generic === 'range' && !risksPanic(scope))
    return atom(`(1:${use.subject.kind}..=${random.pick(['6', '2000000000:7'])})`);
  // The first of these decides the subject, so it must not be flexible.
  if (parameter !== use.parameters?.find(({ dependent }) => dependent)) return operand(scope, wanted);
  return use.builtin.generic === 'width' ? cast(expression(scope, wanted), wanted.kind) : expression(scope, wanted);
}

/** The table hands a struct or an enum back as it got it. */
const ORIGINALS = new WeakMap<checked.Type, Type>();

function toChecked(type: Type): checked.Type {
  const { kind } = type;
  const parts = type.parts.map(toChecked);
  switch (kind) {
    case 'array':
      return checked.arrayOf(parts[0]);
    case 'set':
    case 'range':
    case 'iterator':
    case 'iterable':
      return { kind, element: parts[0] };
    case 'map':
    case 'entry':
      return { kind, key: parts[0], value: parts[1] };
    case 'tuple':
      return { kind, elements: parts };
    case 'optional':
      return { kind, inner: parts[0] };
    case 'struct':
    case 'enum': {
      const span = { start: 0, end: 0 };
      const definition = {
        name: type.key,
        span,
        source: null,
        fields: [],
        variants: [],
        isPlain: types.isPlainEnum(type),
      };
      const made = { kind, definition };
      ORIGINALS.set(made, type);
      return made;
    }
    case 'i32':
    case 'i64':
    case 'f32':
    case 'f64':
    case 'bool':
    case 'string':
      return { kind };
  }
}

function fromChecked(type: checked.Type): Type {
  return ORIGINALS.get(type) ?? typeOf(type.kind as Type['kind'], ...checked.partsOf(type).map(fromChecked));
}
