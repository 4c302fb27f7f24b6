// Where grammar.js lets one statement or arm follow another with nothing between them.
import type { Statement } from '../ast.ts';
import type { Span } from '../source.ts';
import type { Context } from './context.ts';

/** Whether a `;`, a `,` or a line end stands between two neighbours. */
export function areParted(first: Span, second: Span, { text }: Context): boolean {
  const gap = text.slice(first.end, second.start);
  return gap.includes('\n') || /[;,]/.test(gap.replaceAll(/\/\*.*?\*\//gs, ''));
}

/** Whether a statement ends with the `}` of its own body, so that the next may follow at once. */
export function isClosed(statement: Statement): boolean {
  switch (statement.kind) {
    case 'if':
      return isClosed(statement.otherwise ?? statement.branches[statement.branches.length - 1].body);
    case 'loop':
      return statement.header.kind !== 'doWhile' && isClosed(statement.body);
    case 'labelled':
      return isClosed(statement.statement);
    default:
      return ['block', 'function', 'struct', 'enum', 'match', 'invalid'].includes(statement.kind);
  }
}
