// Statements that change a collection, which loops may be running over: directly, by an alias or in a call.
import { atom, index, method, plain, postfix, type Code } from './code.ts';
import { safeIndex } from './collections.ts';
import { operand, test, value } from './expressions.ts';
import { literal } from './literals.ts';
import { define } from './functions.ts';
import {
  braced,
  risksPanic,
  declare,
  FILLED,
  nested,
  outermostScope,
  Prelude,
  type Scope,
  type Variable,
} from './scope.ts';
import { isOrdered, spell } from './types.ts';
import { read, stemOf } from './variables.ts';

/** Growth stops here, so that a loop which feeds itself ends. */
const FULL = 9;

export function change(scope: Scope, collection: Variable): string[] {
  const { random } = scope;
  return random.choose(
    [6, () => [sometimes(scope, collection)]],
    [1.5, () => throughAlias(scope, collection)],
    [1.5, () => [throughCall(scope, collection)]],
    [1.5, () => [sometimes(scope, collection), sometimes(scope, collection)]],
  );
}

function throughAlias(scope: Scope, collection: Variable): string[] {
  const alias = declare(scope, stemOf(collection.type), { type: collection.type, assignable: false, filled: true });
  return [`val ${alias.name} = ${collection.name}`, sometimes(scope, alias)];
}

function throughCall({ draft, random }: Scope, collection: Variable): string {
  const scope = outermostScope(draft, new Prelude(), null);
  const name = draft.name('change');
  const parameter = declare(scope, stemOf(collection.type), { type: collection.type, assignable: false, filled: true });
  define(scope, `func ${name}(${parameter.name} : ${spell(parameter.type, random)})`, [sometimes(scope, parameter)]);
  return `${name}(${collection.name})`;
}

function sometimes(outer: Scope, collection: Variable): string {
  const scope = nested(outer, { depth: 1 });
  const { kind } = collection.type;
  const [statement, guard] = (kind === 'map' ? mapChange : kind === 'set' ? setChange : arrayChange)(scope, collection);
  const guards = [
    ...(scope.random.chance(0.3) ? [plain(test(scope))] : []),
    ...(guard && !risksPanic(scope) ? [guard] : []),
  ];
  return guards.length === 0 ? statement : `if ${guards.join(', ')} ${braced(scope, [statement])}`;
}

type Change = [statement: string, guard?: string];

function arrayChange(scope: Scope, array: Variable): Change {
  const { random } = scope;
  const [element] = array.type.parts;
  const owner = read(array);
  const at = (): Code => safeIndex(scope, owner);
  const calling = (name: string, ...operands: Code[]): string => method(owner, name, ...operands).text;
  const hasRoom = `${array.name}.length < ${FULL}`;
  const canSpare = (count: number): string => `${array.name}.length >= ${FILLED + count}`;
  const spliced = (count: number): Change => [
    calling('splice', atom(random.between(0, FILLED)), atom(count)),
    canSpare(count),
  ];
  return random.choose<Change>(
    [3, () => [calling('push', value(scope, element)), hasRoom]],
    [
      3,
      () => [calling('insert', random.chance(0.8) ? at() : postfix(owner, '.length'), value(scope, element)), hasRoom],
    ],
    [3, () => [calling('remove', at()), canSpare(1)]],
    [2, () => [calling('pop'), canSpare(1)]],
    [2, () => spliced(random.between(0, 2))],
    [2, () => [`${index(owner, at()).text} = ${value(scope, element).text}`]],
    [1, () => [calling(isOrdered(element) && random.chance(0.5) ? 'sort' : 'reverse')]],
    [1, () => [calling('extend', random.chance(0.5) ? owner : value(scope, array.type)), hasRoom]],
    [0.5, () => [refilled(array, literal(scope, array.type, true)), hasRoom]],
  );
}

function refilled({ name }: Variable, elements: Code): string {
  return `{ ${name}.clear(); ${name}.extend(${elements.text}) }`;
}

function setChange(scope: Scope, set: Variable): Change {
  const { random } = scope;
  const element = random.chance(0.3)
    ? atom(`${set.name}.values[${set.name}.length - 1]`)
    : value(scope, set.type.parts[0]);
  if (random.chance(0.6)) return [method(read(set), 'add', element).text, `${set.name}.length < ${FULL}`];
  return [method(read(set), 'remove', element).text, `${set.name}.length > 1`];
}

function mapChange(scope: Scope, map: Variable): Change {
  const [key, element] = map.type.parts;
  const owner = read(map);
  if (scope.random.chance(0.6)) {
    return [
      `${index(owner, operand(scope, key)).text} = ${value(scope, element).text}`,
      `${map.name}.length < ${FULL}`,
    ];
  }
  const last = postfix(owner, `.keys[${map.name}.length - 1]`);
  return [
    method(owner, 'remove', scope.random.chance(0.5) ? last : operand(scope, key)).text,
    `${map.name}.length > 1`,
  ];
}
