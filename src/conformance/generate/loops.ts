// Loop statements: a header, a body, and perhaps a label and an `else`.
import { conditionHeader, countedHeader, doWhile, movingBoundHeader, threePartHeader } from './condition-headers.ts';
import { changingRangeHeader, eachHeader, endlessHeader, implicitHeader } from './each-headers.ts';
import { change } from './changes.ts';
import { yieldStatement } from './generators.ts';
import { braced, joined, labelOf, nested, type LoopInfo, type Scope, type Variable } from './scope.ts';
import { guardedJump, printed, simpleStatement, statements } from './statements.ts';

export interface Header {
  readonly text: string;
  readonly parenthesised: boolean;
  /** Statements that go before the loop. */
  readonly before?: readonly string[];
  /** Statements that start the body, and see to it that the loop ends. */
  readonly first?: readonly string[];
  /** The collection that it runs over, for the body to change. */
  readonly over?: Variable;
  /** Variables that can still be read after the loop. */
  readonly outliving?: readonly Variable[];
}

export function newLoop({ draft, innermost }: Scope): LoopInfo {
  return { label: draft.name('L'), around: innermost, labelIsUsed: false, hasLast: false, entry: null };
}

/** For the loop's own condition and update, which can read its label variables but not leave it. */
export function testScope(head: Scope, loop: LoopInfo): Scope {
  return { ...head, readable: [...head.readable, loop], innermost: null, mayAbandon: true };
}

export function bodyScope(head: Scope, loop: LoopInfo): Scope {
  return nested(head, { readable: [...head.readable, loop], jumpable: [...head.jumpable, loop], innermost: loop });
}

export function assemble(scope: Scope, loop: LoopInfo, parts: readonly string[]): string {
  const label = scope.random.chance(0.25) ? `'${loop.label} ` : `${loop.label}: `;
  return `${loop.labelIsUsed ? label : ''}${joined(scope, ...parts)}`;
}

export function loopStatement(outer: Scope): string[] {
  const { random } = outer;
  const loop = newLoop(outer);
  if (random.chance(0.08)) return doWhile(outer, loop);
  const implicitlyLooped = [...outer.implicitlyLooped];
  const head = nested(outer, { implicitlyLooped });
  const header = random.choose(
    [9, () => eachHeader(head, loop)],
    [2.5, () => implicitHeader(head, loop, implicitlyLooped)],
    [0.7, () => endlessHeader(head, loop)],
    [1, () => changingRangeHeader(head, loop)],
    [2, () => movingBoundHeader(head)],
    [4, () => threePartHeader(head, loop)],
    [3, () => countedHeader(head, loop)],
    [3, () => conditionHeader(head, loop)],
  );
  const declared = head.variables.filter((variable) => !outer.variables.includes(variable));
  const scope = bodyScope(head, loop);
  const parts = [header.text];
  if (header.parenthesised && !header.first && random.chance(0.15)) {
    const [only, ...more] = random.chance(0.3) ? loopStatement(scope) : [simpleStatement(scope)];
    parts.push(more.length === 0 && /^[\w+]/.test(only) ? only : braced(scope, [only, ...more]));
  } else {
    parts.push(braced(scope, [...(header.first ?? []), ...loopBody(scope, loop, declared, header.over)]));
    if (random.chance(0.25)) parts.push(`else ${otherwise(nested(outer))}`);
  }
  outer.variables.push(...(header.outliving ?? []));
  return [...(header.before ?? []), assemble(outer, loop, parts)];
}

export function loopBody(scope: Scope, loop: LoopInfo, declared: readonly Variable[], over?: Variable): string[] {
  const { random } = scope;
  const labelled = (): string[] => {
    const names = ['first', 'count', ...(loop.hasLast ? ['last', 'last'] : []), ...(loop.entry ? ['entry'] : [])];
    return random.chance(0.3) ? [`${labelOf(loop)}.${random.pick(names)}`] : [];
  };
  const body = random.chance(0.8) ? printed(scope, declared, labelled()) : [];
  if (scope.callable?.generates && random.chance(0.8)) body.push(yieldStatement(scope) ?? '');
  if (over && random.chance(0.5)) body.push(...change(scope, over), ...printed(scope, [], labelled()));
  if (random.chance(0.4)) body.push(guardedJump(scope) ?? '');
  return [...body, ...statements(scope, 2)];
}

function otherwise(scope: Scope): string {
  const jump = scope.random.chance(0.3) ? guardedJump(scope) : undefined;
  return braced(scope, ['print("else")', ...(jump ? [jump] : scope.random.chance(0.3) ? statements(scope, 1) : [])]);
}
