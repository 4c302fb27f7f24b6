// Strings count in code points, index in constant time and grow at either end in constant time, amortised.
// A short one with no surrogates is always a plain JavaScript string, and no other is.
import { Counted, flatten, tooLong, type Memory } from './memory.ts';
import { outOfBounds } from './panic.ts';
import type { Integer } from './values.ts';

export type Text = string | FlatText | BufferText;

export const SHORT_LENGTH = 64;
/** Up to here copying a JavaScript string is cheaper than starting a buffer. */
const FLAT_LENGTH = 256;
/** As UTF-16, this fits a JavaScript string with room to spare. */
export const MAX_TEXT_LENGTH = 100_000_000;
const SURROGATE = /[\ud800-\udfff]/;
const OVERHEAD = 64;

/** A longer string with no surrogates. */
export class FlatText extends Counted {
  readonly string: string;
  readonly length: number;

  constructor(string: string, memory: Memory) {
    super();
    memory.charge(OVERHEAD + 2 * string.length);
    this.string = string;
    this.length = string.length;
  }

  measure(): number {
    return OVERHEAD + 2 * this.length;
  }
}

/** Code points, of which `low..high` are taken and never change. A string that touches an end may grow past it. */
class CodeBuffer extends Counted {
  readonly codes: Uint8Array | Uint32Array;
  readonly wide: boolean;
  low: number;
  high: number;

  constructor(capacity: number, origin: number, wide: boolean, memory: Memory) {
    super();
    const bytes = 4 * OVERHEAD + capacity * (wide ? 4 : 1);
    this.codes = memory.allocate<Uint8Array | Uint32Array>(wide ? Uint32Array : Uint8Array, capacity, bytes);
    this.wide = wide;
    this.low = this.high = origin;
  }

  measure(): number {
    return 4 * OVERHEAD + this.codes.byteLength;
  }
}

export class BufferText {
  readonly buffer: CodeBuffer;
  readonly start: number;
  readonly length: number;

  constructor(buffer: CodeBuffer, start: number, length: number) {
    this.buffer = buffer;
    this.start = start;
    this.length = length;
  }

  get codes(): Uint8Array | Uint32Array {
    return this.buffer.codes.subarray(this.start, this.start + this.length);
  }
}

/** The string must be well formed: no surrogate without its other half. */
export function textOf(string: string, memory: Memory): Text {
  if (!SURROGATE.test(string)) return plainText(string, memory);
  const buffer = new CodeBuffer(string.length, 0, true, memory);
  for (const character of string) buffer.codes[buffer.high++] = character.codePointAt(0) as number;
  return new BufferText(buffer, 0, buffer.high);
}

/** For a part cut from a longer string, which the host would otherwise keep whole for its sake. */
export function textOfPart(part: string, memory: Memory): Text {
  return textOf(part.length < 13 ? part : ` ${part}`.slice(1), memory);
}

function plainText(string: string, memory: Memory): Text {
  return string.length <= SHORT_LENGTH ? string : new FlatText(string, memory);
}

export function stringOf(text: Text): string {
  if (typeof text === 'string') return text;
  if (text instanceof FlatText) return text.string;
  const { codes } = text;
  const decode = text.buffer.wide ? String.fromCodePoint : String.fromCharCode;
  const chunks: string[] = [];
  for (let at = 0; at < codes.length; at += 4096) {
    chunks.push(Reflect.apply(decode, undefined, codes.subarray(at, at + 4096)) as string);
  }
  return chunks.join('');
}

export function codeAt(text: Text, index: number): number {
  if (typeof text === 'string') return text.charCodeAt(index);
  return text instanceof FlatText ? text.string.charCodeAt(index) : text.buffer.codes[text.start + index];
}

export function textOfCode(code: number, memory: Memory): Text {
  return code <= 0xffff ? String.fromCharCode(code) : textOf(String.fromCodePoint(code), memory);
}

