import type { Span } from '../syntax/source.ts';
import { matchAt } from '../syntax/vocabulary.ts';

/** What a formatter may add or remove between two tokens. */
const LAYOUT = /[\s,;]*/y;

/**
 * The edits that turn a text into its formatted form. They are small, so that an editor's cursor and marks stay on
 * their words.
 */
export function layoutEdits(old: string, now: string): { span: Span; text: string }[] {
  const edits: { span: Span; text: string }[] = [];
  for (let [start, at] = [0, 0]; start < old.length || at < now.length; start++, at++) {
    const [before, after] = [matchAt(LAYOUT, old, start), matchAt(LAYOUT, now, at)];
    const end = start + before.length;
    if (old[end] !== now[at + after.length]) {
      // Never between the halves of a surrogate pair.
      const back = Number(/[\ud800-\udbff]/.test(old.charAt(start - 1)));
      return [...edits, { span: { start: start - back, end: old.length }, text: now.slice(at - back) }];
    }
    if (before !== after) edits.push({ span: { start, end }, text: after });
    [start, at] = [end, at + after.length];
  }
  return edits;
}
