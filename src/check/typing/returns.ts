// How a function gives its results: `return`, and a generator's `yield`.
import type { Expression, Statement } from '../../program/tree.ts';
import { briefTypeName, UNKNOWN, type MaybeType, type Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import { inserting, instead, OMITTED, replacing } from '../help/spelling.ts';
import { clipped, code } from '../wording.ts';
import { convertedIfPossible } from './coercion.ts';
import { constant } from './constants.ts';
import { invalid, type Context } from './context.ts';
import { checkAgainst, checkExpression, checkValue } from './expressions.ts';
import { withLengthsChecked } from './lengths.ts';
import { concrete, holdsError, isIncomplete, join, withoutLengths } from './relations.ts';

export function checkReturn(context: Context, node: ast.Return): Statement {
  if (context.function !== context.script) return { kind: 'return', span: node, value: returnedValue(context, node) };
  context.report.error('return-outside-function', node, '`return` is outside any function', {
    help:
      context.script.result.kind === 'void'
        ? 'use `break` to leave a loop or `->` to leave a block; to end the program early, put it in `func main() { }`'
        : 'the result is the expression that ends the script; in a block or an `if` there, `->` gives it',
  });
  for (const value of node.values) checkExpression(context, value, UNKNOWN);
  return { kind: 'broken', span: node };
}

function returnedValue(context: Context, node: ast.Return): Expression | null {
  const { result } = context.function;
  const isGenerator = context.function.isGenerator && result.kind === 'iterator';
  const name = code(context.function.name);
  const { values } = node;
  const givesNothing = isGenerator || result.kind === 'void';
  if (values.length === 0 && givesNothing) return null;
  if (result.kind === 'conditional') return conditionalValue(context, node, result);
  if (values.length === 1 && !givesNothing) {
    return checkAgainst(context, values[0], result, { notes: [`${name} returns ${code(result)}`] });
  }
  const given = values.map((value) => checkExpression(context, value, result.kind === 'void' ? undefined : UNKNOWN));
  const reject = (message: string, advice?: Advice): Expression =>
    context.reject('type-mismatch', given.length === 1 ? values[0] : node, message, advice, given);
  if (isGenerator) {
    const help = 'give the value with `yield`, and end the generator with `return` alone';
    return reject(`${name} is a generator, so it cannot return a value`, { help });
  }
  if (result.kind === 'unknown') return invalid(node, given);
  if (values.length === 0) return reject(`${name} must return a value of type ${code(result)}`);
  if (values.length > 1) return reject(`${name} cannot return two values`, helpWithPair(context, values, result));
  const { type } = given[0];
  const advice =
    type.kind === 'void' ? { help: 'call it, then write `return` alone' } : helpWithResult(context, spelled(type));
  return reject(`${name} has no result type, so it returns nothing`, advice);
}

function helpWithPair(context: Context, [first, second]: readonly ast.Expression[], result: Type): Advice {
  const span = { start: first.start, end: second.end };
  if (result.kind === 'tuple') return instead(span, `(${context.quote(span)})`, 'a tuple needs parentheses:');
  return { help: 'return a tuple, `(a, b)`, or declare the result as `conditional T`' };
}

function spelled(type: Type): string {
  return holdsError(type) || isIncomplete(type) ? OMITTED : briefTypeName(concrete(type));
}

function helpWithResult({ declaration, source }: Context, type: string): Advice {
  const { name, parameters, result, conditional } = declaration as ast.FunctionDeclaration;
  const afterParameters = source.text.indexOf(')', (parameters.at(-1) ?? name).end) + 1;
  return {
    help: `declare the result: ${code(`func ${clipped(name.text)}(…) : ${type}`)}`,
    fixes: conditional ? [] : result ? replacing(result, type) : inserting(afterParameters, ` : ${type}`),
  };
}

function conditionalValue(context: Context, node: ast.Return, result: MaybeType): Expression {
  const [first, second] = [node.values.at(0), node.values.at(1)];
  if (first?.kind === 'bool' && !first.value && !second) return constant(undefined, result, first);
  if (first?.kind === 'bool' && first.value && second) {
    return { kind: 'convert', span: second, type: result, operand: checkAgainst(context, second, result.inner) };
  }
  const given = node.values.map((value) => checkExpression(context, value));
  const single = given.length === 1 ? given[0] : undefined;
  const forwarded = single && convertedIfPossible(single, withoutLengths(result));
  if (forwarded) return withLengthsChecked(forwarded, result);
  if (single?.type.kind === 'conditional') {
    const help = `take its value and convert that: ${code(`if val v := ${context.quote(single.span)} { return true, … }`)}`;
    return context.reject(
      'type-mismatch',
      single.span,
      `expected ${code(result)}, found ${code(single.type)}`,
      { help },
      given,
    );
  }
  const message = `${code(context.function.name)} is conditional, so it must \`return false\` or \`return true, value\``;
  const isValue = single && join(single.type, result.inner)?.kind === result.inner.kind && single.type.kind !== 'bool';
  const meant = !first || first.kind === 'null' ? 'false' : isValue ? `true, ${context.quote(first)}` : undefined;
  return context.reject('type-mismatch', node, message, meant ? instead(node, `return ${meant}`) : {}, given);
}

export function checkGeneratorYield(context: Context, node: ast.GeneratorYield): Statement {
  const { result } = context.function;
  const name = code(context.function.name);
  if (context.function !== context.script && result.kind === 'iterator') {
    const notes = [`${name} yields ${code(result.element)}`];
    return { kind: 'generatorYield', span: node, value: checkAgainst(context, node.value, result.element, { notes }) };
  }
  const value = checkValue(context, node.value);
  if (context.function === context.script || context.yieldOwner) {
    const advice = context.yieldOwner
      ? instead(node, `-> ${context.quote(node.value)}`, 'a block or a loop gives a value with')
      : { help: 'put it in a function whose result is an iterator: `func numbers() : Iterator<i32> = { yield 1 }`' };
    context.report.error('yield-outside-value', node, '`yield` is outside any generator', advice);
  } else if (result.kind !== 'unknown') {
    const element = 'element' in result ? briefTypeName(result.element) : spelled(value.type);
    const message = `${name} has a \`yield\`, so its result must be an iterator`;
    context.report.error('type-mismatch', node, message, helpWithResult(context, `Iterator<${element}>`));
    context.function = { ...context.function, result: UNKNOWN };
  }
  return { kind: 'broken', span: node };
}
