// Turns jumps into JavaScript's loops and labelled blocks. A jump back is a `continue` of the loop that starts there,
// and a jump forward is a `break` of a block that ends there. The compiler enters a loop only at its start, so that is
// always possible. To go on from the middle of a loop, the variable `entry` leads the way in, one loop at a time.
import type { Stretch } from './units.ts';

export interface Line {
  readonly text: string;
  readonly depth: number;
  /** The instruction that it comes from. */
  readonly pc: number | null;
}

export interface Flow extends Stretch {
  /** Outer loops come before those within them. */
  readonly loops: readonly Stretch[];
  /** By the place that they lead to: the first jump forward. */
  readonly firstJumps: ReadonlyMap<number, number>;
  /** By the value of `entry`: where to go on from. */
  readonly entries: ReadonlyMap<number, number>;
  codeAt(pc: number): readonly string[];
  beforeLoop(start: number): readonly string[];
  /** What follows the last instruction of a loop. */
  loopEnding(last: number): readonly string[];
}

export const loopLabel = (start: number): string => `loop${start}`;
export const blockLabel = (end: number): string => `to${end}`;

export function structure(flow: Flow): Line[] {
  const lines: Line[] = [];
  writeLevel(flow, flow, flow.loops, 0, lines);
  return withIfs(lines);
}

/** A block that starts with its only `break` reads better as an `if`. */
function withIfs(lines: readonly Line[]): Line[] {
  const breaks = new Map<string, number>();
  const code = lines.map(({ text }) => text).join(' ');
  for (const label of code.match(/(?<=break )to\d+/g) ?? []) breaks.set(label, (breaks.get(label) ?? 0) + 1);
  const result: Line[] = [];
  for (const line of lines) {
    const jump = /^if \((.*)\) break (to\d+);$/.exec(line.text);
    const block = result.at(-1);
    if (!jump || block?.text !== `${jump[2]}: {` || breaks.get(jump[2]) !== 1) result.push(line);
    else result[result.length - 1] = { text: `if (${negated(jump[1])}) {`, depth: block.depth, pc: line.pc };
  }
  return result;
}

function negated(test: string): string {
  const [, left, operator, right] = /^([\w[\]]+) ([=!])== ([\w[\]]+)$/.exec(test) ?? [];
  return operator ? `${left} ${operator === '=' ? '!' : '='}== ${right}` : `!(${test})`;
}

/** `loops` are all those within the level, which is a loop's body or the whole unit. */
function writeLevel(flow: Flow, level: Stretch, loops: readonly Stretch[], depth: number, lines: Line[]): void {
  const children = new Map<number, Stretch>();
  let reached = level.start;
  for (const loop of loops) {
    if (loop.start < reached) continue;
    children.set(loop.start, loop);
    reached = loop.end;
  }
  const childAround = (pc: number): Stretch | undefined =>
    [...children.values()].find(({ start, end }) => start < pc && pc < end);
  const routes = routesIn(flow, level, childAround);
  const blocks = blocksIn(flow, level, routes, childAround);
  const open: number[] = [];
  const write = (text: string, pc: number | null = null): void =>
    void lines.push({ text, depth: depth + open.length, pc });

  for (let pc = level.start; pc < level.end;) {
    if (open.at(-1) === pc) {
      open.pop();
      write('}');
    }
    for (const end of blocks.get(pc) ?? []) {
      write(`${blockLabel(end)}: {`);
      open.push(end);
    }
    if (pc === level.start) writeRoutes(routes, level, write);
    const child = children.get(pc);
    if (!child) {
      for (const text of flow.codeAt(pc)) write(text, pc);
      pc++;
      continue;
    }
    for (const text of flow.beforeLoop(pc)) write(text);
    write(`${loopLabel(pc)}: for (;;) {`);
    const inner = loops.filter((loop) => loop.start > child.start && loop.end <= child.end);
    writeLevel(flow, child, inner, depth + open.length + 1, lines);
    for (const text of flow.loopEnding(child.end - 1)) write(`  ${text}`);
    write('}');
    pc = child.end;
  }
}

interface Route {
  readonly entry: number;
  readonly to: number;
  /** Whether that is the place itself, and not the start of a loop round it. */
  readonly arrives: boolean;
}

type ChildAround = (pc: number) => Stretch | undefined;

function routesIn(flow: Flow, level: Stretch, childAround: ChildAround): Route[] {
  return [...flow.entries]
    .filter(([, pc]) => (level === flow || pc > level.start) && pc < level.end)
    .map(([entry, pc]) => ({ entry, to: childAround(pc)?.start ?? pc, arrives: !childAround(pc) }));
}

function writeRoutes(routes: readonly Route[], level: Stretch, write: (text: string) => void): void {
  const places = new Map<string, string>();
  for (const { entry, to, arrives } of routes) {
    const action = `${arrives ? 'entry = 0; ' : ''}break${to === level.start ? '' : ` ${blockLabel(to)}`};`;
    if (action !== 'break;') places.set(action, `${places.get(action) ?? ''}case ${entry}: `);
  }
  if (places.size === 0) return;
  // With an `if` round it, V8 might compile the switch before it has ever run, and would then have to start again.
  write('switch (entry) {');
  write('  case 0: break;');
  for (const [action, cases] of places) write(`  ${cases}${action}`);
  write('}');
}

/** By where they start: the ends of the blocks, outermost first. A block starts early if it would else cross another. */
function blocksIn(
  flow: Flow,
  level: Stretch,
  routes: readonly Route[],
  childAround: ChildAround,
): Map<number, number[]> {
  const starts = new Map<number, number>();
  for (const [end, jump] of flow.firstJumps)
    if (end > level.start && end < level.end && !childAround(end)) starts.set(end, childAround(jump)?.start ?? jump);
  for (const { to } of routes) if (to > level.start) starts.set(to, level.start);
  const blocks = new Map<number, number[]>();
  const outermost: Stretch[] = [];
  for (const end of [...starts.keys()].sort((a, b) => a - b)) {
    let start = starts.get(end) as number;
    while (outermost.length > 0 && outermost[outermost.length - 1].end > start)
      start = Math.min(start, (outermost.pop() as Stretch).start);
    outermost.push({ start, end });
    blocks.set(start, [end, ...(blocks.get(start) ?? [])]);
  }
  return blocks;
}
