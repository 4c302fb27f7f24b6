// Loops over ranges of integers. A range that is written in the header is never built: its parts stay in registers.
import type { MakeRange } from '../../program/tree.ts';
import type { Type } from '../../program/types.ts';
import type { Origin } from '../bytecode.ts';
import { typed } from '../opcodes.ts';
import { BOOL, INT, kindFor, kindOf, LONG, REF, type Kind, type Register } from '../registers.ts';
import { isConstant } from './assembler.ts';
import { jumpIf } from './conditions.ts';
import type { Context } from './context.ts';
import { inIterable, iteration, registerFor, type EachLoop } from './each.ts';
import { ASSIGNS, CALLS } from './effects.ts';
import { evaluateAs, rangeParts } from './expressions.ts';
import { enter, loopBack } from './loops.ts';
import { copy, inKind, move } from './moves.ts';

/** The loop's registers, which are all of one kind. */
interface Progress {
  readonly counter: Register;
  readonly end: Register;
  readonly step: Register;
  /** For the addition of the step, which only an endless range can make overflow. */
  readonly origin: Origin;
}

export function overRange(c: Context, loop: EachLoop, element: Type): void {
  const { iterable } = loop.header;
  const origin = { span: iterable.span, type: element, stepSpan: loop.header.span };
  if (iterable.kind === 'range' && iterable.from && iterable.to) overWritten(c, loop, iterable, origin);
  else overValue(c, loop, origin);
}

function overWritten(c: Context, loop: EachLoop, range: MakeRange, origin: Origin & { type: Type }): void {
  const exit = loop.open.break.label;
  // The body may change the variables that the end and the step were read from.
  const [from, to, written] = inIterable(c, loop, () => rangeParts(c, range, [0, CALLS | ASSIGNS, CALLS | ASSIGNS]));
  const isWide = [from, to, written].some((part) => kindOf(part) === LONG);
  const kind: Kind = isWide && origin.type.kind !== 'i32' ? LONG : kindFor(origin.type);
  const counter = registerFor(c, loop, 'value', kind);
  const step = range.step ? inKind(c, written, kind, origin) : c.constant(kind, 1);
  const known = isConstant(step) ? c.assembler.valueOf(step) : undefined;
  move(c, counter, from, origin);
  c.hold(counter, 'counter');
  if (known === 1 && !range.inclusive)
    return upTo(c, loop, { counter, end: inKind(c, to, kind, origin), step, origin });
  let end: Register;
  if (range.inclusive && (known === 1 || known === -1)) {
    end = inKind(c, to, kind, origin);
    jumpIf(c, known === 1 ? '>' : '<', counter, end, exit, origin);
  } else {
    end = copy(c, to, origin, kind);
    c.emit('lastOfRange', origin, exit, end, counter, step, Number(range.inclusive));
  }
  toLast(c, loop, { counter, end, step, origin }, null);
}

/** An endless range runs to the last value that its type has room for, and then takes one step more. */
function overValue(c: Context, loop: EachLoop, origin: Origin & { type: Type }): void {
  const { header, open, collects } = loop;
  const kind = origin.type.kind === 'i32' ? INT : LONG;
  const counter = registerFor(c, loop, 'value', kind);
  const [end, step, endless] = [c.reserve(kind), c.reserve(kind), c.reserve(BOOL)];
  const mark = c.mark();
  const range = inIterable(c, loop, () => evaluateAs(c, header.iterable, REF));
  c.emit('openRange', origin, open.break.label, counter, end, step, range);
  c.emit('isEndless', origin, endless, range);
  c.reset(mark);
  c.hold(counter, 'counter');
  const never = c.constant(BOOL, false);
  if (collects) {
    const bounded = c.label();
    jumpIf(c, '==', endless, never, bounded, origin);
    c.emit('failEndless', origin);
    c.land(bounded);
  }
  toLast(c, loop, { counter, end, step, origin }, endless);
  jumpIf(c, '==', endless, never, open.break.label, origin);
  c.emit(typed('add', kind), origin, counter, counter, step);
}

/**
 * For `from..end`.
 *
 *     Test at the top:                            Test at the bottom:
 *
 *     top:       if counter >= end, go to exit               if counter >= end, go to exit
 *                step                                        step
 *                body                             top:       body
 *     continue:  counter += 1                     continue:  counter += 1; if counter < end, loop to top
 *                go to top
 */
function upTo(c: Context, loop: EachLoop, { counter, end, step, origin }: Progress): void {
  const { header, open } = loop;
  const [top, exit] = [c.label(), open.break.label];
  const kind = kindOf(counter);
  const isFused = c.layout === 'bottom' && loop.stepsEarly;
  open.last = (result, at) => {
    const mark = c.mark();
    isEqual(c, result, c.produce({ mark, kind, hint: undefined }, typed('add', kind), origin, counter, step), end, at);
    c.reset(mark);
  };
  if (c.layout === 'top') c.place(top);
  jumpIf(c, '>=', counter, end, exit, header);
  if (isFused) enter(c, top, exit, header);
  if (c.layout === 'bottom') c.place(top);
  iteration(c, loop, { value: () => counter }, isFused);
  c.emit(typed('add', kind), origin, counter, counter, step);
  if (c.layout === 'top') return c.emit('jump', header, top);
  if (!isFused) return jumpIf(c, '<', counter, end, top, header);
  jumpIf(c, '>=', counter, end, exit, header);
  loopBack(c, top, exit, header);
}

/**
 * For a range that is not empty, and whose last value is known. The counter never passes that, so it cannot overflow.
 *
 * Both layouts test at the bottom.
 *
 *     run:       step                                        step
 *                body                    or, fused:   run:   body
 *     continue:  if counter == end, go to done               unless counter == end: counter += step, loop to run
 *                counter += step
 *                go to run
 *     done:
 */
function toLast(c: Context, loop: EachLoop, { counter, end, step, origin }: Progress, endless: Register | null): void {
  const { header, open } = loop;
  const [run, done] = [c.label(), c.label()];
  const kind = kindOf(counter);
  const isFused = c.layout === 'bottom' && loop.stepsEarly;
  open.last = (result, at) => isEqual(c, result, counter, end, at, endless);
  if (isFused) c.emit('step', header);
  c.place(run);
  iteration(c, loop, { value: () => counter }, isFused);
  if (isFused) return c.emit(typed('stride', kind), origin, run, counter, end, step);
  jumpIf(c, '==', counter, end, done, header);
  c.emit(typed('add', kind), origin, counter, counter, step);
  c.emit('jump', header, run);
  c.land(done);
}

export function isEqual(
  c: Context,
  result: Register,
  a: Register,
  b: Register,
  at: Origin,
  unless: Register | null = null,
): void {
  const end = c.label();
  move(c, result, c.constant(BOOL, false), at);
  jumpIf(c, '!=', a, b, end, at);
  if (unless === null) move(c, result, c.constant(BOOL, true), at);
  else c.emit('xorInt', at, result, unless, c.constant(INT, 1));
  c.land(end);
}
