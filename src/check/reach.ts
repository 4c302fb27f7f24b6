// What follows from which functions the top level can reach, and how soon: whether `main` runs by itself, and which
// reads of globals must be checked as the program runs.
import { childrenOf, walk } from '../program/children.ts';
import type { Reporter } from './reporter.ts';
import type { Call, FunctionDefinition, Node, Statement, Variable } from '../program/tree.ts';
import { isInteger, typeName } from '../program/types.ts';

/** For each function, the position of the first top-level statement that may call it, directly or not. */
export function firstCalls({ body }: FunctionDefinition): Map<FunctionDefinition, number> {
  const first = new Map<FunctionDefinition, number>();
  body.statements.forEach((statement, position) => {
    const pending: Node[] = [statement];
    for (let next = pending.pop(); next; next = pending.pop()) {
      walk(next, (node) => {
        if (node.kind !== 'call' || first.has(node.callee)) return;
        first.set(node.callee, position);
        pending.push(node.callee.body);
      });
    }
  });
  return first;
}

export function callOfMain(main: FunctionDefinition, report: Reporter): Statement {
  const { span, result, parameters } = main;
  if (parameters.length > 0) {
    report.error('type-mismatch', span, '`main` cannot have parameters', {
      help: 'read the command line with `args()`',
    });
  } else if (!isInteger(result) && result.kind !== 'void' && result.kind !== 'unknown') {
    report.error('type-mismatch', span, `\`main\` cannot return \`${typeName(result)}\``, {
      notes: ['it returns nothing, or an integer that becomes the exit status'],
    });
  }
  const call: Call = { kind: 'call', span, type: result, callee: main, operands: [] };
  return isInteger(result) ? { kind: 'return', span, value: call } : { kind: 'evaluate', span, expression: call };
}

/** Guards the reads of those globals that may be unassigned. */
export function guardReads(root: Node, mayBeUnassigned: (global: Variable) => boolean): void {
  const parentsFirst: Node[] = [];
  const guarded = new Set<Node>();
  walk(root, (node) => {
    if (node.kind === 'read' && node.variable.global && mayBeUnassigned(node.variable)) {
      node.guard = 'unassigned';
      node.variable.guarded = true;
      guarded.add(node);
    }
    if ('type' in node && node.type.kind === 'flexInt' && node.type.constant) parentsFirst.push(node);
  });
  if (guarded.size === 0) return;
  // What may panic is no constant, and nor is anything computed from it.
  for (const node of parentsFirst.reverse()) {
    if (!guarded.has(node) && !childrenOf(node).some((child) => guarded.has(child))) continue;
    guarded.add(node);
    if ('type' in node && node.type.kind === 'flexInt') node.type = { ...node.type, constant: false };
  }
}
