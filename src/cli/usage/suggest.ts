import { closest } from '../../check/help/closest.ts';

/** Help for a word that is none of the known ones, but is a slip away from one or the start of one. */
export function didYouMean(given: string, known: readonly string[]): string | undefined {
  const completed = known.find((word) => given.replace(/^-+/, '').length > 1 && word.startsWith(given));
  const meant = completed ?? closest(given, known);
  return meant === undefined ? undefined : `did you mean \`${meant}\`?`;
}
