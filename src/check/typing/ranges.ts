import { ZERO_STEP } from '../../program/faults.ts';
import type { Expression, MakeRange } from '../../program/tree.ts';
import { isFloat, isInteger, isNumber, type FlexInt, type Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import { instead } from '../help/spelling.ts';
import { code } from '../wording.ts';
import { coerce } from './coercion.ts';
import { faulty, knownNumber } from './constants.ts';
import { invalid, isUnknown, type Context } from './context.ts';
import { checkOperand } from './expressions.ts';
import { flexConstant, flexElement } from './flexible.ts';
import { requireInteger } from './indexing.ts';
import { join } from './relations.ts';

type RangeParts = Pick<MakeRange, 'span' | 'from' | 'to' | 'step' | 'inclusive'>;

export function checkRange(context: Context, node: ast.Range): Expression {
  const range = checkBounds(context, node, false);
  if (range.kind === 'range') warnOfWrongWay(context, range);
  return range;
}

export function checkBounds(context: Context, node: Omit<ast.Range, 'kind'>, integersOnly: boolean): Expression {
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
      const found = `${code(part.type)}`;
      const message = isNumber(part.type)
        ? `a range cannot mix ${code(element)} and ${found}`
        : `a range is made of numbers, not ${found}`;
      const help =
        part.type.kind === 'string'
          ? 'for letters, count their codes: `for code in ord("a")..=ord("z") { print(chr(code)) }`'
          : undefined;
      return context.reject('type-mismatch', part.span, message, { help }, parts);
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
    const end = parts.from && isInteger(parts.from.type) && parts.to && isFloat(parts.to.type) ? parts.to : undefined;
    const orIntegers = end ? `; for integers, convert the end: ${code(`${context.quoteOperand(end.span)}:i32`)}` : '';
    const advice = {
      help: `add one after a colon: ${code(`${context.quote(span)}:0.5`)}${orIntegers}`,
      notes: ['floats have no natural next value'],
    };
    return context.reject('step-required', span, 'a range of floats needs a step', advice, present);
  }
  if (parts.step && step && [parts.step, step].some((part) => Number(knownNumber(part)) === 0)) {
    return faulty(context, ZERO_STEP, span);
  }
  return { kind: 'range', span, type: { kind: 'range', element }, from, to, step, inclusive };
}

/** `needsEnd` is whether the help should include the end, as a slice down to index 0 does. */
export function warnOfWrongWay(context: Context, range: MakeRange, needsEnd = false): void {
  const [from, to] = [range.from, range.to].map((end) => (end ? knownNumber(end) : undefined));
  const step = range.step ? knownNumber(range.step) : 1;
  if (from === undefined || to === undefined || step === undefined || (step > 0 ? from <= to : from >= to)) return;
  const { span } = range;
  const [head, size] = range.step
    ? [context.quote({ start: span.start, end: range.step.span.start }), context.quoteOperand(range.step.span)]
    : [`${context.quote(span)}:`, '1'];
  const turned = (needsEnd ? head.replace(/\.\.=?/, '..=') : head) + (step > 0 ? `-${size}` : `${-step}`);
  const message = `this range is empty, since it counts ${step > 0 ? 'up' : 'down'} from ${from} to ${to}`;
  context.report.warning('empty-range', span, message, {
    ...(head.endsWith(':') && instead(span, turned, `to count ${step > 0 ? 'down' : 'up'}, write`)),
    notes: range.inclusive ? undefined : ['`..` leaves out its end in either direction, and `..=` includes it'],
  });
}
