import type { TreeReader } from '../concrete.ts';
import { Refusal } from '../refusal.ts';
import { CONTINUING } from '../vocabulary.ts';
import { findDeadEnd } from './dead-end.ts';
import { closesBracket, opensBracket, spelling, tokenize } from './tokens.ts';

/** The body that a header waits for, and the condition that a `do` does. */
const ENDINGS = ['\n{}', '\nwhile a'];

export function isUnfinished(reader: TreeReader, text: string): boolean {
  const tokens = [...tokenize(text)];
  const last = tokens.at(-1);
  const bad = tokens.find(({ kind }) => kind === 'bad');
  if (bad) return bad.text.startsWith('/*');
  if (!last || (findDeadEnd(reader.parser, text) ?? -1) < last.end) return false;

  const opened = tokens.filter((token) => opensBracket(token) || spelling(token) === '{').length;
  const closed = tokens.filter((token) => closesBracket(token) || spelling(token) === '}').length;
  if (opened > closed || CONTINUING.has(spelling(last))) return true;
  return ENDINGS.some((ending) => {
    const root = reader.read(text + ending);
    return root !== undefined && !(root instanceof Refusal);
  });
}
