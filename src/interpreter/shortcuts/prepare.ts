// Decides which nodes get short cuts: those with no call that has to be set aside, and no rare node, in them.
import { childrenOf, walk } from '../../program/children.ts';
import type { FunctionDefinition, Node, Program } from '../../program/tree.ts';
import { expressionShortcut } from './expressions.ts';
import { shortcutOf, type Shortcut } from './shortcut.ts';
import { statementShortcut } from './statements.ts';

/** A call runs on the host's stack if its callee is no larger than this, which bounds the stack that it takes. */
const SMALL_FUNCTION = 500;

/** A callee further down a chain than this counts as large, as preparing it takes the host's stack too. */
const LONGEST_CHAIN = 16;

/** In nodes, with the largest function that it calls. `Infinity` while it is prepared, so a recursion is never small. */
const sizes = new WeakMap<FunctionDefinition, number>();

/** A function is prepared only once. */
export function prepare({ script, functions }: Program): void {
  for (const definition of [...functions, script]) prepareFunction(definition, 0);
}

/** Gives its size. */
function prepareFunction(definition: FunctionDefinition, chain: number): number {
  const known = sizes.get(definition);
  if (known !== undefined || chain > LONGEST_CHAIN) return known ?? Infinity;
  sizes.set(definition, Infinity);
  const nodes: Node[] = [];
  walk(definition.body, (node) => nodes.push(node));
  let largestCallee = 0;
  for (const node of nodes.reverse()) {
    const size = node.kind === 'call' ? prepareFunction(node.callee, chain + 1) : 0;
    largestCallee = Math.max(largestCallee, size);
    if (size <= SMALL_FUNCTION) node.shortcut = makeShortcut(node);
  }
  sizes.set(definition, nodes.length + largestCallee);
  return nodes.length + largestCallee;
}

function makeShortcut(node: Node): Shortcut | undefined {
  const children = childrenOf(node).map(shortcutOf);
  if (!children.every((child) => child !== undefined)) return undefined;
  return expressionShortcut(node, children) ?? statementShortcut(node, children);
}
