// The types that the text leaves to the checker.
import { briefTypeName } from '../program/types.ts';
import type * as ast from '../syntax/ast.ts';
import type { Span } from '../syntax/source.ts';
import type { Analysis } from './analysis/analysis.ts';
import type { Definition } from './analysis/definitions.ts';
import { isKnown } from './analysis/describe.ts';

export interface TypeHint {
  /** The end of the variable's name. */
  readonly offset: number;
  readonly type: string;
}

export function typeHintsIn(analysis: Analysis, { start, end }: Span): TypeHint[] {
  return analysis.names.definitions.flatMap((definition) => {
    const { name, node, binding } = definition;
    if (name.end < start || end < name.end || binding?.kind !== 'variable') return [];
    const { type } = binding.variable;
    const isObvious = node.kind === 'declarator' && 'definition' in type && namesType(node.value, type.definition.name);
    if (!isKnown(type) || isObvious || hasWrittenType(analysis, definition)) return [];
    return { offset: name.end, type: briefTypeName(type) };
  });
}

function hasWrittenType({ parents, resolution }: Analysis, { node }: Definition): boolean {
  const declaring = node.kind === 'declarator' ? parents.get(node) : node;
  const continued = resolution.continuations.get(declaring as ast.ListItem) ?? declaring;
  return continued !== undefined && 'type' in continued && continued.type !== null;
}

/** As `Point(1, 2)` and `Token.Plus` do. */
function namesType(value: ast.Expression | null, type: string): boolean {
  const made = value?.kind === 'call' ? value.callee : value;
  const first = made?.kind === 'member' ? made.target : made;
  return first?.kind === 'name' && first.text === type;
}
