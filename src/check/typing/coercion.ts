// Making an expression fit the type that its context demands.
import type { Advice } from '../../syntax/diagnostic.ts';
import { doesNotFit } from '../../program/faults.ts';
import type { Expression, LibraryCall } from '../../program/tree.ts';
import {
  arrayOf,
  elementOf,
  entryOf,
  hasFixedLength,
  isFloat,
  isNumber,
  mentions,
  partsOf,
  sameType,
} from '../../program/types.ts';
import { typeName, type Type } from '../../program/types.ts';
import { constant, convertNumber, faulty } from './constants.ts';
import { invalid, isUnknown, type Context } from './context.ts';
import { checkKnownLengths } from './lengths.ts';
import { makeRange } from './ranges.ts';
import { concrete, isFlexible, widens, withoutLengths } from './relations.ts';
import { finishYields } from './yields.ts';

export function coerce(context: Context, expression: Expression, to: Type, advice?: Advice): Expression {
  const checksLengths = hasFixedLength(to);
  const result = tryCoerce(context, expression, checksLengths ? withoutLengths(to) : to);
  if (!result) return mismatch(context, expression, to, advice);
  if (!checksLengths || isUnknown(result)) return result;
  checkKnownLengths(context, result, to);
  return { kind: 'convert', span: expression.span, type: to, operand: result };
}

/** For a context that takes any type. A flexible number, or a range of them, stays flexible. */
export function settle(context: Context, expression: Expression): Expression {
  const { type } = expression;
  const isOpen = context.loose.has(expression) || (type.kind === 'optional' && type.inner.kind === 'never');
  return isOpen ? coerce(context, expression, concrete(type)) : expression;
}

/** For a variable without a written type. Only a `val` keeps a number flexible. */
export function settleForVariable(context: Context, expression: Expression, isVal: boolean): Expression {
  const { type, span } = expression;
  if (type.kind !== 'never' && mentions(type, ({ kind }) => kind === 'never')) {
    const example = type.kind === 'optional' ? 'mut x : i32? = null' : 'mut xs : [_]i32 = []';
    const message =
      type.kind === 'optional'
        ? '`null` does not say what type it stands for'
        : 'this literal does not say what it holds';
    return context.reject('type-mismatch', span, message, { help: `write the type, as in \`${example}\`` }, [
      expression,
    ]);
  }
  const flexible = isFlexible(type.kind === 'range' ? type.element : type);
  return isVal && flexible ? settle(context, expression) : coerce(context, expression, concrete(type));
}

/** `undefined` if the types do not fit. A part of a literal that does not fit is reported at that part. */
export function tryCoerce(context: Context, expression: Expression, to: Type): Expression | undefined {
  const from = expression.type;
  if (from.kind === 'unknown' || to.kind === 'unknown') return expression;
  const isLoose = context.loose.has(expression);
  if (isLoose && expression.kind === 'valueBlock') return finishYields(context, expression, to);
  if (to.kind === 'optional') return toOptional(context, expression, to.inner, to);
  if (to.kind === 'iterable' && from.kind !== 'iterable') return toIterable(context, expression, to.element, to);
  if (isLoose && expression.kind === 'library') return finishLiteral(context, expression, to);
  if (isLoose && expression.kind === 'collect')
    return to.kind === 'array' ? finishYields(context, expression, to) : undefined;
  if (isNumber(from) && isNumber(to)) return toNumber(context, expression, to);
  if (from.kind === 'range' && to.kind === 'range' && isFlexible(from.element)) {
    return toRange(context, expression, from.element, to.element);
  }
  if (sameType(from, to)) return expression;
  return widens(from, to) ? converted(expression, to) : undefined;
}

function converted(operand: Expression, type: Type): Expression {
  return isUnknown(operand) ? operand : { kind: 'convert', span: operand.span, type, operand };
}

function toNumber(context: Context, expression: Expression, to: Type): Expression | undefined {
  const from = expression.type;
  if (from.kind === to.kind) return expression;
  if (!(from.kind === 'flexInt' || (from.kind === 'flexFloat' && isFloat(to)) || widens(from, to))) return undefined;
  const result = convertNumber(context, expression, to);
  const becameInfinite =
    expression.kind === 'constant' &&
    result.kind === 'constant' &&
    result.value !== expression.value &&
    Math.abs(Number(result.value)) === Infinity;
  return becameInfinite
    ? faulty(context, doesNotFit(context.quote(result.span, 'this number'), 'f32'), result.span)
    : result;
}

