// What a name declares, and where in the text that can be seen.
import { SCALAR_TYPES, TYPE_NAMES } from '../../check/annotations.ts';
import type { Binding } from '../../check/names/scopes.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import type { Analysis } from './analysis.ts';

export interface Definition {
  readonly kind: 'variable' | 'function' | 'label' | 'struct' | 'enum' | 'field' | 'variant';
  readonly name: ast.Name;
  /** What declares it, such as the function, the loop or the declarator. */
  readonly node: ast.Node;
  /** The node at whose end it goes out of scope: the program, for a global. For a field or a variant, its owner. */
  readonly owner: ast.Node;
  /** Where it is in scope. Besides, functions see every global. */
  readonly scope: Span;
  /** Missing for a label, a field and a variant, and where the checker has not read the declaration. */
  readonly binding?: Binding;
}

type Kinds = readonly ast.Node['kind'][];

const SCOPES: Kinds = ['program', 'function', 'block', 'branch', 'loop', 'arm'];
const DECLARERS: Kinds = ['declarator', 'parameter', 'loopVariable'];
const WITHIN_DECLARING: Kinds = ['declarator', 'declaration', 'targetList', 'loopVariable', 'nameList'];
const GIVE_VALUES: Kinds = ['assignment', 'unpacking', 'binding', 'forIn', 'forEach'];

/** `undefined` if the name only refers to something. */
export function definitionBy(analysis: Analysis, name: ast.Name): Definition | undefined {
  const node = analysis.parents.get(name) as ast.Node;
  if (node.kind === 'loop' && node.label === name) {
    return { kind: 'label', name, node, owner: node, scope: withoutElse(node) };
  }
  const binding = analysis.resolution.bindings.get(name);
  const kind = 'name' in node && node.name === name ? kindDeclaredBy(analysis, node) : undefined;
  if (kind) {
    const owner = analysis.parents.get(node) as ast.Node;
    return { kind, name, node, owner, scope: owner, binding };
  }
  const isDeclared =
    binding?.kind === 'variable'
      ? binding.variable.span === name
      : node.kind === 'nameList' || (DECLARERS.includes(node.kind) && 'name' in node && node.name === name);
  if (!isDeclared) return undefined;
  const ancestors = analysis.ancestorsOf(name);
  const owner = ancestors.find(({ kind }) => SCOPES.includes(kind)) as ast.Node;
  const { end } = owner.kind === 'loop' ? withoutElse(owner) : owner;
  return { kind: 'variable', name, node, owner, scope: { start: endOfDeclaring(ancestors), end }, binding };
}

/** What can be used before its declaration. */
function kindDeclaredBy({ parents }: Analysis, node: ast.Node): Definition['kind'] | undefined {
  const { kind } = node;
  if (kind === 'parameter') return parents.get(node)?.kind === 'variant' ? 'field' : undefined;
  const isOne = kind === 'function' || kind === 'struct' || kind === 'enum' || kind === 'field' || kind === 'variant';
  return isOne ? kind : undefined;
}

function withoutElse(loop: ast.Loop): Span {
  return { start: loop.start, end: Math.max(loop.header.end, loop.body.end) };
}

/** A variable is not in scope in the value that it is given. */
function endOfDeclaring(ancestors: readonly ast.Node[]): number {
  const [declarer] = ancestors;
  const whole = ancestors.find(({ kind }) => !WITHIN_DECLARING.includes(kind));
  return whole && GIVE_VALUES.includes(whole.kind) ? whole.end : declarer.end;
}

/** The texts of the tokens on either side of a name, the nearest first. */
export interface Neighbours {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export const DECLARING_WORDS: readonly string[] = ['val', 'var', 'mut', 'unvar', 'func', 'fn', 'struct', 'enum'];
const LOOP_WORDS: readonly string[] = ['for', 'foreach', 'while', 'do'];

/** What a name in a statement that did not parse was evidently meant to declare. */
export function guessDefinition(analysis: Analysis, name: ast.Name, around: Neighbours): Definition | undefined {
  const node = analysis.parents.get(name) as ast.Node;
  const lead = analysis.source.text.slice(node.start, name.start);
  const isUnpacked = beginsUnpacking(lead);
  const kind = isUnpacked ? 'variable' : guessKind(around);
  if (!kind) return undefined;
  const ancestors = analysis.ancestorsOf(name);
  const block = ancestors.find((outer) => outer.kind === 'block' || outer.kind === 'program') as ast.Node;
  const [previous] = around.before;
  const beginsStatement = isUnpacked || /^(?:\w+\s*)?$/.test(lead);
  const isHoisted = kind === 'function' || kind === 'struct' || kind === 'enum';
  const outlivesStatement = isHoisted || (kind === 'variable' && beginsStatement && previous !== 'for');
  const owner = outlivesStatement ? block : node;
  return { kind, name, node, owner, scope: isHoisted ? owner : { start: name.end, end: owner.end } };
}

/** Whether a name after this text is one of those in `val (a, b)`. */
export function beginsUnpacking(text: string): boolean {
  return /^\s*(?:val|var|mut)\s*\([^()=]*$/.test(text);
}

function guessKind({ before: [previous = ''], after }: Neighbours): Definition['kind'] | undefined {
  if (previous === 'func' || previous === 'fn') return 'function';
  if (previous === 'struct' || previous === 'enum') return previous;
  if (DECLARING_WORDS.includes(previous) || previous === 'auto') return 'variable';
  const followsType =
    SCALAR_TYPES.has(previous) || previous === 'void' || (/^[A-Z]/.test(previous) && after[0] === '=');
  if (followsType) return after[0] === '(' ? 'function' : 'variable';
  if (previous === "'" && LOOP_WORDS.includes(after[0])) return 'label';
  if (after[0] === ':' && LOOP_WORDS.includes(after[1])) return 'label';
  if (after[0] === 'in' || (previous === 'for' && after[0] === ',' && after[2] === 'in')) return 'variable';
  const beginsItem = previous === '(' || previous === ',' || previous === 'for';
  const isTyped = after[0] === ':' && (after[1] === '[' || TYPE_NAMES.includes(after[1]));
  return beginsItem && isTyped ? 'variable' : undefined;
}
