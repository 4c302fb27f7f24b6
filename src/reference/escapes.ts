const ESCAPE = /\\(?:u\{([0-9a-fA-F]{1,6})\}|(.))/gsu;

const SIMPLE = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['r', '\r'],
  ['b', '\b'],
  ['f', '\f'],
  ['0', '\0'],
  ...[...'\\"\'{}$'].map((itself) => [itself, itself] as const),
]);

function meaningOf(hexadecimal: string | undefined, letter: string): string | undefined {
  if (hexadecimal === undefined) return SIMPLE.get(letter);
  const code = Number.parseInt(hexadecimal, 16);
  const isScalar = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isScalar ? String.fromCodePoint(code) : undefined;
}

export function findBadEscape(text: string): string | undefined {
  if (!text.includes('\\')) return undefined;
  for (const [escape, hexadecimal, letter] of text.matchAll(ESCAPE)) {
    if (meaningOf(hexadecimal, letter) === undefined) return escape;
  }
  return undefined;
}

export function unescape(text: string): string {
  return text.replace(
    ESCAPE,
    (escape, digits: string | undefined, letter: string) => meaningOf(digits, letter) ?? escape,
  );
}
