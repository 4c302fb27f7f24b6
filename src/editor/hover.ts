import { SCALAR_TYPES } from '../check/annotations.ts';
import { briefTypeName, typeName } from '../program/types.ts';
import type * as ast from '../syntax/ast.ts';
import type { Span } from '../syntax/source.ts';
import type { Analysis } from './analysis/analysis.ts';
import { shortened, typed, type Description } from './analysis/describe.ts';
import { loopOf, openingOf } from './analysis/loops.ts';
import { describeName } from './analysis/members.ts';

export function hoverAt(analysis: Analysis, cursor: number): (Description & { readonly span: Span }) | undefined {
  const node = analysis.nodeUnder(cursor);
  const description = describeNode(analysis, node, cursor);
  return description && { ...description, span: node };
}

function describeNode(analysis: Analysis, node: ast.Node, cursor: number): Description | undefined {
  if (node.kind === 'name') {
    const scalar = analysis.names.meaningOf(node) ? undefined : describeScalarType(analysis, node);
    return scalar ?? describeName(analysis, node);
  }
  const { source } = analysis;
  const loop = loopOf(analysis, node);
  const type = analysis.typeOf(node);
  if (!loop) {
    // A space within a long expression is no reason to show anything.
    const isOnToken = /\S/.test(source.text.charAt(cursor)) && node.kind !== 'block';
    return type && type.kind !== 'void' && isOnToken ? { code: briefTypeName(type) } : undefined;
  }
  const line = source.lineAt(loop.start);
  if (node.kind === 'implicitName') {
    const summary = `The current ${node.index === 0 ? 'value' : 'key'} of the loop in line ${line}.`;
    return type && { code: typed(source.slice(node), type), summary };
  }
  const summary = `${node.kind === 'break' ? 'Leaves' : 'Goes on with'} the loop in line ${line}.`;
  return { code: shortened(source.slice(openingOf(loop, source.text))), summary };
}

function describeScalarType({ parents }: Analysis, name: ast.Name): Description | undefined {
  const type = parents.get(name)?.kind === 'namedType' ? SCALAR_TYPES.get(name.text) : undefined;
  return type && { code: typeName(type) };
}
