import { SCALAR_TYPES } from '../../check/annotations.ts';
import { typeName } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import type { Analysis } from './analysis.ts';
import { describeDefinition, libraryFunctions, shortened, typed, type Description } from './describe.ts';
import { loopOf, openingOf } from './loops.ts';
import { membersAfter } from './members.ts';

export function hoverAt(analysis: Analysis, cursor: number): (Description & { readonly span: Span }) | undefined {
  const node = analysis.nodeUnder(cursor);
  const description = describeNode(analysis, node, cursor);
  return description && { ...description, span: node };
}

function describeNode(analysis: Analysis, node: ast.Node, cursor: number): Description | undefined {
  if (node.kind === 'name') return describeName(analysis, node);
  const { source } = analysis;
  const loop = loopOf(analysis, node);
  const type = analysis.typeOf(node);
  if (!loop) {
    // A space within a long expression is no reason to show anything.
    const isOnToken = /\S/.test(source.text.charAt(cursor)) && node.kind !== 'block';
    return type && type.kind !== 'void' && isOnToken ? { code: typeName(type) } : undefined;
  }
  const line = source.lineAt(loop.start);
  if (node.kind === 'implicitName') {
    const summary = `The current ${node.index === 0 ? 'value' : 'key'} of the loop in line ${line}.`;
    return type && { code: typed(source.slice(node), type), summary };
  }
  const summary = `${node.kind === 'break' ? 'Leaves' : 'Goes on with'} the loop in line ${line}.`;
  return { code: shortened(source.slice(openingOf(loop, source.text))), summary };
}

function describeName(analysis: Analysis, name: ast.Name): Description | undefined {
  const definition = analysis.names.meaningOf(name);
  if (definition) return describeDefinition(analysis, definition);
  const parent = analysis.parents.get(name);
  if (parent?.kind === 'namedType') {
    const type = SCALAR_TYPES.get(name.text);
    return type && { code: typeName(type) };
  }
  const owner = parent?.kind === 'member' && parent.name === name ? parent.target : ownerInBrokenText(analysis, name);
  const known = owner ? membersAfter(analysis, owner) : libraryFunctions();
  return known.find((member) => member.name === name.text);
}

/** What stands before the dot, in a statement that did not parse. */
function ownerInBrokenText(analysis: Analysis, name: ast.Name): ast.Node | undefined {
  return analysis.source.text[name.start - 1] === '.' ? analysis.nodeAt(name.start - 2) : undefined;
}
