// Code in which no call has to be set aside needs no generators. Each such node gets a plain function that calls those
// of its children, which also spares looking at the node again each time it runs.
import type { Node } from '../../program/tree.ts';
import type { Value } from '../../runtime/values.ts';
import type { Frame } from '../frame.ts';

/** A condition's says whether it holds, a branch's whether it was taken. Only a receiver's takes a value. */
export type Shortcut = (frame: Frame, received?: Value) => Value;

export function shortcutOf(node: Node): Shortcut | undefined {
  return node.shortcut as Shortcut | undefined;
}

/** For nodes that are known to have one. */
export function shortcutsOf(nodes: readonly Node[]): Shortcut[] {
  return nodes.map(shortcutOf) as Shortcut[];
}

export const nothing: Shortcut = () => undefined;

export function allOf(conditions: readonly Shortcut[]): Shortcut {
  if (conditions.length === 1) return conditions[0];
  return (frame) => conditions.every((holds) => holds(frame));
}

export function inTurn(statements: readonly Shortcut[]): Shortcut {
  if (statements.length <= 1) return statements[0] ?? nothing;
  return (frame) => {
    for (let at = 0; at < statements.length; at++) statements[at](frame);
    return undefined;
  };
}
