// Which loop a jump, a label variable or a `$0` belongs to.
import { elementOf, type Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { holds, type Analysis } from './analysis.ts';

export function loopOf(analysis: Analysis, node: ast.Node): ast.Loop | undefined {
  const { parents, resolution } = analysis;
  const parent = parents.get(node);
  if (node.kind === 'break' || node.kind === 'continue') return resolution.jumps.get(node);
  if (node.kind === 'implicitName') return implicitLoopAt(analysis, node, node.owner);
  return parent?.kind === 'member' ? resolution.labelVariables.get(parent) : undefined;
}

/** Where the loop starts: its label and its header, or its `do`. */
export function openingOf({ start, header, body }: ast.Loop, text: string): Span {
  if (header.kind !== 'doWhile') return { start, end: header.end };
  return { start, end: start + text.slice(start, body.start).trimEnd().length };
}

/** The loop that gives `$0` its value at a node, or `owner.$0` if there is an owner. */
export function implicitLoopAt(analysis: Analysis, node: ast.Node, owner: ast.Name | null): ast.Loop | undefined {
  const { resolution } = analysis;
  const variable = owner && resolution.variableOf(owner);
  const supplies = (loop: ast.Node): loop is ast.Loop => {
    if (loop.kind !== 'loop') return false;
    const { header } = loop;
    if (header.kind === 'counted')
      return !owner && !['declaration', 'assignment', 'name'].includes(header.counter.kind);
    if (header.kind !== 'implicit' || !iterableOf(analysis, loop)) return false;
    return !owner || (header.subject.kind === 'name' && resolution.variableOf(header.subject) === variable);
  };
  const ancestors = analysis.ancestorsOf(node);
  const running = ancestors.filter(supplies).find(({ body }) => holds(body, node.start));
  if (running || !owner) return running;
  const blocks = ancestors.flatMap((outer) => ('statements' in outer ? [outer.statements] : []));
  return blocks.flatMap((block) => block.filter(supplies).findLast(({ end }) => end <= node.start) ?? []).at(0);
}

/** The type of what the loop runs over, if it runs over anything. */
export function iterableOf(analysis: Analysis, { header }: ast.Loop): Type | undefined {
  const iterable = header.kind === 'implicit' ? header.subject : 'iterable' in header ? header.iterable : undefined;
  const type = iterable && analysis.typeOf(iterable);
  return type && elementOf(type) ? type : undefined;
}
