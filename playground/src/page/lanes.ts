/** A jump, between two rows of the listing. */
export interface Jump {
  readonly from: number;
  readonly to: number;
}

/**
 * Gives each jump a lane, 0 being the nearest to the code, so that no two in a lane overlap. Short jumps go first,
 * which makes the arrows nest as their loops do.
 */
export function lanesFor(jumps: readonly Jump[]): number[] {
  const lengthOf = ({ from, to }: Jump): number => Math.abs(from - to);
  const lanes: number[] = [];
  /** By row, the first lane outside all that pass it. */
  const free: number[] = [];
  for (const at of [...jumps.keys()].sort((a, b) => lengthOf(jumps[a]) - lengthOf(jumps[b]))) {
    const [first, last] = [Math.min(jumps[at].from, jumps[at].to), Math.max(jumps[at].from, jumps[at].to)];
    lanes[at] = 0;
    for (let row = first; row <= last; row++) lanes[at] = Math.max(lanes[at], free[row] ?? 0);
    for (let row = first; row <= last; row++) free[row] = lanes[at] + 1;
  }
  return lanes;
}
