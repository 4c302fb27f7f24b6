// Text from outside, made safe to show on a terminal, and the number of cells that it takes there.
import { eastAsianWidth } from 'get-east-asian-width';

const PLAIN = /^[ -~]*$/;

/**
 * Controls, and characters that reorder or hide text. The two joiners stay: scripts and emoji need them.
 * Unicode properties are slow to look up, so this is not made at start-up.
 */
const unprintable = (): RegExp => /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The text on one line, with whatever a terminal would obey or hide spelled as an escape. */
export function printable(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(unprintable(), (found) => ESCAPES[found] ?? `\\u{${found.codePointAt(0)?.toString(16)}}`);
}

/** JSON escapes only some of the unprintable characters by itself. */
export function printableJson(value: unknown): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(unprintable(), (found) => found.split('').map(escapeUnit).join(''));
}

let segmenter: Intl.Segmenter | undefined;

/** Of text that is printable. */
export function widthOf(text: string): number {
  if (PLAIN.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  let width = 0;
  for (const { segment } of segmenter.segment(text)) width += widthOfGrapheme(segment);
  return width;
}

function widthOfGrapheme(grapheme: string): number {
  if (/^\p{Emoji_Presentation}|^\p{Emoji}\ufe0f/u.test(grapheme)) return 2;
  let width = 0;
  for (const character of grapheme) {
    // The range holds the vowels and final consonants that join a Hangul syllable.
    const takesNoCell = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u.test(character);
    if (!takesNoCell) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}
