import type { Expression, Statement, Variable } from '../../program/tree.ts';
import { briefTypeName, UNKNOWN, type Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { inserting } from '../help/spelling.ts';
import { code } from '../wording.ts';
import { coerce, settleForVariable } from './coercion.ts';
import type { Context } from './context.ts';
import { checkAgainst, checkValue } from './expressions.ts';
import { concrete, withoutLengths } from './relations.ts';

export function checkDeclaration(context: Context, node: ast.Declaration): Statement[] {
  const type = node.type ? context.resolveType(node.type) : undefined;
  return node.declarators.map(({ name, value }, at) => {
    const span = { start: (at === 0 ? node : name).start, end: (value ?? name).end };
    return declare(context, { span, keyword: node.keyword, name, value, type });
  });
}

/** One variable of a declaration, or of an item that continues it. */
export interface Declared {
  readonly span: Span;
  readonly keyword: ast.Declaration['keyword'];
  readonly name: ast.Name;
  readonly value: ast.Expression | null;
  readonly type: Type | undefined;
}

export function declare(context: Context, { span, keyword, name, value: written, type }: Declared): Statement {
  const variable = context.resolution.declaredBy(name);
  if (type) variable.type = type;
  if (written) {
    const takesAnnotation = span.start !== name.start && keyword !== 'auto';
    const value = type
      ? checkAgainst(context, written, type)
      : inferVariable(context, variable, written, takesAnnotation);
    return { kind: 'declare', span, variable, value };
  }
  if (keyword === 'val' || (!type && keyword !== 'unvar')) {
    const typed = `mut ${name.text} : ${type ? briefTypeName(type) : 'T'}`;
    const help = `give it one, or write ${code(typed)} or ${code(`unvar ${name.text}`)}`;
    context.report.error('syntax', span, `expected \`=\` and a value for ${code(name.text)}`, { help });
    variable.type = UNKNOWN;
  }
  return { kind: 'declare', span, variable, value: null };
}

/** Gives a variable without a written type that of its first value. `takesAnnotation` is whether one can follow its name. */
export function inferVariable(
  context: Context,
  variable: Variable,
  written: ast.Expression,
  takesAnnotation = false,
): Expression {
  const given = checkValue(context, written);
  if (given.kind === 'collect') {
    const annotation = ` : ${briefTypeName(concrete(given.type))}`;
    const advice = {
      help: `write ${code(`${variable.origin === 'val' ? 'val' : 'mut'} ${variable.name}${annotation} = for …`)}`,
      notes: ['a loop expression builds an array as the program runs, and the type makes that plain'],
      fixes: takesAnnotation ? inserting(variable.span.end, annotation) : undefined,
    };
    variable.type = UNKNOWN;
    const message = 'a variable needs a type to take a loop expression';
    return context.reject('loop-needs-type', given.loop.header.span, message, advice, [given]);
  }
  const value = settleForVariable(context, given, variable.origin === 'val');
  // The value may itself have assigned to the variable, and so given it a type.
  if (variable.type.kind === 'never') variable.type = withoutLengths(value.type);
  return coerce(context, value, variable.type);
}
