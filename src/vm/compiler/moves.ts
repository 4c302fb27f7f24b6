// Moving values between registers, and converting them between types.
import {
  hasFixedLength,
  isFloat,
  isInteger,
  isNumber,
  partsMatch,
  withoutOptional,
  type Type,
} from '../../program/types.ts';
import type { Origin } from '../bytecode.ts';
import { typed, type OpName } from '../opcodes.ts';
import { fileOf, FLOAT, INT, kindFor, kindOf, LONG, REF, type Kind, type Register } from '../registers.ts';
import { isConstant } from './assembler.ts';
import type { Context, Mark } from './context.ts';

/** By the file written, then the file read. Only code that never runs moves a float to an integer. */
const MOVES: readonly (readonly OpName[])[] = [
  ['moveInt', 'longToInt', 'floatToInt'],
  ['intToLong', 'moveLong', 'convert'],
  ['intToFloat', 'longToFloat', 'moveFloat'],
];

export function moveFor(to: Kind, from: Kind): OpName {
  if (to === REF) return from === REF ? 'moveRef' : typed('box', from);
  return from === REF ? typed('unbox', to) : MOVES[fileOf(to)][fileOf(from)];
}

/** The value must fit. */
export function move(c: Context, to: Register, from: Register, origin: Origin): void {
  if (to === from) return;
  const source = isConstant(from) ? inKind(c, from, kindOf(to), origin) : from;
  c.emit(moveFor(kindOf(to), kindOf(source)), origin, to, source);
}

export function copy(c: Context, from: Register, origin: Origin, kind = kindOf(from)): Register {
  const to = c.reserve(kind);
  move(c, to, from, origin);
  return c.hold(to);
}

/** The same value in a register of the kind, which it must fit. */
export function inKind(c: Context, register: Register, kind: Kind, origin: Origin): Register {
  if (kindOf(register) === kind) return register;
  if (!isConstant(register)) return copy(c, register, origin, kind);
  const value = c.assembler.valueOf(register);
  return c.constant(kind, kind === FLOAT ? Number(value) : value);
}

export interface Conversion {
  readonly from: Type;
  readonly to: Type;
  readonly span: Origin['span'];
}

/** As with any expression, an integer may be left in a register that is narrower or wider than its type. */
export function convert(c: Context, value: Register, conversion: Conversion, mark: Mark, hint?: Register): Register {
  const { from, to, span } = conversion;
  const origin = { span, type: to, operandType: from };
  const kind = kindFor(to);
  const result = { mark, kind, hint };
  if (keepsValue(from, to)) {
    if (kindOf(value) === kind || (isInteger(to) && kindOf(value) !== REF)) return value;
    if (isConstant(value)) return inKind(c, value, kind, origin);
    return c.produce(result, moveFor(kind, kindOf(value)), origin, value);
  }
  if (kindOf(value) === INT && kind === INT) return value;
  if (kindOf(value) === LONG && kind === INT) return c.produce(result, 'longToInt', origin, value);
  if (kindOf(value) === FLOAT && kind === INT) return c.produce(result, 'floatToInt', origin, value);
  if (to.kind === 'f32' && (kindOf(value) === FLOAT || kindOf(value) === INT)) {
    return c.produce(
      result,
      kindOf(value) === INT ? 'roundToSingle' : 'floatToSingle',
      origin,
      inKind(c, value, FLOAT, origin),
    );
  }
  if (to.kind !== 'f32' && kind === FLOAT && kindOf(value) !== REF) {
    return c.produce(result, moveFor(FLOAT, kindOf(value)), origin, value);
  }
  return c.produce(result, 'convert', origin, value);
}

/** Whether the conversion cannot fail, and leaves a boxed value as it is. */
export function keepsValue(from: Type, to: Type): boolean {
  if (from.kind === 'never') return true;
  if (isNumber(to)) {
    if (isInteger(to)) return isInteger(from) && (kindFor(to) === LONG || kindFor(from) === INT);
    return to.kind === 'f32' ? from.kind === 'f32' : isFloat(from) || kindFor(from) === INT;
  }
  if ('inner' in to) return keepsValue('inner' in from ? withoutOptional(from.inner) : from, to.inner);
  if (to.kind === 'range' && from.kind === 'range') return keepsValue(from.element, to.element);
  if (to.kind === 'iterable' && from.kind !== 'iterable') return false;
  if (to.kind === 'tuple' || to.kind === 'entry') return partsMatch(from, to, keepsValue);
  return !hasFixedLength(to);
}
