// For-in, for-each and implicit loops. Those over ranges of integers are in ranges.ts.
import type { Each, Loop, Receiver, Slice } from '../../program/tree.ts';
import { elementOf, I32, I64, isInteger, type ArrayType, type PairType } from '../../program/types.ts';
import type { Origin } from '../bytecode.ts';
import { typed } from '../opcodes.ts';
import { INT, kindFor, kindOf, REF, storageFor, type Kind, type Register } from '../registers.ts';
import type { Label } from './assembler.ts';
import { mayBeGenerator } from './call-graph.ts';
import { advance } from './calls.ts';
import type { Context, OpenLoop } from './context.ts';
import { evaluateAll, evaluateAs, evaluateInto } from './expressions.ts';
import { body, countIteration, startCounting } from './loops.ts';
import { move } from './moves.ts';
import { directTarget, receive, unassign } from './places.ts';
import { isEqual, overRange } from './ranges.ts';
import { partKind } from './records.ts';

export interface EachLoop {
  readonly node: Loop;
  readonly header: Each;
  readonly open: OpenLoop;
  /** Whether it is a loop expression, which must have an end. */
  readonly collects: boolean;
  /** Whether nothing can tell if the step is counted before the receivers, by the instruction that moves on. */
  readonly stepsEarly: boolean;
  /** The registers that take parts of an element on their way to the receivers. */
  readonly arrivals: Register[];
}

/** How to get each part of the element that the loop has reached. */
type Parts = Partial<Record<Part, (hint: Register | undefined) => Register>>;

type Part = 'key' | 'value' | 'entry';

export function each(c: Context, node: Loop, header: Each, open: OpenLoop, collects: boolean): void {
  const { iterable, receivers } = header;
  const { type } = iterable;
  for (const variable of header.outliving) unassign(c, variable, header);
  const hasPosition = !['array', 'map', 'string'].includes(type.kind) && receivers.some(({ part }) => part === 'key');
  if (hasPosition && open.count === null) startCounting(c, open, header);
  const stepsEarly = !hasPosition && receivers.every(({ receiver }) => isSilent(c, receiver));
  const loop = { node, header, open, collects, stepsEarly, arrivals: [] };
  if (type.kind === 'range' && isInteger(type.element)) overRange(c, loop, type.element);
  else if (type.kind === 'string') overText(c, loop);
  else if (type.kind !== 'array') overIterator(c, loop);
  else if (iterable.kind === 'slice') overSlice(c, loop, iterable);
  else overArray(c, loop, type);
}

/** Whether it can neither panic nor change anything that outlasts a panic. */
function isSilent(c: Context, receiver: Receiver): boolean {
  if (receiver.kind === 'tupleReceiver') return receiver.parts.every((part) => isSilent(c, part));
  return receiver.place.kind === 'read' && !receiver.place.variable.global && directTarget(c, receiver) !== undefined;
}

/** Evaluates a part of the iterable, where an `e?` means that the body never runs. */
export function inIterable<Value>(c: Context, { header, open }: EachLoop, compile: () => Value): Value {
  const outer = c.abandon;
  if (header.abandonable) c.abandon = open.break;
  const value = compile();
  c.abandon = outer;
  return value;
}

/** The register of the loop's own variable for the part, if the loop can write that directly; else a new one. */
export function registerFor(c: Context, { node, header, arrivals }: EachLoop, wanted: Part, kind: Kind): Register {
  for (const { part, receiver } of header.receivers) {
    if (part !== wanted || receiver.kind !== 'placeReceiver' || receiver.place.kind !== 'read') continue;
    const register = node.variables.includes(receiver.place.variable) ? directTarget(c, receiver) : undefined;
    if (register !== undefined && kindOf(register) === kind) return register;
  }
  arrivals.push(c.reserve(kind));
  return arrivals[arrivals.length - 1];
}

/** The receivers, the step unless it has been counted, and the body. */
export function iteration(c: Context, loop: EachLoop, parts: Parts, hasStepped: boolean): void {
  const { node, header, open } = loop;
  const outside = c.mark();
  for (const register of loop.arrivals) c.hold(register, 'uncounted');
  for (const { part, receiver } of header.receivers) {
    const mark = c.mark();
    const hint = directTarget(c, receiver);
    const origin = { span: header.iterable.span, type: I32, operandType: I64 };
    const value =
      parts[part]?.(hint) ?? c.produce({ mark, kind: INT, hint }, 'longToInt', origin, open.count as Register);
    receive(c, receiver, c.hold(value));
    c.reset(mark);
  }
  c.reset(outside);
  if (!hasStepped) c.emit('step', header);
  body(c, node, open);
  countIteration(c, open, header);
}

/**
 *     Test at the top:                        Test at the bottom:
 *
 *     top:       if there is a next, go to run           if there is a next, go to run
 *                go to exit                              go to exit
 *     run:       receivers                    run:       receivers
 *                body                                    body
 *     continue:  go to top                    continue:  if there is a next, go to run
 */
