// An operand that is a variable is used where it lies, unless a later operand could change it first.
import { childrenOf } from '../../program/children.ts';
import type { Expression } from '../../program/tree.ts';
import { isNext } from './call-graph.ts';

/** It may change globals and the result registers. */
export const CALLS = 1;
/** It may change any variable. */
export const ASSIGNS = 2;
/** It holds statements, which may jump out of it. */
export const STATEMENTS = 4;

export class Effects {
  readonly #known = new Map<Expression, number>();

  of(node: Expression): number {
    switch (node.kind) {
      case 'constant':
      case 'text':
      case 'read':
        return 0;
      case 'valueBlock':
      case 'collect':
        return CALLS | ASSIGNS | STATEMENTS;
    }
    let effects = this.#known.get(node);
    if (effects !== undefined) return effects;
    effects =
      node.kind === 'call' || node.kind === 'hostCall' || isNext(node)
        ? CALLS
        : node.kind === 'increment'
          ? ASSIGNS
          : 0;
    for (const child of childrenOf(node)) effects |= this.of(child as Expression);
    this.#known.set(node, effects);
    return effects;
  }

  /** For each node, the effects of those after it. */
  after(nodes: readonly Expression[]): number[] {
    const later = nodes.map(() => 0);
    for (let at = nodes.length - 1; at > 0; at--) later[at - 1] = later[at] | this.of(nodes[at]);
    return later;
  }
}
