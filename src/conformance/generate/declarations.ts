import { list } from './code.ts';
import { conditions } from './conditions.ts';
import { expression, operand, value } from './expressions.ts';
import { literal } from './literals.ts';
import { braced, risksPanic, declare, findVariable, nested, type Scope } from './scope.ts';
import { table } from './tables.ts';
import { anyType, arrayOf, I32, isNumber, scalarType, spell, tupleType, type Type } from './types.ts';
import { declareNames, read, someCollection, stemOf, typedDeclaration } from './variables.ts';

export function declaration(scope: Scope): string[] {
  const { random } = scope;
  return random.choose(
    [6, () => [typed(scope, anyType(scope))]],
    [2, () => [typed(scope, random.pick([arrayOf(I32), arrayOf(arrayOf(scalarType(scope)))]))]],
    [4, () => [inferred(scope, anyType(scope))]],
    [2.5, () => [table(scope)]],
    [1.2, () => [unpacked(scope)]],
    [0.7, () => [constant(scope)]],
    [0.7, () => [several(scope, scalarType(scope))]],
    [0.7, () => [ofFixedLength(scope, scalarType(scope))]],
    [1, () => assignedLater(scope, anyType(scope))],
    [0.7, () => shadowing(scope)],
  );
}

function typed(scope: Scope, type: Type): string {
  const { text } = value(scope, type);
  return typedDeclaration(scope, declare(scope, stemOf(type), { type, assignable: scope.random.chance(0.6) }), text);
}

function inferred(scope: Scope, type: Type): string {
  const { text } = expression(scope, type);
  const assignable = scope.random.chance(0.5);
  const keyword = assignable ? scope.random.pick(['var', 'var', 'auto']) : 'val';
  return `${keyword} ${declare(scope, stemOf(type), { type, assignable }).name} = ${text}`;
}

function unpacked(scope: Scope): string {
  const { random } = scope;
  const map = random.chance(0.15) ? someCollection(scope, 'map') : undefined;
  const type = map?.type ?? tupleType(scope);
  const text = map ? `${map.name}.entries[0]` : expression(scope, type).text;
  const keyword = random.pick(['val', 'var']);
  return `${keyword} ${declareNames(scope, type.parts, keyword === 'var')} = ${text}`;
}

function constant(scope: Scope): string {
  const { name } = declare(scope, 'c', { type: I32, assignable: false, flexible: true, constant: true });
  return `val ${name} = ${scope.random.between(1, 9)} ${scope.random.pick(['+', '*', '-', '<<'])} ${scope.random.between(0, 3)}`;
}

function several(scope: Scope, type: Type): string {
  const declarators = scope.random.several(2, 3, () => {
    const { text } = operand(scope, type);
    return `${declare(scope, stemOf(type), { type, assignable: true }).name} = ${text}`;
  });
  return `${spell(type, scope.random)} ${declarators.join(', ')}`;
}

function ofFixedLength(scope: Scope, element: Type): string {
  const type = arrayOf(element);
  const text = risksPanic(scope)
    ? `${someArray(scope, type)}`
    : `[${list(scope.random.several(3, 3, () => operand(scope, element)))}]`;
  const { name } = declare(scope, 'xs', { type, assignable: false });
  return `val ${name} : [3]${spell(element, scope.random)} = ${text}`;
}

/** One whose length the checker cannot know. */
function someArray(scope: Scope, type: Type): string {
  const { name } = someCollection(scope, 'array');
  return `for (val ${scope.draft.name('each')} : ${name}) { -> ${literal(scope, type.parts[0]).text} }`;
}

/** The checker must see that every path assigns it. */
function assignedLater(scope: Scope, type: Type): string[] {
  const { draft, random } = scope;
  const name = draft.name(stemOf(type));
  const assigning = (inner: Scope): string => braced(inner, [`${name} = ${expression(nested(inner), type).text}`]);
  const inner = nested(scope);
  const assigned = random.chance(0.5)
    ? `if ${conditions(inner)} ${assigning(inner)} else ${assigning(scope)}`
    : `for ${draft.name('i')} in 0..${random.between(0, 2)} ${assigning({ ...scope, innermost: null })} else ${assigning(scope)}`;
  scope.variables.push({ name, type, assignable: true });
  return [
    random.pick([`unvar ${name}`, `mut ${name} : ${spell(type, random)}`, `${spell(type, random)} ${name}`]),
    assigned,
  ];
}

/** The inner variable is gone after its block, and the outer one unchanged. */
function shadowing(scope: Scope): string[] | undefined {
  const outer = findVariable(scope, ({ name, type }) => isNumber(type) && !name.includes('$'));
  if (!outer) return undefined;
  const { name, type } = outer;
  const inner = [
    `mut ${name} : ${type.kind} = ${literal(scope, type).text}`,
    `${name} -= 1`,
    `print(${read(outer).text})`,
  ];
  return [braced(scope, inner), `print(${name})`];
}
