// Blocks, ifs and loops as expressions. They hold any statements, so jumps leave half-evaluated expressions.
import { compound, type Code } from './code.ts';
import { conditions } from './conditions.ts';
import { expression, value } from './expressions.ts';
import { eachHeader, rowHeader } from './each-headers.ts';
import { literal } from './literals.ts';
import { assemble, bodyScope, newLoop } from './loops.ts';
import { braced, nested, type Scope } from './scope.ts';
import { guardedJump, statement, statements } from './statements.ts';
import type { Type } from './types.ts';

export function yielded(scope: Scope): string | undefined {
  const { yields } = scope;
  return yields ? `-> ${(yields.inferred ? expression : value)(scope, yields.type).text}` : undefined;
}

function yielding(scope: Scope, before: string[]): string {
  return braced(scope, [...before, yielded(scope) ?? '']);
}

export function blockValue(outer: Scope, type: Type, inferred: boolean): Code {
  outer.draft.budget--;
  const scope = nested(outer, { yields: { type, inferred } });
  const jump = scope.random.chance(0.6) ? guardedJump(scope) : undefined;
  return compound(yielding(scope, jump ? [jump] : statement(scope)));
}

/** The value comes out of a loop, after its first iteration. */
export function valueFromLoop(scope: Scope, type: Type): Code {
  const round = scope.draft.name('round');
  const [found, otherwise] = [value(nested(scope, { innermost: null, yields: null }), type), literal(scope, type)];
  return compound(`{ for ${round} in 0..3 { if ${round} > 0 { -> ${found.text} } }; -> ${otherwise.text} }`);
}

export function ifValue(outer: Scope, type: Type, inferred: boolean): Code {
  outer.draft.budget--;
  const { random } = outer;
  const arm = (scope: Scope): string => {
    const inner = nested(scope, { yields: { type, inferred } });
    return yielding(inner, random.chance(0.25) ? statement(inner) : []);
  };
  const branch = (): string => {
    const scope = nested(outer, { yields: null });
    return `if ${conditions(scope)} ${arm(scope)} else `;
  };
  return compound(`${random.several(1, random.pick([1, 1, 1, 2]), branch).join('')}${arm(outer)}`);
}

/** A row runs over a fixed range and has no filter, so that only a jump makes the rows ragged. */
export function loopValue(outer: Scope, element: Type, inferred: boolean, isRow = false): Code {
  outer.draft.budget -= 2;
  const { random } = outer;
  const loop = newLoop(outer);
  const head = nested(outer, { yields: null });
  const header = isRow ? rowHeader(head, loop) : eachHeader(head, loop, true);
  const yields = { type: element, inferred };
  const scope = nested(bodyScope(head, loop), { yields });
  const body = element.kind === 'array' ? rows(scope, element, inferred) : cells(scope, isRow);
  if (header.parenthesised && body.length === 1 && /^-> [^{]*$/.test(body[0]) && random.chance(0.5)) {
    return compound(assemble(outer, loop, [header.text, body[0]]));
  }
  const parts = [header.text, braced(scope, body)];
  if (element.kind !== 'array' && random.chance(0.15)) parts.push(`else ${yielding(nested(outer, { yields }), [])}`);
  return compound(assemble(outer, loop, parts));
}

function rows(scope: Scope, row: Type, inferred: boolean): string[] {
  const others = nested(scope, { yields: null });
  const before = scope.random.chance(0.2) ? statement(others) : [];
  return [...before, `-> ${loopValue(scope, row.parts[0], inferred, true).text}`];
}

function cells(scope: Scope, isRow: boolean): string[] {
  const { random } = scope;
  const cell = (): string => yielded(scope) ?? '';
  const jump = (): string =>
    guardedJump(nested(scope, isRow ? { innermost: null, jumpable: scope.jumpable.slice(0, -1), yields: null } : {})) ??
    cell();
  if (isRow) return random.choose([2, () => [cell()]], [1, () => [jump(), cell()]], [1, () => [cell(), jump()]]);
  const filter = (): string => {
    const inner = nested(scope);
    return `if ${conditions(inner)} ${yielding(inner, [])}`;
  };
  return random.choose(
    [3, () => [cell()]],
    [2, () => [filter()]],
    [2, () => [cell(), jump(), cell()]],
    [3, () => [...statements(scope, 2), cell()]],
  );
}
