// Reading and writing a variable, an element or a field. `owner` is the place's operands, which wait: nothing for a
// variable, the collection and the index for an element, and the struct for a field.
import type * as tree from '../program/tree.ts';
import { convert } from '../runtime/convert.ts';
import { setElement } from '../runtime/elements.ts';
import type { Struct } from '../runtime/structs.ts';
import type { Tuple, Value } from '../runtime/values.ts';
import { evaluateOperands } from './expressions.ts';
import type { Frame } from './frame.ts';
import { apply, operationOf, type Operation } from './operations.ts';
import { Done, type Steps } from './steps.ts';

/** Gives the owner, and leaves it waiting. */
export function find(place: tree.Place, frame: Frame): Steps<Value[]> {
  return place.kind === 'read' ? new Done(frame.keepWaiting([])) : evaluateOperands(place, frame);
}

export function load(place: tree.Place, owner: Value[], frame: Frame): Value {
  return apply(operationOf(place) as Operation, owner, place, frame);
}

export function store(place: tree.Place, owner: readonly Value[], value: Value, frame: Frame): void {
  if (place.kind === 'read') return frame.write(place.variable, value);
  frame.at = place;
  frame.keepWaiting([value]);
  if (place.kind === 'index') setElement(owner[0], owner[1], value, place.target.type, frame.runtime);
  else (owner[0] as Struct).set(place.position, value, frame.runtime.memory);
  frame.waiting.pop();
}

/** Hands over a value that is already computed: to a loop's or a condition's variable, or in an unpacking. */
export function receive(receiver: tree.Receiver, value: Value, frame: Frame): Steps<void> {
  if (receiver.kind === 'tupleReceiver') return receiveParts(receiver, value as Tuple, frame);
  const { from, place } = receiver;
  frame.at = receiver;
  const converted = convert(value, from, place.type);
  return place.kind === 'read' ? new Done(frame.write(place.variable, converted)) : receiveIn(place, converted, frame);
}

function* receiveParts({ parts }: tree.TupleReceiver, tuple: Tuple, frame: Frame): Steps<void> {
  frame.keepWaiting([tuple]);
  for (const [at, part] of parts.entries()) yield* receive(part, tuple[at], frame);
  frame.waiting.pop();
}

function* receiveIn(place: tree.Place, value: Value, frame: Frame): Steps<void> {
  frame.keepWaiting([value]);
  store(place, yield* find(place, frame), value, frame);
  frame.dropWaiting(frame.waiting.length - 2);
}
