// Everything that stores a value: assignments, `++` and `--`, and the targets of loops, bindings and unpacking.
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { resolveType } from '../annotations.ts';
import { related } from '../reporter.ts';
import type { Expression, Invalid, Place, Receiver, Statement, Variable } from '../../program/tree.ts';
import { isNumber, partsOf, typeName, UNKNOWN, type Type } from '../../program/types.ts';
import { asSourceOf, coerce, settle, tryCoerce } from './coercion.ts';
import { invalid, isUnknown, read, type Context } from './context.ts';
import { inferVariable } from './declarations.ts';
import { checkAgainst, checkExpression, checkOperand, checkValue } from './expressions.ts';
import { requireInteger } from './indexing.ts';
import { appliesTo, badOperands, isShift } from './operators.ts';
import { concrete, withoutLengths } from './relations.ts';

export function checkPlace(context: Context, node: ast.Assignable): Place | Invalid {
  const place = checkExpression(context, node);
  if (place.kind === 'invalid') return place;
  if (place.kind === 'read' && (place.variable.origin === 'mutable' || isUnknown(place))) return place;
  if (place.kind === 'index' && place.target.type.kind !== 'string') return place;
  const text = `\`${context.quote(node, 'this')}\``;
  if (place.kind === 'read' && node.kind === 'name') rejectVariable(context, place.variable, node);
  else context.report.error('immutable', node, `cannot assign to ${text}: ${whyFixed(place, node)}`);
  return invalid(node, place.kind === 'read' ? [] : [place]);
}

function rejectVariable(context: Context, { name, origin, span }: Variable, node: ast.Name): void {
  const reject = (what: string, help: string): void => {
    const declaration = origin === 'input' || context.source.slice(span) !== name ? {} : related('declared here', span);
    context.report.error('immutable', node, `cannot assign to \`${name}\`, which is ${what}`, { ...declaration, help });
  };
  if (origin === 'val') reject('a `val`', 'declare it with `mut` or `var` to make it mutable');
  else reject(origin === 'loop' ? 'the variable of a loop' : 'an input', `change a copy: \`var copy = ${name}\``);
}

function whyFixed(place: Expression, node: ast.Assignable): string {
  if (node.kind === 'implicitName') return 'the variables of a loop are read-only';
  if (place.kind === 'read' || place.kind === 'labelVariable') return 'label variables are read-only';
  if (place.kind === 'index') return 'a string never changes, so build a new one';
  if (place.kind === 'slice') return 'a slice is a copy';
  return place.kind === 'field'
    ? `${place.target.type.kind === 'tuple' ? 'a tuple' : 'an entry'} never changes`
    : 'it is read-only';
}

/** The variable of an `unvar` that has no type yet. */
function untypedVariable(context: Context, target: ast.Target | ast.TargetList): Variable | undefined {
  const variable = target.kind === 'name' ? context.resolution.variableOf(target) : undefined;
  return variable?.type.kind === 'never' ? variable : undefined;
}

export function checkAssignment(context: Context, node: ast.Assignment): Statement {
  const { target, operator } = node;
  if (target.kind === 'targetList') return checkUnpack(context, node, target);
  const untyped = operator === null ? untypedVariable(context, target) : undefined;
  if (untyped) {
    const value = inferVariable(context, untyped, node.value);
    return { kind: 'assign', span: node, place: read(untyped, target), value };
  }
  const place = checkPlace(context, target);
  const failed = (value: Expression): Statement => ({
    kind: 'evaluate',
    span: node,
    expression: invalid(node, [place, value]),
  });
  if (place.kind === 'invalid') return failed(checkValue(context, node.value, UNKNOWN));
  if (operator === null)
    return { kind: 'assign', span: node, place, value: checkAgainst(context, node.value, place.type) };
  const joinsText = operator === '+' && place.type.kind === 'string';
  if (!joinsText && !appliesTo(operator, place.type)) {
    const operands = [place, checkValue(context, node.value)];
    return { kind: 'evaluate', span: node, expression: badOperands(context, `${operator}=`, node, operands) };
  }
  let value: Expression;
  if (joinsText) value = checkOperand(context, node.value);
  else if (isShift(operator)) value = requireInteger(context, checkOperand(context, node.value));
  else value = checkAgainst(context, node.value, place.type);
  return { kind: 'update', span: node, place, operator, value };
}

export function checkIncrement(context: Context, node: ast.Increment): Expression {
  const place = checkPlace(context, node.target);
  if (place.kind === 'invalid') return place;
  if (!isNumber(place.type)) return badOperands(context, node.operator, node, [place]);
  const operator = node.operator === '++' ? '+' : '-';
  return { kind: 'increment', span: node, type: place.type, place, operator, prefix: node.prefix };
}

