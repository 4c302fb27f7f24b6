import * as ast from '../../syntax/ast.ts';
import { resolveType } from '../annotations.ts';
import type { Expression, Statement, Variable } from '../../program/tree.ts';
import { typeName, UNKNOWN, type Type } from '../../program/types.ts';
import { coerce, settleForVariable } from './coercion.ts';
import type { Context } from './context.ts';
import { checkAgainst, checkValue } from './expressions.ts';
import { concrete, withoutLengths } from './relations.ts';

export function checkDeclaration(context: Context, node: ast.Declaration): Statement[] {
  const type = node.type ? resolveType(node.type, context.report) : undefined;
  return node.declarators.map(({ name, value }) => declare(context, node, name, value, type));
}

/** One variable of a declaration, or of an item that continues it. */
export function declare(
  context: Context,
  node: ast.Declaration,
  name: ast.Name,
  written: ast.Expression | null,
  type: Type | undefined,
): Statement {
  const variable = context.resolution.variableOf(name) as Variable;
  const span = { start: node.declarators[0].name === name ? node.start : name.start, end: (written ?? name).end };
  if (type) variable.type = type;
  if (written) {
    const value = type ? checkAgainst(context, written, type) : inferVariable(context, variable, written);
    return { kind: 'declare', span, variable, value };
  }
  if (node.keyword === 'val' || (!type && node.keyword !== 'unvar')) {
    const help = `give it one, or write \`mut ${name.text} : ${type ? typeName(type) : 'T'}\` or \`unvar ${name.text}\``;
    context.report.error('syntax', span, `expected \`=\` and a value for \`${name.text}\``, { help });
    variable.type = UNKNOWN;
  }
  return { kind: 'declare', span, variable, value: null };
}

/** Gives a variable without a written type that of its first value. */
export function inferVariable(context: Context, variable: Variable, written: ast.Expression): Expression {
  const given = checkValue(context, written);
  if (given.kind === 'collect' && ast.withoutParentheses(written).kind === 'loop') {
    const keyword = variable.origin === 'val' ? 'val' : 'mut';
    const advice = {
      help: `write \`${keyword} ${variable.name} : ${typeName(concrete(given.type))} = for …\``,
      notes: ['a loop expression builds an array as the program runs, and the type makes that plain'],
    };
    variable.type = UNKNOWN;
    return context.reject(
      'loop-needs-type',
      given.loop.header.span,
      'a variable needs a type to take a loop expression',
      advice,
      [given],
    );
  }
  const value = settleForVariable(context, given, variable.origin === 'val');
  // The value may itself have assigned to the variable, and so given it a type.
  if (variable.type.kind === 'never') variable.type = withoutLengths(value.type);
  return coerce(context, value, variable.type);
}
