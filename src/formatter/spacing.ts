// Whether two neighbours within a node have a space between them, and whether a line end written there stays.
import { ASSIGNMENT_OPERATORS, matchAt, setOf, SYMBOL } from '../syntax/vocabulary.ts';
import type { Node } from './tree.ts';

/** The nodes that have no spaces in them, except after a comma. */
const TIGHT = new Set([
  ...setOf('unary_expression update_expression cast_expression unwrap_expression range_expression'),
  ...setOf('call_expression index_expression slice_expression member_expression'),
  ...setOf('array_type optional_type generic_type type_arguments'),
  ...setOf('variant variant_pattern literal_pattern range_pattern'),
]);

const BREAKS_AFTER = new Set([...ASSIGNMENT_OPERATORS, ...setOf(':= ?= -> => , ; |')]);

export function spaceBetween(parent: Node, left: Node, right: Node): '' | ' ' {
  // `for (;;)`, but `for (var i = 0; ; i++)`.
  if (right.type === ';') return left.type === ';' && parent.children.some(({ field }) => field) ? ' ' : '';
  if (right.type === ',' || right.type === 'parameter_list' || left.type === "'") return '';
  if (right.type === ':' && parent.type === 'labeled_statement') return '';
  // These two are as often written like calls.
  if ((left.type === 'log' || left.type === 'assert') && right.gap.isEmpty && edge(right, 0) === '(') return '';
  if (left.type === ',' || !TIGHT.has(parent.type)) return ' ';
  return parent.type !== 'type_arguments' && wouldMerge(edge(left, -1), edge(right, 0)) ? ' ' : '';
}

export function keepsLineEnd(left: Node, right: Node): boolean {
  return right.type === '.' || (BREAKS_AFTER.has(left.type) && right.type !== ';');
}

/** The text of a node's first or last token. */
function edge(node: Node, side: 0 | -1): string {
  let token = node;
  for (let child = token.children.at(side); child; child = token.children.at(side)) token = child;
  return token.text;
}

/** As in `- -x` and `xs[a? :]`. */
function wouldMerge(left: string, right: string): boolean {
  return matchAt(SYMBOL, left + right, 0).length > left.length;
}
