import type { LibraryCall, LibraryName } from '../../program/tree.ts';
import type { Runtime } from '../runtime.ts';
import type { Value } from '../values.ts';
import { COLLECTIONS } from './collections.ts';
import { INPUT_OUTPUT } from './input-output.ts';
import { MATH } from './math.ts';
import { STRINGS } from './strings.ts';

/** The call supplies the types. The function may keep `operands`. */
export type LibraryFunction = (operands: readonly Value[], call: LibraryCall, runtime: Runtime) => Value;

export type Library = Partial<Record<LibraryName, LibraryFunction>>;

export const LIBRARY: Readonly<Record<LibraryName, LibraryFunction>> = {
  ...COLLECTIONS,
  ...INPUT_OUTPUT,
  ...MATH,
  ...STRINGS,
};
