// Reading and writing variables, elements and fields.
import type {
  Expression,
  Increment,
  Index,
  Place,
  Read,
  Receiver,
  StructField,
  Unpack,
  Update,
  Variable,
} from '../../program/tree.ts';
import { isInteger, type Type } from '../../program/types.ts';
import type { FusedOrigin, Origin } from '../bytecode.ts';
import { typed, type OpName } from '../opcodes.ts';
import { INT, kindFor, kindOf, LONG, REF, storageFor, type Kind, type Register } from '../registers.ts';
import type { Context, Result } from './context.ts';
import { ASSIGNS, CALLS } from './effects.ts';
import { evaluate, evaluateAll, evaluateInto, protect } from './expressions.ts';
import { takeBack } from './fusion.ts';
import { convert, copy, inKind, keepsValue, move, moveFor } from './moves.ts';
import { operate, type Operation } from './numbers.ts';
import { assignField, readPart } from './records.ts';

/** Whether a top-level statement has surely assigned it by the time that the code being compiled runs. */
function isSettled(c: Context, variable: Variable): boolean {
  return variable.origin === 'input' || (c.graph.firstAssigned.get(variable) ?? Infinity) < c.position;
}

function needsGuard(c: Context, { guard, variable }: Read): boolean {
  return guard !== null && !isSettled(c, variable);
}

/** For choices that shape a frame. A generator's must not depend on the top level, which is another in each REPL entry. */
export function isSurelyAssigned(c: Context, node: Read): boolean {
  return c.definition?.isGenerator ? node.guard === null : !needsGuard(c, node);
}

export function read(c: Context, node: Read): Register {
  const { register, flag } = c.bindingOf(node.variable);
  if (needsGuard(c, node)) {
    const assigned = c.label();
    c.emit('jumpIfUnequalInt', node, assigned, flag as Register, c.constant(INT, 0));
    c.emit('failUnassigned', node);
    c.land(assigned);
  }
  return register;
}

export function noteAssigned(c: Context, variable: Variable, origin: Origin): void {
  const { flag } = c.bindingOf(variable);
  if (flag !== null && !isSettled(c, variable)) move(c, flag, c.constant(INT, 1), origin);
}

export function unassign(c: Context, variable: Variable, origin: Origin): void {
  const { register, flag } = c.bindingOf(variable);
  if (kindOf(register) === REF) c.emit('release', origin, register, 1);
  if (flag !== null) move(c, flag, c.constant(INT, 0), origin);
}

export function assignVariable(c: Context, variable: Variable, value: Expression, origin: Origin): void {
  evaluateInto(c, value, c.bindingOf(variable).register);
  noteAssigned(c, variable, origin);
}

/** An element whose collection and index have been evaluated, or a field whose struct has. */
interface Slot {
  readonly collection: Register;
  /** For a field, its position. */
  readonly index: Register;
  readonly origin: Origin & { readonly type: Type; readonly operandType: Type };
}

function findSlot(c: Context, place: Index | StructField, afterwards: number): Slot {
  const { target, span, type } = place;
  const registers = evaluateAll(c, place.kind === 'index' ? [target, place.index] : [target], afterwards);
  const origin = { span, type, operandType: target.type };
  const index = place.kind === 'index' ? registers[1] : place.position;
  return { collection: inKind(c, registers[0], REF, origin), index, origin };
}

export function element(c: Context, node: Index, hint?: Register): Register {
  const mark = c.mark();
  const slot = findSlot(c, node, 0);
  const { type } = node.target;
  const kind = type.kind === 'array' ? storageFor(type.element) : REF;
  const canFuse = kind !== REF && c.assembler.last?.name === 'getRef' && kindOf(c.assembler.last.operands[2]) === INT;
  const row = canFuse && takeBack(c, 'getRef', slot.collection, mark);
  if (!row) return load(c, slot, mark, hint);
  const origin: FusedOrigin = { span: node.span, first: row.origin };
  return c.produce({ mark, kind, hint }, typed('getCell', kind), origin, row.operands[1], row.operands[2], slot.index);
}

function load(c: Context, { collection, index, origin }: Slot, mark = c.mark(), hint?: Register): Register {
  const { operandType, type } = origin;
  const kind = kindFor(type);
  const result = { mark, kind, hint };
  if (operandType.kind === 'struct') return readPart(c, 'getField', result, collection, index, origin);
  if (operandType.kind === 'string') return c.produce(result, 'getCharacter', origin, collection, index);
  if (operandType.kind !== 'array') {
    const found = find(c, { mark: c.mark(), kind: REF, hint: undefined }, collection, index, origin);
    c.emit('expectFound', origin, found, index);
    return c.produce(result, moveFor(kind, REF), origin, found);
  }
  const storage = storageFor(operandType.element);
  const value = c.produce({ ...result, kind: storage }, typed('get', storage), origin, collection, index);
  return inKind(c, value, kind, origin);
}

function isIntegerKey(key: Register): boolean {
  return kindOf(key) === INT || kindOf(key) === LONG;
}

/** `map.get(key)` */
export function find(c: Context, result: Result, map: Register, key: Register, origin: Origin): Register {
  return c.produce(result, isIntegerKey(key) ? typed('findBy', kindOf(key)) : 'findEntry', origin, map, key);
}

