// Lines up the comments at the ends of neighbouring lines.

/** Stands between code and the comment that ends its line. A `Source` holds no CR of its own. */
export const COMMENT_MARK = '\r';

interface Line {
  readonly code: string;
  readonly comment: string | undefined;
}

export function alignComments(text: string, width: number): string {
  const runs: Line[][] = [];
  for (const [code, comment] of text.split('\n').map((line) => line.split(COMMENT_MARK))) {
    const run = runs.at(-1);
    const line = { code, comment };
    if (run && areNeighbours(run[0], line)) run.push(line);
    else runs.push([line]);
  }
  return runs.flatMap((run) => align(run, width)).join('\n');
}

function areNeighbours(a: Line, b: Line): boolean {
  return a.comment !== undefined && b.comment !== undefined && a.code.search(/\S/) === b.code.search(/\S/);
}

/** A run stays ragged if lining it up would make a line too long. */
function align(run: readonly Line[], width: number): string[] {
  const column = run.reduce((widest, { code }) => Math.max(widest, lengthOf(code)), 0);
  const fits = run.every(({ comment = '' }) => column + 1 + lengthOf(comment) <= width);
  return run.map(({ code, comment }) =>
    comment === undefined ? code : `${code}${' '.repeat(fits ? column - lengthOf(code) : 0)} ${comment}`,
  );
}

function lengthOf(text: string): number {
  return [...text].length;
}
