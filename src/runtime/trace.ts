// The calls that were in progress at a panic.
import type { FunctionDefinition } from '../program/tree.ts';
import type { TracedCall } from '../syntax/diagnostic.ts';
import type { Source, Span } from '../syntax/source.ts';

/** Where a program is. */
export interface Location {
  readonly source: Source;
  readonly span: Span;
}

/** Placed in the caller: at the call, or at what advances the generator. */
export interface CallInProgress extends Location {
  readonly callee: FunctionDefinition;
}

/** A recursion comes through the same places again and again. */
const MOST_FROM_ONE_PLACE = 3;
const MOST_LISTED = 30;

/** Both lists are innermost first. The outermost call is always listed, as it says where the trouble began. */
export function traceOf(calls: Iterable<CallInProgress>): TracedCall[] {
  const listed: { call: CallInProgress; omitted: number }[] = [];
  const all = [...calls];
  for (const [at, call] of all.entries()) {
    const isWanted =
      listed.length < MOST_LISTED - 1 &&
      listed.filter((other) => isSame(other.call, call)).length < MOST_FROM_ONE_PLACE;
    if (isWanted || at === all.length - 1) listed.push({ call, omitted: 0 });
    else listed[listed.length - 1].omitted++;
  }
  return listed.map(({ call: { callee, source, span }, omitted }) => ({
    name: callee.name,
    source,
    span: { start: span.start, end: span.end },
    isFromOutside: source === callee.source && span.start === callee.span.start,
    omitted,
  }));
}

function isSame(a: CallInProgress, b: CallInProgress): boolean {
  return a.callee === b.callee && a.source === b.source && a.span.start === b.span.start && a.span.end === b.span.end;
}
