// Makes a failing program smaller by cutting its text. It knows only tokens and brackets, since it must also work on
// text that one of the parsers rejects.
import type { Span } from '../syntax/source.ts';

/** A token, or a pair of brackets with what they hold. */
interface Item extends Span {
  readonly text: string;
  readonly inside: readonly Item[] | null;
}

interface Cut extends Span {
  readonly replacement: string;
}

const TOKEN = /"(?:[^"\\\n{}]|\\.)*"|\$?[\p{XID_Continue}]+(?:\.\d+)?|[-+*/%&|^<>=!]+|\.\.=?|\n|\S/gu;
const LONGEST_RUN = 5;
const MOST_TRIES = 5000;

/** The smallest text found for which `stillFails` holds. */
export function shrink(text: string, stillFails: (candidate: string) => boolean): string {
  const tried = new Set([text]);
  let best = text;
  const attempt = (candidate: string): boolean => {
    if (tried.size >= MOST_TRIES || tried.has(candidate)) return false;
    tried.add(candidate);
    if (!stillFails(candidate)) return false;
    best = candidate;
    return true;
  };
  // From the end backwards, so that a variable's uses are gone before its declaration is tried.
  const sweep = (findCuts: (items: readonly Item[], text: string) => Cut[]): boolean => {
    const lengthBefore = best.length;
    for (let reached = Infinity; reached >= 0;) {
      const current = best;
      const cuts = everyList(itemsOf(current)).flatMap((items) => findCuts(items, current));
      const made = cuts
        .filter(({ start, end, replacement }) => end <= reached && replacement.length < end - start)
        .sort((a, b) => b.end - a.end || a.start - b.start)
        .find(({ start, end, replacement }) => attempt(current.slice(0, start) + replacement + current.slice(end)));
      reached = made ? made.start + made.replacement.length + 1 : -1;
    }
    return best.length < lengthBefore;
  };
  while (sweep(statementCuts) || sweep(tokenCuts));
  attempt(tidied(best));
  return best;
}

function itemsOf(text: string): Item[] {
  const open = [{ start: 0, text: '', inside: [] as Item[] }];
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    const end = start + token.length;
    if ('([{'.includes(token)) {
      open.push({ start, text: token, inside: [] });
      continue;
    }
    const group = ')]}'.includes(token) && open.length > 1 ? open.pop() : undefined;
    open[open.length - 1].inside.push(group ? { ...group, end } : { start, end, text: token, inside: null });
  }
  return open.flatMap(({ start, text, inside }) =>
    text ? [{ start, end: start + 1, text, inside: null }, ...inside] : inside,
  );
}

function everyList(items: readonly Item[]): (readonly Item[])[] {
  return [items, ...items.flatMap(({ inside }) => (inside ? everyList(inside) : []))];
}

/** Each part keeps the separator that ends it. */
function split(items: readonly Item[], separators: string): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    parts[parts.length - 1].push(item);
    if (separators.includes(item.text)) parts.push([]);
  }
  return parts.filter((part) => part.length > 0);
}

function cutOf(items: readonly Item[], replacement = ''): Cut {
  return { start: items[0].start, end: items[items.length - 1].end, replacement };
}

function contentOf({ start, end }: Item, text: string): string {
  return text.slice(start + 1, end - 1).trim();
}

/** Drops one statement or a few, or puts one of a statement's blocks in its place. */
function statementCuts(items: readonly Item[], text: string): Cut[] {
  const statements = split(items, '\n;');
  return statements.flatMap((statement, at) => {
    const blocks = everyList(statement).flatMap((list) => list.filter((item) => item.text === '{' && item.inside));
    const runs = [4, 2, 1].filter((count) => count <= at + 1).map((count) => statements.slice(at + 1 - count, at + 1));
    return [
      ...runs.map((run) => cutOf(run.flat())),
      ...blocks.map((block) => cutOf(statement, `${contentOf(block, text)}\n`)),
    ];
  });
}

/** Drops a few neighbours or an item of a list, or puts something simpler in their place. */
function tokenCuts(items: readonly Item[], text: string): Cut[] {
  const cuts = split(items, ',\n').map((part) => cutOf(part));
  items.forEach((item, at) => {
    for (let from = at; from > at - LONGEST_RUN && from >= 0 && items[from].text !== '\n'; from--) {
      const run = items.slice(from, at + 1);
      cuts.push(cutOf(run));
      if (!item.inside) continue;
      cuts.push(cutOf(run, '1'), cutOf(run, 'true'));
      const yielded = /->([^\n]*)$/.exec(contentOf(item, text))?.[1].trim();
      cuts.push(cutOf(run, yielded ?? contentOf(item, text)));
    }
    if (item.text.startsWith('"')) cuts.push(cutOf([item], '""'));
  });
  return cuts;
}

/** Without empty lines, and indented by its braces. */
function tidied(text: string): string {
  let depth = 0;
  const lines = text.split('\n').map((line) => line.trim().replace(/ +/g, ' '));
  const indented = lines.filter(Boolean).map((line) => {
    const indent = '  '.repeat(Math.max(0, line.startsWith('}') ? depth - 1 : depth));
    depth += line.split('{').length - line.split('}').length;
    return `${indent}${line}\n`;
  });
  return indented.join('');
}
