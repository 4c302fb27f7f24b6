import { builders } from 'prettier/doc';
import { setOf } from '../syntax/vocabulary.ts';
import { layOutBraces } from './braces.ts';
import { layOutControl } from './control.ts';
import { asWritten, closing, continuation, joined, needsLineEnd, partsOf, whole, type Doc } from './gaps.ts';
import { layOutList } from './lists.ts';
import { keepsLineEnd, spaceBetween } from './spacing.ts';
import { hasLineEnd, type Node } from './tree.ts';

const { group, hardline, indent } = builders;

const BRACES = setOf('block field_list variant_list match_block');
const LISTS = setOf('argument_list parameter_list array_literal map_literal tuple_literal name_list target_list');
const CONTROL = setOf('if_expression for_loop while_loop do_loop');

/** A line that is too long may end after one of these. After a comparison or a product it would read badly. */
const BREAKING_OPERATORS = setOf('&& || ?: +');

export function layOut(node: Node): Doc {
  const { type, children } = node;
  if (children.length === 0) return node.text;
  if (BRACES.has(type)) return group(layOutBraces(node));
  if (LISTS.has(type)) return layOutList(node);
  if (CONTROL.has(type)) return layOutControl(node);
  if (type === 'binary_expression') return layOutBinary(node);
  return children[0].type === '(' ? layOutParentheses(node) : layOutRow(node, children);
}

/** Some children of a node, side by side. From a line end that stays, the rest is indented. */
function layOutRow(parent: Node, nodes: readonly Node[], hasOwnLine = false): Doc {
  const row = [layOutAfter(hasOwnLine, nodes[0])];
  let rest = row;
  for (let index = 1; index < nodes.length; index++) {
    const [left, right] = [nodes[index - 1], nodes[index]];
    const space = spaceBetween(parent, left, right);
    // What has a label or braces stands under its beginning.
    const isLevel = right.field === 'statement' || BRACES.has(right.type);
    const isKept = right.field === 'statement' || (!isLevel && keepsLineEnd(left, right));
    if (rest === row && !isLevel && (isKept ? hasLineEnd(right.gap) : needsLineEnd(right.gap))) {
      rest = [];
      row.push(indent(rest));
    }
    rest.push(
      isKept ? asWritten(right.gap, space) : joined(right.gap, space),
      layOutAfter(isKept && hasLineEnd(right.gap), right),
    );
  }
  return row;
}

/** Parentheses that hold no list: round an expression, or a header. They open up only where they were written so. */
function layOutParentheses(node: Node): Doc {
  const inner = node.children.slice(1, -1);
  const [{ gap: first }, { gap: last }] = [inner[0], node.children[node.children.length - 1]];
  const isOpen = hasLineEnd(first) || needsLineEnd(last);
  const row = layOutRow(node, inner, isOpen);
  if (!isOpen) return ['(', asWritten(first, ''), row, closing(last), ')'];
  return ['(', indent([whole(partsOf(first, hardline, 'dropped')), row, closing(last)]), hardline, ')'];
}

/** The lines of a chain of operators that begins an indented line of its own need no further indent. */
function layOutAfter(hasOwnLine: boolean, node: Node): Doc {
  return hasOwnLine && node.type === 'binary_expression' ? layOutBinary(node, true) : layOut(node);
}

function layOutBinary({ children: [left, operator, right] }: Node, hasOwnLine = false): Doc {
  const shift = hasOwnLine ? (doc: Doc): Doc => doc : indent;
  const [first, second] = [layOutAfter(hasOwnLine, left), layOut(right)];
  if (hasLineEnd(operator.gap)) {
    return [first, shift([asWritten(operator.gap, ' '), operator.text, joined(right.gap, ' '), second])];
  }
  const mayBreak = BREAKING_OPERATORS.has(operator.text) || hasLineEnd(right.gap);
  const rest = mayBreak ? continuation(right.gap, second, shift) : [joined(right.gap, ' '), second];
  return [first, joined(operator.gap, ' '), operator.text, rest];
}
