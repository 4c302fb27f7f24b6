// What a name declares, and where in the text that can be seen.
import { SCALAR_TYPES, TYPE_NAMES } from '../../check/annotations.ts';
import type { Binding } from '../../check/names/scopes.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import type { Analysis } from './analysis.ts';

export interface Definition {
  readonly kind: 'variable' | 'function' | 'label';
  readonly name: ast.Name;
  /** The function, the loop or the declarator. */
  readonly node: ast.Node;
  /** The node at whose end it goes out of scope: the program, for a global. */
  readonly owner: ast.Node;
  /** Where it is in scope. Besides, functions see every global. */
  readonly scope: Span;
  /** Missing for a label, and where the checker has not read the declaration. */
  readonly binding?: Binding;
}

type Kinds = readonly ast.Node['kind'][];

const SCOPES: Kinds = ['program', 'function', 'block', 'branch', 'loop'];
const DECLARERS: Kinds = ['declarator', 'parameter', 'loopVariable'];
const GIVE_VALUES: Kinds = ['assignment', 'binding', 'forIn', 'forEach'];

/** `undefined` if the name only refers to something. */
export function definitionBy(analysis: Analysis, name: ast.Name): Definition | undefined {
  const node = analysis.parents.get(name) as ast.Node;
  if (node.kind === 'loop' && node.label === name) {
    return { kind: 'label', name, node, owner: node, scope: withoutElse(node) };
  }
  const binding = analysis.resolution.bindings.get(name);
  if (binding?.kind === 'function' && binding.definition.span === name) {
    const owner = analysis.parents.get(node) as ast.Node;
    return { kind: 'function', name, node, owner, scope: owner, binding };
  }
  const isDeclared =
    binding?.kind === 'variable'
      ? binding.variable.span === name
      : DECLARERS.includes(node.kind) && 'name' in node && node.name === name;
  if (!isDeclared) return undefined;
  const ancestors = analysis.ancestorsOf(name);
  const owner = ancestors.find(({ kind }) => SCOPES.includes(kind)) as ast.Node;
  const { end } = owner.kind === 'loop' ? withoutElse(owner) : owner;
  return { kind: 'variable', name, node, owner, scope: { start: endOfDeclaring(ancestors), end }, binding };
}

function withoutElse(loop: ast.Loop): Span {
  return { start: loop.start, end: Math.max(loop.header.end, loop.body.end) };
}

/** A variable is not in scope in the value that it is given. */
function endOfDeclaring(ancestors: readonly ast.Node[]): number {
  const [declarer] = ancestors;
  const whole = ancestors.find(
    ({ kind }) => !['declarator', 'declaration', 'targetList', 'loopVariable'].includes(kind),
  );
  return whole && GIVE_VALUES.includes(whole.kind) ? whole.end : declarer.end;
}

/** The texts of the tokens on either side of a name, the nearest first. */
export interface Neighbours {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export const DECLARING_WORDS: readonly string[] = ['val', 'var', 'mut', 'unvar', 'func', 'fn'];
const LOOP_WORDS: readonly string[] = ['for', 'while', 'do'];

/** What a name in a statement that did not parse was evidently meant to declare. */
export function guessDefinition(analysis: Analysis, name: ast.Name, around: Neighbours): Definition | undefined {
  const kind = guessKind(around);
  if (!kind) return undefined;
  const ancestors = analysis.ancestorsOf(name);
  const [node] = ancestors;
  const block = ancestors.find((outer) => outer.kind === 'block' || outer.kind === 'program') as ast.Node;
  const [previous] = around.before;
  const beginsStatement = /^(?:\w+\s*)?$/.test(analysis.source.text.slice(node.start, name.start));
  const outlivesStatement = kind === 'function' || (kind === 'variable' && beginsStatement && previous !== 'for');
  const owner = outlivesStatement ? block : node;
  return { kind, name, node, owner, scope: kind === 'function' ? owner : { start: name.end, end: owner.end } };
}

function guessKind({ before: [previous], after }: Neighbours): Definition['kind'] | undefined {
  if (previous === 'func' || previous === 'fn') return 'function';
  if (DECLARING_WORDS.includes(previous)) return 'variable';
  if (SCALAR_TYPES.has(previous) || previous === 'void') return after[0] === '(' ? 'function' : 'variable';
  if (after[0] === ':' && LOOP_WORDS.includes(after[1])) return 'label';
  if (after[0] === 'in' || (previous === 'for' && after[0] === ',' && after[2] === 'in')) return 'variable';
  const beginsItem = previous === '(' || previous === ',' || previous === 'for';
  const isTyped = after[0] === ':' && (after[1] === '[' || TYPE_NAMES.includes(after[1]));
  return beginsItem && isTyped ? 'variable' : undefined;
}
