// Strings count in code points, index in constant time and grow at either end in constant time, amortised.
// A short one with no surrogates is always a plain JavaScript string, and no other is.
import { allocate, Counted, flattened, tooLong, type Census, type Memory } from './memory.ts';
import { outOfBounds } from './panic.ts';
import type { Integer } from './values.ts';
import { inPieces, PIECE, work } from './work.ts';

export type Text = string | FlatText | BufferText;

export const SHORT_LENGTH = 64;
/** Up to here copying a JavaScript string is cheaper than starting a buffer. */
const FLAT_LENGTH = 256;
/** As UTF-16, this fits a JavaScript string with room to spare. */
export const MAX_TEXT_LENGTH = 100_000_000;
/** From this length on, the host keeps a part of a string as a view of the whole, and a joined one as a tree. */
const SHARING_LENGTH = 13;
/** From about here, for the host to join a string takes too long to go unpolled. */
const HUGE_LENGTH = 1 << 23;
const SURROGATE = /[\ud800-\udfff]/;
const WIDE = /[\u0100-\uffff]/;
const MAX_DIGITS = 10;
const ZERO = 0x30;
const FLAT_BYTES = 64;
const BUFFER_BYTES = 256;

/** The bytes that are enough for each code point of a text. */
type Width = 1 | 2 | 4;
type Codes = Uint8Array | Uint16Array | Uint32Array;
const CODES = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array } as const;

/** A longer string with no surrogates. */
export class FlatText extends Counted {
  mark = 0;
  /** For maps; 0 until one needs it. */
  hash = 0;
  readonly string: string;
  readonly length: number = 0;
  readonly width: Width;
  /** The string of which this is a view, and which it keeps alive. */
  readonly whole: FlatText | null;

  constructor(string: string, width: Width, whole: FlatText | null, memory: Memory) {
    super();
    this.string = string;
    this.length = string.length;
    this.width = width;
    this.whole = whole;
    memory.charge(this.#bytes);
  }

  measure(census: Census): number {
    census.add(this.whole);
    return this.#bytes;
  }

  get #bytes(): number {
    return FLAT_BYTES + (this.whole === null ? this.length * this.width : 0);
  }
}

/** Code points, of which `low..high` are taken and never change. A string that touches an end may grow past it. */
class CodeBuffer extends Counted {
  mark = 0;
  readonly codes: Codes;
  readonly width: Width;
  low = 0;
  high = 0;

  constructor(capacity: number, origin: number, width: Width, memory: Memory) {
    super();
    memory.charge(BUFFER_BYTES + capacity * width);
    this.codes = allocate<Codes>(CODES[width], capacity);
    this.width = width;
    this.low = this.high = origin;
  }

  measure(): number {
    return BUFFER_BYTES + this.codes.byteLength;
  }
}

export class BufferText {
  /** For maps; 0 until one needs it. */
  declare hash: number;
  declare readonly buffer: CodeBuffer;
  declare readonly start: number;
  declare readonly length: number;

  constructor(buffer: CodeBuffer, start: number, length: number) {
    this.hash = 0;
    this.buffer = buffer;
    this.start = start;
    this.length = length;
  }
}

/** The string must be well formed: no surrogate without its other half. */
export function textOf(string: string, memory: Memory): Text {
  if (string.length <= SHORT_LENGTH && !SURROGATE.test(string)) return string;
  const width = widthOfString(string);
  return width === 4 ? bufferOf([string], string.length, width, memory) : new FlatText(string, width, null, memory);
}

/** Joins well-formed strings, which have that many UTF-16 units in all. */
export function textOfPieces(pieces: readonly string[], units: number, memory: Memory): Text {
  if (units < HUGE_LENGTH) return textOfPart(pieces.length === 1 ? pieces[0] : pieces.join(''), memory);
  const width = pieces.reduce<number>((widest, piece) => Math.max(widest, widthOfString(piece)), 1) as Width;
  return bufferOf(pieces, units, width, memory);
}

