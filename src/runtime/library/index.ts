// The library: one table, in which each function and member is declared once. See `builtin.ts` for how.
import type { LibraryCall } from '../../program/tree.ts';
import { elementOf, type Type } from '../../program/types.ts';
import type { Runtime } from '../runtime.ts';
import type { Value } from '../values.ts';
import { ARRAYS } from './arrays.ts';
import type { Builtin, Operation, Owner } from './builtin.ts';
import { CONVERSIONS } from './conversions.ts';
import { COPIES } from './copies.ts';
import { INPUT_OUTPUT } from './input-output.ts';
import { MAPS } from './maps.ts';
import { MATH } from './math.ts';
import { RANDOM } from './random.ts';
import { SEQUENCES } from './sequences.ts';
import { SETS } from './sets.ts';
import { STRINGS } from './strings.ts';
import { UNNAMED } from './unnamed.ts';

const NAMED = {
  ...INPUT_OUTPUT,
  ...MATH,
  ...RANDOM,
  ...COPIES,
  ...ARRAYS,
  ...STRINGS,
  ...MAPS,
  ...SETS,
  ...SEQUENCES,
  ...CONVERSIONS,
};
const TABLE = { ...NAMED, ...UNNAMED };

export type LibraryName = keyof typeof TABLE;

/** All that a `LibraryCall` can name. */
export const OPERATIONS: Readonly<Record<LibraryName, Operation & Partial<Builtin>>> = TABLE;

export type LibraryFunction = (operands: readonly Value[], call: LibraryCall, runtime: Runtime) => Value;

/** An engine looks this up once for each place that calls it. */
export function implementationOf({ name }: LibraryCall): LibraryFunction {
  return OPERATIONS[name as LibraryName].run as LibraryFunction;
}

export interface Declared extends Builtin {
  /** The `name` of a `LibraryCall` of it. */
  readonly key: LibraryName;
  /** As a program writes it. */
  readonly name: string;
  /** `null` for a function. */
  readonly owner: Owner | null;
}

/** All that a program can name, in the order of the manual. The names of types, as in `int(x)`, are the checker's. */
export const BUILTINS: readonly Declared[] = Object.entries<Builtin>(NAMED).map(([key, builtin]) => {
  const [name, owner = null] = (builtin.spelling ?? key).split('.').reverse();
  return { ...builtin, key: key as LibraryName, name, owner: owner as Owner | null };
});

export const FUNCTIONS = byName(({ owner }) => owner === null);

/** The owner of `console.println`, which is `print`, and of nothing else. */
export const CONSOLE = 'console';

const membersByKind = new Map<Type['kind'], ReadonlyMap<string, Declared>>();

/** Fields, as of a struct or an entry, are not among them. */
export function membersOf(type: Type): ReadonlyMap<string, Declared> {
  const members =
    membersByKind.get(type.kind) ??
    byName(({ owner }) => owner === type.kind || owner === 'any' || (owner === 'iterable' && !!elementOf(type)));
  membersByKind.set(type.kind, members);
  return members;
}

function byName(test: (builtin: Declared) => boolean): ReadonlyMap<string, Declared> {
  return new Map(BUILTINS.filter(test).map((builtin) => [builtin.name, builtin]));
}
