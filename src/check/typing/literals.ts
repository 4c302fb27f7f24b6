// Literals with parts. They stay loose until `coerce` or `settle` gives those parts their type.
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { badKey, isKeyType } from '../annotations.ts';
import type { Expression } from '../../program/tree.ts';
import {
  arrayOf,
  mentions,
  NEVER,
  partsOf,
  STRING,
  typeName,
  UNKNOWN,
  withoutOptional,
  type Type,
} from '../../program/types.ts';
import { settle } from './coercion.ts';
import { invalid, library, type Context } from './context.ts';
import { checkValue } from './expressions.ts';
import { join } from './relations.ts';

/** Types built from the types of variables can double in size with each line. */
const MAX_TYPE_SIZE = 1000;

export function checkArray(context: Context, node: ast.ArrayLiteral, expected?: Type): Expression {
  const wanted = expectedElement(expected);
  const elements = node.elements.map((element) => checkValue(context, element, wanted));
  return loose(
    context,
    library('array', node, arrayOf(wanted ?? commonType(context, elements, 'elements')), elements),
    elements,
  );
}

export function checkMap(context: Context, node: ast.MapLiteral, expected?: Type): Expression {
  const demanded = expected && withoutOptional(expected);
  const wanted = demanded?.kind === 'map' ? demanded : undefined;
  const pairs = node.entries.map(({ key, value }) => [
    checkValue(context, key),
    checkValue(context, value, wanted?.value),
  ]);
  const [keys, values, operands] = [pairs.map(([key]) => key), pairs.map(([, value]) => value), pairs.flat()];
  const key = wanted?.key ?? commonType(context, keys, 'keys');
  if (!isKeyType(key)) {
    const [message, help] = badKey(key);
    return context.reject('type-mismatch', keys[0].span, message, { help }, operands);
  }
  const value = wanted?.value ?? commonType(context, values, 'values');
  return loose(context, library('map', node, { kind: 'map', key, value }, operands), operands);
}

export function checkTuple(context: Context, node: ast.TupleLiteral, expected?: Type): Expression {
  const demanded = expected && withoutOptional(expected);
  const wanted =
    demanded?.kind === 'tuple' && demanded.elements.length === node.elements.length ? demanded.elements : [];
  const elements = node.elements.map((element, at) => checkValue(context, element, wanted.at(at)));
  return loose(
    context,
    library('tuple', node, { kind: 'tuple', elements: elements.map(({ type }) => type) }, elements),
    elements,
  );
}

export function checkInterpolation(context: Context, node: ast.Interpolation): Expression {
  const parts = node.texts.flatMap((value, at): Expression[] => [
    ...(value === '' ? [] : [text(value, node)]),
    ...(at < node.values.length ? [textPart(context, checkValue(context, node.values[at]))] : []),
  ]);
  return node.values.length === 0 ? text(node.texts[0], node) : library('concat', node, STRING, parts);
}

export function text(value: string, span: Span): Expression {
  return { kind: 'text', span, type: STRING, value };
}

/** An operand of `concat`. One that later operands could change becomes text at once. */
export function textPart(context: Context, expression: Expression): Expression {
  const part = settle(context, expression);
  const mayChange = mentions(part.type, ({ kind }) => kind === 'array' || kind === 'map' || kind === 'iterable');
  return mayChange ? library('concat', part.span, STRING, [part]) : part;
}

/** The element that a context demands of an array. */
export function expectedElement(expected: Type | undefined): Type | undefined {
  const type = expected && withoutOptional(expected);
  if (type?.kind === 'unknown') return UNKNOWN;
  return type?.kind === 'array' || type?.kind === 'iterable' ? type.element : undefined;
}

export function commonType(context: Context, expressions: readonly Expression[], what: string): Type {
  let common = NEVER;
  for (const { type, span } of expressions) {
    const joined = join(common, type);
    if (!joined) {
      const message = `the ${what} must have one type, but this is \`${typeName(type)}\` after \`${typeName(common)}\``;
      context.report.error('type-mismatch', span, message);
      return UNKNOWN;
    }
    common = joined;
  }
  return common;
}

export function loose(context: Context, expression: Expression, parts: readonly Expression[]): Expression {
  const { type, span } = expression;
  if (sizeOf(type) > MAX_TYPE_SIZE) {
    return context.reject('limit', span, `the type of this value has more than ${MAX_TYPE_SIZE} parts`, {}, parts);
  }
  if (mentions(type, ({ kind }) => kind === 'unknown')) return invalid(span, parts);
  context.loose.add(expression);
  return expression;
}

function sizeOf(type: Type): number {
  let size = 1;
  for (const part of partsOf(type)) if (size <= MAX_TYPE_SIZE) size += sizeOf(part);
  return size;
}
