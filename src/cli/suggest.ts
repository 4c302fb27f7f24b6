export function didYouMean(given: string, known: readonly string[]): string | undefined {
  const nearest = known.find((name) => given.length > 2 && name.startsWith(given));
  return nearest === undefined ? undefined : `did you mean \`${nearest}\`?`;
}