function bufferOf(pieces: readonly string[], units: number, width: Width, memory: Memory): BufferText {
  const buffer = new CodeBuffer(units, 0, width, memory);
  const { codes } = buffer;
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at++) {
      work(1);
      if ((codes[buffer.high++] = piece.codePointAt(at) as number) > 0xffff) at++;
    }
  }
  return new BufferText(buffer, 0, buffer.high);
}

function widthOf(text: Text): Width {
  if (typeof text === 'string') return WIDE.test(text) ? 2 : 1;
  return text instanceof BufferText ? text.buffer.width : text.width;
}

function widthOfString(string: string): Width {
  let width: Width = 1;
  for (let from = 0; from < string.length && width !== 4; from += PIECE) {
    const piece = string.slice(from, from + PIECE);
    work(piece.length);
    if (WIDE.test(piece)) width = SURROGATE.test(piece) ? 4 : 2;
  }
  return width;
}

/** For a part cut from a longer string, which the host would otherwise keep whole for its sake. */
export function textOfPart(part: string, memory: Memory): Text {
  return textOf(detached(part), memory);
}

/** For a long part, a join makes a copy that is quicker to index than a slice is. */
function detached(part: string): string {
  if (part.length > SHORT_LENGTH) return [part[0], part.slice(1)].join('');
  return part.length < SHARING_LENGTH ? part : ` ${part}`.slice(1);
}

/** The code points `from..to`. What is done to a long result cannot be stopped, so prefer `piecesOf`. */
export function stringOf(text: Text, from = 0, to = text.length): string {
  if (!(text instanceof BufferText)) {
    work(to - from);
    return (typeof text === 'string' ? text : text.string).slice(from, to);
  }
  const { buffer, start } = text;
  const decode = buffer.width === 4 ? String.fromCodePoint : String.fromCharCode;
  let string = '';
  // Each code point is an argument, and takes room on the host's stack.
  for (let at = from; at < to; at += 4096) {
    const codes = buffer.codes.subarray(start + at, start + Math.min(at + 4096, to));
    work(codes.length);
    string += Reflect.apply(decode, undefined, codes) as string;
  }
  return string;
}

/** The text as strings that are each short enough for a native call. */
export function* piecesOf(text: Text): Generator<string> {
  for (let from = 0; from < text.length; from += PIECE) yield stringOf(text, from, Math.min(from + PIECE, text.length));
}

/** No check of bounds. */
export function codeAt(text: Text, index: number): number {
  work(1);
  return peekCode(text, index);
}

/** `codeAt`, for a caller that counts steps or work by itself. */
export function peekCode(text: Text, index: number): number {
  if (typeof text === 'string') return text.charCodeAt(index);
  return text instanceof FlatText ? text.string.charCodeAt(index) : text.buffer.codes[text.start + index];
}

export function textOfCode(code: number, memory: Memory): Text {
  if (code <= 0xffff) return String.fromCharCode(code);
  const buffer = new CodeBuffer(1, 0, 4, memory);
  buffer.codes[buffer.high++] = code;
  return new BufferText(buffer, 0, 1);
}

export function characterAt(text: Text, index: Integer, memory: Memory): Text {
  if (index < 0 || index >= text.length) throw outOfBounds(index, text.length);
  return textOfCode(peekCode(text, index as number), memory);
}

/** `count` code points, from `first` on by `step`, all of which must exist. */
export function subtext(text: Text, first: number, count: number, step: number, memory: Memory): Text {
  if (step === 1) {
    if (typeof text === 'string') return text.slice(first, first + count);
    if (count <= SHORT_LENGTH && text instanceof FlatText) return detached(stringOf(text, first, first + count));
    const view = count > SHORT_LENGTH ? viewOf(text, first, count, memory) : null;
    if (view !== null) return view;
    if (text instanceof FlatText) return textOfPart(stringOf(text, first, first + count), memory);
  }
  if (count <= SHORT_LENGTH) {
    const codes: number[] = [];
    for (let at = 0; at < count; at++) codes.push(codeAt(text, first + at * step));
    if (codes.every((code) => code <= 0xffff)) return String.fromCharCode(...codes);
  }
  const buffer = new CodeBuffer(count, 0, widthOf(text), memory);
  for (let at = 0; at < count; at++) buffer.codes[buffer.high++] = codeAt(text, first + at * step);
  return new BufferText(buffer, 0, count);
}

