// Reading and writing a variable, an element or a field. `owner` is the place's operands, which wait: nothing for a
// variable, the collection and the index for an element, and the struct for a field.
import type * as tree from '../program/tree.ts';
import { convert } from '../runtime/convert.ts';
import { getElement, setElement } from '../runtime/elements.ts';
import type { Tuple, Value } from '../runtime/values.ts';
import { evaluateOperands } from './expressions.ts';
import type { Frame } from './frame.ts';
import { Done, type Steps } from './steps.ts';

/** Gives the owner, and leaves it waiting. */
export function find(place: tree.Place, frame: Frame): Steps<Value[]> {
  return place.kind === 'read' ? new Done(frame.keepWaiting([])) : evaluateOperands(place, frame);
}

export function load(place: tree.Place, owner: readonly Value[], frame: Frame): Value {
  frame.at = place;
  const value =
    place.kind === 'read' ? frame.read(place) : getElement(owner[0], owner[1], place.target.type, frame.runtime);
  frame.shared.onValue?.(place, value);
  return value;
}

export function store(place: tree.Place, owner: readonly Value[], value: Value, frame: Frame): void {
  if (place.kind === 'read') return frame.write(place.variable, value);
  frame.at = place;
  frame.keepWaiting([value]);
  setElement(owner[0], owner[1], value, place.target.type, frame.runtime);
  frame.waiting.pop();
}

/** Hands over a value that is already computed: to a loop's or a condition's variable, or in an unpacking. */
export function receive(receiver: tree.Receiver, value: Value, frame: Frame): Steps<void> {
  if (receiver.kind === 'tupleReceiver') return receiveParts(receiver, value as Tuple, frame);
  const { from, place } = receiver;
  frame.at = receiver;
  const converted = convert(value, from, place.type, frame.runtime);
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
