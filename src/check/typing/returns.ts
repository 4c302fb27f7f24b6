import type * as ast from '../../syntax/ast.ts';
import type { Expression, Statement } from '../../program/tree.ts';
import { hasFixedLength, sameType, typeName, UNKNOWN, type MaybeType } from '../../program/types.ts';
import { constant } from './constants.ts';
import { invalid, isUnknown, type Context } from './context.ts';
import { checkAgainst, checkExpression } from './expressions.ts';

export function checkReturn(context: Context, node: ast.Return): Statement {
  if (context.function !== context.script) return { kind: 'return', span: node, value: returnedValue(context, node) };
  context.report.error('return-outside-function', node, '`return` is outside any function', {
    help: 'use `break` to leave a loop or `->` to leave a block; to end the program early, put it in `func main() { }`',
  });
  for (const value of node.values) checkExpression(context, value, UNKNOWN);
  return { kind: 'broken', span: node };
}

function returnedValue(context: Context, node: ast.Return): Expression | null {
  const { name, result } = context.function;
  const { values } = node;
  if (result.kind === 'conditional') return conditionalValue(context, node, result);
  if (values.length === 1 && result.kind !== 'void') {
    return checkAgainst(context, values[0], result, { notes: [`\`${name}\` returns \`${typeName(result)}\``] });
  }
  if (values.length === 0 && result.kind === 'void') return null;
  const given = values.map((value) => checkExpression(context, value, result.kind === 'void' ? undefined : UNKNOWN));
  if (result.kind === 'unknown') return invalid(node, given);
  if (values.length === 0) {
    return context.reject('type-mismatch', node, `\`${name}\` must return a value of type \`${typeName(result)}\``);
  }
  if (values.length === 2) {
    const help = 'return a tuple, `(a, b)`, or declare the result as `conditional T`';
    return context.reject('type-mismatch', node, `\`${name}\` cannot return two values`, { help }, given);
  }
  const { type } = given[0];
  const help =
    type.kind === 'void'
      ? 'call it, then write `return` alone'
      : `declare the result: \`func ${name}(…) : ${isUnknown(given[0]) ? 'T' : typeName(type)}\``;
  return context.reject(
    'type-mismatch',
    values[0],
    `\`${name}\` has no result type, so it returns nothing`,
    { help },
    given,
  );
}

function conditionalValue(context: Context, node: ast.Return, result: MaybeType): Expression {
  const [first, second] = [node.values.at(0), node.values.at(1)];
  if (first?.kind === 'bool' && !first.value && !second) return constant(undefined, result, first);
  if (first?.kind === 'bool' && first.value && second) {
    return { kind: 'convert', span: second, type: result, operand: checkAgainst(context, second, result.inner) };
  }
  const given = node.values.map((value) => checkExpression(context, value, UNKNOWN));
  if (given.length === 1 && sameType(given[0].type, result)) {
    return hasFixedLength(result) ? { kind: 'convert', span: node, type: result, operand: given[0] } : given[0];
  }
  const message = `\`${context.function.name}\` is conditional, so it must \`return false\` or \`return true, value\``;
  return context.reject('type-mismatch', node, message, {}, given);
}
