// What goes between two tokens. Every comment is printed here, in the gap where it was written.
import { builders, utils } from 'prettier/doc';
import { COMMENT_MARK } from './align.ts';
import { hasLineEnd, type Comment, type Gap } from './tree.ts';

export type Doc = builders.Doc;

const { breakParent, group, hardline, indent, join, line, lineSuffix, literalline } = builders;

function lineEnd(count: number): Doc {
  return count > 1 ? [hardline, hardline] : hardline;
}

export function commentText({ text }: Comment): Doc {
  return join(literalline, text.split('\n'));
}

/** Comments that follow a token, each on the line that it had. One that ends a line takes no part in its width. */
function following(comments: readonly Comment[], dropsFirstBlankLine: boolean): Doc {
  let isFirstLine = dropsFirstBlankLine;
  let followsCode = true;
  return comments.map((comment) => {
    if (comment.lineEnds === 0) {
      const endsLine = followsCode && !comment.text.startsWith('/*');
      return endsLine ? [lineSuffix(COMMENT_MARK + comment.text), breakParent] : [' ', commentText(comment)];
    }
    const before = lineEnd(isFirstLine ? 1 : comment.lineEnds);
    isFirstLine = followsCode = false;
    return [before, commentText(comment)];
  });
}

export interface Parts {
  /** The comments that stay with the token before. */
  readonly after: Doc;
  readonly separator: Doc;
  /** The comments on the line of the next token. */
  readonly before: Doc;
}

/** Parts a gap at its last line end, which is kept. If it has none, `plain` stands in its place. */
export function partsOf(gap: Gap, plain: Doc, blankLines: 'kept' | 'not at the start' | 'dropped'): Parts {
  const { comments } = gap;
  const last = firstOnNextLine(gap);
  const earlier = comments.slice(0, last);
  const lineEnds = comments.at(last)?.lineEnds ?? gap.lineEnds;
  const keepsBlankLine =
    blankLines === 'kept' || (blankLines !== 'dropped' && earlier.some((comment) => comment.lineEnds > 0));
  return {
    after: following(earlier, blankLines !== 'kept'),
    separator: lineEnds > 0 ? lineEnd(keepsBlankLine ? lineEnds : 1) : plain,
    before: comments.slice(last).map((comment) => [commentText(comment), ' ']),
  };
}

/** The index of the first comment that goes with the next token. */
function firstOnNextLine({ comments, lineEnds }: Gap): number {
  if (lineEnds > 0) return comments.length;
  const index = comments.findLastIndex((comment) => comment.lineEnds > 0);
  return index >= 0 ? index : comments.findLastIndex(({ text }) => text.includes('\n')) + 1;
}

export function whole({ after, separator, before }: Parts): Doc {
  return [after, separator, before];
}

/** Keeps a line end if there is one. */
export function asWritten(gap: Gap, plain: Doc): Doc {
  return whole(partsOf(gap, plain, 'dropped'));
}

/** Whether a line end cannot be taken out of a gap without moving a comment. */
export function needsLineEnd(gap: Gap): boolean {
  return gap.comments.length > 0 && hasLineEnd(gap);
}

/** Takes out a line end if it can. */
export function joined(gap: Gap, plain: '' | ' '): Doc {
  if (gap.comments.length === 0) return plain;
  return needsLineEnd(gap) ? asWritten(gap, plain) : [following(gap.comments, true), plain];
}

/** The comments before a closing bracket, or before the end of the text. A line end must follow if the gap has one. */
export function closing(gap: Gap, isAtStart = false): Doc {
  return following(gap.comments, isAtStart);
}

/** What goes on a line of its own if it was written so, or else only if it does not fit. */
export function continuation(gap: Gap, contents: Doc, shift: (doc: Doc) => Doc = indent): Doc {
  if (!hasLineEnd(gap) && utils.willBreak(contents)) return [asWritten(gap, ' '), contents];
  return group(shift([asWritten(gap, line), contents]));
}
