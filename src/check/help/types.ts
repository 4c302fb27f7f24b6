// Help for a value whose type does not suit its place.
import type { Expression } from '../../program/tree.ts';
import {
  briefTypeName,
  elementOf,
  isFloat,
  isInteger,
  isNumber,
  isPlainEnum,
  sameType,
  type Type,
} from '../../program/types.ts';
import { OPERATIONS, type LibraryName } from '../../runtime/library/index.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/source.ts';
import type { Context } from '../typing/context.ts';
import { concrete, converts } from '../typing/relations.ts';
import { named } from '../typing/structs.ts';
import { code } from '../wording.ts';
import { helpIfMisread } from './loop-variables.ts';
import { fitted, instead } from './spelling.ts';

export function helpToConvert(context: Context, value: Expression, to: Type): Advice | undefined {
  const { type, span } = value;
  const [text, operand] = [context.quote(span), context.quoteOperand(span)];
  const write = (spelling: string, lead?: string): Advice => instead(span, spelling, lead);
  const misread = helpIfMisread(context, value, (meant) => converts(meant, to));
  if (misread) return misread;
  if (type.kind === 'optional' && type.inner.kind === 'never') {
    return { help: `only an optional can be null: ${code({ kind: 'optional', inner: to })}` };
  }
  if (to.kind === 'optional') return type.kind === 'optional' ? undefined : helpToConvert(context, value, to.inner);
  if (type.kind === 'optional') return helpWithOptional(context, span);
  if (isNumber(to)) {
    const advice = helpToMakeNumber(context, value, to);
    if (!advice || !isNumber(type) || !converts(to, concrete(type))) return advice;
    const wider = isFloat(to) === isFloat(type) ? code(type) : 'a float, as `var sum = 0.0` does';
    return { ...advice, help: `${advice.help}; or make what receives it ${wider}` };
  }
  if (to.kind === 'string') return write(`${operand}.toString()`, 'convert it:');
  if (to.kind === 'bool') return helpToTest(context, value);
  if (to.kind === 'enum' && isPlainEnum(to) && isInteger(type)) {
    return write(`${briefTypeName(to)}.values[${text}]`, 'the variant at that position is');
  }
  if (to.kind === 'enum' && value.kind === 'text' && named(to.definition.variants, value.value)?.fields.length === 0) {
    return write(`${briefTypeName(to)}.${value.value}`);
  }
  const element = elementOf(concrete(type));
  if (to.kind === 'iterator' && element && sameType(element, to.element)) return write(`${operand}.iterator()`);
  if (!element || type.kind === 'map' || !('element' in to) || !converts(element, to.element)) return undefined;
  if (to.kind === 'set') {
    return { help: `only a literal makes a set; start from \`[]\`, and call \`add\` in a loop` };
  }
  if (to.kind !== 'array') return undefined;
  const lead = type.kind === 'array' ? 'an array is shared, so it keeps its type; copy it:' : 'build the array:';
  return write(`for x in ${text} { -> x }`, lead);
}

export function helpToMakeNumber(context: Context, value: Expression, to: Type): Advice | undefined {
  const { type, span } = value;
  const [text, name] = [context.quote(span), briefTypeName(to)];
  if (isNumber(type)) {
    const cast = `${context.quoteOperand(span)}:${name}`;
    return instead(span, cast, 'a conversion that may lose information is written out:');
  }
  if (type.kind === 'optional') return helpWithOptional(context, span);
  if (type.kind === 'bool') return instead(span, fitted(context.source, span, `if ${text} { -> 1 } else { -> 0 }`));
  if (isPlainEnum(type)) {
    const position = `${briefTypeName(type)}.values.find(${text}) ?: 0`;
    return instead(span, fitted(context.source, span, position), 'the position of the variant is');
  }
  if (type.kind !== 'string' || (value.kind === 'text' && !/^-?\d+$/.test(value.value))) return undefined;
  return instead(span, `${name}(${text})`, 'read the number from the text:');
}

/** For a value that stands where a `bool` must. */
export function helpToTest(context: Context, value: Expression): Advice | undefined {
  const { type, span } = value;
  const [text, operand] = [context.quote(span), context.quoteOperand(span)];
  const write = (spelling: string, lead?: string): Advice =>
    instead(span, fitted(context.source, span, spelling), lead);
  if (isNumber(type)) return write(`${operand} != 0`, 'compare it:');
  if (type.kind === 'conditional')
    return { help: `take its value: ${code(`val v := ${text}`)}${orContains(context, value)}` };
  if (type.kind === 'optional') {
    const { help, fixes } = write(`${operand} != null`);
    return { help: `${help}, or take its value: ${code(`val v ?= ${text}`)}`, fixes };
  }
  return ['array', 'set', 'map', 'string', 'range'].includes(type.kind) ? write(`!${operand}.is_empty()`) : undefined;
}

/** For a call that stands where a value must. */
export function helpToGetValue(context: Context, call: Expression, expected: Type | undefined): Advice | undefined {
  const { type, span } = call;
  const text = context.quote(span);
  if (type.kind === 'conditional') {
    if (expected?.kind === 'optional') return instead(span, `${text} ?: null`, 'for an optional, write');
    const ways = `${code(`if val v := ${text} { }`)}, or write ${code(`${text} ?: fallback`)}`;
    return { help: `test it with ${ways}${orContains(context, call)}` };
  }
  if (call.kind !== 'library' || OPERATIONS[call.name as LibraryName].effect !== 'changes-owner') return undefined;
  const owner = context.quoteOperand(call.operands[0].span);
  const copy = call.name === 'array.sort' ? 'sorted' : call.name === 'array.reverse' ? 'reversed' : undefined;
  const lead = `it changes ${code(owner)} in place`;
  return copy ? instead(span, `${owner}.${copy}()`, `${lead}; for a new array, write`) : { help: lead };
}

function orContains(context: Context, call: Expression): string {
  if (call.kind !== 'library' || !/\.(?:get|find)$/.test(call.name) || call.operands.length > 2) return '';
  const [owner, sought] = call.operands;
  return `; to ask only whether it is there, write ${code(`${context.quoteOperand(owner.span)}.contains(${context.quote(sought.span)})`)}`;
}

/** Comparing with `null` changes no type, so where the function has done that, the help shows what to do instead. */
export function helpWithOptional(context: Context, span: Span): Advice {
  const [text, operand] = [context.quote(span), context.quoteOperand(span)];
  const test = code(`if val v ?= ${text} { }`);
  if (!context.nullTests.has(text)) {
    return { help: `it may be null: write ${code(`${operand} ?: fallback`)}, or test it with ${test}` };
  }
  const exit = context.nullTests.get(text);
  return {
    help: `in place of the test for null, write ${exit ? code(`val v = ${operand} ?: ${exit}`) : test}, and use \`v\``,
    notes: ['comparing with `null` does not change the type of a value'],
  };
}
