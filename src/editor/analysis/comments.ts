import type * as ast from '../../syntax/ast.ts';
import type { Source } from '../../syntax/source.ts';
import type { Analysis } from './analysis.ts';
import type { Definition } from './definitions.ts';

/** What stands between a variable and the statement that declares it. */
const WITHIN_DECLARATION: readonly ast.Node['kind'][] = ['declarator', 'nameList'];

/** The text of the comment that ends on the line above a definition, if nothing else comes before that in its line. */
export function commentAbove(analysis: Analysis, { name, node }: Definition): string | undefined {
  const { source } = analysis;
  const { start } = WITHIN_DECLARATION.includes(node.kind) ? (analysis.parents.get(node) as ast.Node) : node;
  const line = source.lineAt(start);
  const lead = source.text.slice(source.lineStarts[line - 1], start).trim();
  const isWithinBroken = node.kind === 'invalid' && /[({]/.test(source.text.slice(start, name.start));
  if (lead !== '' || line === 1 || isWithinBroken) return undefined;
  return (lineComments(source, line - 1) ?? blockComment(source, line - 1))?.join('\n').trim() || undefined;
}

function lineComments(source: Source, lastLine: number): string[] | undefined {
  const lines: string[] = [];
  for (let line = lastLine; line > 0; line--) {
    const text = /^\s*(?:\/\/+|#+(?!!)) ?(.*)/.exec(source.lineText(line))?.[1];
    if (text === undefined) break;
    lines.push(text);
  }
  return lines.length > 0 ? lines.reverse() : undefined;
}

function blockComment(source: Source, lastLine: number): string[] | undefined {
  if (!source.lineText(lastLine).trimEnd().endsWith('*/')) return undefined;
  const end = source.text.lastIndexOf('*/', source.lineStarts[lastLine] - 1);
  const start = source.text.lastIndexOf('/*', end - 2);
  if (start < 0 || !source.lineText(source.lineAt(start)).trimStart().startsWith('/*')) return undefined;
  const lines = source.text.slice(start + 2, end).split('\n');
  return lines.map((line) => line.replace(/^\s*(?:\*+ ?)?/, ''));
}
