// Strings. A short one is a JavaScript string, and equals no string of another form.
import type { Type } from '../../program/types.ts';
import { toText as printed } from '../../runtime/printing.ts';
import {
  concat,
  concatFreely,
  concatIntFreely,
  peekCode,
  stringOf,
  textOf,
  textOfCode,
  textsEqual,
  type Text,
} from '../../runtime/text.ts';
import { fail, isWide, jump, memory, origin, runtime, slowly } from './notation.ts';
import type { Any, Flag, Index, Int, Ref, Target } from './notation.ts';

/** a = the string literal b, which is too long or too wide to be used as it is */
export function text(literal: string): Ref {
  slowly();
  return textOf(literal, memory);
}

/** a = b as text */
export function toText(value: Any): Ref {
  slowly();
  return printed(value, origin().operandType as Type, runtime);
}

/** a = the string b, followed by c as text */
export function append(left: Text, right: Any): Ref {
  slowly();
  return concat(left, printed(right, origin().operandType as Type, runtime), memory);
}

/** a = the string b, followed by the string c */
export function appendText(left: Text, right: Text): Ref {
  const joined = concatFreely(left, right);
  if (joined !== undefined) return joined;
  slowly();
  return concat(left, right, memory);
}

/** a = the string b, followed by the number c */
export function appendInt(left: Text, right: Int): Ref {
  const joined = concatIntFreely(left, right);
  if (joined !== undefined) return joined;
  slowly();
  return concat(left, String(right), memory);
}

/** a = b.length, of a string */
export function textLength(text: Text): Int {
  return text.length;
}

/** a = b[c], of a string */
export function getCharacter(text: Text, index: Index): Ref {
  if (index >>> 0 >= text.length || isWide(index)) fail();
  const code = peekCode(text, index);
  if (code > 0xffff) {
    slowly();
    return textOfCode(code, memory);
  }
  return String.fromCharCode(code);
}

/** V8 keeps one record of what `peekCode` meets, and would compile each form of string here too. */
function firstCode(text: Text): Int {
  return typeof text === 'string' ? text.charCodeAt(0) : peekCode(text, 0);
}

/** a = ord(b) */
export function ord(text: Text): Int {
  if (text.length !== 1) fail();
  return firstCode(text);
}

/** a = a number that orders the string b among those of one character: twice the code of such a one */
export function rankOfText(text: Text): Int {
  return text.length === 0 ? -1 : (firstCode(text) << 1) | (text.length > 1 ? 1 : 0);
}

/** go to a if b == c is d, where 1 is true */
export function jumpOnEqualText(target: Target, x: Text, y: Text, when: Flag): void {
  if (typeof x !== 'string' && typeof y !== 'string') {
    slowly();
    if (textsEqual(x, y) === when) jump(target);
  } else if ((x === y) === when) jump(target);
}

/** go to a if b is the string literal c, which is too long or too wide to be used as it is */
export function jumpIfSpelled(target: Target, text: Text, literal: string): void {
  slowly();
  if (text.length <= literal.length && stringOf(text) === literal) jump(target);
}
