// Lists in `( )` and `[ ]`. One that was written on several lines keeps them, and any other opens up if it is too long.
import { builders, utils } from 'prettier/doc';
import { closing, joined, partsOf, type Doc } from './gaps.ts';
import { layOut } from './layout.ts';
import { hasLineEnd, type Node } from './tree.ts';

const { fill, group, hardline, ifBreak, indent, line, softline } = builders;

interface Item {
  readonly node: Node;
  readonly comma: Node | undefined;
}

export function layOutList(list: Node): Doc {
  const { children } = list;
  const [open, close] = [children[0], children[children.length - 1]];
  const items = children.slice(1, -1).flatMap((node, index): Item[] => {
    const next = children[index + 2];
    return node.type === ',' ? [] : [{ node, comma: next.type === ',' ? next : undefined }];
  });
  const isOpen = children.slice(1).some(({ gap }) => hasLineEnd(gap));
  if (items.length === 0) {
    return [
      open.text,
      indent(closing(close.gap, true)),
      isOpen && close.gap.comments.length > 0 ? hardline : '',
      close.text,
    ];
  }

  const contents = items.map(({ node }) => layOut(node));
  // The brackets stay close to what has lines of its own, as in `print([` or `print(for x in xs {`.
  const staysClosed = !isOpen && (isCollection(items) || contents.some(utils.willBreak));
  const [edge, between] = isOpen ? [hardline, line] : staysClosed ? ['', ' '] : [softline, line];
  const finalComma = list.type === 'tuple_literal' || list.type === 'target_list' || staysClosed ? '' : ',';

  // Items alternate with what parts them.
  const parts: Doc[] = [];
  for (const [index, { node, comma }] of items.entries()) {
    const gap = partsOf(node.gap, index === 0 ? edge : between, index === 0 ? 'not at the start' : 'kept');
    parts.push([gap.after, gap.separator]);
    const isLast = index === items.length - 1;
    const written = comma && (!isLast || comma.gap.comments.length > 0) ? [joined(comma.gap, ''), ','] : undefined;
    parts.push([gap.before, contents[index], written ?? (isOpen ? finalComma : '')]);
  }
  const [first, ...rest] = parts;
  const isFilled = isOpen || (list.type === 'array_literal' && items.every(({ node }) => isShortLiteral(node)));
  const hasComma = isOpen || items[items.length - 1].comma?.gap.comments.length;
  const inner = [first, isFilled ? fill(rest) : rest, hasComma ? '' : ifBreak(finalComma), closing(close.gap)];
  return staysClosed ? [open.text, inner, close.text] : group([open.text, indent(inner), edge, close.text]);
}

function isCollection(items: readonly Item[]): boolean {
  const [{ node }] = items;
  return (
    items.length === 1 && (node.type === 'array_literal' || node.type === 'map_literal') && node.children.length > 2
  );
}

/** Many of these share a line. */
function isShortLiteral({ type, text, children }: Node): boolean {
  if (type === 'unary_expression') return isShortLiteral(children[1]);
  return /^(?:integer|float|boolean)_literal$/.test(type) || (type === 'string_literal' && text.length <= 16);
}
