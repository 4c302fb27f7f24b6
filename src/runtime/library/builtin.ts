// How a function or a member of the library is declared. The checker, the language server, the fuzzer, the manual and
// both engines read these declarations, so adding one touches one file.
//
// A signature may depend on one type, its subject. A member's subject is the type of its owner. A generic function's
// subject is found from its arguments, by the rule that `generic` names.
import type { LibraryCall } from '../../program/tree.ts';
import type { SequenceType, Type } from '../../program/types.ts';
import type { Runtime } from '../runtime.ts';
import type { Value } from '../values.ts';

/**
 * - `integer`: of any width, left as it is, so that a huge index is out of bounds and not an overflow.
 * - `any`: any value, left as it is.
 * - `keys`: an array of any type that can be sorted.
 */
export type ParameterType = Type | 'integer' | 'any' | 'keys';

/**
 * How a generic function finds its subject, from the arguments whose parameters depend on it.
 * - `number`: their common type, which is a number.
 * - `float`: `f32` if that is their common type, and `f64` for other numbers.
 * - `width`: the type of the first if it is `i32` or `i64`, or else the integer type that is expected.
 * - `element`: the element of the array that is expected, or else the argument's own type.
 * - `range`: the element of the argument, which is a range of integers; `f64` if there is no argument.
 */
export type Generic = 'number' | 'float' | 'width' | 'element' | 'range';

/** `iterable` stands for every type that a loop can run over. */
export type Owner = 'array' | 'string' | 'map' | 'set' | 'range' | 'iterator' | 'struct' | 'iterable' | 'any';

/** What the checker builds calls of, and engines run. */
export interface Operation {
  /**
   * A member's first operand is its owner, and an optional argument that is left out is missing. The call supplies the
   * types. It may keep `operands`. It never calls back into the program.
   */
  run(this: void, operands: readonly Value[], call: LibraryCall, runtime: Runtime): Value | void;
}

/** An operation that a program can name. */
export interface Builtin extends Operation {
  /** Only where its key in the table, as in `array.push` or `sqrt`, does not tell. */
  readonly spelling?: `${Owner}.${string}`;
  /** By name: `from?` may be left out, and `values…` stands for any number. A property has none at all. */
  readonly takes?: Readonly<Record<string, ParameterType | ((subject: Type) => ParameterType)>>;
  readonly gives: Type | ((subject: Type, expected?: Type) => Type);
  readonly generic?: Generic;
  /** What the owner's elements must allow: `==`, sorting, or `+` as numbers. */
  readonly needs?: 'equality' | 'order' | 'numbers';
  /** Without one, a call changes nothing, and equal operands give equal results. */
  readonly effect?: 'changes-owner' | 'uses-host' | 'draws-random';
  /** Its line in the manual and in an editor's hover. */
  readonly summary: string;
  /** What a `float` function computes on `f64`s, for an engine that would rather not build `operands`. */
  readonly onFloats?: (a: number, b: number) => number;
}

export type Builtins = Readonly<Record<string, Builtin>>;

export interface Parameter {
  readonly name: string;
  readonly type: ParameterType;
  /** Optional parameters, and the one that may repeat, come last. */
  readonly count: 'one' | 'optional' | 'many';
  /** Whether its type depends on the subject. */
  readonly dependent: boolean;
}

export interface Signature {
  /** Without a member's owner; `null` for a property. */
  readonly parameters: readonly Parameter[] | null;
  readonly result: Type;
}

/** A function that is not generic ignores the subject. */
export function signatureOf({ takes, gives }: Builtin, subject: Type, expected?: Type): Signature {
  const parameters = Object.entries(takes ?? {}).map(([written, type]): Parameter => {
    const count = written.endsWith('?') ? 'optional' : written.endsWith('…') ? 'many' : 'one';
    const name = count === 'one' ? written : written.slice(0, -1);
    const dependent = typeof type === 'function';
    return { name, type: dependent ? type(subject) : type, count, dependent };
  });
  return {
    parameters: takes ? parameters : null,
    result: typeof gives === 'function' ? gives(subject, expected) : gives,
  };
}

export function same(subject: Type): Type {
  return subject;
}

export function element(owner: Type): Type {
  return (owner as SequenceType).element;
}

/** The type of the elements of a member's owner. */
export function elementIn({ operands }: LibraryCall): Type {
  return element(operands[0].type);
}