/**
 * A large part shares the code points of the whole, so that to take a string apart from one end is linear. A small part
 * does not, as it would keep the whole alive. A buffer's share is lower because of its room to grow.
 */
function viewOf(text: FlatText | BufferText, first: number, count: number, memory: Memory): Text | null {
  if (text instanceof BufferText) {
    return 4 * count >= text.buffer.codes.length ? new BufferText(text.buffer, text.start + first, count) : null;
  }
  const whole = text.whole ?? text;
  if (4 * count < 3 * whole.length) return null;
  return new FlatText(text.string.slice(first, first + count), text.width, whole, memory);
}

export function concat(left: Text, right: Text, memory: Memory): Text {
  return concatFreely(left, right) ?? concatLong(left, right, memory);
}

/** `concat`, where that charges nothing and never polls: the result is short, or its buffer has room. */
export function concatFreely(left: Text, right: Text): Text | undefined {
  if (typeof right !== 'string') return undefined;
  return typeof left === 'string' ? concatShort(left, right) : extended(left, right);
}

function concatShort(left: string, right: string): string | undefined {
  const length = left.length + right.length;
  if (length > SHORT_LENGTH) return undefined;
  // The tree of parts is flattened with every eight code points, to keep it small.
  const isDue = length >= SHARING_LENGTH && length >> 3 !== Math.max(left.length, right.length) >> 3;
  return isDue ? flattened(left + right) : left + right;
}

function extended(left: FlatText | BufferText, right: Text): BufferText | undefined {
  if (!(left instanceof BufferText)) return undefined;
  const { buffer, start } = left;
  const length = left.length + right.length;
  if (start + left.length !== buffer.high || length > MAX_TEXT_LENGTH || !writeInto(buffer, buffer.high, right)) {
    return undefined;
  }
  buffer.high = start + length;
  return new BufferText(buffer, start, length);
}

/** `concatFreely` with an `i32` as it prints. Where it can, it makes no string of the digits, which is most of the cost. */
export function concatIntFreely(left: Text, value: number): Text | undefined {
  if (typeof left === 'string') return concatShort(left, `${value}`);
  if (!(left instanceof BufferText) || value < 0 || left.length >= MAX_TEXT_LENGTH - MAX_DIGITS) return undefined;
  const { buffer, start, length } = left;
  const { codes, high } = buffer;
  if (start + length !== high || high + MAX_DIGITS > codes.length) return undefined;
  let end = high + 1;
  for (let bound = 10; bound <= value; bound *= 10) end++;
  for (let at = end - 1, rest = value; at >= high; at--, rest = (rest / 10) | 0) codes[at] = ZERO + (rest % 10);
  buffer.high = end;
  return new BufferText(buffer, start, end - start);
}

function concatLong(left: Text, right: Text, memory: Memory): Text {
  const length = left.length + right.length;
  if (length > MAX_TEXT_LENGTH) throw tooLong('a string', MAX_TEXT_LENGTH);
  if (left === '' || right === '') return left === '' ? right : left;
  const longer = typeof left === 'string' ? undefined : extended(left, right);
  if (longer !== undefined) return longer;
  if (right instanceof BufferText) {
    const { buffer, start } = right;
    if (start === buffer.low && writeInto(buffer, start - left.length, left)) {
      buffer.low -= left.length;
      return new BufferText(buffer, buffer.low, length);
    }
  }
  const width = Math.max(widthOf(left), widthOf(right)) as Width;
  if (length <= FLAT_LENGTH && !(left instanceof BufferText || right instanceof BufferText)) {
    return new FlatText(flattened(stringOf(left) + stringOf(right)), width, null, memory);
  }
  const origin = length >> 2;
  const buffer = new CodeBuffer(origin + length + (length >> 1), origin, width, memory);
  writeInto(buffer, origin, left);
  writeInto(buffer, origin + left.length, right);
  buffer.high += length;
  return new BufferText(buffer, origin, length);
}