export function characterAt(text: Text, index: Integer, memory: Memory): Text {
  if (index < 0 || index >= text.length) throw outOfBounds(index, text.length);
  return textOfCode(codeAt(text, index as number), memory);
}

/** `count` code points, from `first` on by `step`, all of which must exist. */
export function subtext(text: Text, first: number, count: number, step: number, memory: Memory): Text {
  if (step === 1 && typeof text === 'string') return text.slice(first, first + count);
  if (step === 1 && text instanceof FlatText) return textOfPart(text.string.slice(first, first + count), memory);
  if (count <= SHORT_LENGTH) {
    const codes = Array.from({ length: count }, (_, at) => codeAt(text, first + at * step));
    return textOf(String.fromCodePoint(...codes), memory);
  }
  if (step === 1 && text instanceof BufferText && count * 4 >= text.buffer.codes.length) {
    return new BufferText(text.buffer, text.start + first, count);
  }
  const buffer = new CodeBuffer(count, 0, isWide(text), memory);
  for (let at = 0; at < count; at++) buffer.codes[buffer.high++] = codeAt(text, first + at * step);
  return new BufferText(buffer, 0, count);
}

export function concat(left: Text, right: Text, memory: Memory): Text {
  if (typeof left === 'string' && typeof right === 'string' && left.length + right.length <= SHORT_LENGTH) {
    return left + right;
  }
  const length = left.length + right.length;
  if (length > MAX_TEXT_LENGTH) throw tooLong('a string', MAX_TEXT_LENGTH);
  if (left instanceof BufferText) {
    const { buffer, start } = left;
    if (start + left.length === buffer.high && writeInto(buffer, buffer.high, right)) {
      buffer.high += right.length;
      return new BufferText(buffer, start, length);
    }
  }
  if (right instanceof BufferText) {
    const { buffer, start } = right;
    if (start === buffer.low && writeInto(buffer, start - left.length, left)) {
      buffer.low -= left.length;
      return new BufferText(buffer, buffer.low, length);
    }
  }
  if (length <= FLAT_LENGTH && !(left instanceof BufferText || right instanceof BufferText)) {
    const joined = stringOf(left) + stringOf(right);
    flatten(joined);
    return new FlatText(joined, memory);
  }
  const origin = length >> 2;
  const buffer = new CodeBuffer(origin + length + (length >> 1), origin, isWide(left) || isWide(right), memory);
  writeInto(buffer, origin, left);
  writeInto(buffer, origin + left.length, right);
  buffer.high += length;
  return new BufferText(buffer, origin, length);
}

/** False if there is no room there, or the buffer is too narrow for the text. */
function writeInto({ codes, wide }: CodeBuffer, offset: number, text: Text): boolean {
  if (offset < 0 || offset + text.length > codes.length) return false;
  if (text instanceof BufferText) {
    if (text.buffer.wide && !wide) return false;
    codes.set(text.codes, offset);
    return true;
  }
  const string = typeof text === 'string' ? text : text.string;
  for (let at = 0; at < string.length; at++) {
    const code = string.charCodeAt(at);
    if (code > 0xff && !wide) return false;
    codes[offset + at] = code;
  }
  return true;
}

function isWide(text: Text): boolean {
  return text instanceof BufferText ? text.buffer.wide : /[\u0100-\uffff]/.test(stringOf(text));
}

export function textsEqual(a: Text, b: Text): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.length === b.length && compareTexts(a, b) === 0;
}

/** By code point: negative, zero or positive. */
export function compareTexts(a: Text, b: Text): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1;
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const difference = codeAt(a, at) - codeAt(b, at);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** In code points, or -1. */
export function indexOfText(text: Text, part: Text): number {
  const string = stringOf(text);
  const found = string.indexOf(stringOf(part));
  if (found < 0 || string.length === text.length) return found;
  let index = 0;
  for (let unit = 0; unit < found; index++) unit += codeAt(text, index) > 0xffff ? 2 : 1;
  return index;
}
