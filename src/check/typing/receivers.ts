// Where a value that is already computed goes: the targets of loops, of `:=` and `?=`, and of unpacking.
import type { Expression, Invalid, Place, Receiver, Statement, Variable } from '../../program/tree.ts';
import { partsOf, UNKNOWN, type Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { code } from '../wording.ts';
import { asSourceOf, coerce, settle, settleForVariable, tryCoerce } from './coercion.ts';
import { invalid, read, type Context } from './context.ts';
import { checkValue } from './expressions.ts';
import { checkPlace, untypedVariable } from './places.ts';
import { concrete, withoutLengths } from './relations.ts';
import { abandonable } from './statements.ts';
import { named } from './structs.ts';

export type Targets = ast.Target | ast.TargetList;

/** `(a, xs[0], val c) = value` */
export function checkUnpack(context: Context, node: ast.Assignment, list: ast.TargetList): Statement[] {
  const names = list.targets.flatMap((target) => (target.kind === 'declaration' ? target.declarators[0].name : []));
  const unpack = abandonable(context, () => {
    // The parts of a tuple literal, such as `[]` or `1.5`, take the types of the variables that receive them.
    const given = checkValue(context, node.value);
    const type = targetType(context, list, given.type);
    const value = context.awaitingType.has(given) && type ? coerce(context, given, type) : settle(context, given);
    return [{ kind: 'unpack', span: node, value, receiver: checkReceiver(context, list, value.type) }];
  });
  return [...declarationsOf(context, names), ...unpack];
}

/** `val (a, _) = value`. `wrap` may let an `e?` abandon it. */
export function checkUnpacking(
  context: Context,
  node: ast.Unpacking,
  wrap: (check: () => Statement[]) => Statement[],
): Statement[] {
  const ignored: Variable[] = [];
  const statements = wrap(() => {
    const value = settleForVariable(context, checkValue(context, node.value), false);
    return [{ kind: 'unpack', span: node, value, receiver: receiveNames(context, node.names, value.type, ignored) }];
  });
  const declarations = declarationsOf(
    context,
    node.names.names.filter((name) => name.kind === 'name'),
  );
  return [...declarations, { kind: 'block', span: node, variables: ignored, statements }];
}

function declarationsOf({ resolution }: Context, names: readonly ast.Name[]): Statement[] {
  return names.map((name) => ({ kind: 'declare', span: name, variable: resolution.declaredBy(name), value: null }));
}

/** Each `_` gets a hidden variable in `scope`. */
export function receiveNames(context: Context, list: ast.NameList, from: Type, scope: Variable[]): Receiver {
  const types = partsToUnpack(context, from, list.names.length, list);
  const parts = list.names.map((name, at) => {
    const type = withoutLengths(types[at]);
    const variable =
      name.kind === 'name' ? context.resolution.declaredBy(name) : context.hiddenVariable('_', name, type, scope);
    variable.type = type;
    return receiverOf(variable);
  });
  return { kind: 'tupleReceiver', span: list, parts };
}

/** Lets the elements of a literal that a loop runs over take the type of the loop's variable. */
export function fitElementsToTarget(context: Context, iterable: Expression, target: Targets): Expression {
  const { type } = iterable;
  const element =
    type.kind === 'array' || type.kind === 'range' ? targetType(context, target, type.element) : undefined;
  const needsStep = type.kind === 'range' && element?.kind !== 'i32' && element?.kind !== 'i64';
  return element && !needsStep ? asSourceOf(context, iterable, element) : settle(context, iterable);
}

/** The type that a target has by itself, with `given` filling what it leaves open. Nothing is reported. */
export function targetType(context: Context, target: Targets, given: Type): Type | undefined {
  if (target.kind === 'targetList') {
    if (given.kind !== 'tuple' || given.elements.length !== target.targets.length) return undefined;
    const elements = given.elements.map((part, at) => targetType(context, target.targets[at], part) ?? concrete(part));
    return { kind: 'tuple', elements };
  }
  const type = target.kind === 'declaration' ? declaredType(context, target) : knownType(context, target);
  return type && type.kind !== 'never' && type.kind !== 'unknown' ? withoutLengths(type) : undefined;
}

/** Of a variable, and of the elements and fields within one. */
function knownType(context: Context, node: ast.Expression): Type | undefined {
  if (node.kind === 'name') return context.resolution.variableOf(node)?.type;
  if (node.kind !== 'index' && node.kind !== 'member') return undefined;
  const owner = knownType(context, node.target);
  if (node.kind === 'index')
    return owner?.kind === 'array' || owner?.kind === 'map' ? partsOf(owner).at(-1) : undefined;
  return owner?.kind === 'struct' ? named(owner.definition.fields, node.name.text)?.type : undefined;
}

/** Resolves the written type once, and leaves it on the variable. */
export function declaredType(context: Context, { type, declarators }: ast.Declaration): Type | undefined {
  const variable = context.resolution.declaredBy(declarators[0].name);
  if (type && variable.type.kind === 'never') variable.type = context.resolveType(type);
  return type ? variable.type : undefined;
}

export function receiverOf(variable: Variable): Receiver {
  return { kind: 'placeReceiver', span: variable.span, from: variable.type, place: read(variable, variable.span) };
}

export function checkReceiver(context: Context, target: Targets, from: Type): Receiver {
  if (target.kind === 'targetList') {
    const types = partsToUnpack(context, from, target.targets.length, target);
    const parts = target.targets.map((part, at) => checkReceiver(context, part, types[at]));
    return { kind: 'tupleReceiver', span: target, parts };
  }
  const place = receivingPlace(context, target, from);
  if (place.kind === 'invalid') return { kind: 'tupleReceiver', span: target, parts: [] };
  const probe: Expression = { ...invalid(target), type: from };
  if (!tryCoerce(context, probe, withoutLengths(place.type))) {
    context.report.error('type-mismatch', target, `this is ${code(place.type)}, but it receives ${code(from)}`);
  }
  return { kind: 'placeReceiver', span: target, from, place };
}

function receivingPlace(context: Context, target: ast.Target, from: Type): Place | Invalid {
  const name = target.kind === 'declaration' ? target.declarators[0].name : target;
  if (target.kind === 'declaration') declaredType(context, target);
  const variable =
    target.kind === 'declaration' ? context.resolution.declaredBy(name as ast.Name) : untypedVariable(context, target);
  // The value is already taken when the place is found, so it is too late to abandon anything.
  if (!variable) return context.forbiddingUnwrap(() => checkPlace(context, name));
  if (variable.type.kind === 'never')
    variable.type = variable.origin === 'mutable' ? concrete(from) : withoutLengths(from);
  return read(variable, name);
}

function partsToUnpack(context: Context, type: Type, count: number, span: Span): readonly Type[] {
  const parts = type.kind === 'tuple' || type.kind === 'entry' ? partsOf(type) : [];
  if (parts.length === count) return parts;
  if (type.kind !== 'unknown') {
    const help =
      type.kind === 'array' ? 'take the elements of an array by index, as in `val (a, b) = (xs[0], xs[1])`' : undefined;
    const notes = parts.length === 0 ? ['only a tuple or an entry can be unpacked'] : [`it has ${parts.length}`];
    context.report.error('type-mismatch', span, `cannot unpack ${code(type)} into ${count} parts`, { help, notes });
  }
  return Array.from({ length: count }, () => UNKNOWN);
}
