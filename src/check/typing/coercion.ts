// Making an expression fit the type that its context demands.
import type { Expression, LibraryCall } from '../../program/tree.ts';
import {
  arrayOf,
  briefTypeName,
  hasFixedLength,
  isFloat,
  isNumber,
  partsOf,
  sameType,
  type Type,
} from '../../program/types.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import { helpToConvert } from '../help/types.ts';
import { code } from '../wording.ts';
import { constant, convertNumber } from './constants.ts';
import { invalid, isLibraryCall, isUnknown, type Context } from './context.ts';
import { checkKnownLengths } from './lengths.ts';
import { makeRange } from './ranges.ts';
import { concrete, converts, isFlexible, isIncomplete, staysFlexible, widens, withoutLengths } from './relations.ts';
import { finishYields } from './yields.ts';

/** `advice` is added to the error if the types do not fit. */
export function coerce(context: Context, expression: Expression, to: Type, advice?: Advice): Expression {
  const result = tryCoerce(context, expression, withoutLengths(to));
  if (!result) return mismatch(context, expression, to, advice);
  if (!hasFixedLength(to)) return result;
  checkKnownLengths(context, result, to);
  return converted(result, to);
}

/** For a context that takes any type. A flexible number, or a range of them, stays flexible. */
export function settle(context: Context, expression: Expression): Expression {
  const { type } = expression;
  const isOpen = context.awaitingType.has(expression) || (type.kind === 'optional' && type.inner.kind === 'never');
  return isOpen ? coerce(context, expression, concrete(type)) : expression;
}

/** For a variable without a written type. Only a `val` keeps a number flexible. */
export function settleForVariable(context: Context, expression: Expression, isVal: boolean): Expression {
  const { type, span } = expression;
  if (type.kind !== 'never' && isIncomplete(type)) {
    const [message, example] =
      type.kind === 'optional'
        ? ['`null` does not say what type it stands for', 'mut x : i32? = null']
        : ['this does not say what it holds', `mut xs : ${briefTypeName(concrete(type))} = ${context.quote(span)}`];
    return context.reject('type-mismatch', span, message, { help: `write the type, as in ${code(example)}` }, [
      expression,
    ]);
  }
  return isVal && staysFlexible(type) ? settle(context, expression) : coerce(context, expression, concrete(type));
}

/** `undefined` if the types do not fit. A part of a literal that does not fit is reported at that part. */
export function tryCoerce(context: Context, expression: Expression, to: Type): Expression | undefined {
  const from = expression.type;
  if (from.kind === 'unknown' || to.kind === 'unknown') return expression;
  const awaitsType = context.awaitingType.has(expression);
  if (awaitsType && expression.kind === 'valueBlock') return finishYields(context, expression, to);
  if (to.kind === 'optional') return toOptional(context, expression, to.inner, to);
  if (to.kind === 'iterable') return convertedIfPossible(asSourceOf(context, expression, to.element), to);
  if (awaitsType && expression.kind === 'library') return finishLiteral(context, expression, to);
  if (awaitsType && expression.kind === 'collect') {
    return to.kind === 'array' ? finishYields(context, expression, to) : undefined;
  }
  if (isNumber(from) && isNumber(to)) return toNumber(context, expression, to);
  if (from.kind === 'range' && to.kind === 'range' && isFlexible(from.element)) {
    return toRange(context, expression, from.element, to.element);
  }
  return convertedIfPossible(expression, to);
}

export function convertedIfPossible(expression: Expression, to: Type): Expression | undefined {
  if (sameType(expression.type, to)) return expression;
  return converts(expression.type, to) ? converted(expression, to) : undefined;
}

function converted(operand: Expression, type: Type): Expression {
  return isUnknown(operand) ? operand : { kind: 'convert', span: operand.span, type, operand };
}

function toNumber(context: Context, expression: Expression, to: Type): Expression | undefined {
  const from = expression.type;
  if (from.kind === to.kind) return expression;
  const fits = from.kind === 'flexInt' || (from.kind === 'flexFloat' && isFloat(to)) || widens(from, to);
  return fits ? convertNumber(context, expression, to) : undefined;
}

function toOptional(context: Context, expression: Expression, inner: Type, to: Type): Expression | undefined {
  if (expression.kind === 'constant' && expression.value === null) return constant(null, to, expression.span);
  if (expression.type.kind === 'optional') return convertedIfPossible(expression, to);
  const present = tryCoerce(context, expression, inner);
  return present && converted(present, to);
}

/** Lets a literal iterable take the type of element that is wanted of it. Any other is only settled. */
export function asSourceOf(context: Context, expression: Expression, element: Type): Expression {
  const { type } = expression;
  if (type.kind === 'range' && isFlexible(type.element)) {
    const alike = isNumber(element) && isFloat(element) === isFloat(type.element);
    return coerce(context, expression, alike ? { ...type, element } : concrete(type));
  }
  if (!context.awaitingType.has(expression) || expression.kind === 'valueBlock') return settle(context, expression);
  if (type.kind === 'array') return coerce(context, expression, arrayOf(element));
  if (type.kind === 'map' && element.kind === 'entry') return coerce(context, expression, { ...element, kind: 'map' });
  return settle(context, expression);
}

function toRange(context: Context, expression: Expression, from: Type, to: Type): Expression | undefined {
  if (from.kind === to.kind) return expression;
  if (isFloat(from) && !isFloat(to)) return undefined;
  if (expression.kind === 'range') return makeRange(context, expression, to);
  return isFloat(from) === isFloat(to) ? converted(expression, { kind: 'range', element: to }) : undefined;
}

/** An array literal also writes a set, and an empty one a map. `filled(n, x)` waits for its type as `[x]` would. */
function finishLiteral(context: Context, literal: LibraryCall, to: Type): Expression | undefined {
  const { operands } = literal;
  const parts = partsOf(to);
  const becomes =
    isLibraryCall(literal, 'array') && (to.kind === 'set' || (to.kind === 'map' && operands.length === 0));
  if (!becomes && (literal.type.kind !== to.kind || partsOf(literal.type).length !== parts.length)) return undefined;
  context.awaitingType.delete(literal);
  const fitted = operands.map((operand, at) =>
    at === 0 && literal.name === 'filled' ? operand : coerce(context, operand, parts[at % parts.length]),
  );
  return { ...literal, name: becomes ? to.kind : literal.name, type: to, operands: fitted };
}

export function mismatch(context: Context, expression: Expression, to: Type, advice?: Advice): Expression {
  const [wanted, found] = [code(to), code(expression.type)];
  const namesakes = wanted === found && !wanted.includes('…');
  context.report.error('type-mismatch', expression.span, `expected ${wanted}, found ${found}`, {
    ...advice,
    ...(namesakes
      ? { notes: ['these have one name, but different definitions'] }
      : helpToConvert(context, expression, to)),
  });
  return invalid(expression.span, [expression]);
}
