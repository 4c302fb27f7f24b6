// `if` and the loops: headers, bodies, and the `else` or `while` that follows a body.
import { builders } from 'prettier/doc';
import { layOutBraces } from './braces.ts';
import { asWritten, continuation, joined, needsLineEnd, type Doc } from './gaps.ts';
import { layOut } from './layout.ts';
import { hasLineEnd, type Node } from './tree.ts';

const { group, hardline, ifBreak, indent, line } = builders;

interface Body {
  readonly hasBraces: boolean;
  /** Of its group. */
  readonly id: symbol;
}

/** If all of it was written on one line and does not fit, all its bodies open up together. */
export function layOutControl(node: Node): Doc {
  const { isOneLine } = node;
  const row: Doc[] = [];
  let body: Body | undefined;
  for (const [index, part] of partsOfChain(node).entries()) {
    if (isBody(part)) {
      body = { hasBraces: part.type === 'block', id: Symbol('body') };
      row.push(layOutBody(part, body, isOneLine));
    } else if (part.type === ';') {
      row.push(joined(part.gap, ''), ';');
    } else {
      if (index > 0) row.push(body ? gapAfterBody(part, body, isOneLine) : joined(part.gap, ' '));
      row.push(layOut(part));
      body = undefined;
    }
  }
  return isOneLine ? group(row) : row;
}

/** The keywords, headers, bodies and terminators, with those of each `else if` in the same list. */
function partsOfChain(node: Node): Node[] {
  const parts: Node[] = [];
  const pending = node.children.toReversed();
  for (let part = pending.pop(); part; part = pending.pop()) {
    const goesOn = part.type === 'else_clause' || (part.type === 'if_expression' && parts.at(-1)?.type === 'else');
    if (goesOn) pending.push(...part.children.toReversed());
    else parts.push(part);
  }
  return parts;
}

function isBody({ field }: Node): boolean {
  return field === 'body' || field === 'consequence';
}

function layOutBody(node: Node, { hasBraces, id }: Body, isOneLine: boolean): Doc {
  if (hasBraces) return [joined(node.gap, ' '), isOneLine ? layOutBraces(node) : group(layOutBraces(node), { id })];
  return isOneLine ? indent([asWritten(node.gap, line), layOut(node)]) : continuation(node.gap, layOut(node));
}

/** An `else` joins a `}` that has a line of its own. After any other body it stays where it was written. */
function gapAfterBody({ gap }: Node, { hasBraces, id }: Body, isOneLine: boolean): Doc {
  if (!hasBraces) return asWritten(gap, isOneLine ? line : ' ');
  if (!hasLineEnd(gap) || needsLineEnd(gap)) return joined(gap, ' ');
  return ifBreak(' ', hardline, { groupId: id });
}