function checkUnpack(context: Context, node: ast.Assignment, targets: ast.TargetList): Statement {
  const written = checkValue(context, node.value);
  const value = fitToTargets(context, written, targets);
  return { kind: 'unpack', span: node, value, receiver: checkReceiver(context, targets, value.type) };
}

/** Lets the parts of a tuple literal, such as `[]` or `1.5`, take the types of the variables that receive them. */
function fitToTargets(context: Context, value: Expression, targets: ast.TargetList): Expression {
  const type = targetType(context, targets, value.type);
  return context.loose.has(value) && type ? coerce(context, value, type) : settle(context, value);
}

/** The same, for the elements of a literal that a loop runs over. */
export function fitElementsToTarget(
  context: Context,
  iterable: Expression,
  target: ast.Target | ast.TargetList,
): Expression {
  const { type } = iterable;
  const element =
    type.kind === 'array' || type.kind === 'range' ? targetType(context, target, type.element) : undefined;
  const needsStep = type.kind === 'range' && element?.kind !== 'i32' && element?.kind !== 'i64';
  return element && !needsStep ? asSourceOf(context, iterable, element) : settle(context, iterable);
}

/** The type that a target has by itself, with `given` filling what it leaves open. Nothing is reported. */
export function targetType(context: Context, target: ast.Target | ast.TargetList, given: Type): Type | undefined {
  if (target.kind === 'targetList') {
    if (given.kind !== 'tuple' || given.elements.length !== target.targets.length) return undefined;
    const elements = given.elements.map((part, at) => targetType(context, target.targets[at], part) ?? concrete(part));
    return { kind: 'tuple', elements };
  }
  const type = target.kind === 'declaration' ? declaredType(context, target) : knownType(context, target);
  return type && type.kind !== 'never' && type.kind !== 'unknown' ? withoutLengths(type) : undefined;
}

function knownType(context: Context, node: ast.Expression): Type | undefined {
  if (node.kind === 'name') return context.resolution.variableOf(node)?.type;
  const owner = node.kind === 'index' ? knownType(context, node.target) : undefined;
  return owner?.kind === 'array' || owner?.kind === 'map' ? partsOf(owner).at(-1) : undefined;
}

/** Resolves the written type once, and leaves it on the variable. */
export function declaredType(context: Context, { type, declarators }: ast.Declaration): Type | undefined {
  const variable = context.resolution.variableOf(declarators[0].name) as Variable;
  if (type && variable.type.kind === 'never') variable.type = resolveType(type, context.report);
  return type ? variable.type : undefined;
}

export function receiverOf(variable: Variable): Receiver {
  return { kind: 'placeReceiver', span: variable.span, from: variable.type, place: read(variable, variable.span) };
}

export function checkReceiver(context: Context, target: ast.Target | ast.TargetList, from: Type): Receiver {
  if (target.kind === 'targetList') {
    const parts = tupleParts(context, from, target.targets.length, target);
    return {
      kind: 'tupleReceiver',
      span: target,
      parts: target.targets.map((part, at) => checkReceiver(context, part, parts[at])),
    };
  }
  const place = receivingPlace(context, target, from);
  if (place.kind === 'invalid') return { kind: 'tupleReceiver', span: target, parts: [] };
  const probe: Expression = { ...invalid(target), type: from };
  if (!tryCoerce(context, probe, withoutLengths(place.type))) {
    context.report.error(
      'type-mismatch',
      target,
      `this is \`${typeName(place.type)}\`, but it receives \`${typeName(from)}\``,
    );
  }
  return { kind: 'placeReceiver', span: target, from, place };
}

function receivingPlace(context: Context, target: ast.Target, from: Type): Place | Invalid {
  const name = target.kind === 'declaration' ? target.declarators[0].name : target;
  if (target.kind === 'declaration') declaredType(context, target);
  const variable =
    target.kind === 'declaration' ? context.resolution.variableOf(name as ast.Name) : untypedVariable(context, target);
  if (variable) {
    if (variable.type.kind === 'never')
      variable.type = variable.origin === 'mutable' ? concrete(from) : withoutLengths(from);
    return read(variable, name);
  }
  // The value is already taken when the place is found, so it is too late to abandon anything.
  const { ground } = context;
  context.ground = null;
  const place = checkPlace(context, target as ast.Assignable);
  context.ground = ground;
  return place;
}

function tupleParts(context: Context, type: Type, count: number, span: Span): readonly Type[] {
  const parts = type.kind === 'tuple' || type.kind === 'entry' ? partsOf(type) : [];
  if (parts.length === count) return parts;
  if (type.kind !== 'unknown') {
    context.report.error('type-mismatch', span, `cannot unpack \`${typeName(type)}\` into ${count} parts`);
  }
  return Array.from({ length: count }, () => UNKNOWN);
}
