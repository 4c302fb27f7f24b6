// Two for-in headers bind other things than they would in Python. The mistake shows only where a variable is used.
import type { Expression, Variable } from '../../program/tree.ts';
import { partsOf, sameType, type Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import type { Context } from '../typing/context.ts';
import { code } from '../wording.ts';
import { inserting, replacing } from './spelling.ts';

/** The type that a variable would have had, and what to say if it is used so. */
export interface Misreading {
  readonly type: Type;
  readonly advice: Advice;
}

export function misreadingsOf(context: Context, { key, value }: ast.ForIn, over: Type): [Variable, Misreading][] {
  if (value.kind === 'nameList') return [];
  const name = value.name.text;
  const variable = context.resolution.declaredBy(value.name);
  if (over.kind === 'map') {
    const help = `${code(name)} is each value of the map; for the keys, write ${code(`for ${name}, _ in`)}`;
    return key ? [] : [[variable, { type: over.key, advice: { help, fixes: inserting(value.end, ', _') } }]];
  }
  const parts = partsOf(variable.type);
  if (!key || parts.length !== 2 || variable.type.kind === 'map') return [];
  const list = `(${key.name.text}, ${name})`;
  const advice = {
    help: `${code(key.name.text)} is the position and ${code(name)} the whole pair; to unpack it, write ${code(`for ${list} in`)}`,
    fixes: replacing({ start: key.start, end: value.end }, list),
  };
  return [context.resolution.declaredBy(key.name), variable].map((misread, at) => [
    misread,
    { type: parts[at], advice },
  ]);
}

/** If the value is such a variable, and would have suited its place with the other type. */
export function helpIfMisread(context: Context, value: Expression, suits: (type: Type) => boolean): Advice | undefined {
  const misreading = value.kind === 'read' ? context.misreadings.get(value.variable) : undefined;
  return misreading && !sameType(misreading.type, value.type) && suits(misreading.type) ? misreading.advice : undefined;
}
