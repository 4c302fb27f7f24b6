// Chains of `-> for`, left from within by a jump to any of their loops, which decides what becomes of partial rows.
import { plain } from './code.ts';
import { rowHeader } from './each-headers.ts';
import { operand } from './expressions.ts';
import { assemble, bodyScope, newLoop } from './loops.ts';
import { braced, declare, labelOf, nested, type LoopInfo, type Scope } from './scope.ts';
import { arrayOf, scalarType, spell, type Type } from './types.ts';

export function table(scope: Scope): string {
  const { random } = scope;
  const row = arrayOf(scalarType(scope));
  const type = arrayOf(random.chance(0.6) ? row : arrayOf(row));
  const text = level(scope, type, []);
  return `val ${declare(scope, 'table', { type, assignable: false }).name} : ${spell(type, random)} = ${text}`;
}

function level(outer: Scope, type: Type, enclosing: readonly LoopInfo[]): string {
  const { draft, random } = outer;
  draft.budget--;
  const loop = newLoop(outer);
  const head = nested(outer, { yields: null });
  const header = rowHeader(head, loop);
  const scope = { ...bodyScope(head, loop), depth: 1 };
  const chain = [...enclosing, loop];
  const [element] = type.parts;
  const isInnermost = element.kind !== 'array';
  const body = isInnermost ? [`-> ${plain(operand(scope, element))}`] : yieldRow(scope, element, chain);
  if (random.chance(isInnermost ? 0.9 : 0.2)) body.splice(random.pick([0, body.length]), 0, jump(scope, chain));
  return assemble(outer, loop, [header.text, braced(scope, body)]);
}

/** A row that goes through a variable breaks the chain. */
function yieldRow(scope: Scope, row: Type, chain: readonly LoopInfo[]): string[] {
  const text = level(scope, row, chain);
  if (scope.random.chance(0.85)) return [`-> ${text}`];
  const name = scope.draft.name('row');
  return [`val ${name} : ${spell(row, scope.random)} = ${text}`, `-> ${name}`];
}

/** Mostly in the first row, since a partial row after a whole one is ragged. */
function jump({ random }: Scope, chain: readonly LoopInfo[]): string {
  const tests = [`${labelOf(chain[chain.length - 1])}.count == ${random.between(0, 1)}`];
  if (random.chance(0.2)) tests.push(`!${labelOf(chain[0])}.first`);
  return `if ${tests.join(', ')} { ${random.pick(['break', 'break', 'continue'])} ${labelOf(random.pick(chain))} }`;
}
