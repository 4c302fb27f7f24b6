// Which reads of globals must be checked as the program runs, since a function may be called before they are assigned.
import { childrenOf, walk } from '../../program/children.ts';
import type { FunctionDefinition, Node, Variable } from '../../program/tree.ts';

/** How soon each function can be called, as the position of a top-level statement. */
export interface FirstCalls {
  /** By the program itself, directly or not. */
  readonly own: ReadonlyMap<FunctionDefinition, number>;
  /** By the host, which may call any: from within a host function, or once the top level has ended. */
  readonly host: number;
}

export function firstCalls({ body }: FunctionDefinition): FirstCalls {
  const own = new Map<FunctionDefinition, number>();
  let host = body.statements.length;
  body.statements.forEach((statement, position) => {
    const pending: Node[] = [statement];
    for (let next = pending.pop(); next; next = pending.pop()) {
      walk(next, (node) => {
        if (node.kind === 'hostCall') host = Math.min(host, position);
        if (node.kind !== 'call' || own.has(node.callee)) return;
        own.set(node.callee, position);
        pending.push(node.callee.body);
      });
    }
  });
  return { own, host };
}

/** `assignedAfter` has, for each global, the position of the top-level statement that surely assigns it. */
export function guardEarlyReads(
  functions: readonly FunctionDefinition[],
  calls: FirstCalls,
  assignedAfter: ReadonlyMap<Variable, number>,
): void {
  for (const definition of functions) {
    const position = Math.min(calls.own.get(definition) ?? Infinity, calls.host);
    guardReads(
      definition.body,
      (global) => global.origin !== 'input' && (assignedAfter.get(global) ?? Infinity) >= position,
    );
  }
}

/** An entry of a REPL may stop anywhere, and leave any of its globals unassigned. */
export function guardAllReads(functions: readonly FunctionDefinition[], globals: readonly Variable[]): void {
  for (const global of globals) global.guarded = true;
  for (const { body } of functions) guardReads(body, () => true);
}

function guardReads(root: Node, mayBeUnassigned: (global: Variable) => boolean): void {
  const parentsFirst: Node[] = [];
  const guarded = new Set<Node>();
  walk(root, (node) => {
    if (node.kind === 'read' && node.variable.global && mayBeUnassigned(node.variable)) {
      node.guard ??= 'unassigned';
      node.variable.guarded = true;
      guarded.add(node);
    }
    if ('type' in node && node.type.kind === 'flexInt' && node.type.constant) parentsFirst.push(node);
  });
  // What may panic is no constant, and nor is anything computed from it.
  for (const node of parentsFirst.reverse()) {
    if (!guarded.has(node) && !childrenOf(node).some((child) => guarded.has(child))) continue;
    guarded.add(node);
    if ('type' in node && node.type.kind === 'flexInt') node.type = { ...node.type, constant: false };
  }
}
