// Cutting a string into parts. Each function calls `take` with the bounds of each part, in order.
import { codeAt, indexOfText, type Text } from '../../text.ts';

export type Take = (start: number, end: number) => void;

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const WHITE_SPACE = /\s/;

export function isWhiteSpace(code: number): boolean {
  if (code < 0x80) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return code <= 0xffff && WHITE_SPACE.test(String.fromCharCode(code));
}

/** An empty separator gives the characters. */
export function eachPart(text: Text, separator: Text, take: Take): void {
  if (separator.length === 0) {
    for (let at = 0; at < text.length; at++) take(at, at + 1);
    return;
  }
  let start = 0;
  for (let end; (end = indexOfText(text, separator, start)) >= 0; start = end + separator.length) take(start, end);
  take(start, text.length);
}

export function eachWord(text: Text, take: Take): void {
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    if (at < text.length && !isWhiteSpace(codeAt(text, at))) continue;
    if (at > start) take(start, at);
    start = at + 1;
  }
}

/** Lines end as they do for `readline`. */
export function eachLine(text: Text, take: Take): void {
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const code = codeAt(text, at);
    if (code !== LINE_FEED && code !== CARRIAGE_RETURN) continue;
    take(start, at);
    if (code === CARRIAGE_RETURN && at + 1 < text.length && codeAt(text, at + 1) === LINE_FEED) at++;
    start = at + 1;
  }
  if (start < text.length) take(start, text.length);
}

/** The index of the first character that is no white space, or the length. */
export function startOfContent(text: Text): number {
  let start = 0;
  while (start < text.length && isWhiteSpace(codeAt(text, start))) start++;
  return start;
}

/** The index after the last character that is no white space, or 0. */
export function endOfContent(text: Text): number {
  let end = text.length;
  while (end > 0 && isWhiteSpace(codeAt(text, end - 1))) end--;
  return end;
}