function toOptional(context: Context, expression: Expression, inner: Type, to: Type): Expression | undefined {
  const from = expression.type;
  if (expression.kind === 'constant' && expression.value === null) return constant(null, to, expression.span);
  if (from.kind !== 'optional') {
    const present = tryCoerce(context, expression, inner);
    return present && converted(present, to);
  }
  if (sameType(from, to)) return expression;
  return widens(from, to) ? converted(expression, to) : undefined;
}

function toIterable(context: Context, expression: Expression, element: Type, to: Type): Expression | undefined {
  const source = asSourceOf(context, expression, element);
  const { type } = source;
  const given = type.kind === 'map' && element.kind === 'entry' ? entryOf(type) : elementOf(type);
  return given && widens(given, element) ? converted(source, to) : undefined;
}

/** Lets a literal iterable take the type of element that is wanted of it. Any other is only settled. */
export function asSourceOf(context: Context, expression: Expression, element: Type): Expression {
  const { type } = expression;
  const wanted = withoutLengths(element);
  if (type.kind === 'range' && isFlexible(type.element)) {
    const alike = isNumber(wanted) && isFloat(wanted) === isFloat(type.element);
    return coerce(context, expression, alike ? { ...type, element: wanted } : concrete(type));
  }
  if (!context.loose.has(expression) || expression.kind === 'valueBlock') return settle(context, expression);
  if (type.kind === 'array') return coerce(context, expression, arrayOf(wanted));
  if (type.kind === 'map' && wanted.kind === 'entry') return coerce(context, expression, { ...wanted, kind: 'map' });
  return settle(context, expression);
}

function toRange(context: Context, expression: Expression, from: Type, to: Type): Expression | undefined {
  if (from.kind === to.kind) return expression;
  if (isFloat(from) && !isFloat(to)) return undefined;
  if (expression.kind === 'range') return makeRange(context, expression, to);
  return isFloat(from) === isFloat(to) ? converted(expression, { kind: 'range', element: to }) : undefined;
}

function finishLiteral(context: Context, literal: LibraryCall, to: Type): Expression | undefined {
  const { operands } = literal;
  const name = operands.length === 0 && to.kind === 'map' ? 'map' : literal.name;
  const parts = partsOf(to);
  if (name !== to.kind || (name === 'tuple' && parts.length !== operands.length)) return undefined;
  context.loose.delete(literal);
  const fitted = operands.map((operand, at) => coerce(context, operand, parts[at % parts.length]));
  return { ...literal, name, type: to, operands: fitted };
}

export function mismatch(context: Context, expression: Expression, to: Type, advice?: Advice): Expression {
  const { type, span } = expression;
  const message = `expected \`${typeName(to)}\`, found \`${typeName(type)}\``;
  context.report.error('type-mismatch', span, message, {
    ...advice,
    help: helpToConvert(context, expression, to) ?? advice?.help,
  });
  return invalid(span, [expression]);
}

function helpToConvert(context: Context, { type, span }: Expression, to: Type): string | undefined {
  const text = context.quote(span, '…');
  const operand = /^[\w.$]+$/.test(text) ? text : `(${text})`;
  if (isNumber(type) && isNumber(to)) {
    const written = `a conversion that may lose information is written out: \`${operand.replace(/^\((\w+):[if]\d\d\)$/, '$1')}:${typeName(to)}\``;
    const wider = isFloat(type) && !isFloat(to) ? 'a float, as `var sum = 0.0` does' : `\`${typeName(type)}\``;
    return `${written}; or make what receives it ${wider}`;
  }
  if (type.kind === 'optional' && type.inner.kind === 'never') {
    return `only an optional can be null: \`${typeName({ kind: 'optional', inner: to })}\``;
  }
  if (type.kind === 'optional' && to.kind !== 'optional') return helpWithOptional(text);
  if (to.kind === 'string') return `convert it: \`${operand}.toString()\``;
  if (type.kind === 'string' && isNumber(to)) return `read the number from the text: \`${typeName(to)}(${text})\``;
  if (type.kind === 'range' && to.kind === 'array') return `build the array: \`for i in ${text} { -> i }\``;
  if (type.kind === 'array' && to.kind === 'array' && widens(type.element, to.element)) {
    return `an array is shared, so it keeps its type; copy it: \`for x in ${text} { -> x }\``;
  }
  return undefined;
}

export function helpWithOptional(text: string): string {
  return `it may be null: write \`${text} ?: fallback\`, or test it with \`if val v ?= ${text} { }\``;
}