function store(c: Context, { collection, index, origin }: Slot, value: Register): void {
  const { operandType } = origin;
  if (operandType.kind === 'struct') return assignField(c, collection, index, value, origin.type, origin);
  if (operandType.kind !== 'array') {
    if (!isIntegerKey(index) || kindFor(origin.type) === REF)
      return c.emit('setEntry', origin, value, collection, index);
    return c.emit(typed('setBy', kindOf(index)), origin, inKind(c, value, REF, origin), collection, index);
  }
  const storage = storageFor(operandType.element);
  c.emit(typed('set', storage), origin, storage === REF ? value : inKind(c, value, storage, origin), collection, index);
}

export function assign(c: Context, place: Place, value: Expression, origin: Origin): void {
  if (place.kind === 'read') return assignVariable(c, place.variable, value, origin);
  const slot = findSlot(c, place, c.effects.of(value));
  store(c, slot, evaluate(c, value));
}

export function update(c: Context, { place, operator, value, span }: Update): void {
  const operation = { span, operator, type: place.type, operandType: value.type };
  const effects = c.effects.of(value);
  if (place.kind === 'read') {
    const { register } = c.bindingOf(place.variable);
    const old = protect(c, read(c, place), place, effects);
    return move(c, register, combine(c, operation, old, value, register), operation);
  }
  const slot = findSlot(c, place, effects);
  const mark = c.mark();
  store(c, slot, combine(c, operation, load(c, slot), value, undefined, mark));
}

function combine(
  c: Context,
  operation: Operation,
  old: Register,
  value: Expression,
  hint?: Register,
  mark = c.mark(),
): Register {
  const operand = evaluate(c, value);
  if (operation.type.kind === 'string')
    return c.produce({ mark, kind: REF, hint }, appending(value.type, operand), operation, old, operand);
  return operate(c, operation, old, operand, mark, hint);
}

export function appending(type: Type, value: Register): OpName {
  if (type.kind === 'string') return 'appendText';
  return isInteger(type) && kindOf(value) === INT ? 'appendInt' : 'append';
}

export function increment(c: Context, node: Increment, isUsed: boolean): Register {
  const { place } = node;
  const one = c.constant(kindFor(place.type), 1);
  if (place.kind === 'read') {
    const variable = read(c, place);
    const result = isUsed && !node.prefix ? copy(c, variable, node) : variable;
    operate(c, node, variable, one, c.mark(), variable);
    return result;
  }
  const result = c.reserve(kindOf(one));
  const mark = c.mark();
  const slot = findSlot(c, place, 0);
  const old = load(c, slot, c.mark(), result);
  store(c, slot, operate(c, node, old, one, c.mark(), node.prefix ? result : undefined));
  c.reset(mark);
  return result;
}

/** `(a, b) = (b, a)` makes no tuple. */
export function unpack(c: Context, { value, receiver }: Unpack): void {
  if (value.kind !== 'library' || value.name !== 'tuple' || receiver.kind !== 'tupleReceiver') {
    return receive(c, receiver, evaluate(c, value));
  }
  const values = evaluateAll(c, value.operands, ASSIGNS | CALLS);
  receiver.parts.forEach((part, at) => receive(c, part, values[at]));
}

/** Delivers a value that has been computed already, and that may be boxed. */
export function receive(c: Context, receiver: Receiver, value: Register): void {
  const mark = c.mark();
  if (receiver.kind === 'tupleReceiver') {
    // The tuple may lie in a variable that one of the parts assigns.
    const tuple = receiver.parts.every(isPlainTarget) ? inKind(c, value, REF, receiver) : copy(c, value, receiver, REF);
    receiver.parts.forEach((part, position) => {
      const result = { mark: c.mark(), kind: receivedKind(part), hint: directTarget(c, part) };
      receive(c, part, readPart(c, 'part', result, tuple, position, part));
      c.reset(result.mark);
    });
  } else {
    const { from, place, span } = receiver;
    const conversion = { from, to: place.type, span };
    if (place.kind === 'read') {
      const { register } = c.bindingOf(place.variable);
      move(c, register, convert(c, value, conversion, mark, register), receiver);
      noteAssigned(c, place.variable, receiver);
    } else {
      const converted = convert(c, value, conversion, mark);
      const waiting = c.effects.of(place) === 0 ? converted : copy(c, converted, receiver);
      store(c, findSlot(c, place, 0), waiting);
    }
  }
  c.reset(mark);
}

function isPlainTarget(receiver: Receiver): boolean {
  if (receiver.kind === 'tupleReceiver' || receiver.place.kind !== 'read') return false;
  const { type } = receiver.place;
  return type.kind !== 'optional' && type.kind !== 'tuple' && type.kind !== 'entry';
}

function receivedKind(receiver: Receiver): Kind {
  return receiver.kind === 'tupleReceiver' ? REF : kindFor(receiver.from);
}

/** The variable's register, if the receiver takes its value as it is, so that the value can be put there at once. */
export function directTarget(c: Context, receiver: Receiver): Register | undefined {
  if (receiver.kind === 'tupleReceiver' || receiver.place.kind !== 'read') return undefined;
  return keepsValue(receiver.from, receiver.place.type) ? c.bindingOf(receiver.place.variable).register : undefined;
}