function repeat(c: Context, loop: EachLoop, parts: Parts, next: (run: Label, counts: number) => void): void {
  const { header, open, stepsEarly } = loop;
  const [top, run] = [c.label(), c.label()];
  if (c.layout === 'top') c.place(top);
  next(run, Number(stepsEarly));
  c.emit('jump', header, open.break.label);
  c.place(run);
  iteration(c, loop, parts, stepsEarly);
  if (c.layout === 'top') c.emit('jump', header, top);
  else next(run, Number(stepsEarly));
}

function stepping({ header }: EachLoop): Origin {
  return { span: header.iterable.span, stepSpan: header.span };
}

function overArray(c: Context, loop: EachLoop, type: ArrayType): void {
  const { iterable } = loop.header;
  const storage = storageFor(type.element);
  const walk = c.reserve(REF, 2);
  const index = c.reserve(INT);
  const element = registerFor(c, loop, 'value', storage);
  const mark = c.mark();
  const array = inIterable(c, loop, () => evaluateAs(c, iterable, REF));
  c.emit('openArray', iterable, walk, index, array);
  c.reset(mark);
  c.hold(walk, 'walk');
  loop.open.last = (result, origin) => c.emit('lastInArray', origin, result, walk, index);
  repeat(c, loop, { key: () => index, value: () => element }, (run, counts) =>
    c.emit(typed('next', storage), stepping(loop), run, element, walk, index, counts),
  );
}

function overSlice(c: Context, loop: EachLoop, slice: Slice): void {
  const walk = c.reserve(REF, 2);
  const cursor = c.reserve(INT, 4);
  const mark = c.mark();
  const [array, range] = inIterable(c, loop, () => evaluateAll(c, [slice.target, slice.range]));
  c.emit('openSlice', slice, walk, cursor, array, range);
  c.reset(mark);
  c.hold(walk, 'walk');
  loop.open.last = (result, origin) => c.emit('lastInSlice', origin, result, walk, cursor);
  const storage = storageFor((slice.type as ArrayType).element);
  const element = registerFor(c, loop, 'value', storage);
  repeat(c, loop, { key: () => cursor, value: () => element }, (run, counts) =>
    c.emit(typed('nextInSlice', storage), stepping(loop), run, element, walk, cursor, counts),
  );
}

function overText(c: Context, loop: EachLoop): void {
  const { iterable } = loop.header;
  const [text, index] = [c.reserve(REF), c.reserve(INT)];
  inIterable(c, loop, () => evaluateInto(c, iterable, text));
  move(c, index, c.constant(INT, -1), iterable);
  c.hold(text);
  c.hold(index, 'counter');
  const element = registerFor(c, loop, 'value', REF);
  loop.open.last = (result, origin) => {
    const mark = c.mark();
    const length = c.produce({ mark, kind: INT, hint: undefined }, 'textLength', origin, text);
    c.emit('wrappingSubInt', origin, length, length, c.constant(INT, 1));
    isEqual(c, result, index, length, origin);
    c.reset(mark);
  };
  repeat(c, loop, { key: () => index, value: () => element }, (run, counts) =>
    c.emit('nextCharacter', stepping(loop), run, element, text, index, counts),
  );
}

/** Over a map, a set, a range of floats, an iterator or an iterable. */
function overIterator(c: Context, loop: EachLoop): void {
  const { iterable } = loop.header;
  const { type } = iterable;
  const mark = c.mark();
  const source = inIterable(c, loop, () => evaluateAs(c, iterable, REF));
  const result = { mark, kind: REF, hint: undefined } as const;
  const iterator = c.produce(result, 'openIterator', iterable, source, Number(loop.collects));
  if (type.kind === 'map') return overMap(c, loop, iterator, type);
  const kind = kindFor(elementOf(type) ?? type);
  const mayCall = c.graph.hasGenerators && mayBeGenerator(type);
  const element = registerFor(c, loop, 'value', mayCall ? partKind(kind) : kind);
  loop.open.last = (isLast, origin) => c.emit('lastInIterator', origin, isLast, iterator);
  const next = mayCall
    ? typed('nextResult', kindOf(element))
    : type.kind === 'range'
      ? 'nextInFloatRange'
      : 'nextValue';
  repeat(c, loop, { value: () => element }, (run, counts) =>
    c.emit(next, stepping(loop), run, element, mayCall ? advance(c, iterator, iterable) : iterator, counts),
  );
}

function overMap(c: Context, loop: EachLoop, iterator: Register, type: PairType): void {
  const { iterable } = loop.header;
  const value = registerFor(c, loop, 'value', kindFor(type.value));
  if (loop.header.receivers.every(({ part }) => part === 'value')) {
    return repeat(c, loop, { value: () => value }, (run, counts) =>
      c.emit('nextInMap', stepping(loop), run, value, iterator, counts),
    );
  }
  const key = registerFor(c, loop, 'key', kindFor(type.key));
  const entry = (hint?: Register): Register =>
    c.produce({ mark: c.mark(), kind: REF, hint }, 'tuple', iterable, c.assembler.list([key, value]));
  repeat(c, loop, { key: () => key, value: () => value, entry }, (run, counts) =>
    c.emit('nextEntry', stepping(loop), run, key, value, iterator, counts),
  );
}
