// Literals with parts. They wait until `coerce` or `settle` gives those parts their type.
import { walkOfType } from '../../program/memo.ts';
import type { Expression } from '../../program/tree.ts';
import { arrayOf, NEVER, partsOf, STRING, UNKNOWN, withoutOptional, type Type } from '../../program/types.ts';
import { formatProblem } from '../../runtime/formats/format.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { requireKey } from '../annotations.ts';
import { code } from '../wording.ts';
import { settle } from './coercion.ts';
import { invalid, library, type Context } from './context.ts';
import { checkOperand, checkValue } from './expressions.ts';
import { holdsError, join, mayChange } from './relations.ts';

/** Types built from the types of variables can double in size with each line. */
const MAX_TYPE_SIZE = 1000;

export function checkArray(context: Context, node: ast.ArrayLiteral, expected?: Type): Expression {
  const wanted = expectedElement(expected);
  const elements = node.elements.map((element) => checkValue(context, element, wanted));
  return awaitType(
    context,
    library('array', node, arrayOf(wanted ?? commonType(context, elements, 'elements')), elements),
    elements,
  );
}

export function checkMap(context: Context, node: ast.MapLiteral, expected?: Type): Expression {
  const demanded = expected && withoutOptional(expected);
  const wanted = demanded?.kind === 'map' ? demanded : undefined;
  const pairs = node.entries.map(({ key, value }) => [
    checkValue(context, key, wanted?.key),
    checkValue(context, value, wanted?.value),
  ]);
  const [keys, values, operands] = [pairs.map(([key]) => key), pairs.map(([, value]) => value), pairs.flat()];
  const key = wanted?.key ?? commonType(context, keys, 'keys');
  if (!requireKey(key, 'map', keys[0].span, context.report)) return invalid(node, operands);
  const value = wanted?.value ?? commonType(context, values, 'values');
  return awaitType(context, library('map', node, { kind: 'map', key, value }, operands), operands);
}

export function checkTuple(context: Context, node: ast.TupleLiteral, expected?: Type): Expression {
  const demanded = expected && withoutOptional(expected);
  const wanted =
    demanded?.kind === 'tuple' && demanded.elements.length === node.elements.length ? demanded.elements : [];
  const elements = node.elements.map((element, at) => checkValue(context, element, wanted.at(at)));
  return awaitType(
    context,
    library('tuple', node, { kind: 'tuple', elements: elements.map(({ type }) => type) }, elements),
    elements,
  );
}

export function checkInterpolation(context: Context, node: ast.Interpolation): Expression {
  const parts = node.texts.flatMap((value, at): Expression[] => [
    ...(value === '' ? [] : [text(value, node)]),
    ...(at < node.values.length ? [checkInterpolated(context, node.values[at], node.formats[at])] : []),
  ]);
  return node.values.length === 0 ? text(node.texts[0], node) : library('concat', node, STRING, parts);
}

function checkInterpolated(context: Context, node: ast.Expression, format: ast.Format | null): Expression {
  const value = checkOperand(context, node);
  if (!format) return textPart(context, value);
  const problem = formatProblem(format.text, value.type);
  if (problem) return context.reject('format', format, problem.message, { help: problem.help }, [value]);
  return library('format', { start: node.start, end: format.end }, STRING, [value, text(format.text, format)]);
}

export function text(value: string, span: Span): Expression {
  return { kind: 'text', span, type: STRING, value };
}

/** An operand of `concat`. One that later operands could change becomes text at once. */
export function textPart(context: Context, expression: Expression): Expression {
  const part = settle(context, expression);
  return mayChange(part.type) ? library('concat', part.span, STRING, [part]) : part;
}

/** The element that a context demands of an array literal. */
export function expectedElement(expected: Type | undefined): Type | undefined {
  const type = expected && withoutOptional(expected);
  if (type?.kind === 'unknown') return UNKNOWN;
  return type?.kind === 'array' || type?.kind === 'set' || type?.kind === 'iterable' ? type.element : undefined;
}

export function commonType(context: Context, expressions: readonly Expression[], what: string): Type {
  let common = NEVER;
  for (const { type, span } of expressions) {
    const joined = join(common, type);
    if (!joined) {
      const message = `the ${what} must have one type, but this is ${code(type)} after ${code(common)}`;
      context.report.error('type-mismatch', span, message);
      return UNKNOWN;
    }
    common = joined;
  }
  return common;
}

/** Leaves the types of its parts open, unless it has an error. */
export function awaitType(context: Context, expression: Expression, parts: readonly Expression[]): Expression {
  const { type, span } = expression;
  if (sizeOf(type) > MAX_TYPE_SIZE) {
    return context.reject('limit', span, `the type of this value has more than ${MAX_TYPE_SIZE} parts`, {}, parts);
  }
  if (holdsError(type)) return invalid(span, parts);
  context.awaitingType.add(expression);
  return expression;
}

const sizeOf: (type: Type) => number = walkOfType((type) =>
  partsOf(type).reduce((size, part) => size + sizeOf(part), 1),
);
