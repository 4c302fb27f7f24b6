// There are four files of registers, one for each way of storing a value. Every variable, temporary and constant has
// a fixed register, so an operand needs no frame pointer, and globals and constants need no instructions of their own.
import { I32_MAX, I32_MIN, isPlainEnum, type Type } from '../program/types.ts';
import { packingOf } from '../runtime/arrays.ts';

export const INT = 0;
export const LONG = 1;
export const FLOAT = 2;
export const REF = 3;
/** Lives in the file of `INT`, as 0 or 1. */
export const BOOL = 4;

export type File = typeof INT | typeof LONG | typeof FLOAT | typeof REF;
export type Kind = File | typeof BOOL;

export const FILES: readonly File[] = [INT, LONG, FLOAT, REF];

/** An index into a file, with its kind in the low three bits. */
export type Register = number;

export function registerAt(kind: Kind, index: number): Register {
  return (index << 3) | kind;
}

export function kindOf(register: Register): Kind {
  return (register & 7) as Kind;
}

/** Of a register or of a kind. */
export function fileOf(register: Register): File {
  return (register & 3) as File;
}

export function indexOf(register: Register): number {
  return register >> 3;
}

export function after(register: Register, offset: number): Register {
  return register + (offset << 3);
}

/** The same for an int and a bool in one place. */
export function placeOf(register: Register): Register {
  return registerAt(fileOf(register), indexOf(register));
}

/** By file: those from `base` to below `top`. */
export function registersBetween(base: readonly number[], top: readonly number[], files = FILES): Register[] {
  return files.flatMap((file) =>
    Array.from({ length: top[file] - base[file] }, (_, at) => registerAt(file, base[file] + at)),
  );
}

/** Where a function leaves its result. */
export function resultRegister(kind: Kind): Register {
  return registerAt(kind, 0);
}

export function kindFor(type: Type): Kind {
  switch (type.kind) {
    case 'i32':
      return INT;
    case 'i64':
      return LONG;
    case 'flexInt':
      return type.min >= I32_MIN && type.max <= I32_MAX ? INT : LONG;
    case 'f32':
    case 'f64':
    case 'flexFloat':
      return FLOAT;
    case 'bool':
      return BOOL;
    default:
      return isPlainEnum(type) ? INT : REF;
  }
}

/** How an array with such elements stores them. */
export function storageFor(element: Type): Kind {
  return packingOf(element) === null ? REF : kindFor(element);
}
