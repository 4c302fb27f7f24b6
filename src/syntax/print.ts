// The AST as an indented outline: a line for each node, with its role in its parent, its own facts and its span.
import type { Node } from './ast.ts';
import { printable } from './printable.ts';
import type { Source } from './source.ts';

/** Fields whose names would add nothing to the line that shows them. */
const UNLABELLED = new Set(['statements', 'expression', 'declarators', 'branches', 'elements', 'entries', 'inner']);

/** The lines depend on what the nodes hold and not on the order of their fields, so equal trees print alike. */
export function printTree(root: Node, source: Source): string[] {
  const lines: string[] = [];
  const place = (offset: number): string => {
    const { line, column } = source.positionAt(offset);
    return `${line}:${column}`;
  };
  const visit = (node: Node, role: string, indent: string): void => {
    const facts: string[] = [];
    const children: [role: string, child: Node][] = [];
    for (const [field, value] of Object.entries(node).sort(([a], [b]) => (a < b ? -1 : 1)) as [string, unknown][]) {
      if (field === 'kind' || field === 'start' || field === 'end' || value === null) continue;
      const parts: unknown[] = Array.isArray(value) ? value.filter((part) => part !== null) : [value];
      if (parts.every(isNode)) for (const child of parts) children.push([field, child]);
      else facts.push(describe(field, value, node.kind === 'format'));
    }
    const heading = [node.kind, ...facts.filter((fact) => fact !== '')].join(' ');
    lines.push(
      `${indent}${UNLABELLED.has(role) ? '' : `${role}: `}${heading}  ${place(node.start)}-${place(node.end)}`,
    );
    children.sort(([, a], [, b]) => a.start - b.start);
    for (const [field, child] of children) visit(child, field, `${indent}  `);
  };
  visit(root, 'statements', '');
  return lines;
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object';
}

function describe(field: string, value: unknown, isFormat: boolean): string {
  if (typeof value === 'boolean' && field !== 'value') return value ? field : '';
  const isText = field === 'texts' || (field === 'value' && typeof value === 'string') || isFormat;
  return printable(isText ? JSON.stringify(value) : String(value));
}
