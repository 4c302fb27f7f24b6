// What can be assigned, and the statements that assign: `=`, `+=` and its like, `++` and `--`.
import type { Expression, Invalid, Place, Statement, Variable } from '../../program/tree.ts';
import { isNumber, UNKNOWN } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import { varForVal } from '../help/spelling.ts';
import { related } from '../reporter.ts';
import { code } from '../wording.ts';
import { invalid, isUnknown, read, type Context } from './context.ts';
import { inferVariable } from './declarations.ts';
import { checkAgainst, checkExpression, checkOperand, checkValue } from './expressions.ts';
import { requireInteger } from './indexing.ts';
import { appliesTo, badOperands, isShift } from './operators.ts';
import { checkUnpack } from './receivers.ts';
import { abandonable, evaluate } from './statements.ts';

export function checkPlace(context: Context, node: ast.Assignable): Place | Invalid {
  const place = checkExpression(context, node);
  if (place.kind === 'invalid' || place.kind === 'structField') return place;
  if (place.kind === 'read' && (place.variable.origin === 'mutable' || isUnknown(place))) return place;
  if (place.kind === 'index' && place.target.type.kind !== 'string') return place;
  if (place.kind === 'read' && node.kind === 'name') rejectVariable(context, place.variable, node);
  else
    context.report.error('immutable', node, `cannot assign to ${code(context.quote(node))}: ${whyFixed(place, node)}`);
  return invalid(node, place.kind === 'read' ? [] : [place]);
}

function rejectVariable(context: Context, variable: Variable, node: ast.Name): void {
  const { name, origin, span } = variable;
  const reject = (what: string, advice: Advice): void => {
    const declaration = context.resolution.declares(variable) ? related('declared here', span) : {};
    context.report.error('immutable', node, `cannot assign to ${code(name)}, which is ${what}`, {
      ...declaration,
      ...advice,
    });
  };
  if (origin !== 'val') {
    const what =
      origin === 'loop' ? 'the variable of a loop' : origin === 'pattern' ? 'the variable of a pattern' : 'an input';
    return reject(what, { help: `change a copy: ${code(`var copy = ${name}`)}` });
  }
  const declaration = context.resolution.declarations.get(variable);
  const fixes = declaration && varForVal(declaration);
  reject('a `val`', { help: 'declare it with `mut` or `var` to make it mutable', fixes });
}

function whyFixed(place: Expression, node: ast.Assignable): string {
  if (node.kind === 'implicitName') return 'the variables of a loop are read-only';
  if (place.kind === 'read' || place.kind === 'labelVariable') return 'label variables are read-only';
  if (place.kind === 'index') return 'a string never changes, so build a new one';
  if (place.kind === 'slice') return 'a slice is a copy';
  if (place.kind !== 'field') return 'it is read-only';
  return `${place.target.type.kind === 'tuple' ? 'a tuple' : 'an entry'} never changes`;
}

/** The variable of an `unvar` that has no type yet. */
export function untypedVariable(context: Context, target: ast.Target): Variable | undefined {
  const variable = context.resolution.variableOf(target as ast.Name);
  return variable?.type.kind === 'never' ? variable : undefined;
}

export function checkAssignment(context: Context, node: ast.Assignment): Statement[] {
  const { target } = node;
  if (target.kind === 'targetList') return checkUnpack(context, node, target);
  return abandonable(context, () => [checkStore(context, node, target)]);
}

function checkStore(context: Context, node: ast.Assignment, target: ast.Assignable): Statement {
  const { operator } = node;
  const untyped = operator === null ? untypedVariable(context, target) : undefined;
  if (untyped) {
    const value = inferVariable(context, untyped, node.value);
    return { kind: 'assign', span: node, place: read(untyped, target), value };
  }
  const place = checkPlace(context, target);
  if (place.kind === 'invalid') return evaluate(invalid(node, [place, checkValue(context, node.value, UNKNOWN)]));
  if (operator === null)
    return { kind: 'assign', span: node, place, value: checkAgainst(context, node.value, place.type) };
  const update = { kind: 'update', span: node, place, operator } as const;
  if (operator === '+' && place.type.kind === 'string') return { ...update, value: checkOperand(context, node.value) };
  if (!appliesTo(operator, place.type)) {
    return evaluate(badOperands(context, `${operator}=`, node, [place, checkValue(context, node.value)]));
  }
  if (isShift(operator)) return { ...update, value: requireInteger(context, checkOperand(context, node.value)) };
  return { ...update, value: checkAgainst(context, node.value, place.type) };
}

export function checkIncrement(context: Context, node: ast.Increment): Expression {
  const place = checkPlace(context, node.target);
  if (place.kind === 'invalid') return place;
  if (!isNumber(place.type)) return badOperands(context, node.operator, node, [place]);
  const operator = node.operator === '++' ? '+' : '-';
  return { kind: 'increment', span: node, type: place.type, place, operator, prefix: node.prefix };
}
