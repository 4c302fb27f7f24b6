// Statements, fields, variants and arms. Braces that were written on one line stay so if they fit. Otherwise each item
// gets a line of its own.
import { builders } from 'prettier/doc';
import { closing, commentText, joined, partsOf, whole, type Doc } from './gaps.ts';
import { layOut } from './layout.ts';
import { hasLineEnd, type Node, type Program } from './tree.ts';

const { breakParent, group, hardline, ifBreak, indent, line } = builders;

export function layOutProgram({ statements, end }: Program): Doc {
  // Nothing comes before the first line, so it has no line end before it and no comment that follows code.
  const start = statements.at(0)?.gap ?? end;
  const [first, ...others] = start.comments;
  const rest = first ? { ...start, comments: others } : { ...start, lineEnds: 0 };
  const opening = first ? commentText(first) : '';
  if (statements.length === 0) return first ? [opening, closing(rest), hardline] : '';
  const afterOpening = whole(partsOf(rest, first ? ' ' : '', 'kept'));
  return group([opening, afterOpening, layOutItems(statements), closing(end), hardline]);
}

/** It is for the caller to put this in a group, since several blocks may open up together. */
export function layOutBraces({ children }: Node): Doc {
  const items = children.slice(1, -1);
  const { gap: end } = children[children.length - 1];
  const keepsLines = hasLineEnd(end) ? breakParent : '';
  if (items.length === 0) {
    return end.comments.length === 0 ? '{ }' : ['{', indent(closing(end, true)), hasLineEnd(end) ? hardline : ' ', '}'];
  }
  const start = whole(partsOf(items[0].gap, line, 'not at the start'));
  return ['{', indent([start, layOutItems(items), closing(end)]), keepsLines, line, '}'];
}

function layOutItems(written: readonly Node[]): Doc {
  const nodes = written.flatMap(withTerminatorApart);
  // Separators that end lines are a style. Those that only part the items of a line are not needed once it is broken.
  const endsLines = nodes.some(
    (node, index) => isSeparator(node) && (index + 1 === nodes.length || hasLineEnd(nodes[index + 1].gap)),
  );
  return nodes.map((node, index) => {
    if (index === 0) return layOut(node);
    if (!isSeparator(node) || hasLineEnd(node.gap)) return [whole(partsOf(node.gap, line, 'kept')), layOut(node)];
    return [joined(node.gap, ''), endsLines ? node.text : ifBreak('', node.text)];
  });
}

function isSeparator({ type }: Node): boolean {
  return type === ';' || type === ',';
}

/** Only an arm holds its own `;`. */
function withTerminatorApart(node: Node): Node[] {
  const last = node.children.at(-1);
  return node.type === 'match_arm' && last?.type === ';'
    ? [{ ...node, children: node.children.slice(0, -1) }, last]
    : [node];
}