/** False if there is no room there, or the buffer is too narrow for the text. */
function writeInto({ codes, width }: CodeBuffer, offset: number, text: Text): boolean {
  if (offset < 0 || offset + text.length > codes.length) return false;
  if (typeof text !== 'string') {
    if (widthOf(text) > width) return false;
    writeLongText(codes, offset, text);
    return true;
  }
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0xff && width === 1) return false;
    codes[offset + at] = code;
  }
  return true;
}

function writeLongText(codes: Codes, offset: number, text: FlatText | BufferText): void {
  inPieces(text.length, (from, to) => {
    if (text instanceof BufferText)
      codes.set(text.buffer.codes.subarray(text.start + from, text.start + to), offset + from);
    else for (let at = from; at < to; at++) codes[offset + at] = text.string.charCodeAt(at);
  });
}

export function textsEqual(a: Text, b: Text): boolean {
  if (a === b) return true;
  if (typeof a === 'string' || typeof b === 'string' || a.length !== b.length) return false;
  const isQuick = a instanceof FlatText && b instanceof FlatText && a.length <= PIECE;
  return isQuick ? stringOf(a) === stringOf(b) : compareTexts(a, b) === 0;
}

/** By code point: negative, zero or positive. */
export function compareTexts(a: Text, b: Text): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1;
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const difference = codeAt(a, at) - peekCode(b, at);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** Whether `part` stands in the text at that index, which may lie outside it. */
export function matchesAt(text: Text, part: Text, index: number): boolean {
  if (index < 0 || index + part.length > text.length) return false;
  for (let at = 0; at < part.length; at++) if (codeAt(part, at) !== peekCode(text, index + at)) return false;
  return true;
}

/** The first index of `part` from `from` on, or -1. It takes time for the code points up to there, and no others. */
export function indexOfText(text: Text, part: Text, from = 0): number {
  if (from + part.length > text.length) return -1;
  if (typeof part !== 'string') return searchByHash(text, part, from);
  if (part === '') return from;
  if (text instanceof BufferText) return searchBuffer(text, part, from);
  const string = typeof text === 'string' ? text : text.string;
  for (let at = from; at < string.length; at += PIECE) {
    const found = string.slice(at, at + PIECE + part.length).indexOf(part);
    work(found < 0 ? Math.min(PIECE, string.length - at) : found);
    if (found >= 0) return at + found;
  }
  return -1;
}

/** For a short part, to try each place where its first character stands is quickest. */
function searchBuffer(text: BufferText, part: string, from: number): number {
  const { buffer, start, length } = text;
  const first = part.charCodeAt(0);
  for (let at = from; at < length; at++) {
    work(1);
    if (buffer.codes[start + at] === first && matchesAt(text, part, at)) return at;
  }
  return -1;
}

const HASH_BASE = 0x01000193;

/** Rabin and Karp's search, since the host's can take the product of the lengths. */
function searchByHash(text: Text, part: Text, from: number): number {
  let [wanted, hash, leaving] = [0, 0, 1];
  for (let at = 0; at < part.length; at++) {
    wanted = (Math.imul(wanted, HASH_BASE) + codeAt(part, at)) | 0;
    hash = (Math.imul(hash, HASH_BASE) + peekCode(text, from + at)) | 0;
    leaving = Math.imul(leaving, HASH_BASE);
  }
  for (let at = from; ; at++) {
    if (hash === wanted && matchesAt(text, part, at)) return at;
    if (at + part.length === text.length) return -1;
    hash = (Math.imul(hash, HASH_BASE) + codeAt(text, at + part.length) - Math.imul(leaving, peekCode(text, at))) | 0;
  }
}
