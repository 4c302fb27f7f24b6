import type * as ast from '../../syntax/ast.ts';
import { ZERO_STEP } from '../../program/faults.ts';
import type { Expression, MakeRange } from '../../program/tree.ts';
import { isFloat, isNumber, typeName, type FlexInt, type Type } from '../../program/types.ts';
import { coerce } from './coercion.ts';
import { faulty, knownInteger } from './constants.ts';
import { invalid, isUnknown, type Context } from './context.ts';
import { checkOperand } from './expressions.ts';
import { flexConstant, flexElement } from './flexible.ts';
import { requireInteger } from './indexing.ts';
import { join } from './relations.ts';

type RangeParts = Pick<MakeRange, 'span' | 'from' | 'to' | 'step' | 'inclusive'>;

export function checkRange(context: Context, node: Omit<ast.Range, 'kind'>, integersOnly = false): Expression {
  const [from, to, step] = [node.from, node.to, node.step].map((written) => {
    const part = written && checkOperand(context, written);
    return part && integersOnly ? requireInteger(context, part) : part;
  });
  const parts = [from, to, step].filter((part) => part !== null);
  let element: Type = flexConstant(0n);
  for (const part of parts) {
    if (isUnknown(part)) return invalid(node, parts);
    const joined: Type | undefined = isNumber(part.type) ? join(element, part.type) : undefined;
    if (!joined) {
      const found = `\`${typeName(part.type)}\``;
      const message = isNumber(part.type)
        ? `a range cannot mix \`${typeName(element)}\` and ${found}`
        : `a range is made of numbers, not ${found}`;
      return context.reject('type-mismatch', part.span, message, {}, parts);
    }
    element = joined;
  }
  if (element.kind === 'flexInt') {
    const flexible = (part: Expression | null): FlexInt | undefined => part?.type as FlexInt | undefined;
    element = flexElement(flexible(from), flexible(to), flexible(step));
  }
  return makeRange(context, { span: node, from, to, step, inclusive: node.inclusive }, element);
}

export function makeRange(context: Context, parts: RangeParts, element: Type): Expression {
  const { span, inclusive } = parts;
  const [from, to, step] = [parts.from, parts.to, parts.step].map((part) => part && coerce(context, part, element));
  const present = [from, to, step].filter((part) => part !== null);
  if (present.some(isUnknown)) return invalid(span, present);
  if (!step && isFloat(element)) {
    const advice = {
      help: `add one after a colon: \`${context.quote(span, '0.0..1.0')}:0.5\``,
      notes: ['floats have no natural next value'],
    };
    return context.reject('step-required', span, 'a range of floats needs a step', advice, present);
  }
  if (parts.step && step && (knownInteger(parts.step) === 0n || (step.kind === 'constant' && step.value === 0))) {
    return faulty(context, ZERO_STEP, span);
  }
  return { kind: 'range', span, type: { kind: 'range', element }, from, to, step, inclusive };
}
