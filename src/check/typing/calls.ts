import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { CONSOLE, GLOBAL_FUNCTIONS, type GlobalFunction, type ParameterType } from '../library.ts';
import { FOREIGN_NAMES } from '../newcomers.ts';
import type { Expression, LibraryName, Variable } from '../../program/tree.ts';
import { isNumber, STRING, typeName, UNKNOWN, VOID, type Type } from '../../program/types.ts';
import { coerce, helpWithOptional } from './coercion.ts';
import { invalid, isUnknown, library, type Context } from './context.ts';
import { checkAgainst, checkOperand, checkValue } from './expressions.ts';
import { flexCovering, magnitude } from './flexible.ts';
import { requireInteger } from './indexing.ts';
import { commonType } from './literals.ts';
import { checkMethodCall } from './members.ts';
import { cast } from './operators.ts';
import { floatFor } from './relations.ts';
import { checkName } from './variables.ts';

export function checkCall(context: Context, node: ast.Call, expected?: Type): Expression {
  const { callee } = node;
  if (callee.kind === 'member') return checkMethodCall(context, node, callee, expected);
  const binding = context.resolution.bindings.get(callee);
  if (binding?.kind === 'function') {
    const { definition } = binding;
    const operands = checkArguments(
      context,
      node,
      definition.parameters.map(({ type }) => type),
    );
    return operands
      ? { kind: 'call', span: node, type: definition.result, callee: definition, operands }
      : uncheckedCall(context, node);
  }
  if (binding?.kind === 'host') {
    const operands = checkArguments(context, node, binding.callee.parameters);
    return operands
      ? { kind: 'hostCall', span: node, type: binding.callee.result, callee: binding.callee, operands }
      : uncheckedCall(context, node);
  }
  const global = GLOBAL_FUNCTIONS.get(callee.text);
  if (binding) notAFunction(context, callee, binding.variable);
  else if (global) return checkGlobal(context, node, global) ?? uncheckedCall(context, node);
  else if (callee.text === CONSOLE) checkName(context, callee);
  return uncheckedCall(context, node);
}

function notAFunction(context: Context, callee: ast.Name, { name, type }: Variable): void {
  if (type.kind === 'unknown') return;
  const help = GLOBAL_FUNCTIONS.has(name)
    ? `the variable hides the library's \`${name}\`; rename it`
    : FOREIGN_NAMES.get(name);
  context.report.error(
    'type-mismatch',
    callee,
    `\`${name}\` is a variable of type \`${typeName(type)}\`, not a function`,
    { help },
  );
}

/** For a call that has been rejected: its arguments may hold errors of their own. */
export function uncheckedCall(context: Context, node: ast.Call, before: readonly Expression[] = []): Expression {
  return invalid(node, [...before, ...node.arguments.map((argument) => checkValue(context, argument, UNKNOWN))]);
}

/** `undefined` if there are too many or too few. */
export function checkArguments(
  context: Context,
  node: ast.Call,
  types: readonly ParameterType[],
): Expression[] | undefined {
  if (!hasArity(context, node, types.length)) return undefined;
  return node.arguments.map((argument, at) => {
    const type = types[at];
    return type === 'integer'
      ? requireInteger(context, checkOperand(context, argument))
      : checkAgainst(context, argument, type);
  });
}

function hasArity(context: Context, node: ast.Call, count: number, orMore = false): boolean {
  const given = node.arguments.length;
  if (given === count || (orMore && given > count)) return true;
  const { text } = node.callee.kind === 'name' ? node.callee : node.callee.name;
  const takes = `${orMore ? 'at least ' : ''}${count} argument${count === 1 ? '' : 's'}`;
  context.report.error(
    'type-mismatch',
    node,
    `\`${text}\` takes ${takes}, but ${given} ${given === 1 ? 'is' : 'are'} given`,
  );
  return false;
}

export function checkOutput(
  context: Context,
  name: 'print' | 'write',
  values: readonly ast.Expression[],
  span: Span,
): Expression {
  return library(
    name,
    span,
    VOID,
    values.map((value) => checkOperand(context, value)),
  );
}

function checkGlobal(context: Context, node: ast.Call, global: GlobalFunction): Expression | undefined {
  switch (global.form) {
    case 'fixed': {
      const { name, parameters, result } = global.signature;
      const operands = checkArguments(context, node, parameters ?? []);
      return operands && library(name, node, result, operands);
    }
    case 'output':
      return checkOutput(context, global.name, node.arguments, node);
    case 'number':
      if (!(global.name === 'abs' ? hasArity(context, node, 1) : hasArity(context, node, 2, true))) return undefined;
      return checkNumeric(context, node, global.name, (common) => common);
    case 'float':
      return hasArity(context, node, global.arity) ? checkNumeric(context, node, global.name, floatFor) : undefined;
    case 'conversion':
      return hasArity(context, node, 1) ? checkConversion(context, node, global.to) : undefined;
  }
}

/** A function whose arguments and result share one numeric type, which `choose` derives from the arguments' own. */
function checkNumeric(context: Context, node: ast.Call, name: LibraryName, choose: (common: Type) => Type): Expression {
  const given = node.arguments.map((argument) => checkOperand(context, argument));
  const wrong = given.find((operand) => !isNumber(operand.type) && !isUnknown(operand));
  if (wrong) {
    const help = wrong.type.kind === 'optional' ? helpWithOptional(context.quote(wrong.span)) : undefined;
    return context.reject(
      'type-mismatch',
      wrong.span,
      `\`${name}\` takes numbers, not \`${typeName(wrong.type)}\``,
      { help },
      given,
    );
  }
  const common = commonType(context, given, 'arguments');
  if (common.kind === 'unknown') return invalid(node, given);
  const type = choose(common);
  const operands = given.map((operand) => coerce(context, operand, type));
  if (type.kind !== 'flexInt') return library(name, node, type, operands);
  const bounds = name === 'abs' ? [0n, magnitude(type)] : [type.min, type.max];
  return library(name, node, flexCovering(bounds, type.wide), operands);
}

function checkConversion(context: Context, node: ast.Call, to: Type): Expression {
  const operand = checkOperand(context, node.arguments[0]);
  if (to.kind === 'string') return library('concat', node, STRING, [operand]);
  if (operand.type.kind === 'string') return library('parse', node, to, [operand]);
  if (to.kind !== 'bool') return cast(context, operand, to, node);
  return coerce(context, operand, to, { help: 'compare it, as in `x != 0`' });
}
